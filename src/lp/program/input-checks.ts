/** What every backend refuses, in the same words. Columns and rows are named by the caller's own numbers. */
import { isRange } from '../../support/bounds.js';
import type { LpColumn, LpRow } from './linear-program.js';

export function columns(all: readonly LpColumn[]): void {
  all.forEach((given, column) => {
    const { lower, upper, cost } = Object(given) as LpColumn;
    bounds(column, lower, upper, all.length);
    if (!Number.isFinite(cost)) throw new RangeError(`LP column ${column} needs a finite cost, not ${cost}`);
  });
}

export function column(column: number, columnCount: number): void {
  if (column >>> 0 !== column || column >= columnCount)
    throw new RangeError(`The LP has no column ${column}`);
}

export function bounds(index: number, lower: number, upper: number, columnCount: number): void {
  column(index, columnCount);
  if (!isRange(lower, upper))
    throw new RangeError(`LP column ${index} cannot lie between ${lower} and ${upper}`);
}

export function row(given: LpRow, columnCount: number): void {
  const { columns, coefficients, lower, upper } = Object(given) as LpRow;
  if (columns?.length === undefined || coefficients?.length === undefined)
    throw new RangeError('An LP row needs the lists `columns` and `coefficients`');
  if (columns.length !== coefficients.length) {
    throw new RangeError(`An LP row has ${columns.length} columns but ${coefficients.length} coefficients`);
  }
  if (!isRange(lower, upper)) {
    throw new RangeError(`An LP row cannot lie between ${lower} and ${upper}`);
  }
  for (let k = 0; k < columns.length; k++) {
    column(columns[k], columnCount);
    if (!Number.isFinite(coefficients[k])) {
      throw new RangeError(`LP column ${columns[k]} needs a finite coefficient, not ${coefficients[k]}`);
    }
  }
}

/** `rows` is a backend's table of rows by handle. */
export function handle(row: number, rows: readonly unknown[]): void {
  if (row >>> 0 !== row || !rows[row]) throw new RangeError(`The LP has no row ${row}`);
}

export function budget(pivotBudget: number): void {
  if (!(pivotBudget >= 0)) throw new RangeError(`A pivot budget must be 0 or more, not ${pivotBudget}`);
}
