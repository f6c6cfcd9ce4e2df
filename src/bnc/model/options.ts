/** How to search. The model says what to solve, and nothing here changes which solutions it has. */
import type { LpBackend } from '../../lp/index.js';
import type { Listener } from './events.js';
import type { NodeSelector } from './model.js';

/** When the LP is solved. `adaptive` gives it a share of the work, which grows while it prunes. */
export type LpSchedule = (typeof LP_SCHEDULES)[number];
export const LP_SCHEDULES = ['every-node', 'adaptive', 'root', 'never'] as const;

/**
 * The built-in branching rules. Where the LP's point is fractional, each takes a fractional variable: the one most
 * involved in recent conflicts, the one nearest to ½, the first, or the one that promises to raise the bound most.
 * For that promise, `reliability` makes more and shorter trials than `pseudocost` does. `textbook` is
 * `most-fractional` with the first of equals, and the lower child first.
 */
export type Branching = (typeof BRANCHINGS)[number];
export const BRANCHINGS = [
  'activity',
  'most-fractional',
  'in-order',
  'pseudocost',
  'reliability',
  'textbook',
] as const;

/** `first` is before the first branch, and `brief` too, but only while it pays. `late` is once, after 1,000 conflicts, and only with learning. */
export type ProbingTime = (typeof PROBING_TIMES)[number];
export const PROBING_TIMES = ['first', 'late', 'brief'] as const;

/** The built-in families of cuts, which are made at the root. The first four use only rows of 0-1 variables. */
export type CutFamily = (typeof CUT_FAMILIES)[number];
export const CUT_FAMILIES = ['gomory', 'cover', 'clique', 'zero-half', 'mir', 'gomory-mixed'] as const;

/** The built-in primal heuristics. Both start from the LP's point. */
export type HeuristicName = (typeof HEURISTIC_NAMES)[number];
export const HEURISTIC_NAMES = ['rounding', 'diving'] as const;

/** The settings of a search. What serves to optimise is on by default only for a model with an objective. */
export interface SearchOptions {
  /** `textbook` is plain LP branch-and-bound. It only changes the defaults of the other options. Default: `auto`. */
  readonly strategy?: 'auto' | 'textbook';
  /** Whether the rows and the incumbent narrow the bounds. If not, they prune only through the LP. Default: true. */
  readonly propagation?: boolean;
  /** Default: `every-node`. */
  readonly lpSchedule?: LpSchedule;
  /** Default: the project's own dual simplex. */
  readonly lpBackend?: LpBackend;
  /** Whether to learn a clause from each conflict, jump back and restart. Default: false, plain backtracking. */
  readonly learning?: boolean;
  /** Default: `plunging` to optimise without learning, else `depthFirst`. */
  readonly nodeSelector?: NodeSelector;
  /** Default: `activity` with learning, else `pseudocost` to optimise a 0-1 program and `reliability` another, else `most-fractional`. */
  readonly branching?: Branching;
  /** Default: `cover`, `clique` and `zero-half` to optimise, and also `mir` and `gomory-mixed` unless all variables are 0-1. */
  readonly cuts?: readonly CutFamily[];
  /** Default: all to optimise. */
  readonly heuristics?: readonly HeuristicName[];
  /** Whether the LP's reduced costs fix variables. Default: true. */
  readonly reducedCostFixing?: boolean;
  /** Whether the LP gets its rows with tightened coefficients. Default: true to optimise. */
  readonly tightening?: boolean;
  /** When to try both values of each variable at the root. Default: `brief` after presolve, and else never. */
  readonly probing?: ProbingTime;
  /** Varies the order of the variables. One seed gives one search, in every runtime. Default: 0. */
  readonly seed?: number;
  /** The search ends once no solution can be better by more than this share of the best one's objective. Default: 0. */
  readonly gap?: number;
  /** A known solution, which is tried first. */
  readonly start?: ArrayLike<number>;
  readonly listener?: Listener;
}

/** The options, with their defaults filled in. */
export type Settings = Required<
  Omit<SearchOptions, 'strategy' | 'propagation' | 'probing' | 'start' | 'listener'>
> &
  SearchOptions;

/** When a run pauses. Each limit counts from the start of that run. */
export interface Limits {
  readonly timeMs?: number;
  /** How many nodes may be added. With 0, the run pauses where it would first branch. */
  readonly nodes?: number;
  /** In units of about one fixed variable. Unlike time, this pauses at the same step on every machine. */
  readonly work?: number;
}
