/** URLs of puzz.link, pzv.jp and other sites that run pzprjs: the game, the width, the height and run-length cells. */
import type { Board } from './board.js';
import type { Source } from './source.js';

/** Matches up to the name of the game. */
export const PUZZLINK = /(?:\/p(?:\.html)?|^p)\?(?:type=\w+&)?|^(?=(?:hashi|hashikake|bridges)\/\d)/i;
const SIZE = /^\/(?:v:[^/]*\/)?(?:[a-z]+\/)?(\d+)\/(\d+)(?:\/|$)/i;

export function readPuzzlink(source: Source, board: Board): void {
  const line = source.nextContent();
  const prefix = source.match(line, PUZZLINK, 'a URL such as https://puzz.link/p?hashi/W/H/cells');
  const gameAt = (line?.at ?? 0) + prefix.index + prefix[0].length;
  // The URL ends where quotes, brackets, prose or a tracking parameter begin.
  const [path] = source.text.slice(gameAt).split(/[\s"'>)&#]/, 1);
  const [game] = path.split('/', 1);
  expectHashi(source, game.replace(/_(edit|play)$/i, ''), gameAt);

  const sizeAt = gameAt + game.length;
  const [size, cols, rows] = source.match(
    { text: path.slice(game.length), at: sizeAt },
    SIZE,
    '/W/H/ and the cells',
  );
  board.setSize(+rows, +cols, sizeAt + 1);
  const end = gameAt + path.length;
  readCells(source, board, sizeAt + size.length, path.endsWith('/') ? end - 1 : end);
  // A short body is padded with water, so a URL with a space in it must not pass for a whole one.
  if (/^[ \t]+[\w.-]*\d[a-z.]/i.test(source.text.slice(end, end + 40)))
    source.unexpected(end, 'a URL in one piece');
  source.expectEnd();
}

export function expectHashi(source: Source, game: string, at: number): void {
  if (/^(hashi|hashikake|bridges)$/i.test(game)) return;
  source.fail(
    at,
    `This is a puzzle of another game, "${game.slice(0, 30)}". Expected hashi, hashikake or bridges.`,
  );
}

function readCells(source: Source, board: Board, start: number, end: number): void {
  const { text } = source;
  const cellCount = board.rows * board.cols;
  for (let at = start, index = 0; at < end; at++) {
    if (index >= cellCount) source.fail(at, `The URL has more than the ${cellCount} cells of its board.`);
    const digit = parseInt(text[at], 36);
    if (digit >= 16) index += digit - 15;
    else if (digit >= 0) board.addAtIndex(index++, digit, at);
    else if (text[at] === '.') board.addAtIndex(index++, null, at);
    else if (/^-[\da-f]{2}/i.test(text.slice(at, at + 3))) {
      board.addAtIndex(index++, parseInt(text.slice(at + 1, at + 3), 16), at);
      at += 2;
    } else source.unexpected(at, 'a hex digit, ".", or g to z for water');
  }
}
