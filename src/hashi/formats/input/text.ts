/** Turns what an editor saved into the one kind of text that readers see: LF for line ends, and no look-alikes. */
import { MAX_INPUT_BYTES } from '../../puzzle/validate.js';
import { decode } from './decode.js';
import { sourceOf } from './source.js';

/** Text is tidied piece by piece, because `normalize` can make it many times longer. No piece ends within a line end. */
const PIECE = /[^]{1,65536}\r{0,2}\n?/g;
/** CR CR LF comes from writing CRLF to a file in text mode. */
const LINE_END = /\r{1,2}\n|\r/g;
// eslint-disable-next-line no-control-regex
const BINARY = /\0|[\x01-\x08][^]*[\x01-\x08]|^%PDF/;

export function textOf(input: string | Uint8Array): string {
  refuseOversize(input.length);
  const text = typeof input === 'string' ? input : decode(input);
  if (BINARY.test(text.slice(0, 999)))
    sourceOf('').fail(0, 'This is binary data, or UTF-16 with no byte-order mark. Expected text.');
  if (!/[^\t\n -~]/.test(text)) return text;

  let length = 0;
  return text.replace(PIECE, (piece) => {
    const plain = /[^\t-~]/.test(piece) ? piece.normalize('NFKC').replaceAll('\ufeff', '') : piece;
    refuseOversize((length += plain.length));
    return plain.split(LINE_END).join('\n');
  });
}

function refuseOversize(length: number): void {
  if (length > MAX_INPUT_BYTES) sourceOf('').fail(0, 'The input is longer than the limit of 32 MiB.');
}
