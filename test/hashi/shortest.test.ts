import { expect, test } from 'vitest';
import { Solver } from '../../src/hashi/solver/solver.js';
import { compare, count, generate, solve, solveAsync, trace } from '../../src/index.js';
import { auditor, valuesOf } from '../support/audit.js';
import { lattice, randomBoard, seededDice } from '../support/boards.js';
import { bruteForce, solutionKey } from '../support/brute-force.js';
import { randomOptions, STRATEGY_NAMES } from '../support/options.js';

const minimize = 'length';
const lengthOf = (bridges) =>
  bridges.reduce(
    (sum, { from, to, count }) => sum + count * (Math.abs(to.row - from.row) + Math.abs(to.col - from.col)),
    0,
  );

test('the shortest solution is that of brute force, under every variant and strategy, and no step loses a shorter one', () => {
  let withChoice = 0;
  for (let seed = 0; seed < 1200; seed++) {
    const dice = seededDice(seed);
    const puzzle = randomBoard(dice);
    if (seed % 2 === 0) for (const island of puzzle.islands) if (dice.chance(0.4)) island.clue = null;
    const solutions = bruteForce(puzzle, 300);
    if (!solutions) continue;
    const least = Math.min(...solutions.map(lengthOf));
    if (solutions.some((bridges) => lengthOf(bridges) > least)) withChoice++;
    const random = {
      ...randomOptions(dice),
      nodeSelection: dice.pick(['depth-first', 'best-bound', 'plunging']),
    };
    for (const options of [...STRATEGY_NAMES.map((strategy) => ({ strategy })), random]) {
      let shorter = solutions;
      const audit = auditor(() => shorter.map((bridges) => valuesOf(bridges, solver)));
      const listener = (event) => {
        if (event.type === 'solution')
          shorter = shorter.filter((bridges) => lengthOf(bridges) < event.objective);
        audit(event);
      };
      const solver = new Solver(puzzle, { ...options, minimize }, options === random ? listener : undefined);
      const { status, bridges, objective, bound } = solver.result(solver.run());
      if (solutions.length === 0) {
        expect([status, objective, bound], `seed ${seed}`).toEqual(['infeasible', undefined, undefined]);
        continue;
      }
      expect([status, objective, bound, lengthOf(bridges)], `seed ${seed}`).toEqual([
        'solved',
        least,
        least,
        least,
      ]);
      expect(solutions.map(solutionKey)).toContain(solutionKey(bridges));
    }
  }
  expect(withChoice).toBeGreaterThan(100);
});

const { puzzle } = generate({ islands: 150, beta: 0.25, seed: 3 });
const best = solve(puzzle, { minimize });

test('a stopped search gives its best so far, and a bound', () => {
  const { status, bridges, objective, bound, gap } = solve(puzzle, {
    minimize,
    strategy: 'learn',
    nodeLimit: 500,
  });
  expect([status, lengthOf(bridges), gap]).toEqual(['stopped', objective, (objective - bound) / objective]);
  expect(bound).toBeLessThan(best.objective);
  expect(objective).toBeGreaterThanOrEqual(best.objective);
  expect(solve(puzzle, { minimize, timeLimitMs: 0 })).toMatchObject({ status: 'stopped', bridges: [] });
});

test('solveAsync and trace make the same search, and tell of the bounds', async () => {
  const bounds = [];
  const result = await solveAsync(puzzle, { minimize, onProgress: ({ bound }) => bounds.push(bound) });
  expect({ ...result, stats: result.stats.nodes }).toEqual({ ...best, stats: best.stats.nodes });
  expect(bounds).toEqual(bounds.filter((bound) => bound <= best.bound).sort((a, b) => a - b));
  const events = [...trace(puzzle, { minimize })];
  expect(events.findLast(({ type }) => type === 'solution').objective).toBe(best.objective);
  expect(events.find(({ type }) => type === 'lp').objective).toBeLessThanOrEqual(best.objective);
  expect(events.at(-1)).toMatchObject({ status: 'solved', bound: best.objective });
});

test('a lattice of "?" islands gets a spanning tree', () => {
  expect(
    solve(
      lattice(4, () => '?'),
      { minimize },
    ).objective,
  ).toBe(2 * 15);
});

test('without minimize there are no bounds, and an analysis refuses it', () => {
  expect(Object.keys(solve(puzzle))).toEqual(['status', 'bridges', 'stats']);
  expect(() => count(puzzle, { minimize })).toThrow('no field "minimize"');
  expect(() => solve(puzzle, { plugins: () => ({ lazyConstraint: [] }) })).toThrow(
    'no field "lazyConstraint"',
  );
});

test('a comparison notices when a plug-in loses the shortest solution', async () => {
  const unsound = ({ edges }) => {
    const length = edges.flatMap(({ from, to }) =>
      Array(2).fill(lengthOf([{ from: puzzle.islands[from], to: puzzle.islands[to], count: 1 }])),
    );
    const longer = { variables: [...length.keys()], coefficients: length, lower: best.objective + 1 };
    const check = (values) =>
      length.reduce((sum, cost, v) => sum + cost * values[v], 0) > best.objective ? [] : [longer];
    return { lazyConstraints: [{ name: 'longer', check }] };
  };
  const configurations = [
    { name: 'sound', options: { minimize } },
    { name: 'unsound', options: { minimize, plugins: unsound } },
  ];
  await expect(compare([{ name: 'b', puzzle }], configurations, { warmUpMs: 0 })).rejects.toThrow(
    `sound found a solution with the objective ${best.objective}, but unsound`,
  );
});
