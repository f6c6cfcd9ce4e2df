/** Files and other solvers write a missing bound as a huge number. */
export function boundOf(number: number): number {
  return Math.abs(number) >= 1e20 ? number * Infinity : number;
}

/** Whether some number lies between two bounds. */
export function isRange(lower: unknown, upper: unknown): boolean {
  if (typeof lower !== 'number' || typeof upper !== 'number') return false;
  return lower <= upper && boundOf(lower) < Infinity && boundOf(upper) > -Infinity;
}
