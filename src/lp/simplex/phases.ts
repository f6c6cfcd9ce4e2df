/**
 * What the dual simplex needs where bounds are missing. It must start with each nonbasic variable at the bound that its
 * reduced cost asks for. So a first phase solves the same LP in a small box: a bound that exists becomes 0, and a missing
 * one becomes ±1 (Fourer's subproblem, as in Koberstein's thesis).
 *
 * Every point of the box is a direction in which the real LP goes on for ever. If the best of them costs nothing, its
 * basis is a start for the real LP. If it costs less, it is a ray, and the LP is unbounded as soon as it has a point at all.
 */
import { AT_LOWER, AT_UPPER } from './basis.js';
import { Iteration, type Outcome } from './iteration.js';
import { blockingRow, mostImproving } from './primal-step.js';
import { NEGLIGIBLE } from './reduced-costs.js';
import { NONE } from './standard-form.js';

export class Phases extends Iteration {
  /** By column, once the first phase has found that the costs can fall for ever. */
  unboundedRay: Float64Array | undefined = undefined;
  /** The real bounds, while the LP is in the box. */
  realBounds: [Float64Array, Float64Array] | undefined = undefined;
  /** Above 0 while the primal simplex cleans up. */
  private primalPivotsLeft = 0;

  /** Goes back to the real bounds and costs. */
  override beforeEdit(): void {
    if (!this.realBounds && !this.unboundedRay && this.primalPivotsLeft === 0) return;
    if (this.realBounds) [this.form.lower, this.form.upper] = this.realBounds;
    this.realBounds = this.unboundedRay = undefined;
    this.primalPivotsLeft = 0;
    this.reducedCosts.hasCosts = true;
    this.followAllBounds();
  }

  protected override pivot(mayPivot: boolean): Outcome {
    if (this.reducedCosts.needsFirstPhase) return this.enterBox();
    if (this.primalPivotsLeft === 0) return super.pivot(mayPivot);
    return mayPivot ? this.primalPivot() : 'paused';
  }

  protected override confirmOptimal(): Outcome {
    const outcome = super.confirmOptimal();
    if (outcome !== 'optimal') return outcome;
    if (this.realBounds) return this.leaveBox();
    return this.unboundedRay ? 'unbounded' : 'optimal';
  }

  /** The box has the point 0, so there a Farkas ray could only be a rounding error. */
  protected override confirmInfeasible(violation: number): Outcome {
    return super.confirmInfeasible(this.realBounds ? 0 : violation);
  }

  /** Near the end or midway, a reduced cost that asks for a missing bound is not worth a new first phase. */
  protected override reprice(): void {
    const { form, basis, reducedCosts, refactorReason } = this;
    const { values, tolerance, needsFirstPhase } = reducedCosts;
    const asks = (value: number, variable: number) =>
      basis.direction[variable] !== 0 &&
      Math.abs(value) > NEGLIGIBLE * tolerance &&
      form.lacksBound(variable, value);
    reducedCosts.recompute(this.inverseRow);
    if (refactorReason === 'perturbed-optimum' && values.some(asks))
      this.primalPivotsLeft = form.variableCount;
    if (this.primalPivotsLeft > 0) return;
    for (
      let variable = 0;
      refactorReason === 'worn-out' && !needsFirstPhase && variable < values.length;
      variable++
    )
      if (asks(values[variable], variable)) [values[variable], reducedCosts.isPerturbed] = [0, true];
    reducedCosts.placeAll();
  }

  private enterBox(): Outcome {
    const { form } = this;
    this.realBounds = [form.lower, form.upper];
    form.lower = form.lower.map((bound) => (bound <= -form.horizon ? -1 : 0));
    form.upper = form.upper.map((bound) => (bound >= form.horizon ? 1 : 0));
    this.followAllBounds();
    return this.setBack('new-phase');
  }

  private leaveBox(): Outcome {
    const { form, basis, reducedCosts } = this;
    const ray = basis.value.slice(0, form.columnCount);
    this.beforeEdit();
    this.refactorize();
    if (!reducedCosts.needsFirstPhase) return 'retry';
    if (form.horizon < Infinity) {
      // A far bound may be all that stops the ray.
      form.horizon = Infinity;
      this.followAllBounds();
    } else {
      this.unboundedRay = ray;
      reducedCosts.hasCosts = reducedCosts.needsFirstPhase = false;
      reducedCosts.forget();
      reducedCosts.renewPerturbation();
    }
    return 'retry';
  }

  private followAllBounds(): void {
    const { basis } = this;
    for (let variable = 0; variable < basis.value.length; variable++)
      if (basis.rowOf[variable] === NONE) basis.setToBound(variable, basis.direction[variable] || AT_LOWER);
    this.refactorReason = 'new-phase';
  }

  private primalPivot(): Outcome {
    const { form, basis, reducedCosts, pivotRow, pivotColumn } = this;
    const entering = mostImproving(basis, reducedCosts);
    if (entering === NONE || --this.primalPivotsLeft === 0) return this.endPrimalPivots();
    const direction = basis.direction[entering];
    this.computePivotColumn(entering);
    const row = blockingRow(form, basis, entering, pivotColumn);
    if (row === NONE) {
      if (form.lacksBound(entering, -direction)) return this.endPrimalPivots();
      basis.place(entering, -direction);
      return 'pivoted';
    }
    this.computePivotRow(row);
    if (!this.pivotsAgree(row, entering)) return this.setBack('pivots-disagree');
    this.pricing.update(row, entering, this.inverseRow, pivotColumn);
    reducedCosts.exchange(basis.variableAt[row], entering, pivotRow);
    basis.exchange(row, direction * pivotColumn.values[row] > 0 ? AT_LOWER : AT_UPPER, entering, pivotColumn);
    this.work += reducedCosts.values.length;
    return 'pivoted';
  }

  private endPrimalPivots(): Outcome {
    this.primalPivotsLeft = 0;
    this.refactorReason = 'new-phase';
    return 'retry';
  }
}
