/**
 * Reads rows as a board: under a size, with labels, as a list of islands, or as a plain grid. Only their syntax counts,
 * so a wrong clue can't change the reading. Where two readings fit, the error names the format that settles it.
 */
import { MAX_ISLANDS, MAX_SIDE } from '../../puzzle/validate.js';
import type { Board } from '../input/board.js';
import type { Finding, InputFormat } from '../input/finding.js';
import type { Line } from '../input/source.js';
import { hasCells, hasNoWaterMark, isGrid, readCells, spacedTableOf, tableOf, type Table } from './cells.js';
import { isListOfIslands, readIslands } from './islands.js';
import { hasCountingEdge, withoutLabels } from './labels.js';
import { holdsRow } from './neighbors.js';
import { isPicture, pictureOf, takeBridges } from './picture.js';
import { couldBeRow, figuresOf, fitted } from './size.js';

const TITLE_OR_ROW = 'This line may hold a row. Give the row a line of its own, or put "# " before a title.';
const SIZE_OR_ROW = 'This line may be a size, which is best written as 7x7, or a row.';
const LIST_OR_GRID = 'This may be a list of islands that lacks the header row,col,clue, or a grid.';
const LABELS_OR_CLUES = 'A row or column at the edge counts, so it may be labels or clues.';

/** `format` is what the caller or the document said that the rows are. */
export function readTable(finding: Finding, board: Board, format: InputFormat | undefined): void {
  const { source, rows, names, isCode, neighbors = [] } = finding;
  const { maxBridges } = board.rules;
  const first = rows.find(hasCells) ?? source.fail(0, 'Expected the rows of a board.');
  const refuse = (cause: string) => source.fail(first.at, cause);
  const ask = (doubt: string, formats: InputFormat[]) =>
    format ?? refuse(`${doubt} Use ${formats.map((name) => `format: '${name}'`).join(' or ')}.`);
  if (rows.length > (format === 'islands' ? MAX_ISLANDS + 1 : 2 * MAX_SIDE + 2))
    refuse(`A grid may have at most ${MAX_SIDE} rows, and a list at most ${MAX_ISLANDS} islands.`);
  if (format === 'islands') return readIslands(source, board, rows, names);

  const sized = isCode || format === 'labelled' ? undefined : tableUnderSize();
  const table = sized ?? bareTable();
  if (table.isPicture) takeBridges(source, board, table);
  refuseRowsInTitles(table);
  readCells(source, board, table, sized ? !table.water || format === 'grid' : format === 'grid');
  if (sized) board.expectIslands(figuresOf(first.text)[2], first.at);

  function refuseRowsInTitles(table: Table): void {
    const doubtful = !format && neighbors.find(({ text }) => holdsRow(text, table));
    if (doubtful) source.fail(doubtful.at, TITLE_OR_ROW);
  }

  /** None if the first line is a row. */
  function tableUnderSize(): Table | undefined {
    const body = rows.slice(rows.indexOf(first) + 1);
    const figures = figuresOf(first.text);
    if (figures.length === 1 && figuresOf(body[0]?.text).length === 1)
      figures.push(...figuresOf(body.shift()?.text));
    const [a, b = a, islands] = figures;
    if (format === 'has' && !islands) refuse('Expected a .has header: rows, columns and islands.');
    if (!a || !body.some(hasCells)) return undefined;

    // One column of a .has file has no separator to show that 12 is one cell.
    const isColumn = islands && (a === 1 || b === 1) && !/[,;\t]/.test(first.text);
    const tables = isColumn ? [tableOf(body, ' ')] : tablesOf(body);
    const table = tables.map((table) => fitted(table, [a, b])).find(Boolean);
    const { cells, width } = tables[tables.length - 1];
    const disagreement = `The header says ${a} by ${b}, but the board has ${cells.length} rows of ${width} cells.`;
    if (format === 'has' || !couldBeRow(first, body.filter(hasCells), maxBridges))
      return table ?? refuse(disagreement);
    // A .has file that has lost a row still agrees on its width and its islands.
    const nearlyFits = (a === 3 || b === 3) && islands === cells.flat().filter(Number).length;
    if (table || nearlyFits) ask(SIZE_OR_ROW, islands ? ['has', 'grid'] : ['grid']);
    return undefined;
  }

  function bareTable(): Table {
    const [table, spaced] = tablesOf(rows);
    const asCells: InputFormat[] = spaced ? ['grid', 'plain'] : ['grid'];
    if (isListOfIslands(table) && !(isCode && spaced)) ask(LIST_OR_GRID, ['islands', ...asCells]);
    const fitsAsItStands = (spaced && !/[a-z]/i.test(first.text)) || isGrid(table, maxBridges);
    if (format ? format === 'labelled' : !fitsAsItStands) {
      const bare = withoutLabels(rows, !!format);
      if (bare) refuseRowsInTitles(table);
      if (bare) return tableOf(bare);
      if (format) refuse('Expected labels above or at the left that count from 0, 1 or A.');
    } else if (hasCountingEdge(spaced ?? table)) ask(LABELS_OR_CLUES, ['labelled', ...asCells]);
    const patternOf = ({ text }: Line) => text.trimEnd().replace(/\S/g, '*');
    if (spaced && table.width > 1 && rows.every((row) => patternOf(row) === patternOf(first)))
      ask('The spaces may be water, or may only part the cells.', asCells);
    return spaced ?? table;
  }

  /** Rows of nothing but clues and spaces give a second table, in which the spaces are water. */
  function tablesOf(lines: Line[]): Table[] {
    // Four spaces before every row are Markdown's way to show code.
    const indent = !isCode && lines === rows && lines.every(({ text }) => /^( {4}|$)/.test(text)) ? 4 : 0;
    const texts = () => lines.map(({ text }) => (isCode ? text : text.slice(indent).trimEnd()));
    if (format ? format === 'compact' : isPicture(lines, maxBridges)) return [pictureOf(lines, texts())];
    if (format === 'plain') return [spacedTableOf(lines, texts())];
    const hasSpaces = !format && lines.every(hasNoWaterMark) && texts().some((text) => /^$| /.test(text));
    return hasSpaces ? [tableOf(lines), spacedTableOf(lines, texts())] : [tableOf(lines)];
  }
}
