/**
 * Which variable enters the basis? As the dual step grows, the reduced costs of the variables that could repair the
 * violation reach 0 one after another, and the textbook takes the first. Two refinements:
 *
 * - Bound flipping. If moving that variable to its other bound repairs only part of the violation, move it and go
 *   on to the next. One pivot then does the work of several.
 * - Harris's test. Variables that reach 0 within the dual tolerance of each other form a group, from which we take
 *   the largest pivot, since small pivots magnify rounding errors.
 */
import type { Basis } from './basis.js';
import type { ReducedCosts } from './reduced-costs.js';
import type { SparseVector } from '../sparse/sparse-vector.js';
import { NONE, type StandardForm } from './standard-form.js';
import { OPEN_PIVOT_TOLERANCE, PIVOT_TOLERANCE } from '../sparse/tolerances.js';

/** Each group takes a pass over the candidates, so a long row is left to several pivots. */
const GROUP_LIMIT = 64;
/** We stop a group short when going on would shrink the pivot to this share. */
const PIVOT_SHRINKAGE = 1e-3;

export class RatioTest {
  /** The first `flipCount` of these are to be flipped. */
  private readonly candidates: Int32Array;
  private flipCount = 0;

  constructor(
    private readonly form: StandardForm,
    private readonly basis: Basis,
    private readonly reducedCosts: ReducedCosts,
  ) {
    this.candidates = new Int32Array(form.variableCount);
  }

  /** NONE when the violation remains even with every candidate at its other bound. */
  chooseEntering(pivotRow: SparseVector, violation: number): number {
    const { candidates } = this;
    const { lower, upper } = this.form;
    const count = this.collectCandidates(pivotRow, Math.sign(violation));
    let remaining = Math.abs(violation);
    let entering = NONE;
    let enteringSize = 0;
    for (let start = 0, groups = 1; start < count; groups++) {
      const end = this.gatherGroup(pivotRow, start, count);
      let best = NONE;
      let bestSize = 0;
      let isOpen = false;
      for (let k = start; k < end; k++) {
        const variable = candidates[k];
        const size = Math.abs(pivotRow.values[variable]);
        remaining -= size * (upper[variable] - lower[variable]);
        isOpen ||= this.isOpen(variable);
        if (size > bestSize) {
          best = variable;
          bestSize = size;
        }
      }
      if (bestSize > PIVOT_SHRINKAGE * enteringSize) {
        entering = best;
        enteringSize = bestSize;
        this.flipCount = start;
      }
      if (remaining <= this.basis.tolerance || isOpen || groups === GROUP_LIMIT) return entering;
      start = end;
    }
    return NONE;
  }

  /** Moves the variables that the last test passed over to their other bounds. */
  flipBounds(): void {
    const { basis, candidates } = this;
    for (let k = 0; k < this.flipCount; k++) basis.place(candidates[k], -basis.direction[candidates[k]]);
  }

  private collectCandidates({ values, indices, count }: SparseVector, sign: number): number {
    const { direction, isAdrift } = this.basis;
    let found = 0;
    for (let k = 0; k < count; k++) {
      const variable = indices[k];
      if (isAdrift[variable] && direction[variable])
        direction[variable] = sign * values[variable] > 0 ? 1 : -1;
      const size = sign * direction[variable] * values[variable];
      if (size > OPEN_PIVOT_TOLERANCE || (size > PIVOT_TOLERANCE && !this.isOpen(variable)))
        this.candidates[found++] = variable;
    }
    return found;
  }

  /** Whether a variable has no other bound to be flipped to. */
  private isOpen(variable: number): boolean {
    return this.form.lacksBound(variable, -this.basis.direction[variable]);
  }

  /** Brings the next group to the front of the candidates from `start` on, and returns where it ends. */
  private gatherGroup(pivotRow: SparseVector, start: number, count: number): number {
    const { candidates } = this;
    const { direction } = this.basis;
    const { values, tolerance } = this.reducedCosts;
    let longestStep = Infinity;
    for (let k = start; k < count; k++) {
      const variable = candidates[k];
      const step = (direction[variable] * values[variable] + tolerance) / Math.abs(pivotRow.values[variable]);
      if (step < longestStep) longestStep = step;
    }
    let end = start;
    for (let k = start; k < count; k++) {
      const variable = candidates[k];
      if ((direction[variable] * values[variable]) / Math.abs(pivotRow.values[variable]) > longestStep)
        continue;
      candidates[k] = candidates[end];
      candidates[end++] = variable;
    }
    return end;
  }
}
