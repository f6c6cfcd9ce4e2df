/** The error of every reader. Readers know only an offset; lines and columns are worked out here, when one is needed. */
import { printable } from '../../../support/validation.js';
import { InputError } from '../../puzzle/errors.js';

/** How much of a long line is shown on each side of the fault. */
const WINDOW = 36;

/** Input that can't be read as a puzzle. */
export class ParseError extends InputError {
  override name = 'ParseError';
  /** The line of the fault, from 1. */
  readonly line: number;
  /** The column of the fault, from 1. */
  readonly column: number;
  /** What is wrong and what was expected. */
  override readonly cause: string;
  /** The line, cut if long and safe to print, with a caret under the fault on a second line. */
  readonly excerpt: string;

  constructor(text: string, offset: number, cause: string, { line, column } = placeOf(text, offset)) {
    // The remedy that ends a cause gives its code. Text from the input stands in quotes, so it can't pass for one.
    const [, format, all] = /(?:(format: ')|(parseAll))[^"]*$/.exec(cause) ?? [];
    const code = format ? 'ambiguous' : all ? 'several-puzzles' : 'unreadable';
    super(`Line ${line}, column ${column}: ${printable(cause)}`, code);
    this.line = line;
    this.column = column;
    this.cause = printable(cause);

    const show = (part: string) => printable(part.replaceAll('\t', ' '));
    const cut = column > WINDOW ? '...' : '';
    const before = show(cut + text.slice(cut ? offset - WINDOW + 3 : offset - column + 1, offset));
    const [after] = text.slice(offset, offset + WINDOW + 1).split('\n');
    const rest = show(after.length > WINDOW ? after.slice(0, WINDOW - 3) + '...' : after);
    this.excerpt = `${before}${rest}\n${' '.repeat(before.length)}^`;
  }
}

/** The line and column of an offset. Counting on from an `earlier` place walks a file of many faults only once. */
export function placeOf(text: string, offset: number, earlier = { offset: 0, line: 1, column: 1 }) {
  let { offset: at, line, column } = earlier;
  for (; at < offset; at++, column++) if (text[at] === '\n') [line, column] = [line + 1, 0];
  return { offset, line, column };
}
