/** `hashi-bnc/bnc`: branch-and-cut for 0-1 programs. */
export type { Listener, SearchEvent } from './events.js';
export { not, one, valueOf, variableOf, zero, type Literal } from './literal.js';
export type {
  Assignment,
  BranchingRule,
  Deductions,
  LazyConstraint,
  Model,
  NodeSelector,
  OpenNode,
  Plugins,
  Propagator,
  Row,
  Separator,
} from './model.js';
export { optimize, type Optimum } from './optimize.js';
export type { Branching, Limits, LpSchedule, ProbingTime, SearchOptions } from './options.js';
export { Search, type SearchStatus } from './search.js';
export type { PluginStats, SearchStats } from './statistics.js';
export { bestBound, depthFirst } from './tree.js';
