// The audit's verdicts, held against all solutions by brute force.
import { expect, test } from 'vitest';
import leftovers from '../../examples/plugins/leftovers.js';
import { not, one, valueOf, variableOf, zero } from '../../src/bnc/index.js';
import { BoardJudge } from '../../src/compare/audit/board-judge.js';
import { ProgramJudge } from '../../src/compare/audit/program-judge.js';
import { compare, UnsoundError } from '../../src/compare/index.js';
import { generate } from '../../src/hashi/generator/index.js';
import { describeBoard } from '../../src/hashi/model/board.js';
import { board, lattice, randomBoard, seededDice } from '../support/boards.js';
import { bruteForce, solutionKey } from '../support/brute-force.js';
import { randomProgram, satisfies, solutionsOf } from '../support/mixed-programs.js';
import { range } from './runs.js';
import simpleLeftovers from './simple-leftovers.js';

/** A solution as the value of each variable. */
function valuesOf({ puzzle, edges, atLeast }, bridges) {
  const values = [];
  edges.forEach(({ from, to }, edge) => {
    const key = (count) => solutionKey([{ from: puzzle.islands[from], to: puzzle.islands[to], count }]);
    const count = bridges.find((bridge) => solutionKey([bridge]) === key(bridge.count))?.count ?? 0;
    for (let k = 1; k <= puzzle.rules.maxBridges; k++) values[variableOf(atLeast(edge, k))] = +(count >= k);
  });
  return values;
}

test('a clean search refutes exactly the clauses and rows that some solution breaks', () => {
  const dice = seededDice(14);
  const tally = { follows: 0, refuted: 0 };
  for (let round = 0; round < 150; round++) {
    const puzzle = randomBoard(dice, { most: 10 });
    const clean = new BoardJudge(puzzle);
    const described = describeBoard(clean.solver.graph, clean.solver.variables);
    const solutions = bruteForce(puzzle, 200);
    if (!solutions) continue;
    const judge = (verdict, breaks) => {
      const lost = solutions.filter((bridges) => breaks(valuesOf(described, bridges))).map(solutionKey);
      if (lost.length === 0) expect(verdict).toBe('follows');
      else expect(lost).toContain(solutionKey(verdict.solution));
      tally[lost.length === 0 ? 'follows' : 'refuted']++;
    };
    for (let claim = 0; claim < 5; claim++) {
      const variables = dice.shuffled(range(clean.solver.variables.count)).slice(0, dice.int(0, 5));
      const literals = variables.map((variable) => (dice.chance(0.5) ? one : zero)(variable));
      judge(clean.refute({ because: literals }, {}), (values) =>
        literals.every((literal) => values[variableOf(literal)] === valueOf(literal)),
      );
      const weights = dice.pick([[1], [1, -1], [0, 1, 2, -3], [0.1, 0.2, -0.3, 1.5]]);
      const coefficients = variables.map(() => dice.pick(weights));
      const side = dice.pick([-1, 0, 0.3, 1, 1, 1.5, 2]);
      const sides = dice.pick([{ lower: side }, { upper: side }, { lower: side, upper: side + 1 }]);
      judge(clean.refute({ row: { variables, coefficients, ...sides } }, {}), (values) => {
        const sum = variables.reduce((total, variable, k) => total + coefficients[k] * values[variable], 0);
        return sum < sides.lower - 1e-9 || sum > sides.upper + 1e-9;
      });
    }
  }
  expect(Math.min(tally.follows, tally.refuted)).toBeGreaterThan(200);
});

