/** Colour for a terminal, and none for a pipe, a file or someone who has set NO_COLOR. */
import { styleText } from 'node:util';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow';

/** Whether a stream is a terminal that understands escape sequences. */
export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb';
}

/** Styles text that is bound for `stream`. */
export function paint(stream: NodeJS.WriteStream, style: Style, text: string): string {
  return isTerminal(stream) && !process.env.NO_COLOR ? styleText(style, text, { stream }) : text;
}
