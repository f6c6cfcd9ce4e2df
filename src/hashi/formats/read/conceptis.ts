/** Conceptis's XML. Only two elements matter, and their attributes are all that they hold. */
import type { Board } from '../input/board.js';
import type { Source } from '../input/source.js';

const ELEMENT = /<(?:(Hashi_Puzzle)|(Island))\b[^<>]*|<!--[^]*?(-->|$)/gi;

export function readConceptis(source: Source, board: Board): void {
  for (const { 0: text, 1: isPuzzle, 2: isIsland, index: at } of source.text.matchAll(ELEMENT)) {
    const need = (key: string) =>
      +source.match({ text, at }, RegExp(`\\s${key}\\s*=\\s*.(\\d+)`, 'i'), `a number for ${key}`)[1];
    if (isPuzzle) board.setSize(need('Height'), need('Width'), at);
    if (isIsland) board.addListed({ row: need('Y'), col: need('X') }, need('Number'), at);
  }
  if (!board.rows) source.fail(0, 'This is SVG or HTML. Expected a puzzle as text.');
}
