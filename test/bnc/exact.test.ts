// Programs with the coefficients that users bring: big-M, cents, thirds, and costs of very different sizes. The oracle
// tries all values, and counts in the whole numbers from which each program was made.
import { describe, expect, test } from 'vitest';
import { bestBound, depthFirst, optimize, plunging, Search } from '../../src/bnc/index.js';
import { auditor } from '../support/audit.js';
import { seededDice } from '../support/boards.js';

const FAMILIES = ['gomory', 'cover', 'clique', 'zero-half'];
const dot = (numbers, values) => numbers.reduce((sum, number, k) => sum + number * values[k], 0);
const range = (length) => Array.from({ length }, (_, k) => k);

function awkwardProgram(dice, variables, isBig) {
  const planted = range(variables).map(() => dice.int(0, 1));
  const big = isBig ? dice.pick([1e4, 1e5, 2e6, 1e7, 1e9]) : 0;
  const whole = (most) => dice.int(-most, most) + (dice.chance(0.4) ? big * dice.int(-2, 2) : 0);
  const constraints = range(dice.int(1, isBig ? 4 : 7)).map(() => {
    const most = dice.pick([1, 3, 30]);
    const counts = range(variables).map(() => (dice.chance(0.6) ? whole(most) : 0));
    const sum = dot(counts, planted) + (dice.chance(0.05) ? 1 : 0);
    const [least, greatest] = dice.pick([
      [sum - dice.int(0, most), Infinity],
      [-Infinity, sum + dice.int(0, most)],
      [-Infinity, sum],
      [sum, sum],
    ]);
    const unit = dice.pick([1, 1, 1, 2, 10, 100, 3, 1 / Math.PI]);
    const used = range(variables).filter((v) => counts[v] !== 0);
    return {
      row: {
        variables: used,
        coefficients: used.map((v) => counts[v] / unit),
        lower: least / unit,
        upper: greatest / unit,
      },
      holds: (values) => dot(counts, values) >= least && dot(counts, values) <= greatest,
      isLazy: dice.chance(0.25),
    };
  });
  const counts = range(variables).map(() => whole(60));
  const unit = dice.pick([1, 1, 2, 100, 3]);
  const lazy = constraints.filter(({ isLazy }) => isLazy);
  const model = {
    variables,
    objective: counts.map((count) => count / unit),
    rows: constraints.filter(({ isLazy }) => !isLazy).map(({ row }) => row),
    lazyConstraints: [
      { name: 'lazy', check: (values) => lazy.filter(({ holds }) => !holds(values)).map(({ row }) => row) },
    ],
  };
  const solutions = range(1 << variables)
    .map((bits) => range(variables).map((v) => (bits >> v) & 1))
    .filter((values) => constraints.every(({ holds }) => holds(values)));
  return {
    model,
    rows: constraints.map(({ row }) => row),
    solutions,
    cost: (values) => dot(counts, values),
    unit,
  };
}

function randomOptions(dice) {
  if (dice.chance(0.3)) return {};
  return {
    lpSchedule: dice.pick(['every-node', 'every-node', 'every-node', 'adaptive', 'root', 'never']),
    learning: dice.chance(0.4),
    nodeSelector: dice.pick([depthFirst, bestBound, plunging]),
    branching: dice.pick(['activity', 'most-fractional', 'in-order', 'pseudocost']),
    cuts: FAMILIES.filter(() => dice.chance(0.5)),
    heuristics: ['rounding', 'diving'].filter(() => dice.chance(0.5)),
    reducedCostFixing: dice.chance(0.7),
    tightening: dice.chance(0.5),
    probing: dice.chance(0.1) ? 'first' : undefined,
  };
}

/** Returns the statistics. Every step is audited, and the bound is read at every pause. */
function hold({ model, solutions, cost, unit }, options, label) {
  const least = Math.min(...solutions.map(cost));
  let better = solutions;
  const audit = auditor(() => better);
  const listener = (event) => {
    if (event.type === 'solution') {
      expect(better.map(String), label).toContain(String(event.values));
      better = better.filter((values) => cost(values) < cost(event.values));
    }
    audit(event);
  };
  const search = new Search(model, { ...options, listener });
  let bound = -Infinity;
  while (search.run({ work: 40 }) !== 'exhausted') {
    if (search.work > 1e6) throw new Error(`${label} does not end`);
    if (search.bound < bound || Math.round(search.bound * unit) > least)
      throw new Error(`${label}: the bound ${search.bound} is wrong`);
    bound = search.bound;
  }
  expect(search.values ? cost(search.values) : Infinity, label).toBe(least);
  expect([search.bound, search.gap], label).toEqual([search.objective, 0]);
  return search.stats;
}

const CASES = Number(process.env.CASES ?? 1);

test('big-M programs get their exact optimum', () => {
  for (let seed = 0; seed < 3000 * CASES; seed++) {
    const dice = seededDice(seed);
    hold(awkwardProgram(dice, dice.int(1, 6), true), randomOptions(dice), `seed ${seed}`);
  }
});

