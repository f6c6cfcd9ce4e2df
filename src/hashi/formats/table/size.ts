/** The header that gives a grid's size: `7x7`, `7 7`, `7,7`, `7`, a side on each of two lines, or `.has`'s `7 7 24`. */
import type { Line } from '../input/source.js';
import { cellsOf, hasNoWaterMark, tableOf, type Table } from './cells.js';
import { BRIDGE } from './picture.js';

/** One to three figures, perhaps with a spreadsheet's quotes and empty cells. */
const FIGURES =
  /^[ "]*([1-9]\d{0,3})(?:[ "]*(?:[\t,;x×][ "]*| )([1-9]\d{0,3})(?:[ "]*(?:[\t,;][ "]*| )([1-9]\d*))?)?[\s",;]*$/i;
/** The first line of a `.plain` file, with the width first. */
export const PLAIN_SIZE = /^\s*#\s*(\d+)\s*:\s*(\d+)\s*\(plain\)/i;
/** A row of a `.has` file, which pads each cell to two characters. Its header is not padded. */
const PADDED = /^[ \d]\d( [ \d]\d){0,2000}\s*$/;

/** The sides, in either order, and in a `.has` file the number of islands. None if the line is no header. */
export function figuresOf(text = ''): number[] {
  const figures = FIGURES.exec(text)?.slice(1) ?? PLAIN_SIZE.exec(text)?.slice(1).reverse();
  return figures?.filter(Boolean).map(Number) ?? [];
}

/** Whether a header is written just as the rows below it are, with legal clues, so that it could be one of them. */
export function couldBeRow(header: Line, rows: Line[], maxBridges: number): boolean {
  const isPadded = ({ text }: Line) => PADDED.test(text);
  if (figuresOf(header.text).length === 3 && rows.every(isPadded))
    return isPadded(header) && rows[0].text.trimEnd().length === header.text.trimEnd().length;
  const hasAny = (pattern: RegExp) => rows.some(({ text }) => pattern.test(text));
  const hasSpacesForWater = rows.every(hasNoWaterMark) ? hasAny(/ \S/) : hasAny(BRIDGE) && !hasAny(/[.0,;]/);
  if (hasSpacesForWater) return /^[ 1-9]*$/.test(header.text);
  const { cells, water, separator } = tableOf([rows[rows.length >> 1]]);
  const isLegal = (cell: string) => (cell ? /\d/.test(cell) && +cell <= 4 * maxBridges : !water);
  const own = cellsOf(header.text, separator);
  return own.length === cells[0].length && own.every(isLegal);
}

/** The table at the size that a header states, if it has that size. Blank water may have been trimmed. */
export function fitted(table: Table, sides: number[]): Table | undefined {
  const { rows, cells, water, separator, hasSpacesForWater } = table;
  const written = cells.findLastIndex((row) => row.length > 1 || row[0]) + 1;
  const mayBeTrimmed = hasSpacesForWater || (separator === '\t' && !water);
  for (const [height, width] of [sides, sides.toReversed()]) {
    const isWide = mayBeTrimmed ? cells.every((row) => row.length <= width) : table.width === width;
    if (isWide && height >= written && height <= (mayBeTrimmed ? rows.length : written))
      return { ...table, width, rows: rows.slice(0, height) };
  }
  return undefined;
}
