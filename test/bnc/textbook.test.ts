// The textbook strategy against branch-and-bound as a student would write it, on another library's simplex.
import { expect, test } from 'vitest';
import { solve } from 'yalps';
import { optimize, parseProgram, Search } from '../../src/bnc/index.js';
import { COURSE } from '../../src/web/course.js';
import { seededDice } from '../support/boards.js';
import { randomProgram, solutionsOf, valueOf } from '../support/mixed-programs.js';

/** The nodes in the order in which they are solved, each as its depth and its new bound. */
function referenceTree({ variables, rows, objective, maximize }) {
  const sign = maximize ? -1 : 1;
  const nodes = [];
  let best = Infinity;
  function visit(bounds, depth, name) {
    nodes.push(`${depth} ${name}`);
    const constraints = [
      ...rows.map(({ lower, upper }, k) => [`r${k}`, { min: lower, max: upper }]),
      ...bounds.map(({ lower, upper }, k) => [`b${k}`, { min: lower, max: upper }]),
    ];
    const columns = variables.map((_, v) => [
      v,
      [
        ['cost', sign * objective[v]],
        [`b${v}`, 1],
        ...rows.map((row, k) => [`r${k}`, row.coefficients[row.variables.indexOf(v)] ?? 0]),
      ],
    ]);
    const lp = solve(
      { direction: 'minimize', objective: 'cost', constraints, variables: columns },
      { includeZeroVariables: true },
    );
    if (lp.status !== 'optimal' || lp.result >= best - 1e-6) return;
    const point = lp.variables.map(([, value]) => value);
    const fractions = point.map((value, v) =>
      variables[v].integer ? Math.abs(value - Math.round(value)) : 0,
    );
    if (Math.max(...fractions) < 1e-6) return void (best = lp.result);
    const v = fractions.findIndex((fraction) => fraction > Math.max(...fractions) - 1e-7);
    const floor = Math.floor(point[v]);
    visit(bounds.with(v, { ...bounds[v], upper: floor }), depth + 1, `x${v} <= ${floor}`);
    visit(bounds.with(v, { ...bounds[v], lower: floor + 1 }), depth + 1, `x${v} >= ${floor + 1}`);
  }
  visit(
    variables.map(({ lower = 0, upper }) => ({ lower, upper })),
    0,
    'root',
  );
  return nodes;
}

function ourTree(model) {
  const nodes = ['0 root'];
  const listener = ({ type, literal, level, revisit }) => {
    if (type !== 'decision' || revisit) return;
    const { variable, lower, upper } = search.domains.meaningOf(literal);
    nodes.push(`${level} x${variable} ${lower === undefined ? `<= ${upper}` : `>= ${lower}`}`);
  };
  const search = new Search(model, { strategy: 'textbook', listener });
  while (search.run() === 'solution');
  return nodes;
}

test.each([
  ['Branch-and-bound in the plane', 7, 40],
  ['A weak and a strong formulation', 13, 42],
])('the program of "%s" has the tree of the reference', (name, nodes, objective) => {
  const program = parseProgram(COURSE.find((lesson) => lesson.name === name).load().problem);
  expect(ourTree(program)).toEqual(referenceTree(program));
  expect(optimize(program, { strategy: 'textbook' })).toMatchObject({ objective, stats: { nodes, cuts: 0 } });
});

test('so have random programs, node for node', () => {
  const dice = seededDice(27);
  let total = 0;
  for (let round = 0; round < 300; round++) {
    const variables = Array.from({ length: dice.int(2, 6) }, () => ({
      upper: dice.pick([1, 1, 6, 20]),
      integer: dice.chance(0.85),
    }));
    const maximize = dice.chance(0.6);
    const rows = Array.from({ length: dice.int(1, 4) }, () => {
      const scale = dice.pick([1, 1, 0.5, 0.1]);
      const side = scale * dice.int(20, 200);
      return {
        variables: [...variables.keys()],
        coefficients: variables.map(() => scale * dice.int(-5, 40)),
        [maximize ? 'upper' : 'lower']: side,
      };
    });
    // Costs this varied leave each LP one optimum, so that there is one tree.
    const model = { variables, rows, maximize, objective: variables.map(() => dice.int(101, 997)) };
    const reference = referenceTree(model);
    expect(ourTree(model), JSON.stringify(model)).toEqual(reference);
    total += reference.length;
  }
  expect(total).toBeGreaterThan(1500);
});

test('without propagation every setting still finds the optimum', () => {
  const dice = seededDice(28);
  for (let seed = 0; seed < 300; seed++) {
    const model = randomProgram(seed, { integers: 4, continuous: seed % 2, rows: 3 });
    const values = solutionsOf(model).map((solution) => valueOf(model, solution));
    const options = {
      strategy: dice.pick(['auto', 'textbook']),
      propagation: false,
      learning: dice.chance(0.3),
      lpSchedule: dice.pick(['every-node', 'every-node', 'root', 'never']),
    };
    const { status, objective } = optimize(model, options);
    expect(status).toBe(values.length > 0 ? 'solved' : 'infeasible');
    if (values.length > 0)
      expect(objective).toBeCloseTo((model.maximize ? Math.max : Math.min)(...values), 4);
  }
});
