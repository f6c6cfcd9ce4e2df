/** Reads a puzzle in any format. */
import type { Position, Puzzle, Rules } from '../puzzle.js';
import { Board } from './read/board.js';
import { decode } from './read/decode.js';
import { readGrid } from './read/grid.js';
import { Source } from './read/source.js';

export const INPUT_FORMATS = ['has', 'grid'] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

export interface ParseOptions {
  format?: InputFormat;
  fileName?: string;
  rules?: Partial<Rules>;
}

export function parse(input: string | Uint8Array, options?: ParseOptions): Puzzle {
  return parsePosition(input, options).puzzle;
}

export function parsePosition(input: string | Uint8Array, options: ParseOptions = {}): Position {
  const source = new Source(decode(input));
  const board = new Board(source, options.rules);
  readGrid(source, board, options.format);
  return board.finish(0);
}
