/** Readings as several boards, of rows that were too much like one to be split when they were read. */
import type { Puzzle, Rules } from '../../puzzle/puzzle.js';
import { piecesOf } from '../find/seams.js';
import { widthOf } from '../read/cells.js';
import type { Row } from '../read/source.js';
import { gridOf, inRowsOf, isSizable, rowOf, type Reading } from './reading.js';

/** `puzzle` is what the rows were read as. */
export function asSeveralBoards(puzzle: Puzzle, rows: Row[]): Reading[] {
  const { rules } = puzzle;
  const columns = columnsOfSheet(puzzle, rows);
  const advised = (advice: string, ways: Row[][][]) => ways.map((boards) => ({ boards, advice }));
  return [
    ...advised('as several puzzles: put a title above each', [atSeams(rows, rules), ...stacked(rows, rules)]),
    ...advised('with each line as a square board: give each row a line of its own', [squaresOfRows(puzzle)]),
    ...advised('as boards side by side: put one below the other', [
      atWideSpaces(rows),
      ...stacked(columns, rules),
    ]),
  ].filter(({ boards }) => boards.length > 0);
}

/** Whether a line among the rows could have been meant to part boards. */
export function mayBeParted(rows: Row[], rules: Rules): boolean {
  return atSeams(rows, rules).length > 0 || rows.slice(1, -1).some(isDivider);
}

function stacked(rows: Row[], rules: Rules): Row[][][] {
  return rows.length > 0 ? [atDividers(rows, rules), stackedSquares(rows, 0), stackedSquares(rows, 1)] : [];
}

function atSeams(rows: Row[], rules: Rules): Row[][] {
  const pieces = piecesOf(rows, rules);
  return pieces.length > 1 ? pieces : [];
}

/** Takes the dividers for comments. */
function atDividers(rows: Row[], rules: Rules): Row[][] {
  if (!rows.some(isDivider)) return [];
  const marked = rows.flatMap((row, k) =>
    isDivider(row) ? [] : { ...row, isUnderComment: k > 0 && isDivider(rows[k - 1]) },
  );
  const pieces = atSeams(marked, rules);
  return pieces.every(isSizable) ? pieces : [];
}

/** A row of water that may also be a line between two boards. */
function isDivider({ text }: Row): boolean {
  return /^\s*([*_,;-])( ?\1){1,2000}\s*$|^\t+$/.test(text);
}

/** Square boards, with `between` rows of water from one to the next. */
function stackedSquares(rows: Row[], between: number): Row[][] {
  const side = widthOf(rows[0]);
  const pitch = side + between;
  const count = (rows.length + between) / pitch;
  const hasClue = ({ text }: Row, k: number) => k % pitch >= side && /[1-9]/.test(text);
  if (side < 4 || count < 2 || !Number.isInteger(count) || rows.some(hasClue)) return [];
  return Array.from({ length: count }, (_, k) => rows.slice(k * pitch, k * pitch + side));
}

/** Breaks each row into as many as each of those then has cells. */
function squaresOfRows(puzzle: Puzzle): Row[][] {
  const side = Math.sqrt(puzzle.cols);
  if (!Number.isInteger(side) || side < 3 || puzzle.rows < 2 || puzzle.rows >= puzzle.cols) return [];
  return gridOf(puzzle).map((cells) => inRowsOf(side, cells).map(rowOf));
}

/** The columns of a wide sheet as rows, so that an empty one is a divider. A board that is turned keeps its solutions. */
function columnsOfSheet(puzzle: Puzzle, [{ text, wrapping = 'table' }]: Row[]): Row[] {
  if (wrapping !== 'table' || !/[,;\t|]/.test(text) || puzzle.cols < 1.5 * puzzle.rows) return [];
  const grid = gridOf(puzzle);
  return grid[0].map((_, col) => rowOf(grid.map((cells) => cells[col])));
}

/** Parts the rows where spaces are wider than between their cells, if that gives blocks of even width. */
function atWideSpaces(rows: Row[]): Row[][] {
  const pitch = /\S( +)\S/.exec(rows[0].text)?.[1].length;
  if (!pitch || !isSizable(rows)) return [];
  const block = new RegExp(`(?<!\\S)\\S+( {${pitch}}\\S+)+`, 'g');
  const blocksOf = ({ text, at }: Row) =>
    Array.from(text.matchAll(block), ({ 0: cells, index }) => ({ text: cells, at: at + index }));
  const first = blocksOf(rows[0]);
  if (first.length < 2) return [];
  const lines = rows.map(blocksOf);
  const isEven = lines.every((line) => first.every(({ text }, k) => line[k]?.text.length === text.length));
  return isEven ? first.map((_, k) => lines.map((line) => line[k])) : [];
}
