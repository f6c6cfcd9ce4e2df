/** Readings of a board's rows as one other grid. */
import type { Puzzle } from '../../puzzle/puzzle.js';
import { hasSpacesForWater, heightOf } from '../read/compact.js';
import { figuresOf } from '../read/grid.js';
import type { Row } from '../read/source.js';
import { gridOf, inRowsOf, isSizable, rowOf, type Reading } from './reading.js';

/** Two sides and the number of islands. */
const MOST_FIGURES_OF_SIZE = 3;

/** `puzzle` is what the rows were read as. */
export function asAnotherBoard(puzzle: Puzzle, rows: Row[]): Reading[] {
  const labels = "without a row or column at its edge, which may be labels: use format: 'labelled'";
  return [
    { boards: [rows], format: 'labelled', advice: labels },
    ...withSpacesForWater(rows),
    ...withoutSize(rows),
    ...withoutStrayLine(puzzle, rows),
    ...asSquare(puzzle),
  ];
}

function withSpacesForWater(rows: Row[]): Reading[] {
  const advice = "with spaces for water: use format: 'compact'";
  return hasSpacesForWater(rows) ? [{ boards: [rows], format: 'compact', advice }] : [];
}

/** Where spaces are water, a small size is also a row of islands. */
export function withoutSize(rows: Row[]): Reading[] {
  const sides = figuresOf(rows[0]);
  if (!(sides[0] > 2 && isSizable(rows) && hasSpacesForWater(rows))) return [];
  const rest = rows.slice(1);
  // The last rows may have been blank.
  if (heightOf(rest) > Math.max(...sides)) return [];
  return [
    { boards: [rest], format: 'compact', advice: 'without its first line, which may be a size: remove it' },
  ];
}

/** A date or a timing may be just as wide as a square board. */
function withoutStrayLine(puzzle: Puzzle, rows: Row[]): Reading[] {
  if (puzzle.rows !== puzzle.cols + 1 || puzzle.cols < 5 || hasSpacesForWater(rows)) return [];
  return Object.entries({ first: rows.slice(1), last: rows.slice(0, -1) }).map(([end, rest]) => ({
    boards: [rest],
    advice: `without its ${end} line, which may be no row: start that with #`,
  }));
}

/** A flat list has line ends anywhere, and may start with its size. */
function asSquare(puzzle: Puzzle): Reading[] {
  const count = puzzle.rows * puzzle.cols;
  const side = Math.floor(Math.sqrt(count));
  const extra = count - side * side;
  if (side < 3 || side === puzzle.cols || extra > (puzzle.rows === 1 ? MOST_FIGURES_OF_SIZE : 0)) return [];
  const board = inRowsOf(side, gridOf(puzzle).flat().slice(extra)).map(rowOf);
  return [
    {
      boards: [board],
      format: 'grid',
      advice: `as a square of ${side} by ${side}: give each row a line of its own`,
    },
  ];
}
