/** Splits rows into cells. All rows of a board have one separator and one mark for water. */
import { MAX_SIDE } from '../../puzzle/validate.js';
import type { Board } from '../input/board.js';
import type { Line, Source } from '../input/source.js';

/** What stands between cells. With '' each character is a cell, and ' ' is any run of spaces. */
type Separator = '' | ' ' | '\t' | ',' | ';' | '|';

export interface Table {
  rows: Line[];
  cells: string[][];
  separator: Separator;
  /** The first mark for water, or '' if water is left blank. */
  water: string;
  /** The width that most rows have. Where spaces are water, rows may be trimmed, so it is the greatest. */
  width: number;
  hasSpacesForWater?: boolean;
  isPicture?: boolean;
}

/** A row is split no further than this: a label, and one cell more than the widest board has. */
const MOST_CELLS = MAX_SIDE + 2;
const WATER = new Set([...'0.-*_·・–—−ー', ...'-1 None null nil NaN nan NA'.split(' ')]);
const isWater = (cell: string) => WATER.has(cell);

/** The clue in a cell: null for "?", and undefined if there is none. The letters a to g are 10 to 16. */
export function clueOf(cell: string): number | null | undefined {
  if (cell.length > 1) return /^[1-9]\d$/.test(cell) ? +cell : undefined;
  if (cell >= '1' && cell <= '9') return +cell;
  return cell === '?' ? null : parseInt(cell, 17) || undefined;
}

/** Whether a cell holds a clue or a mark for water. */
export function isCell(cell: string): boolean {
  return WATER.has(cell) || clueOf(cell) !== undefined;
}

/** Whether a line has more than separators, quotes and spaces. */
export function hasCells({ text }: Line): boolean {
  return /[^\s,;|"]/.test(text);
}

export function separatorOf(row: string): Separator {
  const text = row.trim();
  if (!/[\s,;|]/.test(text)) return row.includes('\t') && /^\W?\d*(\.0)?\W?$/.test(text) ? '\t' : '';
  if (text.includes(';')) return ';';
  if (text.includes('\t') && !text.includes(',\t')) return '\t';
  return text.includes(',') ? ',' : text.includes('|') ? '|' : ' ';
}

/** A row's cells, without quotes or a spreadsheet's decimals. */
export function cellsOf(row: string, separator = separatorOf(row)): string[] {
  if (separator === '') return row.trim().split('', MOST_CELLS);
  const cells = separator === ' ' ? row.trim().split(/\s+/, MOST_CELLS) : row.split(separator, MOST_CELLS);
  return cells.map((padded) => {
    const cell = padded.trim();
    return cell.length < 2 ? cell : cell.replace(/^(["']) ?(.*)\1$/, '$2').replace(/(\d)(\.0*|,0+)$/, '$1');
  });
}

export function tableOf(lines: Line[], given?: Separator): Table {
  // A row of one character shows no separator, and has no vote.
  const votes = lines.filter(({ text }) => text.length > 1).map(({ text }) => separatorOf(text));
  const separator = given ?? commonest(votes) ?? '';
  let rows = lines;
  let cells = rows.map(({ text }) => cellsOf(text, separator));
  const water = cells.find((row) => row.some(isWater))?.find(isWater) ?? '';
  if (water) {
    // Where water is written out, empty cells around the board are a spreadsheet's margin.
    const [first, end] = [rows.findIndex(hasCells), rows.findLastIndex(hasCells) + 1];
    [rows, cells] = [rows.slice(first, end), cells.slice(first, end)];
    for (const row of cells) while (row.at(-1) === '') row.pop();
    while (cells.every((row) => !row[0])) for (const row of cells) row.shift();
  }
  return { rows, cells, separator, water, width: commonest(cells.map((row) => row.length)) };
}

/** Rows of one character a cell, in which a space is water unless a dot or 0 is. `texts` stand in for the rows' own. */
export function spacedTableOf(rows: Line[], texts: string[]): Table {
  const isMarked = texts.some((text) => /[.0·]/.test(text));
  const blanked = (cell: string) => ((isMarked ? '.0·' : ' ').includes(cell) ? '' : cell);
  const cells = texts.map((text) => (isMarked ? text.trim() : text).split('', MOST_CELLS).map(blanked));
  const width = Math.max(...cells.map((row) => row.length));
  return { rows, cells, separator: '', water: '', width, hasSpacesForWater: true };
}

/** Whether a line has no separator but spaces and no mark for water, so that its spaces could be water. */
export function hasNoWaterMark({ text }: Line): boolean {
  return !/[0.*_·・–—−ー,;\t|-]/.test(text);
}

/** Whether a table is a grid as it stands: rows of one width, with one mark for water and only legal clues. */
export function isGrid({ cells, width, water }: Table, maxBridges: number): boolean {
  const isLegal = (cell: string) => cell === water || cell === '?' || Number(clueOf(cell)) <= 4 * maxBridges;
  return cells.every((row) => row.length === width && row.every(isLegal));
}

/** Adds the islands of a table. If `isSettled`, the caller has vouched for mixed water and for trimmed rows. */
export function readCells(source: Source, board: Board, table: Table, isSettled: boolean): void {
  const { rows, cells, water, width } = table;
  let isMixed = false;
  rows.forEach(({ text, at }, row) => {
    let end = 0;
    cells[row].forEach((cell, col) => {
      if (cell === water) return;
      if (!cell || WATER.has(cell)) return void (isMixed = true);
      const start = text.indexOf(cell, end);
      end = start + cell.length;
      const clue = clueOf(cell);
      if (clue === undefined) source.unexpected(at + start, 'a clue or water (0 . - * _)', cell);
      board.add(row, col, clue, at + start);
    });
  });
  board.setSize(rows.length, width, rows[0].at);

  const mayBeTrimmed = table.hasSpacesForWater || (isSettled && !water && table.separator > '');
  rows.forEach(({ text, at }, row) => {
    const { length } = cells[row];
    if (length === width || (length === 0 && isSettled)) return;
    if (mayBeTrimmed) return board.setSize(rows.length, Math.max(board.cols, length), at);
    const advice = length && (water || !table.separator) ? '' : " If the rest is water, use format: 'grid'.";
    source.fail(at + text.trimEnd().length, ragged(length, width) + advice);
  });
  if (!isMixed || isSettled) return;
  const usual = commonest(cells.flat().filter((cell) => !cell || isWater(cell)));
  const odd = cells.findIndex((row) => row.some((cell) => cell !== usual && (!cell || isWater(cell))));
  const advice = "Use format: 'grid' if both are water, or format: 'compact' for bridges.";
  if (odd >= 0) source.fail(rows[odd].at, `This row has a second mark for water. ${advice}`);
}

export function ragged(length: number, width: number): string {
  return `The rows are ragged: this one has ${length} cells. Expected ${width}.`;
}

/** The first of the values that occur most often. */
function commonest<Value>(values: Value[]): Value {
  if (values.every((value) => value === values[0])) return values[0];
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}
