/**
 * The rounding argument behind Gomory's cuts and {0,½} cuts.
 *
 * Give each row its slack, count each variable from its nearer bound, and add up whole multiples of the rows. That is
 * an equation Σ a·t = b in whole numbers, where every t is a whole number from 0 up. Now take the remainders f of the a
 * and f₀ of b, modulo some D. If f₀ is not 0, the t can't all be 0, and more exactly (Gomory's mixed-integer cut)
 *
 *     Σ min(f / f₀, (D − f) / (D − f₀)) · t  ≥  1.
 *
 * Every step here is in whole numbers, or rounds toward a weaker cut. The LP only suggests the multiples.
 */
import { gcd } from '../../support/gcd.js';
import type { DerivedRow } from '../model/events.js';
import { activity, magnitude, withBothSides, type FullRow, type Row } from '../model/rows.js';
import { isInWholeNumbers } from '../model/whole-numbers.js';

/** The cut's coefficients are rounded up to whole numbers of this part of 1. Every number up to 16 divides it. */
export const PARTS = 720_720;
/** Larger coefficients make for LPs that are hard on the arithmetic. */
const LARGEST_COEFFICIENT = 10_000;
/** Dense cuts slow down every later pivot. A cut may have this many variables, and this share of all besides. */
const SHORT = 30;
const DENSITY = 0.05;

export interface Multiple {
  readonly row: Row;
  readonly times: number;
}

/** The whole number `sign · (side − activity)`, with its remainder in the sum. */
interface Slack {
  readonly row: FullRow;
  readonly side: number;
  readonly sign: number;
  readonly f: number;
}

/** The side of a row that a point is nearer to, and the sign that makes the slack `sign · (side − activity)`. */
export function nearerSide(
  row: FullRow,
  point: ArrayLike<number>,
): { side: number; sign: number; slack: number } {
  const value = activity(row, point);
  return row.upper - value <= value - row.lower
    ? { side: row.upper, sign: 1, slack: row.upper - value }
    : { side: row.lower, sign: -1, slack: value - row.lower };
}

/** Undefined if the rows give no equation to round, or the cut is dense. `basic` is the variable whose row of the tableau they are. */
export function roundedSum(
  multiples: readonly Multiple[],
  modulus: number,
  point: ArrayLike<number>,
  basic?: number,
): DerivedRow | undefined {
  const equation = addUp(multiples, modulus, point);
  if (!equation) return undefined;
  const { sum, slacks, f0 } = equation;
  const weightOf = (f: number) =>
    Math.ceil(f <= f0 ? (PARTS * f) / f0 : (PARTS * (modulus - f)) / (modulus - f0));
  const cut = new Float64Array(point.length);
  let lower = PARTS;
  for (let variable = 0; variable < sum.length; variable++) {
    const f = sum[variable];
    if (f === 0) continue;
    const isNearOne = point[variable] > 0.5;
    cut[variable] = isNearOne ? -weightOf(modulus - f) : weightOf(f);
    if (isNearOne) lower += cut[variable];
  }
  const putIn = ({ row: { variables, coefficients }, side, sign, f }: Slack) => {
    const weight = sign * weightOf(f);
    for (let k = 0; k < variables.length; k++) cut[variables[k]] -= weight * coefficients[k];
    lower -= weight * side;
  };
  for (const slack of slacks) if (slack.row.lower !== slack.row.upper) putIn(slack);
  let used = variablesIfSparse(cut);
  if (!used) {
    // An equation's slack is 0, so it may be left out or put in. Put in, it trades an odd set's exits for its inner edges.
    for (const slack of slacks) if (slack.row.lower === slack.row.upper) putIn(slack);
    used = variablesIfSparse(cut);
  }
  if (!used) return undefined;
  const rows = () => multiples.map(({ row, times }) => ({ row, multiplier: times / modulus }));
  return {
    ...inSmallNumbers(used, cut, lower),
    origin: () => ({ type: 'rounded', rows: rows(), variable: basic }),
  };
}

/** The remainders of Σ a·t = b. Undefined if a row is not in whole numbers, the numbers grow too large to be exact, or f₀ is 0. */
function addUp(
  multiples: readonly Multiple[],
  modulus: number,
  point: ArrayLike<number>,
): { sum: Float64Array; slacks: Slack[]; f0: number } | undefined {
  const remainder = (number: number) => number - modulus * Math.floor(number / modulus);
  const sum = new Float64Array(point.length);
  const slacks: Slack[] = [];
  let f0 = 0;
  let size = 0;
  for (const multiple of multiples) {
    const times = remainder(multiple.times);
    if (times === 0) continue;
    const row = withBothSides(multiple.row);
    const { side, sign } = nearerSide(row, point);
    const rowSize = magnitude(row.coefficients) + Math.abs(side);
    size += rowSize;
    if (!isInWholeNumbers(row) || (rowSize + 2) * modulus > Number.MAX_SAFE_INTEGER) return undefined;
    const { variables, coefficients } = row;
    for (let k = 0; k < variables.length; k++)
      sum[variables[k]] = remainder(sum[variables[k]] + times * coefficients[k]);
    f0 = remainder(f0 + times * side);
    slacks.push({ row, side, sign, f: remainder(sign * times) });
  }
  for (let variable = 0; variable < sum.length; variable++)
    if (point[variable] > 0.5) f0 = remainder(f0 - sum[variable]);
  return f0 === 0 || 4 * size * PARTS > Number.MAX_SAFE_INTEGER ? undefined : { sum, slacks, f0 };
}

function variablesIfSparse(cut: Float64Array): number[] | undefined {
  const used: number[] = [];
  for (let variable = 0; variable < cut.length; variable++) if (cut[variable] !== 0) used.push(variable);
  return used.length <= SHORT + DENSITY * cut.length ? used : undefined;
}

/** Divides the cut Σ a·x ≥ lower. Where a coefficient is rounded down, the side gives way by as much. */
function inSmallNumbers(used: readonly number[], cut: Float64Array, lower: number): Row {
  let divisor = 0;
  let largest = 0;
  for (const variable of used) {
    divisor = gcd(cut[variable], divisor);
    largest = Math.max(largest, Math.abs(cut[variable]));
  }
  divisor = Math.max(divisor, Math.ceil(largest / LARGEST_COEFFICIENT), 1);
  const variables: number[] = [];
  const coefficients: number[] = [];
  for (const variable of used) {
    const coefficient = cut[variable];
    const rounded = Math.round(coefficient / divisor);
    lower -= Math.max(coefficient - rounded * divisor, 0);
    if (rounded === 0) continue;
    variables.push(variable);
    coefficients.push(rounded);
  }
  return { variables, coefficients, lower: Math.ceil(lower / divisor) + 0 };
}
