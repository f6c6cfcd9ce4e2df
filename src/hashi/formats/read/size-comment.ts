/** The comment `# W:H (format)`, which gives the size of `.xy` and `.plain` files and of some text drawings. */
import type { Board } from './board.js';
import type { Source } from './source.js';

export const SIZE_COMMENT = /^[\s"]*#\s*(\d+)\s*:\s*(\d+)\s*\((xy|plain|text)\)/i;

/** Sizes the board and passes the comment, if it is the next line. */
export function readSizeComment(source: Source, board: Board): boolean {
  const { at } = source;
  const size = SIZE_COMMENT.exec(source.nextLine()?.text ?? '');
  if (size) board.setSize(Number(size[2]), Number(size[1]), at);
  else source.at = at;
  return size !== null;
}
