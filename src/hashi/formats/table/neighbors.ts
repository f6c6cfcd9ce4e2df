/** A title that touches a board may be one of its rows, with a label before it or a typo in it. That is never guessed. */
import { isComment } from '../input/source.js';
import { cellsOf, isCell, type Table } from './cells.js';

/** What parts a title into the stretches that may be cells. */
const WORDS = /[a-z]{2,}|[:="'`()[\]{}<>]/i;
/** Clues with spaces between them, after a colon or a word, or at the start. */
const SPACED_CLUES = /:[ 1-9]+$|(^|[a-z] ) *[1-9]+ +[1-9][ 1-9]*($|[a-z])|^ *[1-9]+ {2}/i;

export function holdsRow(title: string, { separator, width, water, hasSpacesForWater }: Table): boolean {
  // A comment's mark may be a typo for the first cell, unless a space follows it.
  if (isComment(title) && (hasSpacesForWater || /^\s*\W\W?\s/.test(title))) return false;
  if (hasSpacesForWater) return SPACED_CLUES.test(title.slice(-200));
  const isRow = (text: string, typos: number) => {
    const cells = cellsOf(water ? text.replace(/^[\s,;]|[\s,;]$/g, '') : text, separator);
    const fitting = cells.filter(
      (cell) => cell === water || (separator ? isCell(cell) : /[1-9?]/.test(cell)),
    );
    return (
      cells.length === width && fitting.some(Boolean) && fitting.length >= Math.max(width - typos, width / 2)
    );
  };
  const parts = isComment(title) ? [] : title.split(WORDS, 99);
  // A word has at least two letters, so a row that passes for a title may have two wrong cells.
  return (
    isRow(title, 2) ||
    parts.flatMap((part) => (separator ? part : part.split(' ', 99))).some((part) => isRow(part, 0))
  );
}
