/** `hashi-bnc/bnc`: branch-and-cut for 0-1 programs. */
export type { CloseListener, Detail, Listener, SearchEvent } from './model/events.js';
export type * from './model/incremental.js';
export { literalOf, not, one, valueOf, variableOf, zero, type Literal } from './model/literal.js';
export type * from './model/model.js';
export { optimize, type OptimizeResult } from './optimize.js';
export type {
  Branching,
  CutFamily,
  HeuristicName,
  Limits,
  LpSchedule,
  ProbingTime,
  SearchOptions,
} from './model/options.js';
export { Reasoner } from './reasoner.js';
export { Search, type SearchStatus } from './search.js';
export type { PluginStats, SearchStats } from './model/statistics.js';
export { bestBound, depthFirst, plunging } from './tree/node-selection.js';
