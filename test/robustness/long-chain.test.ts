// Nothing may recurse, or spread arguments, to a depth that grows with the board.
import { expect, test } from 'vitest';
import { findViolations } from '../../src/hashi/puzzle/checker.js';
import { Graph } from '../../src/hashi/puzzle/graph.js';
import { Solver } from '../../src/hashi/solver/solver.js';
import { boardStream } from '../../src/trace/trace.js';
import { writeTrace } from '../../src/trace/writers.js';
import {
  check,
  count,
  explain,
  exportModel,
  grade,
  hint,
  parsePosition,
  solve,
  write,
} from '../../src/index.js';
import { STRATEGY_NAMES } from '../support/options.js';
import { chain } from './chain.js';

const LENGTH = 100_000;
const open = chain(LENGTH, { walls: false });
const { puzzle, bridges } = chain(LENGTH, { walls: true });
const deepSearch = solve(open.puzzle);

const nameOfIsland = ({ row, col, clue }) => `${clue} at ${row},${col}`;
const nameOfBridge = ({ from, to, count }) =>
  `${count} on ${[`${from.row},${from.col}`, `${to.row},${to.col}`].sort().join(' ')}`;
const isBuilt = (bridge) => bridge.count > 0;
const occurrences = (text, pattern) => text.match(pattern)?.length ?? 0;

/** In any order. It shows a few differences, since a full diff of such lists would take minutes. */
function expectSame(actual, expected, nameOf) {
  const [found, wanted] = [actual, expected].map((items) => new Set(items.map(nameOf)));
  expect([...wanted].filter((name) => !found.has(name)).slice(0, 5)).toEqual([]);
  expect(found.size).toBe(wanted.size);
}

test.each(STRATEGY_NAMES.filter((name) => name !== 'textbook'))('%s finds the chain', (strategy) => {
  expectSame(solve(puzzle, { strategy }).bridges, bridges, nameOfBridge);
});

test('textbook builds its LP and pivots, though it would take too long to finish here', () => {
  const solver = new Solver(puzzle, { strategy: 'textbook' });
  while (solver.search.stats.lpPivots < 1000) expect(solver.run({ work: 100_000 })).toBe('paused');
});

test('a search goes down a level for almost every island', () => {
  expect(findViolations(open.puzzle, deepSearch.bridges)).toEqual([]);
  expect(deepSearch.stats.nodes).toBeGreaterThan(0.9 * LENGTH);
});

test('the rules that flood the board run, and find no conflict where there is none', () => {
  const floods = ['connectivity', 'only-exit', 'parity'];
  const rules = ['capacity', 'leftovers', 'isolation', ...floods];
  const { status, stats } = solve(open.puzzle, { rules, nodeLimit: 3 });
  expect({ status, ...stats }).toMatchObject({ status: 'stopped', nodes: 3, conflicts: 0 });
  for (const rule of floods) expect(stats.plugins.find(({ name }) => name === rule).calls).toBeGreaterThan(0);
});

test('count finds one solution', () => expect(count(puzzle)).toMatchObject({ count: 1, complete: true }));

test('check accepts the chain, and misses its last link', () => {
  expect(check(puzzle, bridges)).toMatchObject({ status: 'solved', problems: [] });
  const { status, problems } = check(puzzle, bridges.slice(0, -1));
  expect([status, ...problems.map(({ rule }) => rule)]).toEqual(['unfinished', 'too-few', 'too-few']);
});

test('hint gives the link that is missing', () => {
  const marks = hint(puzzle, bridges.toSpliced(LENGTH / 2, 1)).bridges;
  expectSame(marks.filter(isBuilt), [bridges[LENGTH / 2]], nameOfBridge);
});

test('grade calls it easy', () =>
  expect(grade(puzzle)).toMatchObject({ status: 'graded', difficulty: 'easy' }));

test('the steps of explain build the chain', () => {
  const built = explain(puzzle).steps.flatMap((step) => step.bridges.filter(isBuilt));
  expectSame(built, bridges, nameOfBridge);
});

test.each([
  ...['has', 'grid', 'puzzlink', 'tatham'].map((format) => [format, []]),
  ...['json', 'pzprv3', 'text', 'ascii'].map((format) => [format, bridges]),
])('the %s format reads back', (format, kept) => {
  const position = parsePosition(write(open.puzzle, format, { bridges }));
  expectSame(position.puzzle.islands, open.puzzle.islands, nameOfIsland);
  expectSame(position.bridges, kept, nameOfBridge);
});

test('the picture has every island', () => {
  expect(occurrences(write(open.puzzle, 'svg', { bridges }), /<circle /g)).toBe(LENGTH);
});

test.each([
  ['lp', /^ degree_\d+:/gm, /^ link_low_\w+:/gm, 'End\n'],
  ['mps', /^ E +degree_\d+$/gm, /^ [LG] +link_low_\w+$/gm, 'ENDATA\n'],
])('the %s model has a row for each island and edge', (format, degreeRow, linkRow, ending) => {
  const model = exportModel(open.puzzle, { format, connectivity: 'cuts' });
  expect(occurrences(model, degreeRow)).toBe(LENGTH);
  expect(occurrences(model, linkRow)).toBe(new Graph(open.puzzle).edgeCount);
  expect(model.slice(-ending.length)).toBe(ending);
});

test.each([
  ['jsonl', /"type":"branch"/g],
  ['dot', / -> /g],
  ['vbc', / N [1-9]/g],
])('the %s trace has every branch', (format, branch) => {
  let branches = 0;
  for (const piece of writeTrace(boardStream(open.puzzle, {}), format))
    branches += occurrences(piece, branch);
  expect(branches).toBe(deepSearch.stats.nodes - 1);
});
