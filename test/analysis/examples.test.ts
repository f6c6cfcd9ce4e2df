// What players are told on boards that are small enough to check by eye, and how bad calls are refused.
import { expect, test } from 'vitest';
import { Deducer } from '../../src/hashi/analysis/deducer.js';
import { check, count, explain, grade, hint, solutions } from '../../src/hashi/analysis/index.js';
import { StepWriter } from '../../src/hashi/analysis/steps.js';
import { runTask } from '../../src/support/task.js';
import { walkThrough } from '../../src/hashi/analysis/walkthrough.js';
import { InputError } from '../../src/hashi/puzzle/errors.js';
import { generate } from '../../src/hashi/generator/index.js';
import { Solver } from '../../src/hashi/solver/solver.js';
import { board, lattice } from '../support/boards.js';

const bridge = (r1, c1, r2, c2, count = 1) => ({
  from: { row: r1, col: c1 },
  to: { row: r2, col: c2 },
  count,
});
const RING = board(['2.2', '...', '2.2']);
const AMBIGUOUS = board(['3.3', '...', '3.3']);

test.each([
  [
    board(['.1.', '1.1', '.1.']),
    [bridge(0, 1, 2, 1), bridge(1, 0, 1, 2)],
    'Bridges cross at row 2, column 2: the',
  ],
  [board(['1.1']), [bridge(0, 0, 0, 2, 2)], 'The 1 at row 1, column 1 has 2 bridges, 1 too many.'],
  [RING, [], 'The 2 at row 1, column 1 has 0 bridges, 2 too few.'],
  [RING, [bridge(0, 0, 0, 2, 2)], 'The group of 2 islands at row 1, column 1 can take no more bridges'],
  [RING, [bridge(0, 0, 2, 2)], 'No bridge can run between row 1, column 1 and row 3, column 3'],
  [AMBIGUOUS, [bridge(0, 0, 0, 2, 3)], 'but a pair may have only 2.'],
])('check names the broken rule and its place: %#', (puzzle, bridges, text) => {
  expect(check(puzzle, bridges).problems[0].message).toContain(text);
});

test('check does not assume one solution', () => {
  const [top, left] = [bridge(0, 0, 0, 2, 2), bridge(2, 0, 0, 0, 2)];
  expect([top, left].map((mark) => check(AMBIGUOUS, [mark]).status)).toEqual(['unfinished', 'unfinished']);
  expect(check(AMBIGUOUS, [top, left, bridge(2, 0, 2, 2)]).conflict).toHaveLength(2);
});

test('hints', () => {
  expect(hint(board(['1.1'])).bridges).toEqual([bridge(0, 0, 0, 2)]);
  expect(hint(RING).message).toMatch(/^2 bridges between .* would complete a group that is cut off/);
  const singles = [bridge(0, 0, 0, 2), bridge(0, 0, 2, 0), bridge(0, 2, 2, 2), bridge(2, 0, 2, 2)];
  expect(hint(AMBIGUOUS, singles).status).toBe('no-forced-move');
  expect(hint(RING, singles).status).toBe('solved');
  expect(grade(RING).difficulty).toBe('hard');
});

test('solutions searches only as far as it is asked', () => {
  const [first, second] = solutions(lattice(12, () => 2));
  expect(first).not.toEqual(second);
});

test('the work of a walkthrough grows with the board, not with its square', () => {
  const workPerIsland = (islands) => {
    const solver = new Solver(generate({ islands, difficulty: 'medium' }).puzzle, {});
    solver.run();
    const deducer = new Deducer(solver.graph);
    const writer = new StepWriter(deducer);
    for (const move of runTask(walkThrough(deducer, solver.search.values, undefined, function* () {})))
      writer.write(move);
    return deducer.reasoner.work / islands;
  };
  expect(workPerIsland(2000)).toBeLessThan(2 * workPerIsland(200));
});

test('with no time, nothing is claimed but what needs no search', () => {
  const options = { timeLimitMs: 0 };
  expect(count(RING, options)).toMatchObject({ count: 0, complete: false, stopped: true });
  expect(solutions(RING, options).next()).toMatchObject({ done: true, value: { complete: false } });
  const results = [
    check(RING, [], options),
    hint(RING, [], options),
    explain(RING, options),
    grade(RING, options),
  ];
  expect(results.map(({ status }) => status)).toEqual(Array(4).fill('stopped'));
  expect(check(RING, [bridge(0, 0, 0, 2, 2)], options)).toMatchObject({
    status: 'dead-end',
    irreducible: false,
  });
});

test('malformed arguments are refused', () => {
  const ofPosition = [check, hint].map((analyse) => (puzzle, options) => analyse(puzzle, [], options));
  for (const analyse of [count, solutions, explain, grade, ...ofPosition]) {
    expect(() => analyse({ ...RING, rows: 0 })).toThrow(InputError);
    for (const options of [null, { timeLimit: 1 }, { limit: 0 }, { seed: 0.5 }]) {
      expect(() => analyse(RING, options)).toThrow(InputError);
    }
  }
  for (const analyse of [check, hint]) {
    expect(() => analyse(RING, [bridge(0, 0, 0, 9)])).toThrow('bridges[0].to.col');
    expect(() => analyse(RING, [bridge(0, 0, 0, 2), bridge(0, 2, 0, 0, 0)])).toThrow('listed twice');
    expect(() => analyse(RING, [bridge(0, 0, 2, 2, 0)])).toThrow('not between two islands');
  }
});

test('where only a tree solves the board, a hint says so', () => {
  const { puzzle } = generate({ islands: 40, alpha: 0, beta: 0, seed: 1 });
  const steps = explain(puzzle).steps.filter(({ rule }) => rule === 'surplus');
  expect(steps[0].message).toMatch(
    /^The clues allow 39 bridges, and it takes 39 to join all islands, so none is left for a double or a loop: there can be (no|at most 1) bridge between/,
  );
});
