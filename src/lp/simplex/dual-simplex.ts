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

/** For LPs whose columns all lie between 0 and 1. general-simplex.ts adds what others need. */
export const boxedSimplex: LpBackend = (columns) => new DualSimplex(columns, Iteration);

export class DualSimplex<Method extends Iteration> implements LinearProgram {
  pivots = 0;
  work = 0;
  protected readonly form: StandardForm;
  protected iteration: Method;
  /** Whether the last solve paused, and no bound has changed since. */
  private isResuming = false;
  /** The saved basis that is still the present one, if any is. */
  protected unchanged: SavedBasis | undefined = undefined;

  constructor(
    columns: readonly LpColumn[],
    private readonly Method: new (form: StandardForm, old?: Iteration) => Method,
  ) {
    check.columns(columns);
    this.form = new StandardForm(columns);
    this.iteration = new Method(this.form);
    this.placeColumns();
  }

  addRow(row: LpRow): number {
    const { form } = this;
    check.row(row, form.columnCount);
    this.iteration.beforeEdit?.();
    const capacity = form.rowCapacity;
    const handle = form.addRow(row);
    if (form.rowCapacity > capacity) this.iteration = new this.Method(form, this.iteration);
    this.makeBasic(handle, row.columns.length);
    return handle;
  }

  removeRows(rows: readonly number[]): void {
    for (const row of rows) check.handle(row, this.form.isInUse);
    this.iteration.beforeEdit?.();
    for (const row of rows) {
      this.form.removeRow(row);
      this.iteration.basis.release(row);
      this.iteration.refactorReason = 'rows-removed';
    }
  }

  setBounds(column: number, lower: number, upper: number): void {
    const { form } = this;
    check.bounds(column, lower, upper, form.columnCount);
    this.iteration.beforeEdit?.();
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
    const { basis, reducedCosts } = this.iteration;
    const { cost } = this.form;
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
      this.iteration.beforeEdit?.();
      saved.restore(this.iteration);
      this.unchanged = saved;
      this.isResuming = false;
    };
  }

  protected placeColumns(): void {
    for (let column = 0; column < this.form.columnCount; column++) this.followBounds(column);
  }

  protected makeBasic(row: number, length: number): void {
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
