import { execFileSync } from 'node:child_process';
import { bestBound } from 'hashi-bnc/bnc';
import { ROOT } from '../support/cli.js';

/** The engine's main ways to search. Each must find the same optimum. */
export const OPTION_SETS = Object.entries({
  'depth-first': {},
  'best-bound': { nodeSelector: bestBound },
  'in-order, with probing': { branching: 'in-order', probing: 'first' },
  'the root LP only': { lpSchedule: 'root' },
  'no LP': { lpSchedule: 'never' },
  learning: { learning: true, seed: 7 },
  'learning, with an adaptive LP': { learning: true, lpSchedule: 'adaptive' },
  'learning, with no LP': { learning: true, lpSchedule: 'never' },
});

/** What `node examples/NAME.js` prints. */
export function runExample(name) {
  return execFileSync(process.execPath, [`examples/${name}.js`], { cwd: ROOT, encoding: 'utf8' });
}
