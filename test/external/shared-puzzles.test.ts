// The main job on real input. Each answer is checked here on the grid, apart from the product's own checker.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse, solve } from '../../dist/index.js';
import { pairsOf } from '../support/brute-force.js';
import { hashi, jsonLines } from '../support/cli.js';
import { sharedFiles, sharedPath } from '../support/shared.js';

const puzzleIn = (file) => parse(readFileSync(file));

/** The cells under each bridge, marked as published.jsonl marks them. Throws if a rule is broken. */
function layOut({ rows, cols, islands }, bridges) {
  const marks = Array.from({ length: rows }, () => Array(cols).fill('-'));
  const name = ({ row, col }) => `${row},${col}`;
  const wanted = new Map(islands.map((island) => [name(island), island.clue]));
  const neighbors = new Map(islands.map((island) => [name(island), []]));
  const require = (condition, fault) => {
    if (!condition) throw new Error(fault);
  };
  for (const { from, to, count } of bridges) {
    const across = from.row === to.row;
    require((across || from.col === to.col) && (count === 1 || count === 2), 'a malformed bridge');
    require(!neighbors.get(name(from)).includes(name(to)), 'a pair is listed twice');
    for (let k = 1; k < to.row - from.row + to.col - from.col; k++) {
      const cell = { row: from.row + (across ? 0 : k), col: from.col + (across ? k : 0) };
      require(marks[cell.row][cell.col] === '-' && !wanted.has(name(cell)), 'a bridge crosses something');
      marks[cell.row][cell.col] = (across ? '12' : 'ab')[count - 1];
    }
    for (const [end, other] of [
      [from, to],
      [to, from],
    ]) {
      wanted.set(name(end), wanted.get(name(end)) - count);
      neighbors.get(name(end)).push(name(other));
    }
  }
  const reached = new Set([name(islands[0])]);
  for (const island of reached) neighbors.get(island).forEach((next) => reached.add(next));
  require([...wanted.values()].every((left) => left === 0), 'a clue is not met');
  require(reached.size === islands.length, 'the islands are not joined');
  return marks;
}

function expectSolved(file, { status, bridges }) {
  expect(status, file).toBe('solved');
  expect(() => layOut(puzzleIn(file), bridges), file).not.toThrow();
}

describe("the paper's files", () => {
  const files = sharedFiles('puzzles/paper');

  test('hashi solve solves all 1,440', () => {
    const { status, stdout } = hashi(['solve', sharedPath('puzzles/paper'), '--json']);
    const results = jsonLines(stdout);
    expect(status).toBe(0);
    expect(results.map(({ source }) => source).sort()).toEqual(files);
    expect(files).toHaveLength(1440);
    for (const result of results) expectSolved(result.source, result);
  });

  test('branch-and-cut solves three of each group', () => {
    const sample = files.filter((_, k) => k % 10 === 0);
    for (const file of sample) expectSolved(file, solve(puzzleIn(file), { strategy: 'branch-and-cut' }));
  });

  test('the edges are those that a plain search of the grid finds', () => {
    const puzzle = puzzleIn(files.at(-1));
    expect(solve(puzzle).stats.edges).toBe(pairsOf(puzzle).length);
  });
});

test.each(['auto', 'branch-and-cut'])('%s gives all 304 published solutions', (strategy) => {
  const entries = jsonLines(readFileSync(sharedPath('puzzles/published.jsonl'), 'utf8'));
  expect(entries).toHaveLength(304);
  for (const { id, problem, solution } of entries) {
    const puzzle = parse(problem);
    const published = solution
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.trim().split(' '));
    expect(layOut(puzzle, solve(puzzle, { strategy }).bridges), id).toEqual(published);
  }
});

test('auto decides every structured board', () => {
  for (const file of sharedFiles('puzzles/structured/solvable')) expectSolved(file, solve(puzzleIn(file)));
  const impossible = sharedFiles('puzzles/structured/infeasible');
  expect(impossible.map((file) => solve(puzzleIn(file)).status)).toEqual(Array(11).fill('infeasible'));
});

test.each([800, 1600, 3200])('auto solves the boards of %i islands', (islands) => {
  const files = sharedFiles(`puzzles/scale/${islands}`);
  expect(files).toHaveLength(12);
  for (const file of files) expectSolved(file, solve(puzzleIn(file)));
});
