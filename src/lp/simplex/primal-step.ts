/**
 * The choices of the primal simplex, which only cleans up. When the perturbation is taken back, the point is feasible and
 * nearly optimal. A few primal pivots keep it feasible, where a new first phase would throw it away.
 */
import type { SparseVector } from '../sparse/sparse-vector.js';
import { OPEN_PIVOT_TOLERANCE } from '../sparse/tolerances.js';
import type { Basis } from './basis.js';
import type { ReducedCosts } from './reduced-costs.js';
import { NONE, type StandardForm } from './standard-form.js';

/** The nonbasic variable whose move lowers the cost fastest, or NONE. */
export function mostImproving({ direction, isAdrift }: Basis, { values, tolerance }: ReducedCosts): number {
  let best = NONE;
  for (let variable = 0, bestGain = tolerance; variable < values.length; variable++) {
    if (isAdrift[variable] && direction[variable]) direction[variable] = values[variable] > 0 ? -1 : 1;
    const gain = -direction[variable] * values[variable];
    if (gain > bestGain) [best, bestGain] = [variable, gain];
  }
  return best;
}

/**
 * Harris's ratio test: of the basic variables that reach a bound at about the same time, the row of the one with the
 * largest pivot. NONE if the entering variable reaches its own other bound first, or nothing stops it.
 */
export function blockingRow(
  form: StandardForm,
  basis: Basis,
  entering: number,
  pivotColumn: SparseVector,
): number {
  const blockers = [];
  for (const row of pivotColumn.indices.subarray(0, pivotColumn.count)) {
    const fall = basis.direction[entering] * pivotColumn.values[row];
    const variable = basis.variableAt[row];
    const room =
      fall > 0 ? basis.value[variable] - form.lower[variable] : form.upper[variable] - basis.value[variable];
    if (Math.abs(fall) > OPEN_PIVOT_TOLERANCE)
      blockers.push({ row, size: Math.abs(fall), room: Math.max(room, 0) });
  }
  const longest = blockers.reduce(
    (step, { room, size }) => Math.min(step, (room + basis.tolerance) / size),
    Infinity,
  );
  if (form.upper[entering] - form.lower[entering] <= longest) return NONE;
  const first = blockers.filter(({ room, size }) => room / size <= longest);
  return first.reduce((best, blocker) => (blocker.size > best.size ? blocker : best)).row;
}
