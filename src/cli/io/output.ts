/** Standard output. Waiting for each write keeps memory flat behind a slow reader, and lets a failed one end the command. */
import { fstatSync, writeFileSync } from 'node:fs';
import { CommandError } from '../terminal/messages.js';
import { clearProgress } from '../terminal/screen.js';
import { causeOf, codeOf } from './system-errors.js';

const STDOUT = 1;
/** Taken now, because a plug-in's writes to this stream are later sent elsewhere. */
const writeToStdout = process.stdout.write.bind(process.stdout);

/** The reader has gone, as `head` does when it has enough. That ends the command without a word. */
export class ClosedPipe extends Error {}

/** Output that can't be written ends the command: the inputs that remain would fare no better. */
export class OutputError extends CommandError {}

/** The error for a system's failure to write to `target`. */
export function writeFailure(error: unknown, target: string): Error {
  if (['EPIPE', 'ECONNRESET'].includes(codeOf(error))) return new ClosedPipe();
  return new OutputError(`Can't write ${target}: ${causeOf(error)}.`);
}

/** JSON leaves some characters as they are that steer a terminal or end a line, such as the C1 controls. */
export function jsonLine(value: unknown): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape)}\n`;
}

/** One input's line of JSON, which may start with a list that is written as it grows. Each method gives the next piece. */
export class JsonLine {
  private isOpen = false;

  constructor(private readonly source: string) {}

  add(field: string, item: unknown): string {
    const piece = this.isOpen
      ? `,${jsonLine(item).trimEnd()}`
      : jsonLine({ source: this.source, [field]: [item] }).slice(0, -']}\n'.length);
    this.isOpen = true;
    return piece;
  }

  end(fields: object): string {
    return this.isOpen ? `],${jsonLine(fields).slice(1)}` : jsonLine({ source: this.source, ...fields });
  }
}

export async function print(text: string): Promise<void> {
  if (text === '') return;
  try {
    // On a file, Node's stream does not notice a write that a full disk cut short.
    if (fstatSync(STDOUT).isFile()) writeFileSync(STDOUT, text);
    else await writeToStream(text);
  } catch (error) {
    throw writeFailure(error, 'to standard output');
  }
}

function writeToStream(text: string): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  return new Promise((resolve, reject) => {
    writeToStdout(text, (error) => (error ? reject(error) : resolve()));
  });
}
