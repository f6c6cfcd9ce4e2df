// The build shortens internal names. Were one of them public after all, the built library would differ from the source.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import * as bnc from '../../src/bnc/index.js';
import * as hashi from '../../src/index.js';
import * as lp from '../../src/lp/index.js';
import { javascriptLpSolver } from '../../src/lp/javascript-lp-solver.js';
import { SAMPLES } from '../formats/samples.js';
import { ROOT } from '../support/cli.js';
import { tour } from './tour.js';

const load = createRequire(import.meta.url);
const built = { hashi: load('hashi-bnc'), bnc: load('hashi-bnc/bnc'), lp: load('hashi-bnc/lp') };
const untimed = (data) => JSON.parse(JSON.stringify(data, (key, value) => (key === 'timeMs' ? 0 : value)));

test('the tour of the API is the same', async () => {
  expect(JSON.parse(await tour(built, SAMPLES))).toEqual(JSON.parse(await tour({ hashi, bnc, lp }, SAMPLES)));
});

test.each(['auto', 'branch-and-cut', 'learn'])('long searches under %s are the same', (strategy) => {
  for (let seed = 1; seed <= 3; seed++) {
    const { puzzle } = hashi.generate({ islands: 400, alpha: 0.15, beta: 0.25, seed });
    const options = { strategy, nodeLimit: 1000 };
    expect(untimed(built.hashi.solve(puzzle, options))).toEqual(untimed(hashi.solve(puzzle, options)));
  }
});

test.each(['easy', 'medium', 'hard', 'expert'])(
  'a board graded %s and its explanation are the same',
  (difficulty) => {
    const make = ({ generate, explain }) => explain(generate({ islands: 30, difficulty, seed: 1 }).puzzle);
    expect(make(built.hashi)).toEqual(make(hashi));
  },
);

test('a search on javascript-lp-solver is the same', () => {
  const { puzzle } = hashi.generate({ islands: 40, seed: 1 });
  const solveWith = ({ solve }, lpBackend) => untimed(solve(puzzle, { strategy: 'textbook', lpBackend }));
  const backend = load('hashi-bnc/lp/javascript-lp-solver').javascriptLpSolver;
  expect(solveWith(built.hashi, backend)).toEqual(solveWith(hashi, javascriptLpSolver));
});

test('the summary and the reports of a comparison are the same', async () => {
  const boards = [1, 2, 3, 4, 5, 6].map((seed) => ({
    name: `${seed}`,
    ...hashi.generate({ islands: 40, seed }),
  }));
  const configurations = ['learn', 'textbook'].map((strategy) => ({ name: strategy, options: { strategy } }));
  const comparison = await built.hashi.compare(boards, configurations, { warmUpMs: 0 });
  expect(untimed(comparison)).toEqual(untimed(await hashi.compare(boards, configurations, { warmUpMs: 0 })));
  expect(built.hashi.comparisonHtml(comparison)).toBe(hashi.comparisonHtml(comparison));
  expect(built.hashi.comparisonCsv(comparison)).toBe(hashi.comparisonCsv(comparison));
});

test('source maps give a stack trace the real names and files', () => {
  const args = ['--enable-source-maps', '-e', "require('hashi-bnc').parse('[[1, 1], [99]]')"];
  expect(spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }).stderr).toMatch(
    /readMatrix .*src.hashi.formats.read.json\.ts:\d+/,
  );
});
