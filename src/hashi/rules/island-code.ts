/**
 * All that the counting rules see of an island, in one number: the bridges that it wants, and the widths of its four
 * edges. A change to an edge is then one subtraction, and the number can index a table.
 */
export type IslandCode = number;

// The lowest six bits hold the bridges wanted, and the next marks an untouched island. Above, each width is a digit in base 5.
/** Keeps the count positive for an island that has too many bridges. */
const WANTED_OFFSET = 16;
const UNTOUCHED = 1 << 6;
const BASE = 5;
const PLACES = Int32Array.of(128, 640, 3200, 16_000);
export const CODE_COUNT = 80_000;

const LARGEST_CLUE = 16;
/** A "?" island wants so many that its edges can never bring it down to a real clue. */
const PLENTY = 47;

/** An island with no edges. Add `widthCode` for each. */
export function clueCode(clue: number | null): IslandCode {
  return WANTED_OFFSET + (clue ?? PLENTY);
}

export function widthCode(direction: number, width: number): IslandCode {
  return Math.imul(width, PLACES[direction]);
}

export function asUntouched(code: IslandCode): IslandCode {
  return code | UNTOUCHED;
}

export function isUntouched(code: IslandCode): boolean {
  return (code & UNTOUCHED) !== 0;
}

export function wantedIn(code: IslandCode): number {
  return (code & (UNTOUCHED - 1)) - WANTED_OFFSET;
}

export function widthIn(code: IslandCode, direction: number): number {
  return ((code / PLACES[direction]) | 0) % BASE;
}

export function spareIn(code: IslandCode): number {
  if (!hasClue(code)) return PLENTY;
  return widthIn(code, 0) + widthIn(code, 1) + widthIn(code, 2) + widthIn(code, 3) - wantedIn(code);
}

export function hasClue(code: IslandCode): boolean {
  return wantedIn(code) <= LARGEST_CLUE;
}
