/**
 * A basis and its point. Each row has one basic variable. Every other variable sits at one of its bounds, or at 0 if it
 * has none, and the basic ones take the values that the rows then demand, within their bounds or not.
 *
 * Moving a nonbasic variable only notes what the rows are now off by. `settle` corrects the basic values for all
 * such moves with one sparse solve, so a change of bounds costs what it changes and no more.
 */
import { LuFactors } from './lu-factors.js';
import { Markowitz } from './markowitz.js';
import { grown } from '../../support/arrays.js';
import { END } from '../sparse/sparse-matrix.js';
import { SparseVector } from '../sparse/sparse-vector.js';
import { NONE, type StandardForm } from './standard-form.js';
import { FAR, PRIMAL_TOLERANCE } from '../sparse/tolerances.js';

/** The direction in which a nonbasic variable can move. Basic and fixed variables have direction 0. */
export const AT_LOWER = 1;
export const AT_UPPER = -1;

/** What a row may be off by, as a share of the sizes of its terms. */
const RELATIVE_ROW_ERROR = 1e-13;

export class Basis {
  readonly value: Float64Array;
  readonly direction: Int8Array;
  /** The row of each basic variable, and NONE for the others. */
  readonly rowOf: Int32Array;
  readonly variableAt: Int32Array;
  readonly factors: LuFactors;
  /** Marks the nonbasic variables that have no bound to sit at. They can move in both directions. */
  readonly isAdrift: Int8Array;
  tolerance = PRIMAL_TOLERANCE;
  /** The first `suspectCount` of these include every variable that is out of bounds. */
  readonly suspects: Int32Array;
  suspectCount = 0;
  private readonly isSuspect: Int8Array;
  private readonly markowitz: Markowitz;
  private readonly residual: SparseVector;
  /** For each row, its sum and the sizes of its terms. */
  private readonly rowSums: Float64Array;

  /** Starts with every slack basic, or carries on from a basis that had room for fewer rows. */
  constructor(
    private readonly form: StandardForm,
    old?: Basis,
  ) {
    const { rowCapacity, variableCount, columnCount } = form;
    this.value = grown(old?.value ?? form.lower.map((bound) => (bound > -FAR ? bound : 0)), variableCount);
    this.isAdrift = grown(old?.isAdrift ?? new Int8Array(0), variableCount);
    this.direction = grown(old?.direction ?? new Int8Array(0), variableCount);
    this.rowOf = grown(old?.rowOf ?? new Int32Array(columnCount).fill(NONE), variableCount);
    this.variableAt = new Int32Array(rowCapacity);
    this.suspects = new Int32Array(variableCount);
    this.isSuspect = new Int8Array(variableCount);
    this.factors = new LuFactors(rowCapacity);
    this.markowitz = new Markowitz(form, this.factors);
    this.residual = new SparseVector(rowCapacity);
    this.rowSums = new Float64Array(2 * rowCapacity);
  }

  /** How far a variable is above its upper bound (positive) or below its lower bound (negative). */
  violation(variable: number): number {
    const above = this.value[variable] - this.form.upper[variable];
    if (above > this.tolerance) return above;
    const below = this.value[variable] - this.form.lower[variable];
    return below < -this.tolerance ? below : 0;
  }

  /** Lists a variable as a suspect if it is out of bounds. */
  check(variable: number): void {
    if (this.isSuspect[variable] || this.violation(variable) === 0) return;
    this.isSuspect[variable] = 1;
    this.suspects[this.suspectCount++] = variable;
  }

  /** Takes `suspects[k]` off the list. The last suspect takes its place. */
  acquit(k: number): void {
    this.isSuspect[this.suspects[k]] = 0;
    this.suspects[k] = this.suspects[--this.suspectCount];
  }

  nearerBound(variable: number): number {
    const { lower, upper } = this.form;
    return 2 * this.value[variable] > lower[variable] + upper[variable] ? AT_UPPER : AT_LOWER;
  }

  /** Puts a nonbasic variable AT_LOWER or AT_UPPER. */
  place(variable: number, side: number): void {
    const move = this.setToBound(variable, side);
    if (move !== 0) this.form.addColumnTo(this.residual, variable, move);
  }

  settle(): void {
    const { residual } = this;
    if (residual.count === 0) return;
    this.factors.solve(residual);
    this.moveBasics(residual, 1);
    residual.clear();
  }

