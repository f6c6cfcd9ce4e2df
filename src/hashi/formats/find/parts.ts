/** What a line of a pasted text is made of. A row is a stretch of the input, so an error in it points at the right place. */
import { MAX_SIDE } from '../../puzzle/validate.js';
import { cellsOf } from '../read/cells.js';
import type { Row } from '../read/source.js';
import { TITLE, type COMMENT } from './partings.js';

export type Part = Row | typeof COMMENT | typeof TITLE;

/** Two different letters that are not both clues, two letters of another script, or a variable that is set. */
export const WORD = /[a-g][h-z]|([h-z])(?!\1)[a-z]|[\xc0-\xd6\xd8-\u1fff\u3040-\ud7af]{2}|^[d-z] ?=|^. =$/i;
export const DATE =
  /(?<![\d./-])((19|20)\d\d([-./]\d\d?){2}|(\d\d?[-./]){2}(19|20)\d\d|\d\d\/\d\d\/\d\d)(?![\d./-])/;

/** Whether four cells or more have at most one typo among them. It must not hide their row. */
export function isNearlyRow(text: string): boolean {
  // The start of a long line will do. A space may be water.
  const cells = cellsOf(text.slice(0, 999).replaceAll(' ', '.'));
  return /[\d.]/.test(text) && cells.length > 3 && cells.filter((cell) => /[^\d.*_-]/.test(cell)).length < 2;
}

/** Several rows on one line are a board of their own. The slash of n/a parts nothing. */
export function split(row: Row, between = /(?<![h-z])\//i): Part[] {
  let end = 0;
  const rows = row.text.split(between, MAX_SIDE + 3).flatMap((text) => {
    const start = row.text.indexOf(text, end);
    end = start + text.length;
    return text ? { text, at: row.at + start, wrapping: row.wrapping } : [];
  });
  return rows.length > 1 ? [TITLE, ...rows, TITLE] : rows;
}
