/**
 * The dual simplex method. It keeps a basis whose point would be optimal if only its basic variables were within
 * their bounds. Each iteration takes one that is not out of the basis, until none is left or one cannot be helped.
 * Changed bounds and added rows leave such a basis as it is, which is why branch-and-cut uses this method.
 */
import { AT_LOWER, AT_UPPER, Basis } from './basis.js';
import { checkedRay } from './farkas-ray.js';
import type { FarkasRay, LpStatus } from '../program/linear-program.js';
import { RatioTest } from './ratio-test.js';
import { ReducedCosts } from './reduced-costs.js';
import { SparseVector } from '../sparse/sparse-vector.js';
import { NONE, SLACK_COEFFICIENT, type StandardForm } from './standard-form.js';
import { SteepestEdge } from './steepest-edge.js';
import { LOOSEST_PRIMAL_TOLERANCE, PIVOT_AGREEMENT, PRIMAL_TOLERANCE } from '../sparse/tolerances.js';

/** Why the basis must be factorised again. */
type RefactorReason =
  | 'new-storage'
  | 'rows-removed'
  | 'basis-restored'
  | 'worn-out'
  | 'pivots-disagree'
  | 'ray-failed'
  | 'perturbed-optimum'
  | 'new-phase'
  | 'rows-missed';

export type Outcome = LpStatus | 'pivoted' | 'retry';

/** After this many setbacks a solve starts again from the basis of slacks, and after as many more it gives up. */
const SETBACK_LIMIT = 10;
/** What a pivot costs however sparse it is, in nonzeros. */
const PIVOT_OVERHEAD = 30;

/** Everything that is sized by the LP's room for rows. */
export class Iteration {
  readonly basis: Basis;
  readonly reducedCosts: ReducedCosts;
  readonly pricing: SteepestEdge;
  refactorReason: RefactorReason | undefined = 'new-storage';
  ray: FarkasRay | undefined = undefined;
  /** The nonzeros handled since the caller last set this to 0. */
  work = 0;
  private setbacks = 0;
  private readonly ratioTest: RatioTest;
  protected readonly inverseRow: SparseVector;
  /** The leaving variable's row and the entering variable's column of the simplex tableau. */
  protected readonly pivotRow: SparseVector;
  protected readonly pivotColumn: SparseVector;

  constructor(
    protected readonly form: StandardForm,
    old?: Iteration,
  ) {
    this.basis = new Basis(form, old?.basis);
    this.reducedCosts = new ReducedCosts(form, this.basis, old?.reducedCosts);
    this.pricing = new SteepestEdge(form, this.basis, old?.pricing);
    this.ratioTest = new RatioTest(form, this.basis, this.reducedCosts);
    this.inverseRow = new SparseVector(form.rowCapacity);
    this.pivotRow = new SparseVector(form.variableCount);
    this.pivotColumn = new SparseVector(form.rowCapacity);
  }

  /** Starts a new solve from the basis that the last one left. */
  begin(): void {
    this.ray = undefined;
    this.setbacks = 0;
    this.basis.tolerance = PRIMAL_TOLERANCE;
    this.reducedCosts.renewPerturbation();
  }

  /** Is called before any edit of the LP. */
  beforeEdit?(): void;

  /** Makes one pivot, or finds how the solve ends, or finds that it must refactorise and `retry`. */
  run(mayPivot: boolean): Outcome {
    if (this.basis.factors.isWornOut()) this.refactorReason ??= 'worn-out';
    if (this.refactorReason !== undefined) this.refactorize();
    this.basis.settle();
    return this.pivot(mayPivot);
  }

