/** Notes, warnings and errors on standard error. They quote users' text, so all of it is made safe to print. */
import { ProgramError } from '../../bnc/index.js';
import { ParseError } from '../../hashi/formats/input/parse-error.js';
import { InputError } from '../../hashi/puzzle/errors.js';
import { printable } from '../../support/validation.js';
import { EXIT, raiseExitStatus } from './exit-status.js';
import { withFlags } from './flag-names.js';
import { clearProgress, paint } from './screen.js';

/** A URL can be a whole board long. */
const LONGEST_SOURCE = 200;

/** A fault that the command finds itself. Its message speaks of flags already and may hold a path, so it is shown as it is. */
export class CommandError extends Error {}

/** The engine refuses a model with a `RangeError`. That is the user's to mend, and no unexpected failure. */
export function rethrowRefusal(error: unknown): never {
  throw error instanceof RangeError ? new CommandError(`${error.message}.`) : error;
}

/** Writes whole lines to standard error. */
export function note(text: string): void {
  writeLines(text.trimEnd().split('\n').map(printable));
}

export function warn(message: string, source?: string): void {
  writeLines([
    `${prefix(source)}${paint(process.stderr, 'yellow', 'warning:')} ${printable(withFlags(message))}`,
  ]);
}

/** `message` speaks of flags already. */
export function advise(message: string, source: string): void {
  writeLines([`${prefix(source)}${paint(process.stderr, 'yellow', 'note:')} ${printable(message)}`]);
}

/** Sets the exit status, and shows the error as compilers do: `file:line:column`, the cause, and a caret under the fault. */
export function reportError(error: unknown, source?: string): void {
  raiseExitStatus(EXIT.error);
  const label = paint(process.stderr, 'red', 'error:');
  if (error instanceof ParseError) {
    const excerpt = error.excerpt.trim() === '^' ? [] : error.excerpt.split('\n').map((line) => `  ${line}`);
    writeLines([
      `${prefix(source, `:${error.line}:${error.column}`)}${label} ${withFlags(error.cause)}`,
      ...excerpt,
    ]);
  } else if (error instanceof ProgramError && error.line !== undefined) {
    writeLines([`${prefix(source, `:${error.line}`)}${label} ${error.cause}`]);
  } else {
    writeLines([`${prefix(source)}${label} ${printable(describeError(error))}`]);
  }
}

export function describeError(error: unknown): string {
  if (error instanceof CommandError || error instanceof ProgramError) return error.message;
  return error instanceof InputError ? withFlags(error.message) : `Unexpected failure: ${String(error)}`;
}

function prefix(source: string | undefined, place = ''): string {
  if (source === undefined) return '';
  const shown = source.length > LONGEST_SOURCE ? `${source.slice(0, LONGEST_SOURCE)}...` : source;
  return `${paint(process.stderr, 'bold', `${printable(shown)}${place}:`)} `;
}

function writeLines(lines: readonly string[]): void {
  clearProgress();
  process.stderr.write(`${lines.join('\n')}\n`);
}
