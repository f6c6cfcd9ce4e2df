/** Reads the mixed-integer program of an input, and tells such an input from a puzzle. */
import { gunzipSync } from 'node:zlib';
import { parseProgram, ProgramError, type Program } from '../../bnc/index.js';
import { decode } from '../../hashi/formats/input/decode.js';
import { MAX_INPUT_BYTES } from '../../hashi/puzzle/validate.js';
import { CommandError } from '../terminal/messages.js';
import { readInput, type Input } from './inputs.js';
import { codeOf } from './system-errors.js';

export async function readProgram(input: Input, signal?: AbortSignal): Promise<Program> {
  return parseProgram(textOf(await readInput(input, signal)));
}

/** A look at the start spares most puzzles a second reading. */
const MAY_BE_PROGRAM = /^[ \t]*(m(ax|in)|rows|name|\\)|"(constraints|variables)"/im;

/** Whether an input reads as a program, or does so up to something that is not supported. */
export function isProgram(content: string | Uint8Array): boolean {
  try {
    const text = textOf(content);
    return MAY_BE_PROGRAM.test(text.slice(0, 10_000)) && parseProgram(text).variables.length > 0;
  } catch (error) {
    return error instanceof ProgramError && error.cause.includes('must be linear');
  }
}

function textOf(content: string | Uint8Array): string {
  if (typeof content === 'string') return content;
  if (content[0] !== 0x1f || content[1] !== 0x8b) return decode(content);
  try {
    return decode(gunzipSync(content, { maxOutputLength: MAX_INPUT_BYTES }));
  } catch (error) {
    const isTooLarge = codeOf(error) === 'ERR_BUFFER_TOO_LARGE';
    throw new CommandError(
      isTooLarge
        ? `Unzipped, it is larger than the limit of ${MAX_INPUT_BYTES >> 20} MiB.`
        : 'The gzip file is damaged.',
    );
  }
}
