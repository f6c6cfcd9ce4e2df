/**
 * Finds the boards in a text. Each line becomes part of a document, or rows of a board, or is known to hold no cells.
 * Rows gather in runs, and a run that is no board of its own joins the one before it.
 */
import { MAX_ISLANDS, MAX_SIDE } from '../../puzzle/validate.js';
import { cellsOf } from '../read/cells.js';
import { hasSpacesForWater } from '../read/compact.js';
import { figuresOf } from '../read/grid.js';
import { ROW_FORMATS, type InputFormat } from '../read/input-formats.js';
import { columnLabels } from '../read/labels.js';
import type { Finding } from '../read/read.js';
import { hasCells, type Line, type Row, type Source } from '../read/source.js';
import { isOpen, unwrapped } from './code.js';
import { documentAt, drawingAt } from './documents.js';
import { areHalves } from './halves.js';
import { jsonBoards } from './json.js';
import { partsOf } from './lines.js';
import { BLANK, COMMENT, TITLE } from './partings.js';
import { DATE, type Part } from './parts.js';

/** Rows with nothing between them, or a document. */
type Run = Finding & { parting: number };

/** Most lines are nothing but cells, and need no closer look. */
const ONLY_CELLS = /^(?![\s;]*$|[\s*_-]*$)(?:[\d\s.,*_]*|[\d\s,;]*\d|(?:[\d-] )+[\d-]\s*)$/;

export function* findBoards(source: Source, maxBridges: number, declared?: InputFormat): Generator<Finding> {
  let board: Run | undefined;
  let previous: Run | undefined;
  for (const run of runsIn(source, maxBridges, declared)) {
    if (board && previous && goesOn(board, previous, run, maxBridges, declared)) {
      for (const row of run.rows) add(board, row);
    } else {
      if (board && isBoard(board)) yield board;
      board = run;
    }
    previous = run;
  }
  if (board && isBoard(board)) yield board;
}

/** `isInJson` is for a string or a matrix that a JSON value has handed back. */
function* runsIn(
  source: Source,
  maxBridges: number,
  declared?: InputFormat,
  isInJson = false,
): Generator<Run> {
  const findInJson = (text: Source) => runsIn(text, maxBridges, declared, true);
  let run: Run = { source, rows: [], parting: BLANK };
  let above: Row | undefined;
  let gap = 0;

  /** Returns the run that ends here, if there is one. A generator made in each call would slow every read. */
  function part(parting: number): Run[] {
    const ended = run.rows.length > 0 ? [run] : [];
    if (run.rows.length > 0) run = { source, rows: [], parting };
    run.parting = Math.max(run.parting, parting);
    if (parting === TITLE) above = undefined;
    return ended;
  }

  const document = (finding: Finding): Run[] => [...part(TITLE), { ...finding, parting: TITLE }];

  for (let line, next = source.at; (line = source.nextNonEmptyLine()); next = source.at) {
    gap += line.at - next;
    if (isBlank(line, above)) {
      gap++;
      continue;
    }
    const isPlain = ONLY_CELLS.test(line.text) && !(line.text.includes('.') && DATE.test(line.text));
    if (!ROW_FORMATS.includes(declared)) {
      const mayBeDrawing = run.rows.length === 0 || (gap > 0 && run.rows.length > 1);
      const findings =
        isPlain || isInJson ? [] : jsonBoards(source, line.at, declared === 'json' ? undefined : findInJson);
      let finding;
      for (finding of findings) yield* document(finding);
      if (finding) continue;
      finding = (!isPlain && documentAt(source, line)) || (mayBeDrawing && drawingAt(source, line));
      if (finding) {
        yield* document(finding);
        continue;
      }
    }
    const parts: Part[] = isPlain ? [line] : partsOf(source, unwrapped(source, line), maxBridges, above);
    for (const row of parts) {
      if (typeof row === 'number') {
        if (row === TITLE || !isOpen(source, above)) yield* part(row);
        continue;
      }
      row.gap = isOpen(source, above) ? 0 : gap;
      if (above && (row.gap || mayBeHeader(row, above))) yield* part(BLANK);
      gap = 0;
      add(run, (above = row));
    }
  }
  yield* part(TITLE);
}

function add({ source, rows }: Run, row: Row): void {
  if (rows.push(row) > MAX_ISLANDS + 2)
    source.fail(row.at, `A board may have at most ${MAX_SIDE} rows, or ${MAX_ISLANDS} islands.`);
}

/** Tabs may be a row of water, and so may spaces under a row that they match. */
function isBlank({ text }: Line, above?: Row): boolean {
  if (/\S/.test(text)) return false;
  if (text.includes('\t')) return !!above && !above.text.includes('\t') && !figuresOf(above)[0];
  return !(text.length === above?.text.length && /^[ 1-9a-c]*$/.test(above.text));
}

function widthOf({ text }: Line): number {
  return cellsOf(text).length;
}

/** A line of figures that is unlike the row above it. */
function mayBeHeader(row: Row, above: Row): boolean {
  return isSize(row) && (widthOf(row) !== widthOf(above) || !/\S[\s,;]+\S/.test(above.text));
}

function isSize(row: Row): boolean {
  return !row.wrapping && row.text.length < 20 && figuresOf(row).length > 1;
}

function isBoard({ format, rows }: Run): boolean {
  return !!format || rows.some(hasCells);
}

/** Whether a run goes on with the board before it, of which `previous` is the last run. */
function goesOn(board: Run, previous: Run, run: Run, maxBridges: number, declared?: InputFormat): boolean {
  if (board.format || run.format) return false;
  const [first] = board.rows;
  const [next] = run.rows;
  const [above, below] = [board.rows.length, run.rows.length];
  const width = widthOf(above > 1 ? board.rows[above - 1] : next);
  const [a, b] = isSize(first) ? figuresOf(first) : [];
  /** The rows that the board still lacks by its header, or NaN if it has none. */
  const lacking = (a === width ? b : b === width ? a : Math.max(a, b)) - above + 1;
  const isHeaded = board.parting > BLANK && run.parting === COMMENT;
  const rows = [...previous.rows, ...run.rows];
  const isShort = above < 2 || below < 2;

  // A size may stand above the title.
  if (run.parting === TITLE) return above < 2 && lacking > 0;
  if (first.wrapping === 'names') return true;
  if (first.wrapping === 'fact') return !isHeaded;
  // Where an editor has trimmed the rows, a blank line is a row of water.
  if (run.parting === BLANK && hasSpacesForWater(rows))
    return isShort || !next.gap || !rows.some(({ text }) => text.endsWith(' '));
  if (lacking === 0 && isSize(next)) return false;
  if (declared === 'grid' || lacking > 0 || !isBoard(previous) || !isBoard(run)) return true;
  // The labels of the rows may count on across a blank line.
  const countsOn = parseInt(next.text) === above && columnLabels(first.text).length > 2;
  if (run.parting === BLANK) return isShort || !next.gap || countsOn;
  if (isShort) return !(isHeaded && next.gap);
  // A comment may also stand among the rows of one board.
  if (next.gap || width !== widthOf(next)) return false;
  const isSquat = above + below <= width;
  const looksWhole = above === below ? !isHeaded && isSquat : !isHeaded || isSquat;
  return looksWhole || areHalves(previous.rows, run.rows, maxBridges);
}
