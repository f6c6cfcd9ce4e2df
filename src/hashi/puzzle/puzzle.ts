/** A place on the board. Rows and columns count from 0 in data, and from 1 in messages for people. */
export interface Cell {
  row: number;
  col: number;
}

/** An island and the number of bridges that it wants. A null clue is a "?" island, which takes any number. */
export interface Island extends Cell {
  clue: number | null;
}

/** The variant of the game. */
export interface Rules {
  /** The most bridges between one pair of islands, 1 to 4. */
  maxBridges: number;
  /** Whether the bridges must join all islands into one group. */
  connected: boolean;
  /** Whether the bridges may form a loop. Parallel bridges between one pair are no loop. */
  loops: boolean;
}

/** A board and its rules, as plain data. */
export interface Puzzle {
  rows: number;
  cols: number;
  islands: readonly Island[];
  rules: Rules;
}

/** The bridges between two islands. Among a player's marks, a count of 0 is a pair that is crossed out. */
export interface Bridge {
  from: Cell;
  to: Cell;
  count: number;
}

/** A puzzle with the bridges that are drawn on it so far. */
export interface Position {
  puzzle: Puzzle;
  bridges: Bridge[];
}

export const STANDARD_RULES: Readonly<Rules> = { maxBridges: 2, connected: true, loops: true };

/** Names a cell for people, such as "row 3, column 1". */
export function describeCell({ row, col }: Cell): string {
  return `row ${row + 1}, column ${col + 1}`;
}

/** The cells from one island of a pair to the other. The upper or left one comes first. */
export function lengthOf({ from, to }: { from: Cell; to: Cell }): number {
  return to.row - from.row + to.col - from.col;
}

/** Twice the number of bridges in a solution. Infinity if there is a "?" island. */
export function clueSum({ islands }: Puzzle): number {
  let sum = 0;
  for (const { clue } of islands) sum += clue ?? Infinity;
  return sum;
}

/** How many bridges a solution has beyond those of a spanning tree. */
export function surplusOf(puzzle: Puzzle): number {
  return clueSum(puzzle) / 2 - (puzzle.islands.length - 1);
}
