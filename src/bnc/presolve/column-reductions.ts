/** How presolve takes variables out. Some steps drop solutions, but a best one always stays. Each returns its changes. */
import { fingerprintOf, Reach, type Column, type Constraint, type Draft } from './draft.js';

/** A formula with larger or smaller factors would magnify rounding errors. */
const LARGEST_FACTOR = 1e3;
/** A substitution may add at most so many coefficients. */
const MOST_FILL = 4;

/** Takes out the variables that are fixed, and those that both the cost and every row would rather have at one bound. */
export function fixColumns(draft: Draft): number {
  const before = draft.columns.size;
  for (const column of draft.columns) {
    const { lower, upper, cost } = column;
    if (lower === upper || (cost >= 0 && lower > -Infinity && canMove(column, -1)))
      draft.replace(column, lower);
    else if (cost <= 0 && upper < Infinity && canMove(column, 1)) draft.replace(column, upper);
  }
  return before - draft.columns.size;
}

/** Whether no row can be broken by moving the column in this direction. */
function canMove(column: Column, direction: number): boolean {
  for (const { terms, lower, upper } of column.rows)
    if (direction * (terms.get(column) ?? 0) > 0 ? upper < Infinity : lower > -Infinity) return false;
  return true;
}

/** Solves an equation for one variable, where its bounds can be moved to the only other one, or follow from the others'. */
export function substitute(draft: Draft): number {
  const before = draft.columns.size;
  for (const row of draft.rows) {
    if (row.lower !== row.upper || row.terms.size < 2 || draft.isInfeasible) continue;
    const candidates = [...row.terms].filter(
      ([{ rows }]) => (rows.size - 2) * (row.terms.size - 2) - 2 <= MOST_FILL,
    );
    if (candidates.length === 0) continue;
    const reach = new Reach(row);
    const pivot = candidates.find(([column, coefficient]) => {
      const [least, most] = reach.impliedBounds(row, column, coefficient);
      const isFree = row.terms.size === 2 || (least >= column.lower && most <= column.upper);
      return isFree && canSolveFor(row, column, coefficient);
    });
    if (pivot) solveFor(draft, row, ...pivot);
  }
  return before - draft.columns.size;
}

/** An integer's formula must give a whole number by itself. */
function canSolveFor({ terms, lower }: Constraint, column: Column, pivot: number): boolean {
  if (column.integer && !Number.isInteger(lower / pivot)) return false;
  for (const [other, coefficient] of terms) {
    const factor = Math.abs(coefficient / pivot);
    if (factor > LARGEST_FACTOR || factor < 1 / LARGEST_FACTOR) return false;
    if (column.integer && !(other.integer && Number.isInteger(factor))) return false;
  }
  return true;
}

function solveFor(draft: Draft, row: Constraint, column: Column, pivot: number): void {
  const others = [...row.terms].filter(([other]) => other !== column);
  if (others.length === 1) draft.narrow(others[0][0], ...new Reach(row).impliedBounds(row, ...others[0]));
  draft.removeRow(row);
  draft.replace(
    column,
    row.lower / pivot,
    others.map(([other, coefficient]) => [other, -coefficient / pivot]),
  );
}

/** Of two 0-1 variables with the same coefficients, of which some row allows only one, the dearer is never needed. */
export function dropDearerTwins(draft: Draft): number {
  const before = draft.columns.size;
  const roomIn = new Map([...draft.rows].map((row) => [row, row.upper - new Reach(row).least]));
  const cheapest = new Map<number, Column>();
  for (const column of draft.columns) {
    if (!column.integer || column.lower !== 0 || column.upper !== 1) continue;
    let key = 0;
    for (const row of column.rows) key += fingerprintOf(row.index, row.terms.get(column) ?? 0);
    const other = cheapest.get(key);
    const rows = other?.rows.size === column.rows.size ? [...column.rows] : [];
    const allowsOne = (row: Constraint) =>
      2 * (row.terms.get(column) ?? 0) > Math.max(roomIn.get(row) ?? Infinity, 0) + 1e-3;
    const isTwin =
      other && rows.some(allowsOne) && rows.every(({ terms }) => terms.get(other) === terms.get(column));
    if (!isTwin || column.cost < other.cost) cheapest.set(key, column);
    if (isTwin) draft.replace(column.cost < other.cost ? other : column, 0);
  }
  return before - draft.columns.size;
}
