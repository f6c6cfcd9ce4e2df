/** How presolve takes variables out. Some steps drop solutions, but a best one always stays. Each returns its changes. */
import { Reach, type Column, type Constraint, type Draft } from './draft.js';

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
    const reach = new Reach(row);
    const candidates = [...row.terms].filter(
      ([{ rows }]) => (rows.size - 2) * (row.terms.size - 2) - 2 <= MOST_FILL,
    );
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
  const rows = new Map(
    [...draft.rows].map((row, place) => [row, { place, room: row.upper - new Reach(row).least }]),
  );
  const cheapest = new Map<string, Column>();
  for (const column of draft.columns) {
    if (!column.integer || column.lower !== 0 || column.upper !== 1) continue;
    const entries = [...column.rows].map((row) => ({
      ...rows.get(row),
      coefficient: row.terms.get(column) ?? 0,
    }));
    if (!entries.some(({ coefficient, room = Infinity }) => coefficient > 0 && 2 * coefficient > room + 1e-3))
      continue;
    const key = entries
      .map(({ place, coefficient }) => `${place} ${coefficient}`)
      .sort()
      .join();
    const twin = cheapest.get(key);
    if (!twin || column.cost < twin.cost) cheapest.set(key, column);
    if (twin) draft.replace(column.cost < twin.cost ? twin : column, 0);
  }
  return before - draft.columns.size;
}
