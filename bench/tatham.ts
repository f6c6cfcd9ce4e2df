import { execFileSync } from 'node:child_process';
import { delimiter } from 'node:path';

/** Debian keeps games off the usual path. */
const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/games` };

/** Game IDs from Simon Tatham's own generator, with a fixed seed. It needs `sgt-bridges`. */
export function tathamGames(parameters: string, count: number): string[] {
  const args = ['--generate', String(count), `${parameters}#1`];
  return execFileSync('sgt-bridges', args, { env, encoding: 'utf8', timeout: 120_000 }).trim().split('\n');
}
