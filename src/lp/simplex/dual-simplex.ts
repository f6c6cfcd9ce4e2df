/**
 * Our own backend. This file turns edits of the LP into edits of the last basis, so that each solve starts where
 * the one before stopped. The method itself is in iteration.ts.
 */
import * as check from '../program/input-checks.js';
import { Iteration } from './iteration.js';
import type {
  FarkasRay,
  LinearProgram,
  LpBackend,
  LpColumn,
  LpRow,
  LpStatus,
} from '../program/linear-program.js';
import { END } from '../sparse/sparse-matrix.js';
import { SavedBasis } from './saved-basis.js';
import { NONE, StandardForm } from './standard-form.js';

/** A sparse bounded dual simplex with warm starts, duals and Farkas rays. */
export const dualSimplex: LpBackend = (columns) => new DualSimplex(columns);

class DualSimplex implements LinearProgram {
  pivots = 0;
  work = 0;
  private readonly form: StandardForm;
  private iteration: Iteration;
  /** Whether the last solve paused, and no bound has changed since. */
  private isResuming = false;
  private isScaled = false;
  /** The saved basis that is still the present one, if any is. */
  private unchanged: SavedBasis | undefined = undefined;

  constructor(columns: readonly LpColumn[]) {
    check.columns(columns);
    this.form = new StandardForm(columns);
    this.iteration = new Iteration(this.form);
    this.placeColumns();
  }

  addRow(row: LpRow): number {
    const { form } = this;
    check.row(row, form.columnCount);
    this.iteration.leavePhase();
    const capacity = form.rowCapacity;
    const handle = form.addRow(row);
    if (form.rowCapacity > capacity) this.iteration = new Iteration(form, this.iteration);
    this.makeBasic(handle, row.columns.length);
    return handle;
  }

  removeRows(rows: readonly number[]): void {
    for (const row of rows) check.handle(row, this.form.isInUse);
    this.iteration.leavePhase();
    for (const row of rows) {
      this.form.removeRow(row);
      this.iteration.basis.release(row);
      this.iteration.refactorReason = 'rows-removed';
    }
  }

  setBounds(column: number, lower: number, upper: number): void {
    const { form } = this;
    check.bounds(column, lower, upper, form.columnCount);
    this.iteration.leavePhase();
    const scale = form.columnScale[column];
    if (lower === scale * form.lower[column] && upper === scale * form.upper[column]) return;
    this.isResuming = false;
    if (form.setBounds(column, lower, upper)) {
      const { first, next, place } = form.matrix.columns;
      for (let entry = first[column]; entry !== END; entry = next[entry]) {
        form.boundSlack(place[entry]);
        this.followBounds(form.slackOf(place[entry]));
      }
    }
    this.followBounds(column);
  }

  solve(pivotBudget = Infinity): LpStatus {
    check.budget(pivotBudget);
    if (!this.isScaled) this.scale();
    const { iteration } = this;
    const limit = this.pivots + pivotBudget;
    iteration.work = 0;
    if (!this.isResuming) iteration.begin();
    for (;;) {
      const outcome = iteration.run(this.pivots + 1 <= limit);
      if (outcome === 'pivoted') {
        this.pivots++;
        this.unchanged = undefined;
      } else if (outcome !== 'retry') {
        this.isResuming = outcome === 'paused';
        this.work += iteration.work;
        return outcome;
      }
    }
  }

  value(column: number): number {
    check.column(column, this.form.columnCount);
    return this.iteration.basis.value[column] * this.form.columnScale[column];
  }

  objective(): number {
    const { basis, reducedCosts, firstPhase, unboundedRay } = this.iteration;
    const { cost } = this.form;
    if (firstPhase || unboundedRay) return -Infinity;
    let sum = 0;
    if (reducedCosts.hasCosts)
      for (let column = 0; column < cost.length; column++) sum += cost[column] * basis.value[column];
    return sum;
  }

  dual(row: number): number {
    const { form } = this;
    const { basis, reducedCosts } = this.iteration;
    check.handle(row, form.isInUse);
    const slack = form.slackOf(row);
    const dual = reducedCosts.values[slack];
    // A sign that is wrong within the tolerance might point at a side that the row does not have.
    const isZero = !reducedCosts.hasCosts || basis.rowOf[slack] !== NONE || dual * basis.direction[slack] < 0;
    return isZero ? 0 : dual * form.sides[row].scale;
  }

  reducedCost(column: number): number {
    const { basis, reducedCosts } = this.iteration;
    check.column(column, this.form.columnCount);
    const isZero = !reducedCosts.hasCosts || basis.rowOf[column] !== NONE;
    return isZero ? 0 : reducedCosts.price(column) / this.form.columnScale[column];
  }

  unboundedRay(): number[] | undefined {
    const ray = this.iteration.unboundedRay;
    return ray && Array.from(ray, (step, column) => step * this.form.columnScale[column]);
  }

  farkasRay(): FarkasRay | undefined {
    return this.iteration.ray;
  }

  tableauRow(column: number): FarkasRay | undefined {
    const { form, iteration } = this;
    check.column(column, form.columnCount);
    const inverseRow = iteration.inverseRowOf(column);
    if (!inverseRow) return undefined;
    const rows = Array.from(inverseRow.indices.subarray(0, inverseRow.count)).filter(
      (row) => form.isInUse[row],
    );
    const scale = form.columnScale[column];
    return { rows, multipliers: rows.map((row) => inverseRow.values[row] * form.sides[row].scale * scale) };
  }

  saveBasis(): () => void {
    const saved = (this.unchanged = new SavedBasis(this.form, this.iteration));
    return () => {
      if (this.unchanged === saved) return;
      this.iteration.leavePhase();
      saved.restore(this.iteration);
      this.unchanged = saved;
      this.isResuming = false;
    };
  }

  /** The rows that are there at the first solve settle the columns' scales. */
  private scale(): void {
    const { form } = this;
    this.isScaled = true;
    if (!form.scaleColumns()) return;
    this.iteration = new Iteration(form);
    this.unchanged = undefined;
    this.placeColumns();
    for (let row = 0; row < form.sides.length; row++) this.makeBasic(row, 0);
  }

  private placeColumns(): void {
    for (let column = 0; column < this.form.columnCount; column++) this.followBounds(column);
  }

  private makeBasic(row: number, length: number): void {
    const { basis, pricing, reducedCosts, refactorReason } = this.iteration;
    basis.release(row);
    if (refactorReason === undefined) basis.extendFactors(row);
    pricing.addSlack(this.form.slackOf(row), length);
    reducedCosts.values[this.form.slackOf(row)] = 0;
  }

  private followBounds(variable: number): void {
    const { basis, reducedCosts } = this.iteration;
    if (basis.rowOf[variable] === NONE) reducedCosts.placeAtBound(variable);
    else basis.check(variable);
  }
}
