/** A proof needs both bounds of every variable. Where a program leaves one out, a row may give it, as x + y ≤ 6 does. */
import { abs } from '../../verify/fraction.js';
import { bound } from '../../verify/statement.js';
import { LARGEST_INTEGER } from '../mixed/variables.js';
import { bestSlot, signsOf, slotOf } from './exact-bounds.js';
import { totalOf, type Combination, type Step, type Steps } from './steps.js';

/** Neither the program nor any one row gives this bound. */
export class MissingBound extends Error {
  constructor(
    readonly variable: number,
    readonly side: 'lower' | 'upper',
  ) {
    super();
  }
}

/** The bounds of so many variables, by slot. */
export function allBounds(
  steps: Steps,
  count: number,
  stated: readonly Step[],
  rows: readonly Step[],
): Step[] {
  const bounds = new Array<Step>(2 * count);
  let missing = bounds.length;
  const take = (step: Step) => {
    if (abs(step.claim.side) > LARGEST_INTEGER) return;
    bounds[slotOf(step.claim)] = step;
    missing--;
  };
  stated.forEach(take);

  const follow = (row: Step, sign: bigint) => {
    const { variables, coefficients } = row.claim;
    const slots = variables.map((variable, k) => bestSlot(variable, sign * coefficients[k]));
    const unknown = slots.filter((slot) => !bounds[slot]);
    slots.forEach((own, k) => {
      if (bounds[own ^ 1] || unknown.some((slot) => slot !== own)) return;
      const others: Combination = new Map([[row, sign]]);
      slots.forEach((slot, j) => j !== k && others.set(bounds[slot], -sign * coefficients[j]));
      const divisor = abs(coefficients[k]);
      const { side } = totalOf(others);
      const least = side / divisor + (side % divisor > 0n ? 1n : 0n);
      const claim = own % 2 === 1 ? bound(variables[k], 'G', least) : bound(variables[k], 'L', -least);
      take(steps.combine(claim, others, divisor));
    });
  };
  for (let before = Infinity; missing > 0 && missing < before;) {
    before = missing;
    for (const row of rows) for (const sign of signsOf(row.claim)) follow(row, sign);
  }
  const slot = bounds.findIndex((step) => !step);
  if (slot >= 0) throw new MissingBound(slot >> 1, slot % 2 === 0 ? 'lower' : 'upper');
  return bounds;
}
