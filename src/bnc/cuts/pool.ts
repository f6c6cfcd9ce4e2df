/**
 * The cut pool. Separators find many more cuts than an LP can carry, and many that are nearly alike. Each round takes
 * the deepest cuts, and passes over those nearly parallel to one that it has taken. A cut that is passed over, or that
 * the LP drops as slack, waits here in case a later point violates it, and is forgotten when it has long been idle.
 */
import { activity, TOLERANCE, violation, type FullRow } from '../model/rows.js';
import type { PluginStats } from '../model/statistics.js';

const MOST_CUTS_A_ROUND = 100;
/** The cosine of the least angle between two cuts of one round. */
const MOST_PARALLEL = 0.9;
/** In rounds. */
const OLDEST = 100;

export interface Cut {
  readonly row: FullRow;
  /** Of the separator that found it. */
  readonly stats: PluginStats;
  readonly length: number;
  /** It is not worth a row unless it cuts off a point by this distance. */
  readonly leastDepth: number;
  /** The rounds since it was last tight or violated. */
  age: number;
  /** Whether it has never been in the LP. */
  isNew: boolean;
}

export class CutPool {
  private cuts: Cut[] = [];

  add(row: FullRow, stats: PluginStats, leastDepth = TOLERANCE): void {
    const length = Math.sqrt(
      row.coefficients.reduce((sum, coefficient) => sum + coefficient * coefficient, 0),
    );
    this.cuts.push({ row, stats, length: length || 1, leastDepth, age: 0, isNew: true });
  }

  /** One round: the cuts that should go into the LP at this point. */
  select(point: ArrayLike<number>): Cut[] {
    const violated: { cut: Cut; depth: number }[] = [];
    this.cuts = this.cuts.filter((cut) => {
      const depth = violation(cut.row, point) / cut.length;
      if (depth > cut.leastDepth) violated.push({ cut, depth });
      cut.age = depth > -TOLERANCE ? 0 : cut.age + 1;
      return cut.age <= (cut.isNew ? 2 : OLDEST);
    });

    const taken: Cut[] = [];
    let waiting = violated.sort((a, b) => b.depth - a.depth).map(({ cut }) => cut);
    const direction = new Float64Array(waiting.length > 1 ? point.length : 0);
    while (waiting.length > 0 && taken.length < MOST_CUTS_A_ROUND) {
      const [cut, ...others] = waiting;
      const { variables, coefficients } = cut.row;
      taken.push(cut);
      variables.forEach((variable, k) => (direction[variable] = coefficients[k] / cut.length));
      waiting = others.filter(
        ({ row, length }) => Math.abs(activity(row, direction)) / length <= MOST_PARALLEL,
      );
      for (const variable of variables) direction[variable] = 0;
    }
    return taken;
  }
}