test('presolve keeps them exact', () => {
  for (let seed = 0; seed < 3000 * CASES; seed++) {
    const dice = seededDice(seed);
    const { model, rows, solutions, cost } = awkwardProgram(dice, dice.int(1, 8), dice.chance(0.6));
    const { values } = optimize({ ...model, rows, lazyConstraints: [] });
    expect(values ? cost(values) : Infinity, `seed ${seed}`).toBe(Math.min(...solutions.map(cost)));
    if (values) expect(solutions, `seed ${seed}`).toContainEqual(values);
  }
});

test('each part of the engine gets to work on larger programs, and loses no solution', () => {
  const done = {};
  for (let seed = 0; seed < 500 * CASES; seed++) {
    const dice = seededDice(seed);
    const { plugins } = hold(
      awkwardProgram(dice, dice.int(8, 11), false),
      randomOptions(dice),
      `seed ${seed}`,
    );
    for (const { name, cuts, deductions, solutions = 0 } of plugins)
      done[name] = (done[name] ?? 0) + cuts + deductions + solutions;
  }
  for (const name of [...FAMILIES, 'rounding', 'diving', 'reduced-cost', 'tightening'])
    expect(done[name], name).toBeGreaterThan(5);
});

test('with costs that have no common step, the optimum is within the stated gap', () => {
  for (let seed = 0; seed < 600 * CASES; seed++) {
    const dice = seededDice(seed);
    const { model, solutions } = awkwardProgram(dice, dice.int(2, 7), dice.chance(0.5));
    const objective = model.objective.map(
      () => Math.sqrt(dice.int(0, 40)) * dice.pick([1, -1, 1e-7, 1e9, 0]),
    );
    const least = Math.min(...solutions.map((values) => dot(objective, values)));
    const { status, values } = optimize({ ...model, objective }, { ...randomOptions(dice), nodeLimit: 1000 });
    expect(status, `seed ${seed}`).toBe(solutions.length > 0 ? 'solved' : 'infeasible');
    if (!values) continue;
    // The oracle's own sums are rounded.
    const noise = 1e-15 * dot(objective.map(Math.abs), values);
    expect(dot(objective, values) - least, `seed ${seed}`).toBeLessThanOrEqual(
      1e-9 * Math.abs(least) + noise,
    );
  }
});

test('rows with no common step are met within the tolerance, and no closer', () => {
  for (let seed = 0; seed < 600 * CASES; seed++) {
    const dice = seededDice(seed);
    const coefficients = range(6).map(() => Math.sqrt(dice.int(2, 99)) * dice.pick([1, -1, 1e-3, 1e7]));
    const side =
      dot(
        coefficients,
        range(6).map(() => dice.int(0, 1)),
      ) + dice.pick([0, 0, 5e-7, -5e-7, 3e-6, -3e-6]);
    const row = { variables: range(6), coefficients, lower: side, upper: side };
    const search = new Search({ variables: 6, rows: [row] }, randomOptions(dice));
    const found = [];
    while (search.run() === 'solution') found.push(search.values.join());
    const all = range(64).map((bits) => range(6).map((v) => (bits >> v) & 1));
    expect(found.sort(), `seed ${seed}`).toEqual(
      all
        .filter((values) => Math.abs(dot(coefficients, values) - side) <= 1e-6)
        .map(String)
        .sort(),
    );
  }
});

const BARE = {
  cuts: [],
  heuristics: [],
  tightening: false,
  reducedCostFixing: false,
  nodeSelector: depthFirst,
};

describe.each([[{}], [BARE], [{ ...BARE, learning: true }], [{ lpSchedule: 'never' }]])(
  'with %j',
  (options) => {
    const row = (coefficients, sides) => ({ variables: range(coefficients.length), coefficients, ...sides });
    const lazily = (violates, cut) => [{ name: 'lazy', check: (values) => (violates(values) ? [cut] : []) }];

    test.each([
      [{ objective: [1e7, 2e7, 1], rows: [row([2e6, 2e6, 1], { lower: 2e6 })] }, 1e7],
      [{ objective: [-2, 1], lazyConstraints: lazily(([x, y]) => x > y, row([1, -1e7], { upper: 0 })) }, -1],
      [{ objective: [1e9, 60.5, 1] }, 0],
      [{ objective: [0, 1, 0], rows: [row([1e11, 0.1, 0.2], { lower: 0.1, upper: 0.1 })] }, 1],
      [{ objective: [1], rows: [row([-1], { lower: null, upper: -1 })] }, 1],
      [{ objective: [-1], rows: [row([1], { lower: 0, upper: null })] }, -1],
      [{ objective: [Math.PI * 1e9, Math.E, Math.SQRT2, ...range(30).fill(0)] }, 0],
    ])('the optimum of %j is %d', (model, objective) => {
      const result = optimize(
        { variables: model.objective.length, ...model },
        { ...options, nodeLimit: 2000 },
      );
      expect(result).toMatchObject({ status: 'solved', objective, bound: objective, gap: 0 });
    });

    test.each([
      [{ upper: 0 }, 1],
      [{ lower: 1 }, 1],
      [{ upper: 1 }, 2],
      [{ lower: 1, upper: 1 }, 1],
    ])('a lazy row %j of one variable is asked for once', (sides, coefficient) => {
      const wrong = sides.lower ? 0 : 1;
      const cut = { variables: [6], coefficients: [coefficient], ...sides };
      const search = new Search(
        { variables: 7, lazyConstraints: lazily((values) => values[6] === wrong, cut) },
        options,
      );
      let solutions = 0;
      while (search.run() === 'solution') solutions++;
      expect([solutions, search.stats.cuts]).toEqual([64, 1]);
    });
  },
);

