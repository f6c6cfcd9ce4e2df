/**
 * Floating point adds whole numbers exactly. Most rows and objectives are whole numbers of some step, such as halves
 * or cents, and counting in that step takes rounding out of the question.
 */
import { gcd } from '../../support/gcd.js';
import { magnitude, type FullRow } from './rows.js';

/** How far, relatively, a decimal such as 0.1 and a product with it may be from what was meant. */
export const ROUNDING = 2 * Number.EPSILON;
/** A sum of more steps than this could be off by a good part of one. */
export const MOST_STEPS = 2 ** 47;
const FINEST_DECIMAL = 1e9;
const MOST_PARTS = 360;

/** The largest step of which all the numbers are multiples, if it is a decimal or a simple part of the smallest. */
export function commonStep(numbers: readonly number[]): number | undefined {
  const total = magnitude(numbers);
  if (total === 0) return 1;
  const fits = (scale: number) =>
    total * scale <= MOST_STEPS &&
    numbers.every(
      (number) =>
        Math.abs(number * scale - Math.round(number * scale)) <= ROUNDING * Math.abs(number * scale),
    );
  const stepAt = (scale: number) =>
    numbers.reduce((divisor, number) => gcd(Math.round(number * scale), divisor), 0) / scale;

  for (let scale = 1; scale <= FINEST_DECIMAL; scale *= 10) if (fits(scale)) return stepAt(scale);
  const smallest = numbers.reduce((least, number) => Math.min(least, Math.abs(number) || least), Infinity);
  for (let parts = 1; parts <= MOST_PARTS; parts++)
    if (fits(parts / smallest)) return stepAt(parts / smallest);
  return undefined;
}

/** The row in whole numbers that has the same 0-1 solutions, if there is one. A solution may miss `row` by `tolerance`. */
export function inWholeNumbers(row: FullRow, tolerance: number): FullRow | undefined {
  const step = commonStep(row.coefficients);
  if (step === undefined) return undefined;
  const most = (side: number) => {
    const steps = (side + tolerance) / step;
    return Math.floor(steps + ROUNDING * Math.abs(steps));
  };
  const coefficients = row.coefficients.map((coefficient) => Math.round(coefficient / step));
  return { variables: row.variables, coefficients, lower: 0 - most(-row.lower), upper: most(row.upper) };
}

export function isInWholeNumbers({ coefficients, lower, upper }: FullRow): boolean {
  const isWhole = (number: number) => Math.floor(number) === number;
  return (
    coefficients.every(isWhole) && isWhole(lower) && isWhole(upper) && magnitude(coefficients) <= MOST_STEPS
  );
}
