/**
 * When no variable can repair a violation, the violated variable's row of the basis inverse says how to add up the
 * LP's rows into one that cannot hold (Farkas's lemma). We do that sum on the rows themselves before believing it,
 * so an error in the factors cannot become a false `infeasible`.
 */
import type { FarkasRay } from '../program/linear-program.js';
import type { SparseVector } from '../sparse/sparse-vector.js';
import type { StandardForm } from './standard-form.js';
import { OPEN_PIVOT_TOLERANCE, ZERO_TOLERANCE } from '../sparse/tolerances.js';

/** The ray that is `sign` times `inverseRow`, or undefined if it proves nothing. `sum` is room to work in. */
export function checkedRay(
  form: StandardForm,
  inverseRow: SparseVector,
  sign: number,
  sum: SparseVector,
): FarkasRay | undefined {
  const rows: number[] = [];
  const multipliers: number[] = [];
  let gap = 0;
  let magnitude = 0;
  sum.clear();
  for (let k = 0; k < inverseRow.count; k++) {
    const row = inverseRow.indices[k];
    const multiplier = sign * inverseRow.values[row];
    const { lower, upper, scale } = form.sides[row];
    const side = scale * (multiplier > 0 ? lower : upper);
    // The stand-in for a missing side follows from the column bounds, so the proof holds without it.
    if (!Number.isFinite(side) || side !== (multiplier > 0 ? form.lower : form.upper)[form.slackOf(row)])
      continue;
    const term = multiplier * side;
    rows.push(row);
    multipliers.push(multiplier * scale);
    form.matrix.addLineTo(sum, form.matrix.rows, row, multiplier);
    gap += term;
    magnitude += Math.abs(term);
  }
  for (let k = 0; k < sum.count; k++) {
    const column = sum.indices[k];
    const isNoise = Math.abs(sum.values[column]) <= 2 * OPEN_PIVOT_TOLERANCE;
    if (isNoise && form.lacksBound(column, sum.values[column] > 0 ? -1 : 1)) continue;
    const term = sum.values[column] * (sum.values[column] > 0 ? form.upper : form.lower)[column];
    gap -= term;
    magnitude += Math.abs(term);
  }
  return gap > ZERO_TOLERANCE * (1 + magnitude) ? { rows, multipliers } : undefined;
}
