/** Files of any length. They are written whole or not at all, and never over an existing one unless told to. */
import {
  closeSync,
  createWriteStream,
  existsSync,
  mkdirSync,
  openSync,
  promises,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { nextTurn } from '../../support/task.js';
import type { OutputFlags } from '../flags/output.js';
import { CommandError } from '../terminal/messages.js';
import { print, writeFailure } from './output.js';
import { causeOf, codeOf } from './system-errors.js';

/** A text, or the chunks of one that is too long to hold. Each chunk is made only when the last has been taken. */
export type Content = string | AsyncIterable<string>;

const CHUNK_LENGTH = 65_536;
const CHUNK_MS = 50;
const FATAL_SIGNALS = ['SIGTERM', 'SIGHUP', 'SIGINT'] as const;

/** Gathers short pieces, each followed by `end`. Between chunks the event loop gets a turn, so that signals are heard. */
export async function* inChunks(pieces: Iterable<string>, end = ''): AsyncGenerator<string> {
  let chunk = '';
  let due = Date.now() + CHUNK_MS;
  for (const piece of pieces) {
    chunk += piece + end;
    if (chunk.length < CHUNK_LENGTH && Date.now() < due) continue;
    yield chunk;
    await nextTurn();
    chunk = '';
    due = Date.now() + CHUNK_MS;
  }
  yield chunk;
}

/** The text of a file, or with "-" of standard input. Each chunk is read only when it is asked for. */
export function* readInChunks(path: string): Generator<string> {
  const buffer = Buffer.alloc(CHUNK_LENGTH);
  const decoder = new TextDecoder();
  let fd = 0;
  try {
    if (path !== '-') fd = openSync(path, 'r');
    for (let length; (length = readSync(fd, buffer)) > 0;)
      yield decoder.decode(buffer.subarray(0, length), { stream: true });
  } catch (error) {
    throw new CommandError(`Can't read ${path}: ${causeOf(error)}.`);
  } finally {
    if (fd > 0) closeSync(fd);
  }
}

/** Writes to the file of `--out`, or else to standard output. */
export async function deliver(content: Content, { out, force }: OutputFlags): Promise<void> {
  if (out !== undefined) await writeWholeFile(out, content, force);
  else if (typeof content === 'string') await print(content);
  else for await (const chunk of content) await print(chunk);
}

/** Call it before long work too, so that a refusal comes at once. */
export function refuseToOverwrite(path: string | undefined, force = false): void {
  if (path !== undefined && !force && existsSync(path) && statSync(path).isFile()) {
    throw new CommandError(`${path} exists already. Add --force to overwrite it.`);
  }
}

/** Makes any missing folders on the way. */
export async function writeWholeFile(path: string, content: Content, force = false): Promise<void> {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a named pipe is written to, not replaced.
    if (existing && !existing.isFile()) return await promises.writeFile(path, content);
    const target = existing ? realpathSync(path) : path;
    const draft = join(dirname(target), `.hashi-${process.pid}-${Date.now()}.tmp`);
    mkdirSync(dirname(target), { recursive: true });
    const release = removeOnSignal(draft);
    try {
      // It is opened at once, so that it can't appear after a signal has looked for it.
      const fd = openSync(draft, 'wx', existing?.mode);
      await pipeline(typeof content === 'string' ? [content] : content, createWriteStream(draft, { fd }));
      refuseToOverwrite(path, force);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
      release();
    }
  } catch (error) {
    throw codeOf(error) ? writeFailure(error, path) : error;
  }
}

/** A signal that ends the process runs no `finally`. Returns the function that stops the watch. */
function removeOnSignal(path: string): () => void {
  const release = () => FATAL_SIGNALS.forEach((signal) => process.off(signal, onSignal));
  const onSignal = (signal: NodeJS.Signals) => {
    // A command that hears Ctrl-C itself ends with a whole file.
    if (process.listenerCount(signal) > 1) return;
    rmSync(path, { force: true });
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of FATAL_SIGNALS) process.on(signal, onSignal);
  return release;
}
