import { Validator } from '../../support/validation.js';

/** What kind of fault an `InputError` is. Unlike the wording of a message, a code stays the same in later versions. */
export type InputErrorCode =
  | 'invalid-argument'
  | 'illegal-move'
  | 'does-not-fit'
  | 'unwritable'
  | 'unreadable'
  | 'ambiguous'
  | 'several-puzzles'
  | 'unprovable';

/** A puzzle, move or option that can't be used. The message names the place and the cause. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    message: string,
    readonly code: InputErrorCode = 'invalid-argument',
  ) {
    super(message);
  }
}

/** Checks arguments, and throws an `InputError` at a fault. */
export const validator: Validator = new Validator(InputError);
