/** Readings of all the puzzles of an input as one board. */
import { TITLE } from '../find/partings.js';
import { formatOfWhole } from '../find/seams.js';
import { cellsOf } from '../read/cells.js';
import { hasSpacesForWater } from '../read/compact.js';
import type { Finding } from '../read/read.js';
import { isSizable, rowOf, type Reading } from './reading.js';

/** Of more parts than these, no one meant a single board. */
const MOST_PARTS = 4;

export function asOneBoard(all: readonly Finding[]): Reading[] {
  if (all.length < 2 || all.length > MOST_PARTS || all.some(({ rows }) => rows.length === 0)) return [];
  return all.slice(1).some(({ parting }) => parting === TITLE) ? acrossBlocks(all) : downParts(all);
}

/** Whether any of these boards was cut from the one before it at a line that could lie within a board. */
export function hasGuessedCut(boards: readonly Finding[]): boolean {
  return boards.slice(1).some(({ parting, rows }) => {
    if (parting === TITLE || rows.length === 0) return false;
    return rows[0].isUnderComment || (rows[0].gap && hasSpacesForWater(rows));
  });
}

function downParts(all: readonly Finding[]): Reading[] {
  const rows = all.flatMap(({ rows }) => rows);
  const format = formatOfWhole(rows);
  const advice = `with the whole input as one board: use format: '${format}'`;
  // Of rows, `compact` reads what `plain` does of the text.
  return [{ boards: [rows], format: format === 'plain' ? 'compact' : format, advice }];
}

/** MATLAB prints a wide matrix as blocks of columns, each under a title. */
function acrossBlocks(all: readonly Finding[]): Reading[] {
  const [{ rows }] = all;
  if (!isSizable(rows) || all.some((block) => block.rows.length !== rows.length)) return [];
  const board = rows.map((_, k) => rowOf(all.flatMap((block) => cellsOf(block.rows[k].text))));
  const advice = 'as one board with the other blocks of columns: give each row one line';
  return [{ boards: [board], format: 'grid', advice }];
}
