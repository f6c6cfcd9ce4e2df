/** A search as a stream of plain events. */
export type { EdgeBound } from '../hashi/model/edge-bound.js';
export type { CutTerm, ProofRow, TraceEvent } from './format.js';
export { trace } from './trace.js';
