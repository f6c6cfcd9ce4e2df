import type { SearchStats } from '../../bnc/zero-one.js';
import type { Bridge } from '../puzzle/puzzle.js';

/** What a solve found, as plain data. */
export interface Result extends Bounds {
  /** `stopped` is a limit or a cancellation, and proves nothing but `bound`. */
  status: 'solved' | 'infeasible' | 'stopped';
  /** The solution. Empty unless the status is `solved`, or it is the best that a stopped minimisation had. */
  bridges: Bridge[];
  stats: Stats;
}

/** How a minimisation stands. No other solve has these. */
export interface Bounds {
  /** The length of the best solution so far, if there is one. */
  objective?: number;
  /** No solution is shorter. It equals `objective` when solved, and is left out when there is no solution. */
  bound?: number;
  /** (objective − bound) / objective. */
  gap?: number;
}

/** What a solve cost. `cuts` counts strong connectivity constraints, as the paper's tables do. */
export interface Stats extends SearchStats {
  timeMs: number;
  /** The pairs of islands in sight of each other. */
  edges: number;
  /** The edges whose number of bridges was known before the first branch. */
  edgesDecidedAtRoot: number;
}