test('so does that of a program, with general integers and the literals that the audited search has made', () => {
  const dice = seededDice(27);
  const tally = { follows: 0, refuted: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const model = randomProgram(seed, { integers: 4, continuous: seed % 2, rows: 2 });
    const program = {
      ...model,
      variables: model.variables.map((variable, k) => ({ ...variable, name: `x${k}` })),
    };
    const solutions = solutionsOf(model);
    const clean = new ProgramJudge(program);
    const judge = (claim, breaks) => {
      const verdict = clean.refute(claim, {});
      const values = program.variables.map(({ name }) => verdict.values?.[name] ?? 0);
      if (solutions.some(breaks)) expect([satisfies(model, values), breaks(values)]).toEqual([true, true]);
      else expect(verdict).toBe('follows');
      tally[verdict === 'follows' ? 'follows' : 'refuted']++;
    };
    for (let claim = 0; claim < 4; claim++) {
      const variables = dice.shuffled(range(4)).slice(0, dice.int(1, 3));
      const bounds = variables.map((variable, k) => ({
        type: 'literal',
        literal: one(100 + 4 * claim + k),
        variable,
        lower: dice.int(0, 2),
      }));
      bounds.forEach(clean.listener);
      const signs = bounds.map(() => dice.chance(0.5));
      const because = bounds.map(({ literal }, k) => (signs[k] ? literal : not(literal)));
      judge({ because }, (values) =>
        bounds.every(({ variable, lower }, k) => values[variable] >= lower === signs[k]),
      );
      const row = {
        variables,
        coefficients: variables.map(() => dice.pick([1, 2, -1, 0.5])),
        upper: dice.int(0, 5),
      };
      judge({ row }, (values) => !satisfies({ variables: [], rows: [row] }, values));
    }
  }
  expect(Math.min(tally.follows, tally.refuted)).toBeGreaterThan(200);
});

const audit = (puzzle, options, budget = true) =>
  compare([{ name: 'b', puzzle }], [{ name: 'c', options }], {
    warmUpMs: 0,
    timeShares: false,
    audit: budget,
  });
const propagator = (propagate) => ({ propagators: [{ name: 'mine', propagate }] });
/** It has a solution with each of 1 and 2 bridges at the top. */
const SQUARE = board(['3.3', '...', '3.3']);
const TOP = 'between row 1, column 1 and row 1, column 3';
const topOf = ({ edges }) => edges.findIndex(({ from, to }) => from === 0 && to === 1);

test.each([
  [
    'deduction',
    `every solution has at most 1 bridge ${TOP}`,
    (double) => propagator((node) => node.imply(not(double), [])),
  ],
  [
    'conflict',
    `there is no solution with at least 2 bridges ${TOP}`,
    (double) => propagator((node) => node.isTrue(double) && node.fail([double])),
  ],
  [
    'cut',
    `in every solution, 1 × [at least 2 bridges ${TOP}] is at most 0`,
    (double) => ({
      lazyConstraints: [
        {
          name: 'mine',
          check: (values) =>
            values[variableOf(double)]
              ? [{ variables: [variableOf(double)], coefficients: [1], upper: 0 }]
              : [],
        },
      ],
    }),
  ],
])('an unsound %s is told in words, with the solution that it loses', async (kind, claim, make) => {
  const plugins = (board) => {
    const double = board.atLeast(topOf(board), 2);
    const choose = (node) => (node.isFree(variableOf(double)) ? double : undefined);
    return { ...make(double), branchingRule: { name: 'double-first', choose } };
  };
  const error = await audit(SQUARE, { plugins }).catch((error) => error);
  expect(error).toBeInstanceOf(UnsoundError);
  expect(error.message).toContain(claim);
  expect(error.comparison.runs[0].status).toBe('solved');
  const [step] = error.comparison.audit.unsound;
  expect(step).toMatchObject({ plugin: 'mine', board: 'b', configuration: 'c', seed: 0, kind, claim });
  expect(step.solution).toContainEqual({ from: { row: 0, col: 0 }, to: { row: 0, col: 2 }, count: 2 });
});

test('a step that is taken only while probing is audited too', async () => {
  const plugins = (board) => {
    const double = board.atLeast(topOf(board), 2);
    return propagator((node) => node.isTrue(double) && node.fail([double]));
  };
  await expect(audit(SQUARE, { rules: ['probing'], plugins })).rejects.toThrow(UnsoundError);
});

const medium = generate({ islands: 60, seed: 1 }).puzzle;

test("a separator's row that is no clause passes if it is tight, and fails if it is tighter", async () => {
  const bridges = medium.islands.reduce((total, { clue }) => total + clue, 0) / 2;
  const run = (lower) =>
    audit(medium, {
      strategy: 'textbook',
      nodeLimit: 3,
      plugins: () => ({
        separators: [
          {
            name: 'sum',
            separate: ({ length }) => [
              { variables: range(length), coefficients: Array(length).fill(1), lower },
            ],
          },
        ],
      }),
    });
  expect((await run(bridges)).audit.configurations).toMatchObject([{ steps: 1, undecidedSteps: 0 }]);
  await expect(run(bridges + 1)).rejects.toThrow('"sum" of "c" is unsound');
});