  protected pivot(mayPivot: boolean): Outcome {
    const { basis, reducedCosts, pricing, ratioTest, inverseRow, pivotRow, pivotColumn } = this;
    const leaving = pricing.chooseLeaving();
    if (leaving === NONE) return this.confirmOptimal();
    if (!mayPivot) return 'paused';
    const row = basis.rowOf[leaving];
    const violation = basis.violation(leaving);

    this.computePivotRow(row);
    const entering = ratioTest.chooseEntering(pivotRow, violation);
    if (entering === NONE) return this.confirmInfeasible(violation);

    this.computePivotColumn(entering);
    if (!this.pivotsAgree(row, entering)) return this.setBack('pivots-disagree');

    pricing.update(row, entering, inverseRow, pivotColumn);
    reducedCosts.update(leaving, entering, pivotRow);
    ratioTest.flipBounds();
    basis.exchange(row, violation > 0 ? AT_UPPER : AT_LOWER, entering, pivotColumn);
    reducedCosts.perturbIfStalled();
    this.work += PIVOT_OVERHEAD + inverseRow.count + pivotRow.count + pivotColumn.count;
    return 'pivoted';
  }

  /** A variable's row of the basis inverse, until the next pivot. Undefined if it is not basic. */
  inverseRowOf(variable: number): SparseVector | undefined {
    const { basis, inverseRow } = this;
    if (this.refactorReason !== undefined) this.refactorize();
    if (basis.rowOf[variable] === NONE) return undefined;
    basis.factors.inverseRow(basis.rowOf[variable], inverseRow);
    return inverseRow;
  }

  /** Adds up the few rows that the row of the inverse names, rather than pricing every column. */
  protected computePivotRow(row: number): void {
    const { form, inverseRow, pivotRow } = this;
    const { direction } = this.basis;
    this.basis.factors.inverseRow(row, inverseRow);
    pivotRow.clear();
    for (let k = 0; k < inverseRow.count; k++) {
      const source = inverseRow.indices[k];
      const multiple = inverseRow.values[source];
      pivotRow.add(form.slackOf(source), SLACK_COEFFICIENT * multiple);
      form.matrix.addMovablePartTo(pivotRow, source, multiple, direction);
    }
  }

  protected computePivotColumn(entering: number): void {
    this.pivotColumn.clear();
    this.form.addColumnTo(this.pivotColumn, entering, 1);
    this.basis.factors.solveEntering(this.pivotColumn);
  }

  /** The pivot has been computed twice, by row and by column. Fresh factors are as good as they get. */
  protected pivotsAgree(row: number, entering: number): boolean {
    const error = Math.abs(this.pivotColumn.values[row] / this.pivotRow.values[entering] - 1);
    return error < (this.basis.factors.updateCount > 0 ? PIVOT_AGREEMENT : Math.sqrt(PIVOT_AGREEMENT));
  }

  protected confirmOptimal(): Outcome {
    if (this.reducedCosts.isPerturbed) return this.setBack('perturbed-optimum');
    if (!this.basis.satisfiesRows()) return this.setBack('rows-missed');
    return 'optimal';
  }

  protected confirmInfeasible(violation: number): Outcome {
    const { form, basis, inverseRow, pivotRow } = this;
    this.ray = checkedRay(form, inverseRow, Math.sign(violation), pivotRow);
    if (this.ray) return 'infeasible';
    if (basis.factors.updateCount === 0)
      basis.tolerance = Math.min(10 * basis.tolerance, LOOSEST_PRIMAL_TOLERANCE);
    return this.setBack('ray-failed');
  }

  protected setBack(reason: RefactorReason): Outcome {
    this.refactorReason = reason;
    if (++this.setbacks === SETBACK_LIMIT) {
      for (let row = 0; row < this.form.sides.length; row++) this.basis.release(row);
      this.pricing.weight.fill(1);
    }
    return this.setbacks > 2 * SETBACK_LIMIT ? 'numerical-trouble' : 'retry';
  }

  protected reprice(): void {
    this.reducedCosts.recompute(this.inverseRow);
    this.reducedCosts.placeAll();
  }

  protected refactorize(): void {
    const { basis, reducedCosts } = this;
    const dropped = basis.factorize();
    // A perturbation that is still at work against a stall stays.
    const keepsPerturbation = reducedCosts.isPerturbed && this.refactorReason === 'worn-out';
    if (reducedCosts.hasCosts && (dropped.length > 0 || !keepsPerturbation)) this.reprice();
    for (const column of dropped) reducedCosts.placeAtBound(column);
    basis.recomputeValues();
    this.refactorReason = undefined;
    this.work += 4 * this.form.rowCapacity;
  }
}
