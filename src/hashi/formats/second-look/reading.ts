import type { Puzzle } from '../../puzzle/puzzle.js';
import type { InputFormat } from '../read/input-formats.js';
import type { Row } from '../read/source.js';

/** What else some rows may have been meant as. Only a search can tell whether it is worth a word. */
export interface Reading {
  /** The rows of each board. */
  boards: Row[][];
  format?: InputFormat;
  /** Such as "as a list of islands: use format: 'islands'". */
  advice: string;
}

/** Fewer rows take another form, or have a solution, by chance. */
export function isSizable(rows: unknown[]): boolean {
  return rows.length >= 3;
}

/** A row that stands nowhere in the input. */
export function rowOf(cells: unknown[]): Row {
  return { text: cells.join(), at: 0 };
}

/** The cells of a board as it was read, with nothing for water. */
export function gridOf({ rows, cols, islands }: Puzzle): string[][] {
  const grid = Array.from({ length: rows }, () => Array<string>(cols).fill(''));
  for (const { row, col, clue } of islands) grid[row][col] = String(clue ?? '?');
  return grid;
}

/** Breaks a list into rows of one length. */
export function inRowsOf<Cell>(length: number, cells: Cell[]): Cell[][] {
  return Array.from({ length: cells.length / length }, (_, k) => cells.slice(k * length, (k + 1) * length));
}
