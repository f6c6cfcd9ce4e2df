/** A typo at either end of a row, such as a colon, can pass for the code around it. */
import type { Finding } from '../read/read.js';
import type { Row } from '../read/source.js';
import { isSizable } from './reading.js';

/** Not one that follows a name or ends a comment. */
const MARK_BEFORE = /(?<!\p{L} *\d*|\*)([:=/()]) *$/u;
/** Not one that starts a comment or a remark. */
const MARK_AFTER = /^ *([:=/()])(?![/*]|\p{L})/u;
/** How far from a row the text is searched. */
const REACH = 40;

/** A sentence on the first mark that stands at one row, and at neither of its neighbours. */
export function doubtAboutMark({ source, rows }: Finding): string | undefined {
  if (!isSizable(rows)) return undefined;
  const marks = rows.map((row) => markAt(source.text, row));
  const odd = marks.findIndex((mark, k) => mark && mark !== marks[k - 1] && mark !== marks[k + 1]);
  if (odd < 0) return undefined;
  const { line } = source.whole.of(source.offset + rows[odd].at);
  return `Line ${line} has a "${marks[odd]}" that is not read. If it stands for a cell, mend it.`;
}

function markAt(text: string, { at, text: { length }, wrapping }: Row): string | undefined {
  const before = MARK_BEFORE.exec(text.slice(Math.max(0, at - REACH), at));
  // Other wrappings have marks of their own to end them.
  if (before || (wrapping && wrapping !== 'label')) return before?.[1];
  return MARK_AFTER.exec(text.slice(at + length, at + length + REACH))?.[1];
}
