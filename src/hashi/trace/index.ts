/** A search as a stream of plain events. */
export type { TraceEvent } from './events.js';
export { trace } from './trace.js';