  /** Moves the entering variable until the one at `row` reaches the bound on `side`, and swaps their roles. */
  exchange(row: number, side: number, entering: number, pivotColumn: SparseVector): void {
    const leaving = this.variableAt[row];
    const pivot = pivotColumn.values[row];
    if (this.form.lacksBound(leaving, side)) this.form.horizon = Infinity;
    const step = -this.moveTo(leaving, side, false) / pivot;
    this.variableAt[row] = entering;
    this.rowOf[leaving] = NONE;
    this.rowOf[entering] = row;
    this.direction[entering] = this.isAdrift[entering] = 0;
    this.factors.update(row, pivot);
    pivotColumn.values[row] = -1; // The row is the entering variable's now, and that moves by +step.
    this.moveBasics(pivotColumn, step);
  }

  /** Makes a row's slack basic. Unless the row is new, the next factorisation must drop a column to make room. */
  release(row: number): void {
    const slack = this.form.slackOf(row);
    this.rowOf[slack] = row;
    this.direction[slack] = 0;
    this.value[slack] = this.form.matrix.dot(this.form.matrix.rows, row, this.value);
    this.check(slack);
  }

  /** Brings a new row into the factors. */
  extendFactors(row: number): void {
    const { rows, values } = this.form.matrix;
    for (let entry = rows.first[row]; entry !== END; entry = rows.next[entry]) {
      const column = this.rowOf[rows.place[entry]];
      if (column !== NONE) this.factors.extend(row, column, values[entry]);
    }
  }

  /** Factorises afresh, repairing a singular basis. Returns the columns that had to leave it. */
  factorize(): number[] {
    const { rowOf, variableAt, form } = this;
    const dropped: number[] = [];
    this.markowitz.factorize(rowOf, variableAt);
    for (let row = 0; row < form.rowCapacity; row++) {
      rowOf[variableAt[row]] = row;
      this.direction[variableAt[row]] = 0;
    }
    for (let column = 0; column < form.columnCount; column++) {
      if (rowOf[column] === NONE || variableAt[rowOf[column]] === column) continue;
      rowOf[column] = NONE;
      dropped.push(column);
    }
    return dropped;
  }

  /** Measures what the rows are really off by, which takes in all rounding errors so far, and settles that. */
  recomputeValues(): void {
    const { form, value, residual } = this;
    residual.clear();
    for (let row = 0; row < form.sides.length; row++) {
      const error = form.matrix.dot(form.matrix.rows, row, value) - value[form.slackOf(row)];
      if (error !== 0) residual.add(row, error);
    }
    this.settle();
    for (let row = 0; row < form.sides.length; row++) this.check(this.variableAt[row]);
  }

  /** Whether the values satisfy the rows themselves, as far as the size of their terms lets one tell. */
  satisfiesRows(): boolean {
    const { form, value, tolerance } = this;
    const { first, next, place } = form.matrix.columns;
    const sums = this.rowSums.fill(0, 0, 2 * form.sides.length);
    for (let column = 0; column < form.columnCount; column++) {
      if (value[column] === 0) continue;
      for (let entry = first[column]; entry !== END; entry = next[entry]) {
        const term = form.matrix.values[entry] * value[column];
        sums[2 * place[entry]] += term;
        sums[2 * place[entry] + 1] += Math.abs(term);
      }
    }
    for (let row = 0; row < form.sides.length; row++) {
      const error = Math.abs(sums[2 * row] - value[form.slackOf(row)]);
      if (!(error <= tolerance + RELATIVE_ROW_ERROR * sums[2 * row + 1])) return false;
    }
    return true;
  }

  /** Moves a nonbasic variable alone, to the other bound if this one is missing. Returns how far. */
  setToBound(variable: number, side: number): number {
    const { form } = this;
    if (!form.lacksBound(variable, side)) return this.moveTo(variable, side, false);
    return this.moveTo(variable, -side, form.lacksBound(variable, -side));
  }

  private moveTo(variable: number, side: number, isAdrift: boolean): number {
    const lower = this.form.lower[variable];
    const upper = this.form.upper[variable];
    const target = isAdrift ? 0 : side === AT_LOWER ? lower : upper;
    const move = target - this.value[variable];
    this.value[variable] = target;
    this.direction[variable] = lower === upper ? 0 : side;
    this.isAdrift[variable] = +isAdrift;
    return move;
  }

  private moveBasics({ values, indices, count }: SparseVector, step: number): void {
    const { value, variableAt } = this;
    for (let k = 0; k < count; k++) {
      const variable = variableAt[indices[k]];
      value[variable] -= step * values[indices[k]];
      this.check(variable);
    }
  }
}
