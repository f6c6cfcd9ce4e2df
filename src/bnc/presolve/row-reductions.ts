/** What presolve learns from rows. Each function returns how many changes it made. */
import { inWholeNumbers } from '../model/whole-numbers.js';
import { toleranceOf } from '../model/rows.js';
import { fingerprintOf, Reach, type Constraint, type Draft } from './draft.js';

/** A continuous variable's bound is changed only if that takes this share off its range. */
const LEAST_SHRINKAGE = 0.1;
/** It must also move by this share of itself, or equations would squeeze a range down to its rounding errors. */
const LEAST_MOVE = 0.01;
/** Beyond this size of a row's terms, what follows for a continuous variable has too few digits. */
const LARGEST_SIZE = 1e7;
const LARGEST_BOUND = 1e9;

/** Puts a row of integers into the smallest whole numbers, and rounds its sides. Returns false if it has no such form. */
export function putInWholeNumbers(draft: Draft, row: Constraint): boolean {
  const columns = [...row.terms.keys()];
  if (!columns.every(({ integer }) => integer)) return false;
  const given = { variables: [], coefficients: [...row.terms.values()], lower: row.lower, upper: row.upper };
  const whole = inWholeNumbers(given, toleranceOf(given));
  if (!whole) return false;
  columns.forEach((column, k) => draft.setTerm(row, column, whole.coefficients[k]));
  [row.lower, row.upper] = [whole.lower, whole.upper];
  if (row.lower > row.upper) draft.isInfeasible = true;
  return true;
}

/** Narrows bounds to what each row leaves, and drops the sides that the bounds then make needless. */
export function tightenBounds(draft: Draft): number {
  let changes = 0;
  for (const row of draft.rows) {
    const reach = new Reach(row);
    const give = toleranceOf({ variables: [], coefficients: [...row.terms.values()] });
    const isWhole = Number.isSafeInteger(reach.size);
    const noise = isWhole ? 0 : 1e-14 * reach.size;
    if (reach.least > row.upper + give + noise || reach.most < row.lower - give - noise)
      draft.isInfeasible = true;
    if (draft.isInfeasible) break;
    if (row.terms.size === 0 || (reach.least >= row.lower && reach.most <= row.upper)) {
      draft.removeRow(row);
      changes++;
      continue;
    }
    if (row.lower < row.upper && reach.least >= row.lower) row.lower = -Infinity;
    if (row.lower < row.upper && reach.most <= row.upper) row.upper = Infinity;
    const room = Math.min(row.upper - reach.least, reach.most - row.lower);
    for (const [column, coefficient] of row.terms) {
      const { lower, upper, integer } = column;
      if (Math.abs(coefficient) * (upper - lower) <= room && room < Infinity) continue;
      const margin = (integer ? give + noise : row.terms.size > 1 ? noise : 0) / Math.abs(coefficient);
      const [least, most] = reach.impliedBounds(row, column, coefficient);
      const isWorthwhile = (bound: number, gain: number) =>
        row.terms.size === 1 ||
        (Math.abs(bound) < LARGEST_BOUND &&
          (integer ||
            (reach.size < LARGEST_SIZE &&
              gain >= LEAST_SHRINKAGE * Math.min(upper - lower, Math.abs(bound) + 1) &&
              gain >= LEAST_MOVE * Math.abs(bound))));
      const within = (bound: number) =>
        integer || row.terms.size === 1 ? bound : Math.min(Math.max(bound, lower), upper);
      if (least > lower && isWorthwhile(least, least - lower))
        draft.narrow(column, within(least - margin), upper);
      if (most < upper && isWorthwhile(most, upper - most))
        draft.narrow(column, lower, within(most + margin));
      if (column.lower !== lower || column.upper !== upper) changes++;
    }
    if (row.terms.size === 1 && ![...row.terms.keys()][0].integer) draft.removeRow(row);
  }
  return changes;
}

/**
 * If the row can be broken by at most some excess, one step of an integer need not weigh more than that. So with x ≤ 20,
 * the row x ≤ 1000y becomes x ≤ 20y: the same solutions, and a far smaller relaxation.
 */
export function tightenCoefficients(draft: Draft): number {
  let changes = 0;
  for (const row of draft.rows) {
    if (row.lower > -Infinity === row.upper < Infinity) continue;
    const sign = row.upper < Infinity ? 1 : -1;
    const { least, most, size } = new Reach(row);
    const excess = sign > 0 ? most - row.upper : row.lower - least;
    const isReliable = Number.isSafeInteger(size) || excess > 1e-7 * size;
    if (!(excess > 1e-6 && isReliable)) continue;
    for (const [column, coefficient] of row.terms) {
      if (!column.integer || Math.abs(coefficient) <= excess * (1 + 1e-6)) continue;
      const smaller = Math.sign(coefficient) * excess;
      const worst = sign * coefficient > 0 ? column.upper : column.lower;
      row[sign > 0 ? 'upper' : 'lower'] -= (coefficient - smaller) * worst;
      draft.setTerm(row, column, smaller);
      changes++;
    }
    putInWholeNumbers(draft, row);
  }
  return changes;
}

/** Rows with the same terms, or with opposite ones, become one. */
export function mergeEqualRows(draft: Draft): number {
  const seen = new Map<number, Constraint>();
  const before = draft.rows.size;
  for (const row of draft.rows) {
    let key = 0;
    row.terms.forEach((coefficient, { index }) => (key += fingerprintOf(index, Math.abs(coefficient))));
    const twin = seen.get(key);
    const isTwin = (sign: number) =>
      twin?.terms.size === row.terms.size &&
      [...row.terms].every(([column, size]) => twin.terms.get(column) === sign * size);
    const sign = [1, -1].find(isTwin);
    if (!twin || !sign) {
      seen.set(key, row);
      continue;
    }
    const lower = Math.max(twin.lower, sign > 0 ? row.lower : -row.upper);
    const upper = Math.min(twin.upper, sign > 0 ? row.upper : -row.lower);
    // Sides that cross by a hair are for the search to judge.
    if (lower > upper) continue;
    [twin.lower, twin.upper] = [lower, upper];
    draft.removeRow(row);
  }
  return before - draft.rows.size;
}
