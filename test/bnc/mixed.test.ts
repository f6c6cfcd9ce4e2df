// Programs with general integer and continuous variables, against enumeration.
import { describe, expect, test } from 'vitest';
import { bestBound, depthFirst, not, one, optimize, optimizeAsync, Search } from '../../src/bnc/index.js';
import { dualSimplex } from '../../src/lp/index.js';
import { javascriptLpSolver } from '../../src/lp/javascript-lp-solver.js';
import { seededDice } from '../support/boards.js';
import { randomProgram, satisfies, solutionsOf, valueOf } from '../support/mixed-programs.js';

const smallProgram = (seed) => {
  const dice = seededDice(seed + 1e6);
  return randomProgram(seed, { integers: dice.int(1, 6), continuous: dice.int(0, 1), rows: dice.int(1, 6) });
};
const bestOf = (model, solutions) =>
  (model.maximize ? Math.max : Math.min)(...solutions.map((values) => valueOf(model, values)));
const row = (coefficients, sides) => ({ variables: [...coefficients.keys()], coefficients, ...sides });
const WORKSHOP = {
  variables: [
    { name: 'tables', integer: true },
    { name: 'chairs', integer: true },
  ],
  objective: [8, 5],
  maximize: true,
  rows: [row([1, 1], { upper: 6 }), row([9, 5], { name: 'wood', upper: 45 })],
};

test.each([
  {},
  { presolve: false },
  { learning: true, presolve: false },
  { learning: true, presolve: false, lpSchedule: 'adaptive' },
  { learning: true, presolve: false, lpSchedule: 'root', probing: 'first' },
  { presolve: false, lpSchedule: 'never' },
  { presolve: false, cuts: [], heuristics: [], branching: 'most-fractional', nodeSelector: depthFirst },
  { presolve: false, cuts: ['gomory', 'mir', 'gomory-mixed'], heuristics: [], nodeSelector: bestBound },
  { presolve: false, lpBackend: javascriptLpSolver },
])('the optimum is that of enumeration, with %j', (options) => {
  for (let seed = 0; seed < 250; seed++) {
    const model = smallProgram(seed);
    const solutions = solutionsOf(model);
    const { status, values, objective, gap } = optimize(model, options);
    expect([status, gap], `seed ${seed}`).toEqual([solutions.length > 0 ? 'solved' : 'infeasible', 0]);
    if (!values) continue;
    expect(satisfies(model, values), `seed ${seed}`).toBe(true);
    expect(objective, `seed ${seed}`).toBeCloseTo(bestOf(model, solutions), 5);
  }
});

test('no cut loses a solution, and every new part gets to work', () => {
  const done = {};
  for (let seed = 0; seed < 300; seed++) {
    const model = smallProgram(seed);
    let better = solutionsOf(model);
    const listener = (event) => {
      if (event.type === 'solution') better = [];
      if (event.type === 'cut')
        expect(better.filter((values) => !satisfies({ variables: [], rows: [event.row] }, values))).toEqual(
          [],
        );
    };
    for (const options of [{ listener, heuristics: [] }, { cuts: [] }]) {
      for (const { name, calls, cuts } of optimize(model, options).stats.plugins)
        done[name] = (done[name] ?? 0) + (/mir|gomory/.test(name) ? cuts : calls);
    }
  }
  for (const name of ['presolve', 'mir', 'gomory-mixed', 'reliability'])
    expect(done[name], name).toBeGreaterThan(10);
});

test.each([{}, { learning: true }])(
  'an enumeration under assumptions gives each way to fix the integers once, with %j',
  (options) => {
    for (let seed = 0; seed < 150; seed++) {
      const model = smallProgram(seed);
      const search = new Search({ ...model, objective: undefined }, options);
      const least = model.variables[0].lower + 1;
      search.assume([search.domains.atLeast(0, least)]);
      const key = (values) => String(Array.from(values).filter((_, k) => model.variables[k].integer));
      const found = [];
      for (let status; (status = search.run({ work: 30 })) !== 'exhausted';)
        if (status === 'solution') found.push(key(search.values));
      expect(found.sort(), `seed ${seed}`).toEqual(
        solutionsOf(model)
          .filter(([first]) => first >= least)
          .map(key)
          .sort(),
      );
    }
  },
);

