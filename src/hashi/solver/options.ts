/** The options of a solve, the strategies that name sets of them, and the table that validates them. */
import type { Branching, CutFamily, HeuristicName, LpSchedule, Plugins } from '../../bnc/zero-one.js';
import type { LpBackend } from '../../lp/index.js';
import {
  AMOUNT,
  BOOLEAN,
  FUNCTION,
  INTEGER,
  isWhole,
  oneOf,
  someOf,
  type Spec,
  type Specs,
} from '../../support/validation.js';
import type { Board } from '../model/board.js';
import { InputError, validator } from '../puzzle/errors.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { validatePuzzle } from '../puzzle/validate.js';
import { RULE_NAMES, type RuleName } from '../rules/names.js';
import type { Bounds, Stats } from './result.js';

/** What a strategy settles. */
export interface Settings {
  /** The deduction rules that are on. The answer is right with any subset. */
  rules: readonly RuleName[];
  lpSchedule: LpSchedule;
  learning: boolean;
  branching: Branching;
  /** Unless minimising, only `depth-first` goes with learning, and the best node is that nearest to an integer point. */
  nodeSelection: 'depth-first' | 'best-bound' | 'plunging';
  /** Whether the LP has the row Σy ≥ n − 1. */
  weakConnectivity: boolean;
  /** Whether subtour cuts are also made at fractional points. */
  fractionalCuts: boolean;
  /** Finds the solution with the least total length of bridge, and proves it. Left out, any solution will do. */
  minimize?: 'length';
  /** The general families of cuts that the LP gets at the root. Left out: none. */
  cuts?: readonly CutFamily[];
  /** The primal heuristics that run. Left out: none. */
  heuristics?: readonly (HeuristicName | 'alternating-paths')[];
  /** Whether the LP's reduced costs fix bridges, when minimising. */
  reducedCostFixing?: boolean;
}

/** The name of a strategy. */
export type Strategy = 'auto' | 'branch-and-cut' | 'learn' | 'propagate' | 'textbook';

/** The options of `solve`. A setting that is given overrides the strategy's. */
export interface SolveOptions extends Partial<Settings> {
  /** Default: `auto`. */
  strategy?: Strategy;
  timeLimitMs?: number;
  /** The most nodes to search. With 1, the solve stops where it would first branch. */
  nodeLimit?: number;
  /** One seed gives one search, in every runtime. Default: 0. */
  seed?: number;
  /** Default: the project's own dual simplex. */
  lpBackend?: LpBackend;
  /** Makes your own plug-ins for a board. */
  plugins?: (board: Board) => Plugins;
}

/** What the functions that work in slices take besides. */
export interface AsyncOptions {
  /** An `AbortSignal`. Aborting ends the search as `stopped`, with the statistics so far. */
  signal?: { readonly aborted: boolean };
  /** Called after each slice of a search that takes more than one. */
  onProgress?: (stats: Stats & Bounds) => void;
}

/** Malik's five, `capacity` and `crossing`. */
const MALIK = RULE_NAMES.slice(0, RULE_NAMES.indexOf('crossing') + 1);

const THOSE_THAT_PAY: readonly RuleName[] = [...MALIK, 'pockets', 'late-probing', 'surplus'];

function strategy(lpSchedule: LpSchedule, rules: readonly RuleName[], learning: boolean): Settings {
  const branching = learning ? 'activity' : lpSchedule === 'never' ? 'in-order' : 'most-fractional';
  const asInThePaper = {
    nodeSelection: 'depth-first',
    weakConnectivity: true,
    fractionalCuts: false,
  } as const;
  return { rules, lpSchedule, learning, branching, ...asInThePaper };
}

export const STRATEGIES: Readonly<Record<Strategy, Settings>> = {
  auto: { ...strategy('adaptive', THOSE_THAT_PAY, true), heuristics: ['alternating-paths'] },
  'branch-and-cut': strategy('every-node', MALIK, true),
  learn: { ...strategy('never', THOSE_THAT_PAY, true), heuristics: ['alternating-paths'] },
  propagate: strategy('never', MALIK, false),
  textbook: strategy('every-node', [], false),
};

/** General cuts and heuristics are left off: on boards they cost several times what they save. */
const BOUNDS_THAT_PAY: Partial<Settings> = {
  lpSchedule: 'every-node',
  fractionalCuts: true,
  heuristics: [],
  reducedCostFixing: true,
};

/** What a strategy does otherwise when it minimises. The others keep their settings, and only gain an objective. */
const WHEN_MINIMIZING: Readonly<Partial<Record<Strategy, Partial<Settings>>>> = {
  auto: BOUNDS_THAT_PAY,
  'branch-and-cut': BOUNDS_THAT_PAY,
};

export const LIMIT: Spec = {
  expected: 'a whole number from 1 up',
  accepts: (value) => value === Infinity || isWhole(value, 1, Infinity),
};

export const OPTIONS: Specs<SolveOptions> = {
  strategy: oneOf(Object.keys(STRATEGIES)),
  rules: someOf(RULE_NAMES),
  lpSchedule: oneOf(['every-node', 'adaptive', 'root', 'never'] satisfies LpSchedule[]),
  learning: BOOLEAN,
  branching: oneOf(['activity', 'most-fractional', 'in-order', 'pseudocost'] satisfies Branching[]),
  nodeSelection: oneOf(['depth-first', 'best-bound', 'plunging']),
  weakConnectivity: BOOLEAN,
  fractionalCuts: BOOLEAN,
  minimize: oneOf(['length']),
  cuts: someOf(['gomory', 'cover', 'clique', 'zero-half'] satisfies CutFamily[]),
  heuristics: someOf(['rounding', 'diving', 'alternating-paths'] satisfies Settings['heuristics']),
  reducedCostFixing: BOOLEAN,
  timeLimitMs: AMOUNT,
  nodeLimit: LIMIT,
  seed: INTEGER,
  lpBackend: FUNCTION,
  plugins: FUNCTION,
};

export const SETTING_NAMES = [
  ...(Object.keys(STRATEGIES.auto) as (keyof Settings)[]),
  ...(['minimize', 'cuts', 'reducedCostFixing'] as const),
];

export function asyncOptionSpecs(): Specs<AsyncOptions> {
  const accepts = (value: unknown) => typeof value === 'object' && value !== null && 'aborted' in value;
  return { signal: { expected: 'an AbortSignal', accepts }, onProgress: FUNCTION };
}

/** Checks the arguments of a function that searches. `ownOptions` are those that it takes besides the ones of `solve`. */
export function validateCall(
  puzzle: unknown,
  options: SolveOptions,
  ownOptions?: Specs,
): asserts puzzle is Puzzle {
  validatePuzzle(puzzle);
  validator.fields('options', options, ownOptions ? { ...OPTIONS, ...ownOptions } : OPTIONS);
}

/** The strategy's settings, with those that the options override. */
export function resolveSettings(options: SolveOptions): Settings {
  const { strategy = 'auto', minimize } = options;
  let settings = STRATEGIES[strategy];
  if (minimize) settings = { ...settings, ...WHEN_MINIMIZING[strategy] };
  for (const name of Object.keys(options) as (keyof Settings)[])
    if (SETTING_NAMES.includes(name) && options[name] !== undefined)
      settings = { ...settings, [name]: options[name] };
  if (settings.learning && settings.nodeSelection !== 'depth-first' && !minimize) {
    throw new InputError(
      `The setting nodeSelection: '${settings.nodeSelection}' needs learning off (learning: false).`,
    );
  }
  return settings;
}
