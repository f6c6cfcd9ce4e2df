import { printable } from '../../support/validation.js';

/** A file or a JSON model that can't be read as a program. */
export class ProgramError extends RangeError {
  override name = 'ProgramError';
  readonly code = 'unreadable';
  /** What is wrong. */
  override readonly cause: string;

  /** `line` counts from 1. A model that was given as an object has none. */
  constructor(
    cause: string,
    readonly line: number | undefined,
  ) {
    super(`${line === undefined ? '' : `Line ${line}: `}${printable(cause)}`);
    this.cause = printable(cause);
  }
}

/** A user's word, short enough for a message. */
export function quoted(word: string): string {
  return `"${word.length > 40 ? `${word.slice(0, 40)}...` : word}"`;
}