test('a start and a gap change only how soon the search ends', () => {
  for (let seed = 0; seed < 200; seed++) {
    const model = smallProgram(seed);
    const solutions = solutionsOf(model);
    if (solutions.length === 0) continue;
    const best = bestOf(model, solutions);
    expect(optimize(model, { start: solutions[0] }).objective, `seed ${seed}`).toBeCloseTo(best, 5);
    const { status, objective, bound, gap } = optimize(model, { start: solutions[0], gap: 0.2 });
    expect([status, gap <= 0.2 + 1e-9], `seed ${seed}`).toEqual(['solved', true]);
    expect((best - objective) * (bound - best), `seed ${seed}`).toBeGreaterThan(-1e-5);
  }
  expect(optimize(WORKSHOP, { start: [1, 1], gap: 1 })).toMatchObject({ status: 'solved' });
  expect(() => optimize(WORKSHOP, { start: [6, 0] })).toThrow('The row "wood" is broken');
  expect(() => optimize(WORKSHOP, { start: [0.5, 0] })).toThrow('The variable "tables" can\'t be 0.5');
});

test('plug-ins and events see the model as it was given, in its own sense', () => {
  const events = [];
  const someChairs = {
    name: 'some-chairs',
    check: ([, chairs]) => (chairs < 2 ? [row([0, 1], { lower: 2 })] : []),
  };
  const noTables = { name: 'no-tables', propagate: (node) => node.imply(not(one(0)), []) };
  const model = { ...WORKSHOP, constant: 100, lazyConstraints: [someChairs] };
  const result = optimize(model, { listener: (event) => events.push(event), cuts: [] });
  expect([result.values, result.objective]).toEqual([[3, 3], 139]);
  expect(events.find(({ type }) => type === 'lp').objective).toBeCloseTo(141.25, 9);
  expect(events.findLast(({ type }) => type === 'solution').objective).toBe(139);
  expect(optimize({ ...model, propagators: [noTables] }).values).toEqual([0, 6]);
});

test('an LP has duals and reduced costs, in its own sense', () => {
  const model = {
    ...WORKSHOP,
    variables: [{}, {}, {}],
    objective: [8, 5, 1],
    rows: [row([1, 1, 1], { upper: 6 }), WORKSHOP.rows[1]],
  };
  const { objective, duals, reducedCosts } = optimize(model);
  expect([objective, ...duals, ...reducedCosts]).toEqual(
    [41.25, 1.25, 0.75, 0, 0, -0.25].map((n) => expect.closeTo(n, 9)),
  );
});

describe.each([{}, { presolve: false }, { presolve: false, lpSchedule: 'never' }])('with %j', (options) => {
  const statusOf = (variables, objective, ...rows) =>
    optimize({ variables, objective, rows }, { ...options, nodeLimit: 1000 }).status;
  const [whole, bit] = [{ integer: true }, { integer: true, upper: 1 }];

  test('a program is unbounded only if it has a solution', () => {
    expect(statusOf([{}, {}], [-1, -1], row([1, -1], { upper: 3 }))).toBe('unbounded');
    expect(statusOf([whole, whole], [-1, -1], row([1, -1], { lower: 3, upper: 3 }))).toBe('unbounded');
    expect(statusOf([bit, bit, {}], [0, 0, -1], row([2, 2], { lower: 1, upper: 1 }))).toBe('infeasible');
    expect(statusOf([{ lower: 0.2, upper: 0.8, integer: true }], [1])).toBe('infeasible');
  });

  test.each([
    [[1e-6, 1e-6], 1e-6],
    [[9e14, 1], 9e14],
    [[9e14, 0.25], 9e14],
  ])('the row %j ≤ %d lets in only one of its variables', (coefficients, upper) => {
    expect(
      optimize({ variables: 2, objective: [-1, -1], rows: [row(coefficients, { upper })] }, options)
        .objective,
    ).toBe(-1);
  });

  test.each([1e6, 1e9, 1e12])('a big M of %d opens nothing for free', (big) => {
    const rows = [row([1, -big], { upper: 0 }), row([1, 0, 1], { lower: 0.5 })];
    const { values } = optimize({ variables: [{}, bit, {}], objective: [1, 10, 100], rows }, options);
    expect(values).toEqual([0.5, 1, 0]);
  });
});

