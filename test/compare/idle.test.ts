// What a plug-in costs must not steer the search, or a comparison would credit it with what the LP does.
import { expect, test } from 'vitest';
import { generate } from '../../src/hashi/generator/index.js';
import { STRATEGIES } from '../../src/hashi/solver/options.js';
import { solve } from '../../src/hashi/solver/solve.js';
import { lattice } from '../support/boards.js';

const IDLE = {
  propagator: { propagators: [{ name: 'idle', propagate() {} }] },
  ...Object.fromEntries(
    [true, false].map((early) => [
      `incremental propagator, early: ${early}`,
      {
        incrementalPropagators: [
          { name: 'idle', early, start: (_, rule) => ({ propagate: () => rule.spend(1000) }) },
        ],
      },
    ]),
  ),
  separator: { separators: [{ name: 'idle', separate: () => [] }] },
  'lazy constraint': { lazyConstraints: [{ name: 'idle', check: () => [] }] },
  heuristic: { heuristics: [{ name: 'idle', propose: () => undefined }] },
  'branching rule': { branchingRule: { name: 'idle', choose: () => undefined } },
};

/** An odd lattice of 2s has no solution, by a counting argument on which learning stalls. */
const BOARDS = [
  lattice(9, () => 2),
  lattice(11, () => 2),
  ...[1, 4].map((seed) => generate({ islands: 150, beta: 0.1, seed }).puzzle),
];

function outcomeOf(puzzle, options) {
  const { status, bridges, stats } = solve(puzzle, options);
  return {
    status,
    bridges,
    ...stats,
    timeMs: 0,
    plugins: stats.plugins.filter(({ name }) => name !== 'idle'),
  };
}

test.each([
  ...Object.keys(STRATEGIES).map((strategy) => ({ strategy })),
  { strategy: 'auto', fractionalCuts: true, rules: ['capacity', 'leftovers', 'crossing', 'probing'] },
  { strategy: 'auto', learning: false },
  { strategy: 'branch-and-cut', minimize: 'length' },
])('an idle plug-in of any kind leaves every count as it was, under %j', (settings) => {
  const { lpSchedule } = STRATEGIES[settings.strategy];
  const options = { ...settings, nodeLimit: lpSchedule === 'every-node' ? 20 : 600 };
  const plain = BOARDS.map((puzzle) => outcomeOf(puzzle, options));
  expect(plain.some(({ lpPivots }) => lpPivots > 0)).toBe(lpSchedule !== 'never');
  for (const [kind, plugins] of Object.entries(IDLE)) {
    const outcomes = BOARDS.map((puzzle) => outcomeOf(puzzle, { ...options, plugins: () => plugins }));
    expect(outcomes, kind).toEqual(plain);
  }
});

test('nor does a monitor that watches every rule and asks for every reason', () => {
  const heard = { calls: 0, claims: 0 };
  const monitor = () => ({ around: (call) => (heard.calls++, call()), hear: () => heard.claims++ });
  expect(outcomeOf(BOARDS[3], { plugins: () => ({ monitor }) })).toEqual(outcomeOf(BOARDS[3], {}));
  expect(Math.min(heard.calls, heard.claims)).toBeGreaterThan(100);
});
