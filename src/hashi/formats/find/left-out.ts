/** Accounts for the text between the rows that were found. One typo must not make a row pass for a title or for code. */
import { separatorOf } from '../read/cells.js';
import { figuresOf } from '../read/grid.js';
import type { Row, Source } from '../read/source.js';

/** A comment, a word, a cell or a mark. */
const TOKEN = /\/\*.*?\*\/|(#|%|\/\/).*|[\w.*-]+|[^ \t,]/g;
/** The same where each character is a cell. */
const JOINED_TOKEN = /\/\*.*?\*\/|(#|%|\/\/).*|[a-z]+|[^]/gi;
/** It is no typo. It ends a row, unless the row has it too. */
const MARK = /^[\s\d.*_,;:=>/\\#%|"'`()[\]{}-]/;
/** A mark that was taken for code though it stands for the first cell, for the row writes its water out. */
const MARK_FOR_CELL = /^[:=/()] *[,;].*[ ,][0.*_-]/;
/** How far from a row the text is searched, beyond the row's own length. */
const REACH = 200;
/** A longer row is not searched for. */
const LONGEST_ROW = 20_000;

/** Returns a function that is given, in order, each stretch of the text that is read, and the row if it is one. */
export function accountFor({ text }: Source): (start: number, end: number, row?: Row) => void {
  let from = 0;
  let above: Row | undefined;
  return (start, end, row) => {
    if (row && start > 0 && MARK_FOR_CELL.test(text[start - 1] + row.text)) row.typoAt = start - 1;
    if (start - from > 2) {
      if (above) markTypo(text, above, from, start);
      if (row) markTypo(text, row, from, start);
    }
    from = end;
    above = row;
  };
}

/** Looks for a word or character that has around it what `row` is made of, and as much of it. */
function markTypo(text: string, row: Row, start: number, end: number): void {
  const { length } = row.text;
  const mayBeSize = figuresOf(row).length === 2 && !/^ | {2}/.test(row.text);
  if (length < 3 || length > LONGEST_ROW || mayBeSize) return;
  start = Math.max(start, row.at - length - REACH);
  const isJoined = !separatorOf(row.text) || /^[ 1-9]*$/.test(row.text);
  const pattern = isJoined ? JOINED_TOKEN : TOKEN;
  const own: string[] = text.slice(row.at, row.at + length).match(pattern) ?? [];
  const ownTokens = new Set(own);
  const tokens = [...text.slice(start, Math.min(end, row.at + 2 * length + REACH)).matchAll(pattern)];
  const kinds = tokens
    .map(([token]) =>
      /^[1-9]$/.test(token) ? 'c' : ownTokens.has(token) ? 'w' : MARK.test(token) ? ' ' : 'x',
    )
    .join('');
  for (const { 1: before, 2: after, index } of kinds.matchAll(/(?<![cw])(?=([cw]*)x([cw]*))/g)) {
    const typo = tokens[index + before.length];
    const cells = before + after;
    const isInPlaceOfCell = cells.length === own.length - 1 && !(isJoined && typo[0].length > 1);
    const isBesideCells = cells.length === own.length && !ownTokens.has(' ');
    if ((row.wrapping || cells.includes('w')) && (isInPlaceOfCell || isBesideCells))
      row.typoAt ??= start + typo.index;
  }
}