test.each([true, false])('equal costs of 20.5 need no search, with learning %s', (learning) => {
  const rows = [{ variables: range(24), coefficients: range(24).fill(1), lower: 12, upper: 12 }];
  const result = optimize({ variables: 24, objective: range(24).fill(20.5), rows }, { ...BARE, learning });
  expect([result.status, result.objective, result.stats.nodes]).toEqual(['solved', 246, 1]);
});

test("the rows of an LP's proof add up to a contradiction of the conflict's literals", () => {
  let proofs = 0;
  for (let seed = 0; seed < 1200; seed++) {
    const dice = seededDice(seed);
    const { model } = awkwardProgram(dice, 10, false);
    const listener = ({ type, proof }) => {
      if (type !== 'conflict' || !proof) return;
      proofs++;
      const sum = range(10).fill(0);
      let side = 0;
      for (const { row, multiplier } of proof) {
        side += multiplier * (multiplier > 0 ? row.lower : row.upper);
        row.variables.forEach((v, k) => (sum[v] += multiplier * row.coefficients[k]));
      }
      const { node } = search;
      const most = dot(
        sum,
        range(10).map((v) => (node.isFree(v) ? sum[v] > 0 : node.isTrue(2 * v))),
      );
      expect(most, `seed ${seed}`).toBeLessThan(side);
    };
    const search = new Search(model, { ...BARE, tightening: dice.chance(0.5), listener });
    while (search.run() === 'solution');
  }
  expect(proofs).toBeGreaterThan(100);
});

describe('a heuristic', () => {
  const model = (propose, objective) => ({
    variables: 4,
    objective,
    rows: [{ variables: range(4), coefficients: [2, 2, 2, 2], upper: 5 }],
    lazyConstraints: [
      {
        name: 'lazy',
        check: ([a, b]) => (a && b ? [{ variables: [0, 1], coefficients: [1, 1], upper: 1 }] : []),
      },
    ],
    heuristics: [{ name: 'guess', propose }],
  });

  test('may guess wildly: it changes no optimum, and no enumeration', () => {
    let accepted = 0;
    for (let seed = 0; seed < 300; seed++) {
      const dice = seededDice(seed);
      const guess = () => range(4).map(() => dice.int(0, 1));
      expect(optimize(model(guess, [-5, -4, -3, -1]), randomOptions(dice)).objective).toBe(-8);
      const search = new Search(model(guess), randomOptions(dice));
      const found = [];
      while (search.run() === 'solution') found.push(search.values.join(''));
      expect([found.length, new Set(found).size]).toEqual([10, 10]);
      accepted += search.stats.plugins.find(({ name }) => name === 'guess').solutions;
    }
    expect(accepted).toBeGreaterThan(30);
  });

  test.each([[[0, 0, 0]], [[0, 0, 0, 0.5]], [null], [7]])('may not return %j', (values) => {
    expect(() =>
      optimize(
        model(() => values),
        { lpSchedule: 'never' },
      ),
    ).toThrow('"guess" must return 0 or 1');
  });
});

test('odd sets of a complete graph are cut off, though they have too many exits for a row', () => {
  // Eight triangles lie in a row, 10 apart. Each has one side in the matching, and sends a corner to its neighbour.
  const corners = range(24);
  const pairs = corners.flatMap((a) => range(a).map((b) => [a, b]));
  const objective = pairs.map(([a, b]) => 10 * (Math.floor(a / 3) - Math.floor(b / 3)) || 1);
  const rows = corners.map((corner) => {
    const variables = range(pairs.length).filter((pair) => pairs[pair].includes(corner));
    return { variables, coefficients: variables.map(() => 1), lower: 1, upper: 1 };
  });
  const cuts = [];
  const listener = (event) => event.type === 'cut' && cuts.push(event.row);
  const result = optimize(
    { variables: pairs.length, objective, rows },
    { cuts: ['zero-half'], heuristics: [], reducedCostFixing: false, listener },
  );
  expect([result.objective, result.stats.nodes]).toEqual([4 * 10 + 8, 1]);

  const dice = seededDice(1);
  for (let draw = 0; draw < 200; draw++) {
    const places = [...corners];
    const couple = corners.map(() => places.splice(dice.int(0, places.length - 1), 1)[0] >> 1);
    const matching = pairs.map(([a, b]) => Number(couple[a] === couple[b]));
    const broken = ({ variables, coefficients, lower }) =>
      variables.reduce((sum, pair, k) => sum + coefficients[k] * matching[pair], 0) < lower;
    expect(cuts.filter(broken)).toEqual([]);
  }
});
