/** A program while presolve edits it. Each variable that it takes out leaves a formula, which is the way back. */
import type { FullVariable } from '../mixed/variables.js';

export interface Column {
  readonly integer: boolean;
  lower: number;
  upper: number;
  cost: number;
  readonly rows: Set<Constraint>;
  /** Its number in the model as it was given. */
  readonly index: number;
}

export interface Constraint {
  readonly terms: Map<Column, number>;
  readonly index: number;
  lower: number;
  upper: number;
}

/** column = constant + Σ factor·other. */
interface Formula {
  readonly column: Column;
  readonly constant: number;
  readonly terms: readonly (readonly [Column, number])[];
}

/** What is left of terms that cancel, as a share of one of them. */
const CANCELLED = 1e-12;

export class Draft {
  readonly columns: Set<Column>;
  readonly rows = new Set<Constraint>();
  /** What the variables that are gone add to the cost. */
  constant = 0;
  isInfeasible = false;
  private readonly formulas: Formula[] = [];

  constructor(variables: readonly FullVariable[], costs: readonly number[]) {
    this.columns = new Set(
      variables.map(({ integer, lower, upper }, index) => ({
        integer,
        lower,
        upper,
        cost: costs[index],
        rows: new Set(),
        index,
      })),
    );
  }

  addRow(terms: Iterable<readonly [Column, number]>, lower: number, upper: number): void {
    const row = { terms: new Map(), index: this.rows.size, lower, upper };
    this.rows.add(row);
    for (const [column, coefficient] of terms) this.setTerm(row, column, coefficient);
  }

  setTerm(row: Constraint, column: Column, coefficient: number): void {
    if (coefficient === 0) {
      row.terms.delete(column);
      column.rows.delete(row);
    } else {
      row.terms.set(column, coefficient);
      column.rows.add(row);
    }
  }

  removeRow(row: Constraint): void {
    for (const column of row.terms.keys()) column.rows.delete(row);
    this.rows.delete(row);
  }

  /** Narrows a column's bounds. Those of an integer are rounded inward. */
  narrow(column: Column, lower: number, upper: number): void {
    column.lower = Math.max(column.lower, column.integer ? Math.ceil(lower - 1e-6) + 0 : lower);
    column.upper = Math.min(column.upper, column.integer ? Math.floor(upper + 1e-6) + 0 : upper);
    if (column.lower > column.upper + 1e-9 * Math.max(Math.abs(column.upper), 1)) this.isInfeasible = true;
    else if (column.lower > column.upper) column.lower = column.upper;
  }

  /** Takes a column out, and puts a formula in its place. With no terms, that fixes it. */
  replace(column: Column, constant: number, terms: Formula['terms'] = []): void {
    for (const row of column.rows) {
      const coefficient = row.terms.get(column) ?? 0;
      row.terms.delete(column);
      row.lower = sumOf(row.lower, -coefficient * constant);
      row.upper = sumOf(row.upper, -coefficient * constant);
      for (const [other, factor] of terms)
        this.setTerm(row, other, sumOf(row.terms.get(other) ?? 0, coefficient * factor));
    }
    this.constant += column.cost * constant;
    for (const [other, factor] of terms) other.cost = sumOf(other.cost, column.cost * factor);
    this.columns.delete(column);
    this.formulas.push({ column, constant, terms });
  }

  /** Works out the variables that were taken out, last first, from the values of the others. */
  restore(values: number[]): void {
    for (const { column, constant, terms } of this.formulas.toReversed()) {
      const value = terms.reduce((sum, [other, factor]) => sum + factor * values[other.index], constant);
      values[column.index] =
        (column.integer ? Math.round(value) : Math.min(Math.max(value, column.lower), column.upper)) + 0;
    }
  }
}

function sumOf(a: number, b: number): number {
  const isExact = Number.isInteger(a) && Number.isInteger(b);
  return !isExact && Math.abs(a + b) < CANCELLED * Math.abs(b) ? 0 : a + b;
}

/** The least and the most that a row's sum can be, within the bounds. */
export class Reach {
  /** The sizes of the finite terms. */
  size = 0;
  /** For the least and then the most: the sum of the finite terms, and how many are infinite. */
  private readonly sums = [0, 0];
  private readonly endless = [0, 0];

  constructor({ terms }: Constraint) {
    terms.forEach((coefficient, column) => {
      for (let end = 0; end < 2; end++) {
        const term = termAt(column, coefficient, end);
        if (!Number.isFinite(term)) this.endless[end]++;
        else {
          this.sums[end] += term;
          this.size += Math.abs(term);
        }
      }
    });
  }

  get least(): number {
    return this.endless[0] > 0 ? -Infinity : this.sums[0];
  }

  get most(): number {
    return this.endless[1] > 0 ? Infinity : this.sums[1];
  }

  /** The bounds that the row's other terms leave to a column. */
  impliedBounds(row: Constraint, column: Column, coefficient: number): [number, number] {
    const least = (row.lower - this.without(column, coefficient, 1)) / coefficient;
    const most = (row.upper - this.without(column, coefficient, 0)) / coefficient;
    return coefficient > 0 ? [least, most] : [most, least];
  }

  private without(column: Column, coefficient: number, end: number): number {
    const term = termAt(column, coefficient, end);
    const isFinite = Number.isFinite(term);
    if (this.endless[end] > +!isFinite) return end === 0 ? -Infinity : Infinity;
    return isFinite ? this.sums[end] - term : this.sums[end];
  }
}

function termAt({ lower, upper }: Column, coefficient: number, end: number): number {
  return coefficient * (coefficient > 0 === (end === 0) ? lower : upper);
}

/** Added up over a row's or a column's terms, these give a number that only its twins are likely to share. */
export function fingerprintOf(index: number, coefficient: number): number {
  const mixed = Math.imul(index + 1, 0x9e3779b1) ^ Math.round(coefficient * 1009);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0;
}
