import { spawnSync } from 'node:child_process';
import { afterEach, expect, test, vi } from 'vitest';
import { JOBS } from '../../bench/jobs.js';
import { readPrograms } from '../../bench/programs.js';
import { judge } from '../../bench/race.js';
import { HARBOUR, ROOT } from '../support/cli.js';
import { sharedPath } from '../support/shared.js';

/** Runs a part, which must have nothing to complain of, and gives the rows of its first table by their headings. */
function bench(...words) {
  const args = ['--import', 'tsx', 'bench/main.ts', ...words, '--time-limit', '60'];
  const env = { ...process.env, BENCH_WARM_UP_MS: '1' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, env, encoding: 'utf8' });
  expect([status, stderr]).toEqual([0, '']);
  const table = stdout.split('\n\n').find((block) => block.startsWith('|'));
  const [headings, , ...rows] = table
    .trim()
    .split('\n')
    .map((line) => line.split(/ *\| */).slice(1, -1));
  return rows.map((cells) => Object.fromEntries(cells.map((cell, k) => [headings[k], cell])));
}

const finishers = (rows) => rows.filter((row) => row.Unsolved === '0').map((row) => row.Solver);

afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

test('every contender solves a board, and the SAT solvers refute one', () => {
  const solvers = ['auto', 'minisat', 'cadical', 'clingo', 'clingo-wasm', 'logic-solver'];
  const rows = bench('solve', HARBOUR, sharedPath('puzzles/structured/infeasible/unbalanced-8.has'));
  expect(finishers(rows)).toEqual([...solvers, ...solvers]);
  expect(finishers(bench('mip', HARBOUR))).toEqual(['auto', 'highs', 'javascript-lp-solver']);
});

test("our counts are clingo's", () => {
  expect(finishers(bench('enumerate', '--sample', '3'))).toEqual(['auto', 'clingo']);
});

test("our shortest solution is as long as HiGHS's", () => {
  const rows = bench('shortest', sharedPath('puzzles/paper/100'), '--sample', '1');
  expect(finishers(rows)).toEqual(['auto', 'highs']);
});

test('the example plug-in stands in for the built-in rule', () => {
  expect(finishers(bench('plugin', '--sample', '2'))).toEqual(['auto', 'leftovers.js']);
});

test('every contender proves the published optimum of a shuffled program', () => {
  const [program, proved] = bench('programs', sharedPath('programs/p0033.json'));
  expect(program).toMatchObject({ Name: 'p0033', Optimum: '3089' });
  expect(Object.values(proved).slice(2)).toEqual(Array(6).fill('1'));
});

test('the example proves the published length of a tour', () => {
  const [tour, proved] = bench('tours', sharedPath('programs/berlin52.tsp'));
  expect([tour.Optimum, proved['tsp.js']]).toEqual(['7542', '1']);
});

test('a program is the same from MPS as from JSON, and the seed shuffles it', async () => {
  const read = async (ending, seed) =>
    JSON.parse((await readPrograms([sharedPath(`programs/lseu.${ending}`)], seed))[0].boards[0].text);
  expect(await read('mps', 1)).toEqual(await read('json', 1));
  expect((await read('json', 2)).objective).not.toEqual((await read('json', 1)).objective);
});

test('an answer that breaks a row, or is no tour, is worth nothing', async () => {
  const program = JSON.stringify({
    variables: Array(2).fill({ lower: 0, upper: 1, integer: true }),
    objective: [3, 4],
    rows: [{ variables: [0, 1], coefficients: [1, 1], lower: 1, upper: 1e30 }],
  });
  const costs = [[0, 1], [0, 0], [0.5, 0.5], [1]].map((values) => JOBS.program.valueOf(program, { values }));
  expect(costs).toEqual([4, NaN, NaN, NaN]);
  const cities = 'DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 0\n3 0 4';
  const lengths = [
    [0, 2, 1],
    [0, 1, 1],
    [0, 1],
  ].map((values) => JOBS.tour.valueOf(cities, { values }));
  expect(await Promise.all(lengths)).toEqual([12, NaN, NaN]);
});

test.each([
  { ours: 5, theirs: 6, kept: [5, undefined], says: 'highs gives 6, not 5' },
  { ours: 6, theirs: 5, kept: [undefined, 5], says: 'auto gives 6, not 5', exit: 1 },
  { ours: Infinity, theirs: 5, kept: [undefined, 5], says: 'auto gives "no solution"', exit: 1 },
  { ours: NaN, theirs: 5, kept: [undefined, 5], says: 'auto gives a broken answer', exit: 1 },
  { ours: 5, theirs: 5, known: 4, kept: [undefined, undefined], says: 'auto gives 5, not 4', exit: 1 },
  { ours: 5, theirs: undefined, kept: [5, undefined], says: 'No peer confirms' },
])('the judge says: $says', ({ ours, theirs, known, kept, says, exit }) => {
  const notices = vi.spyOn(console, 'error').mockImplementation(() => {});
  const board = { name: 'board', text: '', known };
  const lanes = Object.entries({ auto: ours, highs: theirs }).map(([name, value]) => ({
    entrant: { name },
    outcomes: new Map([[board, { ms: 1, value }]]),
  }));
  judge('shortest', board, lanes, 1000);
  expect(lanes.map(({ outcomes }) => outcomes.get(board).value)).toEqual(kept);
  expect(notices.mock.calls[0][0]).toContain(says);
  expect(process.exitCode).toBe(exit);
});