test.each(['auto', 'branch-and-cut', 'propagate', 'textbook'])(
  'sound rules pass under %s',
  async (strategy) => {
    for (const plugins of [leftovers, simpleLeftovers]) {
      const { audit: found, faults } = await audit(medium, { strategy, rules: [], nodeLimit: 50, plugins });
      expect([found.unsound, faults]).toEqual([[], []]);
      expect(found.configurations).toMatchObject([{ runs: 1, unfinishedRuns: 0, undecidedSteps: 0 }]);
      expect(found.configurations[0].steps).toBeGreaterThan(10);
      expect(found.configurations[0].stepsBelowRoot).toBeLessThan(found.configurations[0].steps);
    }
  },
);

/** The example, with each lazy reason passed through `change`, which also hears whether a conflict is being analysed. */
const leftoversWith = (change) => (board) => {
  const [plugin] = leftovers(board).incrementalPropagators;
  function start(trail, rule) {
    const follower = plugin.start(trail, rule);
    let conflicts = 0;
    return {
      undo: follower.undo,
      propagate(from, to) {
        conflicts = trail.stats.conflicts;
        follower.propagate(from, to);
      },
      explain: (...args) => change(follower.explain(...args), trail.stats.conflicts > conflicts, args[0]),
    };
  }
  return { incrementalPropagators: [{ ...plugin, start }] };
};

test.each([
  ['and that the search never asks for', 'propagate', (because) => because.slice(1)],
  ['only when the search asks for it', 'learn', (because, isLate) => (isLate ? [] : because)],
])('a lazy reason that is wrong %s is found', async (_, strategy, change) => {
  const options = {
    strategy,
    rules: ['capacity', 'crossing'],
    nodeLimit: 300,
    plugins: leftoversWith(change),
  };
  await expect(audit(medium, options)).rejects.toThrow('"my-leftovers" of "c" is unsound');
});

test('a further rule of an incremental propagator answers under its own name, for steps of `start` too', async () => {
  const plugins = (board) => {
    function start(_, rule) {
      rule.named('further', () => []).imply(board.atMost(topOf(board), 1), 7);
      return { propagate() {} };
    }
    return { incrementalPropagators: [{ name: 'mine', start }] };
  };
  await expect(audit(SQUARE, { plugins })).rejects.toThrow('"further" of "c" is unsound');
});

test('a lazy reason that does not hold is a fault, even if the search never asks for it', async () => {
  const plugins = leftoversWith((because, _, literal) => [...because, not(literal)]);
  const { faults } = await audit(medium, { rules: [], nodeLimit: 1, plugins });
  expect(faults).toEqual([expect.stringContaining('"my-leftovers" gave a reason')]);
});

test('what the budget leaves open is counted, and not called sound', async () => {
  const options = { plugins: () => propagator((node) => node.fail([])) };
  const open = async (budget) =>
    (
      await audit(
        lattice(6, () => 2),
        options,
        budget,
      )
    ).audit;
  expect(await open({ nodeLimit: 1 })).toMatchObject({
    budget: { nodeLimit: 1, timeLimitMs: 60_000 },
    configurations: [{ steps: 1, undecidedSteps: 1 }],
  });
  expect((await open({ timeLimitMs: 0 })).configurations).toMatchObject([{ steps: 0, unfinishedRuns: 1 }]);
});

test('a crash in the audit is a fault of the comparison', async () => {
  let runs = 0;
  const { faults } = await audit(SQUARE, { plugins: () => (runs++ > 0 ? JSON.parse('{') : {}) });
  expect(faults).toEqual([
    expect.stringContaining('"c" crashed in the audit, on b with seed 0: SyntaxError'),
  ]);
});

test('a rule with no reasons that is never tried below the root is not passed', async () => {
  const plugins = leftoversWith(() => []);
  const { audit: found } = await audit(board(['1.2.1']), {
    rules: [],
    plugins: (board) => ({
      incrementalPropagators: [{ ...plugins(board).incrementalPropagators[0], early: true }],
    }),
  });
  expect(found.configurations).toMatchObject([{ stepsBelowRoot: 0, untested: ['my-leftovers'] }]);
});

test('a board lists the edges that cross each edge', async () => {
  let crossings;
  await audit(board(['.1.', '1.1', '.1.']), { plugins: (board) => void ({ crossings } = board) });
  expect(crossings).toEqual([[1], [0]]);
});
