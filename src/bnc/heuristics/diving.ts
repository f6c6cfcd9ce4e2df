/**
 * Diving. It rounds up the fractional variable that is nearest to the next whole number, solves the LP again, and so on
 * down one path of a tree that is never built. Where a value fails it tries the other, and where both fail it gives up.
 */
import { not, type Literal } from '../model/literal.js';
import type { Domains, Heuristic, NodeLp } from '../model/model.js';

const PIVOTS_PER_STEP = 200;
/** A dive is one step of the search, and must not hold up a time limit for long. */
const MOST_STEPS = 200;

export const diving: Heuristic = {
  name: 'diving',
  propose(start, _node, lp) {
    let point = start;
    for (let step = 0; lp && point && step < MOST_STEPS; step++) {
      const variable = largestFraction(point, lp.domains);
      if (variable === undefined) return point;
      const up = lp.domains.atLeast(variable, Math.ceil(point[variable]));
      point = pointWith(up, lp) ?? pointWith(not(up), lp);
    }
    return undefined;
  },
};

function largestFraction(point: ArrayLike<number>, domains: Domains): number | undefined {
  let best: number | undefined;
  for (let variable = 0, largest = 0; variable < point.length; variable++) {
    const fraction = point[variable] - Math.floor(point[variable]);
    if (fraction > largest && domains.isInteger(variable)) [best, largest] = [variable, fraction];
  }
  return best;
}

/** Leaves the literal supposed only if there is a point with it that could beat the incumbent. */
function pointWith(literal: Literal, lp: NodeLp): ArrayLike<number> | undefined {
  if (!lp.suppose(literal)) return undefined;
  const point = betterPoint(lp);
  if (!point) lp.retract();
  return point;
}

/** The LP's point under what is supposed, if it could beat the incumbent. */
export function betterPoint(lp: NodeLp): ArrayLike<number> | undefined {
  const trial = lp.solve(PIVOTS_PER_STEP);
  return trial.objective <= lp.cutoff ? trial.point() : undefined;
}
