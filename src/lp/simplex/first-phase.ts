/**
 * The first phase. The dual simplex must start with each nonbasic variable at the bound that its reduced cost asks for,
 * and that bound may be missing. So it first solves the same LP in a small box: a bound that exists becomes 0, and a
 * missing one becomes ±1 (Fourer's subproblem, as in Koberstein's thesis).
 *
 * Every point of the box is a direction in which the real LP goes on for ever. If the best of them costs nothing, its
 * basis is a start for the real LP. If it costs less, it is a ray, and the LP is unbounded as soon as it has a point at all.
 */
import type { StandardForm } from './standard-form.js';

export class FirstPhase {
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;

  /** Puts the LP into the box. */
  constructor(private readonly form: StandardForm) {
    this.lower = form.lower;
    this.upper = form.upper;
    form.lower = form.lower.map((bound) => (bound <= -form.horizon ? -1 : 0));
    form.upper = form.upper.map((bound) => (bound >= form.horizon ? 1 : 0));
  }

  /** Gives the LP its own bounds back. */
  end(): void {
    this.form.lower = this.lower;
    this.form.upper = this.upper;
  }
}
