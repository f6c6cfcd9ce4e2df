/** A search as a stream of plain events. */
export type { EdgeBound } from '../model/edge-bound.js';
export type { CutTerm, ProofRow, TraceEvent } from './events.js';
export { trace } from './trace.js';
