/** What only a terminal gets: colour, unless NO_COLOR is set, and a progress line that is redrawn in place. */
import { styleText } from 'node:util';
import { printable } from '../../support/validation.js';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow';

/** Whether a stream is a terminal that understands escape sequences. */
function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb';
}

/** How many characters fit on a line of standard output. A file or a pipe takes any number. */
export function windowWidth(): number {
  return (process.stdout.isTTY && process.stdout.columns) || Infinity;
}

/** Styles text that is bound for `stream`. */
export function paint(stream: NodeJS.WriteStream, style: Style, text: string): string {
  // Node takes even an empty NO_COLOR for a wish, against that variable's own convention.
  const hasColour =
    isTerminal(stream) && stream.hasColors({ ...process.env, NO_COLOR: process.env.NO_COLOR || undefined });
  return hasColour ? styleText(style, text, { validateStream: false }) : text;
}

const ERASE_LINE = '\r\x1b[K';
/** A quick run never shows the line. */
const FIRST_DRAW_MS = 500;
const REDRAW_MS = 100;

let nextDrawAt = FIRST_DRAW_MS;
let visible = false;

/** Cheap to call often: `describe` runs only when the line is due to be drawn. */
export function showProgress(describe: () => string): void {
  const now = 1000 * process.uptime();
  if (now < nextDrawAt || !isTerminal(process.stderr)) return;
  nextDrawAt = now + REDRAW_MS;
  visible = true;
  // A line that wraps could not be erased.
  process.stderr.write(ERASE_LINE + printable(describe()).slice(0, (process.stderr.columns || 80) - 1));
}

/** Whatever else writes to the terminal calls this first. */
export function clearProgress(): void {
  if (visible) process.stderr.write(ERASE_LINE);
  visible = false;
}
