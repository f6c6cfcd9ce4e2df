/** `hashi-bnc/bnc`: branch-and-cut for mixed-integer programs. */
export { parseProgram, type Program } from './files/parse-program.js';
export { ProgramError } from './files/program-error.js';
export { Search } from './mixed-search.js';
export {
  optimize,
  optimizeAsync,
  type OptimizeOptions,
  type OptimizeProgress,
  type OptimizeResult,
} from './optimize.js';
export {
  bestBound,
  depthFirst,
  literalOf,
  not,
  one,
  plunging,
  Reasoner,
  valueOf,
  variableOf,
  zero,
} from './zero-one.js';
export type * from './model/incremental.js';
export type * from './model/model.js';
export type { Row } from './model/rows.js';
export type {
  Branching,
  Claim,
  CutFamily,
  CutOrigin,
  HeuristicName,
  Limits,
  Listener,
  Literal,
  LpSchedule,
  Monitor,
  PluginStats,
  ProbingTime,
  SearchEvent,
  SearchOptions,
  SearchStats,
  SearchStatus,
  Watcher,
} from './zero-one.js';
