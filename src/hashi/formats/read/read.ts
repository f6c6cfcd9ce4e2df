/** Gives a finding to the reader of its format. Bridges are a second step, which a bundle of `parse` leaves out. */
import type { Position, Puzzle } from '../../puzzle/puzzle.js';
import { placeOf } from '../../puzzle/validate.js';
import { Board } from '../input/board.js';
import type { Finding, InputFormat, ParseOptions } from '../input/finding.js';
import type { Source } from '../input/source.js';
import { readTable } from '../table/table.js';
import { readBgs, readBgsBridges } from './bgs.js';
import { readConceptis } from './conceptis.js';
import { hiddenBridges } from './hidden-bridges.js';
import { expectSize, readJsonBridges, readJsonIslands, readRules } from './json.js';
import { readPuzzlink, readPuzzlinkBridges } from './puzzlink.js';
import { readPzprv3, readPzprv3Bridges } from './pzprv3.js';
import { readTathamMoves, readTathamSave } from './tatham-save.js';
import { readTathamId } from './tatham.js';
import { readText, readTextBridges } from './text.js';
import { readXy } from './xy.js';

type Readers = Partial<Record<InputFormat, (source: Source, board: Board, options: ParseOptions) => void>>;

const DOCUMENT_READERS: Readers = {
  puzzlink: readPuzzlink,
  pzprv3: readPzprv3,
  tatham: readTathamId,
  'tatham-save': readTathamSave,
  xy: readXy,
  bgs: readBgs,
  text: readText,
  conceptis: readConceptis,
};

const BRIDGE_READERS: Readers = {
  puzzlink: readPuzzlinkBridges,
  pzprv3: readPzprv3Bridges,
  'tatham-save': readTathamMoves,
  bgs: readBgsBridges,
  text: readTextBridges,
};

export function readPuzzle(finding: Finding, options: ParseOptions): Puzzle {
  return readBoard(finding, options).finish(finding.rows[0]?.at ?? 0);
}

export function readPosition(finding: Finding, options: ParseOptions): Position {
  const { source, format, rows, record } = finding;
  const board = readBoard(finding, options);
  const puzzle = board.finish(rows[0]?.at ?? 0);
  source.at = 0;
  if (format) BRIDGE_READERS[format]?.(source, board, options);
  if (record) readJsonBridges(record, board);
  const bridges = board.bridges.concat(board.hidesBridges ? hiddenBridges(puzzle, board.bridges) : []);
  bridges.sort((a, b) => placeOf(a.from) - placeOf(b.from) || placeOf(a.to) - placeOf(b.to));
  return { puzzle, bridges };
}

function readBoard(finding: Finding, options: ParseOptions): Board {
  const { source, format, rows, record } = finding;
  const board = new Board(source, options.rules);
  if (record) readRules(record, board);
  source.at = 0;
  const readDocument = rows.length === 0 && format && DOCUMENT_READERS[format];
  if (readDocument) readDocument(source, board, options);
  else if (rows.length === 0 && format === 'json' && record) readJsonIslands(record, board);
  else readTable(finding, board, format === 'json' ? 'grid' : format);
  if (record) expectSize(record, board);
  return board;
}
