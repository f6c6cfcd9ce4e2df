/**
 * The LP as the simplex sees it. Each row gets a slack variable that equals its sum and carries its bounds, so all
 * constraints read `Σ coefficient·x − slack = 0`. Variables are the columns, followed by one slack a row handle.
 * A handle that is not in use is an empty row.
 *
 * Where the columns' bounds allow, a row's missing side is replaced by a bound that its sum cannot reach. If every
 * variable then has two bounds, any basis is a start once each nonbasic variable is at the right one, with no first phase.
 */
import { boundOf } from '../../support/bounds.js';
import type { LpColumn, LpRow } from '../program/linear-program.js';
import { grown } from '../../support/arrays.js';
import { END, SparseMatrix } from '../sparse/sparse-matrix.js';
import { SparseVector } from '../sparse/sparse-vector.js';
import { FAR } from '../sparse/tolerances.js';

/** No row, or no variable. */
export const NONE = -1;
export const SLACK_COEFFICIENT = -1;

/** A row's own sides, and what follows from the row as it was given. */
interface RowSides {
  readonly lower: number;
  readonly upper: number;
  /** The power of two by which the row is multiplied in the matrix. */
  readonly scale: number;
  /** What the row adds to the pull on a column with a positive coefficient. */
  readonly pull: number;
}

export class StandardForm {
  readonly columnCount: number;
  rowCapacity: number;
  /** The columns' coefficients. The slacks' are not stored. */
  readonly matrix: SparseMatrix;
  readonly cost: Float64Array;
  /** The power of two by which each column is multiplied in the matrix. Its values and bounds are divided by it. */
  readonly columnScale: Float64Array;
  /** A bound from this size on counts as missing. It is FAR until the LP proves to need such bounds. */
  horizon = FAR;
  lower: Float64Array;
  upper: Float64Array;
  readonly sides: RowSides[] = [];
  readonly isInUse: boolean[] = [];
  /** The largest size that each column has ever been allowed. */
  readonly reach: Float64Array;
  /** Positive when raising a column helps the inequalities on the whole, long ones counting for more. */
  readonly pull: Float64Array;
  private readonly freeHandles: number[] = [];
  private readonly mergedRow: SparseVector;

  constructor(columns: readonly LpColumn[]) {
    const count = (this.columnCount = columns.length);
    // Spare rows cost time in each factorisation, and growing costs one. A wide LP mostly has few rows.
    this.rowCapacity = 16 + Math.min(count >> 1, 200 + (count >> 4));
    this.matrix = new SparseMatrix(this.rowCapacity, count, 4 * count);
    this.cost = new Float64Array(count);
    this.columnScale = new Float64Array(count).fill(1);
    this.reach = new Float64Array(count);
    this.pull = new Float64Array(count);
    this.lower = new Float64Array(this.variableCount);
    this.upper = new Float64Array(this.variableCount);
    this.mergedRow = new SparseVector(count);
    columns.forEach(({ lower, upper, cost }, column) => {
      this.cost[column] = cost;
      this.setBounds(column, lower, upper);
    });
  }

  get variableCount(): number {
    return this.columnCount + this.rowCapacity;
  }

  slackOf(row: number): number {
    return this.columnCount + row;
  }

  /** Returns whether the column now reaches further than ever, so that its rows need `boundSlack` again. */
  setBounds(column: number, lower: number, upper: number): boolean {
    this.lower[column] = boundOf(lower) / this.columnScale[column];
    this.upper[column] = boundOf(upper) / this.columnScale[column];
    const reach = Math.max(1, -this.lower[column], this.upper[column]);
    if (reach <= this.reach[column]) return false;
    this.reach[column] = reach;
    return true;
  }

  addRow({ columns, coefficients, lower, upper }: LpRow): number {
    const { mergedRow, columnScale } = this;
    const row = this.freeHandles.pop() ?? this.sides.length;
    if (row === this.rowCapacity) this.grow();
    mergedRow.clear();
    let largest = 0;
    for (let k = 0; k < columns.length; k++)
      largest = Math.max(largest, Math.abs(coefficients[k]) * columnScale[columns[k]]);
    const scale = scaleFor(largest);
    for (let k = 0; k < columns.length; k++)
      mergedRow.add(columns[k], scale * coefficients[k] * columnScale[columns[k]]);
    mergedRow.dropZeros();
    for (let k = 0; k < mergedRow.count; k++) {
      const column = mergedRow.indices[k];
      this.matrix.insert(row, column, mergedRow.values[column]);
    }
    const pull = mergedRow.count * (Number(lower > -Infinity) - Number(upper < Infinity));
    this.addPull(row, pull);
    this.sides[row] = { lower: boundOf(lower), upper: boundOf(upper), scale, pull };
    this.isInUse[row] = true;
    this.boundSlack(row);
    return row;
  }

  removeRow(row: number): void {
    if (!this.isInUse[row]) return;
    this.addPull(row, -this.sides[row].pull);
    this.matrix.clearLine(this.matrix.rows, row);
    this.lower[this.slackOf(row)] = this.upper[this.slackOf(row)] = 0;
    this.isInUse[row] = false;
    this.freeHandles.push(row);
  }

  boundSlack(row: number): void {
    const { rows, values } = this.matrix;
    const { lower, upper, scale } = this.sides[row];
    let beyondReach = 1;
    for (let entry = rows.first[row]; entry !== END; entry = rows.next[entry]) {
      beyondReach += 2 * Math.abs(values[entry]) * this.reach[rows.place[entry]];
    }
    if (beyondReach >= FAR) beyondReach = Infinity;
    this.lower[this.slackOf(row)] = Math.max(scale * lower, Math.min(scale * upper, -beyondReach));
    this.upper[this.slackOf(row)] = Math.min(scale * upper, Math.max(scale * lower, beyondReach));
  }

  /** Whether the bound on a side, 1 for the lower and −1 for the upper, counts as missing. */
  lacksBound(variable: number, side: number): boolean {
    return (side > 0 ? -this.lower[variable] : this.upper[variable]) >= this.horizon;
  }

  /** Adds a multiple of a variable's column to `target`. */
  addColumnTo(target: SparseVector, variable: number, multiple: number): void {
    if (variable < this.columnCount) this.matrix.addLineTo(target, this.matrix.columns, variable, multiple);
    else target.add(variable - this.columnCount, SLACK_COEFFICIENT * multiple);
  }

  private addPull(row: number, pull: number): void {
    const { rows, values } = this.matrix;
    for (let entry = rows.first[row]; entry !== END; entry = rows.next[entry]) {
      this.pull[rows.place[entry]] += pull * Math.sign(values[entry]);
    }
  }

  private grow(): void {
    this.rowCapacity *= 2;
    this.matrix.rows.first = grown(this.matrix.rows.first, this.rowCapacity);
    this.lower = grown(this.lower, this.variableCount);
    this.upper = grown(this.upper, this.variableCount);
  }
}

/** The power of two that brings `size` between 1 and 2. Multiplying by it rounds nothing. */
export function scaleFor(size: number): number {
  let scale = 1;
  while (size * scale >= 2) scale /= 2;
  while (size * scale < 1 && size > 1e-300) scale *= 2;
  return scale;
}
