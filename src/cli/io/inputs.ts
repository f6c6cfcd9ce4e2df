/** What an INPUT on the command line stands for: a file, a folder, a URL or game ID, or `-` for standard input. */
import { createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import { addAbortSignal, type Readable } from 'node:stream';
import { MAX_INPUT_BYTES } from '../../hashi/puzzle/validate.js';
import { CommandError, note } from '../terminal/messages.js';
import { filesBelow } from './folders.js';
import { causeOf, codeOf } from './system-errors.js';

/** One text to read. Nothing is read, and nothing fails, until its turn comes. */
export interface Input {
  /** The path, URL or game ID, or `-`. */
  source: string;
  kind: 'file' | 'inline' | 'stdin' | 'empty-folder';
}

/** The board is in the text of these, so nothing is ever fetched. */
const INLINE = [
  /^["<]?([a-z]+:\/\/|www\.|puzz\.link\/|pzv\.jp\/)/i,
  /^(hashi|hashikake|bridges)\/\d+\/\d+\//i,
  /^pzprv3[\d.]*\/hashikake\//i,
  /^["<]?(bridges:)?\d\w*(:|#|%3a|%23)/i,
];

export function resolveInputs(args: readonly string[]): Input[] {
  if (args.indexOf('-') !== args.lastIndexOf('-'))
    throw new CommandError('Standard input (-) can be read only once.');
  return args.flatMap((source): Input | Input[] => {
    if (source === '-') return { source, kind: 'stdin' };
    if (!existsSync(source))
      return { source, kind: INLINE.some((form) => form.test(source)) ? 'inline' : 'file' };
    if (!statSync(source).isDirectory()) return { source, kind: 'file' };
    const files = filesBelow(source);
    return files.length > 0
      ? files.map((path) => ({ source: path, kind: 'file' }))
      : { source, kind: 'empty-folder' };
  });
}

export async function readInput({ source, kind }: Input, signal?: AbortSignal): Promise<string | Uint8Array> {
  if (kind === 'inline') return source;
  if (kind === 'empty-folder') throw new CommandError('The folder holds no files.');
  let bytes: Uint8Array;
  try {
    bytes = await (kind === 'stdin' ? readStandardInput(signal) : readFile(source, signal));
  } catch (error) {
    if (error instanceof CommandError) throw error;
    if (codeOf(error) === 'ENOENT') throw new CommandError('There is no such file or folder.');
    throw new CommandError(`It can't be read: ${causeOf(error)}.`);
  }
  if (bytes.length === 0)
    throw new CommandError(kind === 'stdin' ? 'Standard input is empty.' : 'The file is empty.');
  return bytes;
}

function readStandardInput(signal?: AbortSignal): Promise<Uint8Array> {
  if (process.stdin.isTTY) note('Type or paste the input, then press Ctrl-D on a new line.');
  return readStream(process.stdin, signal);
}

async function readFile(path: string, signal?: AbortSignal): Promise<Uint8Array> {
  const stats = statSync(path);
  // A pipe or a device does not know its size.
  if (!stats.isFile()) return readStream(createReadStream(path), signal);
  refuseOversize(stats.size);
  return readFileSync(path);
}

async function readStream(stream: Readable, signal?: AbortSignal): Promise<Uint8Array> {
  if (signal) addAbortSignal(signal, stream);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length;
    refuseOversize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function refuseOversize(size: number): void {
  if (size > MAX_INPUT_BYTES)
    throw new CommandError(`It is larger than the limit of ${MAX_INPUT_BYTES >> 20} MiB.`);
}
