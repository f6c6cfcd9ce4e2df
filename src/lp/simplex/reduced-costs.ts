/**
 * The dual side of the simplex. A variable's reduced cost is what moving it adds to the objective. The dual simplex
 * keeps each at least 0 at a lower bound and at most 0 at an upper bound. A slack's reduced cost is its row's dual.
 *
 * Reduced costs of 0 let the method stall, so it perturbs them, which amounts to solving with slightly different
 * costs. Real costs are perturbed only on a stall, and restored before the end. An LP without costs is one long
 * stall, but there any costs will do: the perturbation is its objective, and is never taken back.
 */
import type { Basis } from './basis.js';
import { inventedCost, jitter } from './perturbation.js';
import type { SparseVector } from '../sparse/sparse-vector.js';
import { NONE, type StandardForm } from './standard-form.js';
import { DUAL_TOLERANCE } from '../sparse/tolerances.js';

/** This many pivots in a row that gain nothing are a stall. */
const STALL_LENGTH = 50;
/** The size of the perturbation of real costs, in dual tolerances. */
const PERTURBATION = 1000;
/** A reduced cost within so many tolerances of 0 is not worth a first phase. */
export const NEGLIGIBLE = 100;

export class ReducedCosts {
  /** Kept up to date for the nonbasic variables, except for fixed columns. */
  readonly values: Float64Array;
  /** False too while an LP that has a ray is searched for any point at all. */
  hasCosts: boolean;
  /** Whether some reduced cost asks for a bound that is missing. */
  needsFirstPhase = false;
  readonly tolerance: number;
  /** Whether `values` belong to other costs than the real ones, which there are. */
  isPerturbed = false;
  private stalledPivots = 0;
  private changesSinceRenewal = Infinity;

  constructor(
    private readonly form: StandardForm,
    private readonly basis: Basis,
    old?: ReducedCosts,
  ) {
    this.values = new Float64Array(form.variableCount);
    this.values.set(old?.values ?? form.cost);
    const largest = form.cost.reduce((size, cost) => Math.max(size, Math.abs(cost)), 0);
    this.hasCosts = largest > 0;
    this.needsFirstPhase = old?.needsFirstPhase ?? false;
    // Small costs need a finer tolerance, and large ones carry more rounding.
    this.tolerance = DUAL_TOLERANCE * Math.max(Math.min(largest || 1, 1), largest / 1e5);
  }

  /** Puts a nonbasic variable at the bound that its reduced cost asks for, or else at the nearer one. */
  placeAtBound(variable: number): void {
    const { form, basis, values } = this;
    let side = basis.nearerBound(variable);
    if (!this.hasCosts)
      values[variable] = form.lacksBound(variable, side) ? 0 : inventedCost(form, variable, side);
    else if (form.lower[variable] < form.upper[variable]) {
      if (variable < form.columnCount && basis.direction[variable] === 0)
        values[variable] = this.price(variable);
      if (side * values[variable] < -this.tolerance) side = -side;
      if (form.lacksBound(variable, side)) {
        if (Math.abs(values[variable]) > NEGLIGIBLE * this.tolerance) this.needsFirstPhase = true;
        else values[variable] = 0;
      }
    }
    basis.place(variable, side);
  }

  /** Computes the reduced costs of the real costs. */
  recompute(duals: SparseVector): void {
    const { form, basis, values } = this;
    duals.clear();
    for (let column = 0; column < form.columnCount; column++) {
      if (basis.rowOf[column] !== NONE) duals.add(basis.rowOf[column], form.cost[column]);
    }
    basis.factors.solveTransposed(duals);
    values.set(duals.values, form.columnCount);
    for (let column = 0; column < form.columnCount; column++) {
      if (basis.direction[column] !== 0) values[column] = this.price(column);
    }
    this.needsFirstPhase = this.isPerturbed = false;
    this.stalledPivots = 0;
  }

  /** Moves the variables that are at the wrong bound. */
  placeAll(): void {
    for (let variable = 0; variable < this.values.length; variable++)
      if (this.basis.direction[variable] !== 0) this.placeAtBound(variable);
  }

  /** Follows a pivot of the dual simplex. */
  update(leaving: number, entering: number, pivotRow: SparseVector): void {
    // Harris's test may pick a reduced cost of slightly the wrong sign. Calling that 0 avoids a step backwards.
    const gain = this.values[entering] * this.basis.direction[entering];
    if (gain < -this.tolerance / PERTURBATION) this.isPerturbed = this.hasCosts;
    if (gain < 0) this.values[entering] = 0;
    this.exchange(leaving, entering, pivotRow);
    this.stalledPivots = gain > this.tolerance ? 0 : this.stalledPivots + 1;
  }

  /** Subtracts the multiple of the pivot row that brings the entering variable's reduced cost to 0. */
  exchange(leaving: number, entering: number, pivotRow: SparseVector): void {
    const { values } = this;
    const step = values[entering] / pivotRow.values[entering];
    for (let k = 0; k < pivotRow.count; k++) {
      const variable = pivotRow.indices[k];
      values[variable] -= step * pivotRow.values[variable];
    }
    this.changesSinceRenewal += pivotRow.count;
    values[entering] = 0;
    values[leaving] = -step;
  }

  /**
   * Without real costs, a new solve may have a new objective. Left alone, the reduced costs would grow with every
   * infeasible node. Waiting for as many changes as there are variables keeps the cost in proportion to the pivots.
   */
  renewPerturbation(): void {
    const { form, basis, values } = this;
    if (this.hasCosts || this.changesSinceRenewal < values.length) return;
    for (let variable = 0; variable < values.length; variable++) {
      const side = basis.direction[variable];
      values[variable] = side === 0 || basis.isAdrift[variable] ? 0 : inventedCost(form, variable, side);
    }
    this.changesSinceRenewal = 0;
  }

  /** For another basis. Real costs are priced again when it is factorised, and invented ones by the next solve. */
  forget(): void {
    this.changesSinceRenewal = Infinity;
  }

  perturbIfStalled(): void {
    if (this.stalledPivots < STALL_LENGTH) return;
    const size = PERTURBATION * this.tolerance;
    for (let variable = 0; variable < this.values.length; variable++) {
      if (!this.basis.isAdrift[variable])
        this.values[variable] += this.basis.direction[variable] * size * jitter(variable);
    }
    this.isPerturbed = this.hasCosts;
    this.stalledPivots = 0;
  }

  /** A column's reduced cost, from the duals. */
  price(column: number): number {
    const { matrix, cost, columnCount } = this.form;
    return cost[column] - matrix.dot(matrix.columns, column, this.values, columnCount);
  }
}
