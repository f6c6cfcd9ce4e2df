/** Prints how `grade` orders the easy, medium and hard games of Simon Tatham's Bridges. It needs `sgt-bridges`. */
import { execFileSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { DIFFICULTIES } from '../src/hashi/analysis/difficulty.js';
import { grade } from '../src/hashi/analysis/index.js';
import { parse } from '../src/hashi/formats/index.js';

const SIZES = ['7x7', '15x15', '25x25'];
const LEVELS = ['easy', 'medium', 'hard'];
const GAMES = 100;

/** Debian keeps games off the usual path. */
const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/games` };

function gradesOf(parameters: string): string[] {
  const args = ['--generate', String(GAMES), `${parameters}#1`];
  const ids = execFileSync('sgt-bridges', args, { env, encoding: 'utf8' }).trim().split('\n');
  return ids.map((id) => grade(parse(id))).map(({ difficulty, status }) => difficulty ?? status);
}

const printRow = (cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);

printRow(['Size', "Tatham's level", ...DIFFICULTIES, 'not graded']);
printRow(['---', '---', ...DIFFICULTIES.map(() => '---:'), '---:']);
for (const size of SIZES) {
  for (const [level, name] of LEVELS.entries()) {
    const grades = gradesOf(`${size}i30e10m2d${level}`);
    const counts = DIFFICULTIES.map((difficulty) => grades.filter((other) => other === difficulty).length);
    printRow([size, `${name} (d${level})`, ...counts, counts.reduce((rest, count) => rest - count, GAMES)]);
  }
}
