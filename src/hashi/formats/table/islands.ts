/** Lists of islands, one to a row: under a header that names the columns, or as bare triples. */
import { placeOf } from '../../puzzle/validate.js';
import type { Board } from '../input/board.js';
import type { Line, Source } from '../input/source.js';
import { cellsOf, hasCells, separatorOf, type Table } from './cells.js';

/** What people call the row, the column and the clue, in a header or as keys of JSON. The surest name comes first. */
export const NAMES = [
  ['row', 'y', 'r'],
  ['col', 'x', 'column', 'c'],
  ['clue', 'value', 'required_bridges', 'bridges', 'degree', 'val', 'number', 'num', 'n'],
];

/** The fields of a line of a list, without any brackets or bars around them. */
export function fieldsOf(line: string): string[] {
  const text = line.trimEnd().replace(/^ *[|([]|[|)\]],?$/g, '');
  const fields = cellsOf(text, separatorOf(text) || ' ');
  while (fields.at(-1) === '') fields.pop();
  return fields;
}

/** The names in a line that is the header of a list: it names a row and a column, and is no sentence. */
export function namesIn(text: string): string[] | undefined {
  const names = fieldsOf(text.toLowerCase());
  const [row, col, clue] = columnsOf(names);
  const isSentence = separatorOf(text) === ' ' && names.length > (clue < 0 ? 3 : 5);
  return row < 0 || col < 0 || isSentence ? undefined : names;
}

/** Whether the rows of a table are also a list of two or more distinct islands. */
export function isListOfIslands({ cells, separator }: Table): boolean {
  const rows = cells.filter((row) => row.length < 3 || row.some(Boolean));
  const isIsland = (row: string[]) => row.length === 3 && row.every(isFigure) && +row[2] > 0;
  if (!separator || rows.length < 2 || !rows.every(isIsland)) return false;
  return new Set(rows.map(([row, col]) => placeOf({ row: +row, col: +col }))).size === rows.length;
}

/** The board is the least that holds the islands, counted from 1 if no place is 0. */
export function readIslands(source: Source, board: Board, lines: Line[], names?: string[]): void {
  const rows = lines.filter(hasCells);
  const columns = names ? columnsOf(names) : [0, 1, 2];
  const islands = rows.map(({ text, at }) => {
    const fields = fieldsOf(text);
    const island = columns.map((column) => fields[column]);
    if (fields.length > (names?.length ?? 3) || !island.every(isFigure))
      source.fail(at, 'Expected an island as three whole numbers: its row, column and clue.');
    return island.map(Number);
  });
  // With no names to go by, the row is the figure by which the list is sorted.
  const isSortedBy = (k: number) => islands.every((island, i) => !(island[k] < islands[i - 1]?.[k]));
  const isColumnFirst = !names && !isSortedBy(0) && isSortedBy(1);
  const origin = islands.some(([row, col]) => row === 0 || col === 0) ? 0 : 1;
  islands.forEach(([row, col, clue], k) => {
    if (isColumnFirst) [row, col] = [col, row];
    const cell = { row: row - origin, col: col - origin };
    board.growToFit(cell, rows[k].at);
    // A list of all cells has 0 for water.
    if (clue > 0) board.addListed(cell, clue, rows[k].at);
  });
}

/** Where the row, the column and the clue stand among the names, or -1. */
export function columnsOf(names: string[]): number[] {
  return NAMES.map((known) => names.indexOf(known.find((name) => names.includes(name)) ?? '?'));
}

function isFigure(cell: string | undefined): boolean {
  return /^\d+$/.test(cell ?? '');
}
