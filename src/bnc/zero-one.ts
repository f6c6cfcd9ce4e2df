/** The part of the engine that a 0-1 program needs. Hashi is written on this, so that it loads and bundles no more. */
export type { CutOrigin, Listener, SearchEvent } from './model/events.js';
export type { Claim, Monitor, Watcher } from './model/monitor.js';
export type * from './model/incremental.js';
export { literalOf, not, one, valueOf, variableOf, zero, type Literal } from './model/literal.js';
export type * from './model/model.js';
export type { Row } from './model/rows.js';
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
export { ZeroOneSearch, type SearchStatus } from './search.js';
export type { PluginStats, SearchStats } from './model/statistics.js';
export { bestBound, depthFirst, plunging } from './tree/node-selection.js';
