/** Reads the mixed-integer program of an input, and tells such an input from a puzzle. */
import { gunzipSync } from 'node:zlib';
import { parseProgram, type Program } from '../../bnc/index.js';
import { decode } from '../../hashi/formats/input/decode.js';
import { MAX_INPUT_BYTES } from '../../hashi/puzzle/validate.js';
import { isProgramText } from '../../trace/problem-kind.js';
import { CommandError } from '../terminal/messages.js';
import { readInput, type Input } from './inputs.js';
import { codeOf } from './system-errors.js';

export async function readProgram(input: Input, signal?: AbortSignal): Promise<Program> {
  return parseProgram(textOf(await readInput(input, signal)));
}

export function isProgram(content: string | Uint8Array): boolean {
  try {
    return isProgramText(textOf(content));
  } catch {
    return false;
  }
}

export function textOf(content: string | Uint8Array): string {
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