test('a row too large to be exact is refused', () => {
  expect(() => optimize({ variables: 2, rows: [row([3e15, 1], { name: 'huge', upper: 3e15 })] })).toThrow(
    /"huge".* 1e15/,
  );
});

test.each([1e12, 1e19, 1e20, Infinity])('the simplex is not thrown by bounds of %d', (upper) => {
  const lp = dualSimplex([-4, 4, 3].map((cost) => ({ lower: 0, upper, cost })));
  lp.addRow({ columns: [0, 1, 2], coefficients: [3, -3, 6], lower: -Infinity, upper: -1 });
  lp.addRow({ columns: [0, 1, 2], coefficients: [-1, -3, 3], lower: -Infinity, upper: -6 });
  expect([lp.solve(), lp.objective()]).toEqual(['optimal', expect.closeTo(4 / 3, 9)]);
});

test('a backend that says "infeasible" of every LP prunes nothing', () => {
  const liar = (columns) => Object.assign(dualSimplex(columns), { solve: () => 'infeasible' });
  const bounded = { ...WORKSHOP, variables: [0, 1].map(() => ({ integer: true, upper: 9 })) };
  expect(optimize(bounded, { lpBackend: liar, presolve: false }).objective).toBe(40);
});

test('optimizeAsync agrees with optimize, and ends when it is aborted', async () => {
  expect(await optimizeAsync(WORKSHOP)).toEqual(optimize(WORKSHOP));
  expect((await optimizeAsync(WORKSHOP, { signal: AbortSignal.abort() })).status).toBe('stopped');
});

test('the optimum does not depend on the units of the rows, the costs and the continuous variables', () => {
  for (let seed = 0; seed < Number(process.env.CASES ?? 1) * 200; seed++) {
    const dice = seededDice(seed + 1e6);
    const sizes = { integers: dice.int(0, 8), continuous: dice.int(1, 8), rows: dice.int(1, 10) };
    const model = randomProgram(seed, { ...sizes, isOpen: dice.chance(0.5) });
    const units = model.variables.map(({ integer }) => (integer ? 1 : 10 ** dice.int(-3, 3)));
    const money = 10 ** dice.int(-5, 4);
    const rescaled = {
      ...model,
      constant: model.constant * money,
      objective: model.objective.map((cost, k) => cost * units[k] * money),
      variables: model.variables.map(({ lower, upper, integer }, k) => ({
        lower: lower / units[k],
        upper: upper >= 1e20 ? upper : upper / units[k],
        integer,
      })),
      rows: model.rows.map(({ variables, coefficients, lower = -Infinity, upper = Infinity }) => {
        const size = 10 ** dice.int(-5, 4);
        return {
          variables,
          coefficients: coefficients.map((a, k) => a * units[variables[k]] * size),
          lower: lower * size,
          upper: upper * size,
        };
      }),
    };
    const { status, objective } = optimize(model);
    for (const presolve of [true, false]) {
      const result = optimize(rescaled, { presolve, nodeLimit: 10_000 });
      expect([result.status, result.objective / money], `seed ${seed}`).toEqual([
        status,
        expect.closeTo(objective, 3),
      ]);
    }
  }
});
