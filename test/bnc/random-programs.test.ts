import { expect, test } from 'vitest';
import { bestBound, depthFirst, optimize, Search } from '../../src/bnc/index.js';
import { javascriptLpSolver } from '../../src/lp/javascript-lp-solver.js';
import { auditor, rowHolds } from '../support/audit.js';
import { seededDice } from '../support/boards.js';

function randomProgram(dice) {
  const variables = dice.int(0, 10);
  const all = Array.from({ length: variables }, (_, variable) => variable);
  const planted = all.map(() => dice.int(0, 1));
  const randomRow = () => {
    const chosen = all.filter(() => dice.chance(0.5));
    const coefficients = chosen.map(() => dice.pick([1, 1, 1, -1, 2, 3, -4, 0.5]));
    const sum = chosen.reduce(
      (total, v, k) => total + coefficients[k] * planted[v],
      dice.chance(0.1) ? 1 : 0,
    );
    const sides = dice.pick([
      { lower: sum - dice.int(0, 1) },
      { upper: sum + dice.int(0, 1) },
      { lower: sum, upper: sum },
    ]);
    return { variables: chosen, coefficients, ...sides };
  };
  const [rows, lazyRows] = [dice.int(0, 4), dice.int(0, 3)].map((length) =>
    Array.from({ length }, randomRow),
  );
  const solutions = Array.from({ length: 1 << variables }, (_, bits) =>
    all.map((v) => (bits >> v) & 1),
  ).filter((values) => [...rows, ...lazyRows].every((row) => rowHolds(row, values)));
  const model = {
    variables,
    rows,
    lazyConstraints: [{ name: 'lazy', check: (values) => lazyRows.filter((row) => !rowHolds(row, values)) }],
    separators: dice.chance(0.5) ? [{ name: 'early', separate: () => lazyRows }] : [],
  };
  const options = {
    lpSchedule: dice.pick(['every-node', 'every-node', 'adaptive', 'root', 'never']),
    lpBackend: dice.chance(0.2) ? javascriptLpSolver : undefined,
    learning: dice.chance(0.5),
    nodeSelector: dice.pick([depthFirst, bestBound]),
    branching: dice.pick(['activity', 'most-fractional', 'in-order']),
    probing: dice.chance(0.2) ? 'first' : undefined,
    seed: dice.int(0, 5),
  };
  return { model, options, solutions };
}

const satisfies = (values, literals) =>
  literals.every((literal) => values[literal >> 1] === 1 - (literal & 1));

test('the optimum is that of brute force, and no step loses a better solution', () => {
  for (let seed = 0; seed < 3000; seed++) {
    const dice = seededDice(seed);
    const { model, options, solutions } = randomProgram(dice);
    const unit = dice.pick([1, 1, 0.37, 0]);
    const objective = Array.from({ length: model.variables }, () => unit * dice.int(-9, 9));
    const cost = (values) => objective.reduce((total, price, v) => total + price * values[v], 0);
    let better = solutions;
    const audit = auditor(() => better);
    const listener = (event) => {
      if (event.type === 'solution')
        better = better.filter((values) => cost(values) < event.objective - 1e-9);
      audit(event);
    };
    const result = optimize({ ...model, objective }, { ...options, listener });
    expect(result.status, `seed ${seed}`).toBe(solutions.length > 0 ? 'solved' : 'infeasible');
    if (solutions.length === 0) continue;
    expect(solutions, `seed ${seed}`).toContainEqual(result.values);
    expect(result.objective, `seed ${seed}`).toBeCloseTo(Math.min(...solutions.map(cost)), 9);
  }
});

test('one search enumerates under changing assumptions, pausing anywhere, and its cores are true', () => {
  for (let seed = 0; seed < 1500; seed++) {
    const dice = seededDice(seed);
    const { model, options, solutions } = randomProgram(dice);
    const search = new Search(model, { ...options, listener: auditor(() => solutions) });
    let assumptions = [];
    for (let round = 0; round < 4; round++) {
      const expected = solutions.filter((values) => satisfies(values, assumptions)).map(String);
      const wanted = dice.pick([1, 3, Infinity, Infinity]);
      const found = [];
      let status;
      while (found.length < wanted && status !== 'exhausted') {
        status = search.run(dice.pick([{}, { work: dice.int(1, 30) }, { nodes: dice.int(0, 2) }]));
        if (status === 'solution') found.push(String(search.values));
      }
      if (status === 'exhausted') expect(found.sort(), `seed ${seed}`).toEqual(expected.sort());
      else expect(expected, `seed ${seed}`).toEqual(expect.arrayContaining(found));
      if (expected.length === 0) {
        expect(assumptions, `seed ${seed}`).toEqual(expect.arrayContaining(search.core));
        expect(
          solutions.filter((values) => satisfies(values, search.core)),
          `seed ${seed}`,
        ).toEqual([]);
      }
      const more = Array.from({ length: model.variables && dice.int(0, 3) }, () =>
        dice.int(0, 2 * model.variables - 1),
      );
      assumptions = [...assumptions.slice(0, dice.int(0, 3)), ...more];
      search.assume(assumptions);
    }
  }
});
