/** Small facts about linear rows, for everything that handles them. */
import { boundOf } from '../../support/bounds.js';
import { one, zero, type Literal } from './literal.js';

/** A constraint `lower ≤ Σ coefficients[k]·x[variables[k]] ≤ upper`. Each variable appears at most once. */
export interface Row {
  /** For messages. */
  readonly name?: string;
  readonly variables: readonly number[];
  readonly coefficients: readonly number[];
  /** -Infinity when left out. */
  readonly lower?: number;
  /** Infinity when left out. */
  readonly upper?: number;
}

/** How far a row may be missed, or a value be from a whole number, before it counts. */
export const TOLERANCE = 1e-6;

/** A row that has both sides, though one may be infinite. */
export type FullRow = Omit<Row, 'name'> & { name?: string; readonly lower: number; readonly upper: number };

export function withBothSides({ name, variables, coefficients, lower, upper }: Row): FullRow {
  return {
    name,
    variables,
    coefficients,
    lower: boundOf(lower ?? -Infinity),
    upper: boundOf(upper ?? Infinity),
  };
}

/** How far a solution may miss a row. It is less than usual where that would hide a small coefficient. */
export function toleranceOf({ coefficients }: Row): number {
  let smallest = Infinity;
  let largest = 0;
  for (let k = 0; k < coefficients.length; k++) {
    const size = Math.abs(coefficients[k]);
    if (size > 0 && size < smallest) smallest = size;
    if (size > largest) largest = size;
  }
  return Math.min(TOLERANCE, Math.max(1e-3 * smallest, 1e-13 * largest));
}

/** For a listener, who may write it as JSON. */
export function withoutInfiniteSides({ name, variables, coefficients, lower, upper }: FullRow): Row {
  return {
    ...(name && { name }),
    variables,
    coefficients,
    ...(lower > -Infinity && { lower }),
    ...(upper < Infinity && { upper }),
  };
}

/** The value of a row's sum at a point, added to `from`. Rounding errors are gathered and added back, as in Neumaier's summation. */
export function activity({ variables, coefficients }: Row, point: ArrayLike<number>, from = 0): number {
  let sum = from;
  let error = 0;
  for (let k = 0; k < variables.length; k++) {
    const term = coefficients[k] * point[variables[k]];
    if (term === 0) continue;
    const next = sum + term;
    error += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
  }
  return sum + error;
}

/** How far inside its sides an activity is. Negative when it is outside. */
export function slack({ lower, upper }: FullRow, rowActivity: number): number {
  return Math.min(rowActivity - lower, upper - rowActivity);
}

export function violation(row: FullRow, point: ArrayLike<number>): number {
  return -slack(row, activity(row, point));
}

/** The difference of two values as a share of the larger in size, or Infinity if only one of them is finite. */
export function gapBetween(a: number, b: number): number {
  if (a === b) return 0;
  return Number.isFinite(a - b) ? Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b)) : Infinity;
}

/** The sum of the numbers' sizes. */
export function magnitude(numbers: readonly number[]): number {
  let sum = 0;
  for (const number of numbers) sum += Math.abs(number);
  return sum;
}

/** The clause that says the same as a row such as `x + y ≥ 1` or `x + y + z ≤ 2`, if there is one. */
export function asClause({ variables, coefficients, lower, upper }: FullRow): Literal[] | undefined {
  if (coefficients.some((coefficient) => coefficient !== 1)) return undefined;
  if (lower === 1 && upper === Infinity) return variables.map(one);
  if (upper === variables.length - 1 && lower === -Infinity) return variables.map(zero);
  return undefined;
}
