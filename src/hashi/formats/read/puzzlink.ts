/** URLs of puzz.link, pzv.jp and other sites that run pzprjs: the game, the width, the height and run-length cells. */
import type { Board } from '../input/board.js';
import type { ParseOptions } from '../input/finding.js';
import { readPzprv3, readPzprv3Bridges } from './pzprv3.js';
import type { Line, Source } from '../input/source.js';

/** Matches up to the name of the game. */
export const PUZZLINK =
  /(?:\bp(?:\.html)?|pzv\.jp\/)\?(?:\w+=[^&\s]{0,99}&){0,9}|\b(?=(?:hashi|hashikake|bridges)\/\d+\/\d+\/)/i;
/** A game that was duplicated has a whole pzprv3 file for its path. */
const DUPLICATE = /^pzprv3/i;
/** Far more than a browser takes. A longer one ends too soon. */
const LONGEST_DUPLICATE = 4_000_000;
const SIZE = /^\/(?:v:[^/]*\/)?(?:[a-z]+\/)?(\d+)\/(\d+)(?:\/|$)/i;

/** Their writers spell out every cell, so a short URL was cut off. It is padded only for a caller who named the format. */
export function readPuzzlink(source: Source, board: Board, { format, onWarning }: ParseOptions): void {
  const { text: path, at: gameAt } = pathOf(source);
  const end = gameAt + path.length;
  if (DUPLICATE.test(path)) return readPzprv3(fileIn(source, path, gameAt), board);
  const [game] = path.split('/', 1);
  source.expectHashi(game.replace(/_(edit|play)$/i, ''), gameAt);

  const sizeAt = gameAt + game.length;
  const rest = { text: path.slice(game.length), at: sizeAt };
  const [size, cols, rows] = source.match(rest, SIZE, '/W/H/ and the cells');
  board.setSize(+rows, +cols, sizeAt + 1);
  const count = readCells(source, board, sizeAt + size.length, path.endsWith('/') ? end - 1 : end);
  if (count >= +rows * +cols) return;
  const shortfall = `The URL has ${count} of the ${+rows * +cols} cells of its board`;
  if (!format)
    source.fail(end, `${shortfall}, so it may be cut off. If the rest is water, use format: 'puzzlink'.`);
  onWarning?.(`${shortfall}. The rest is read as water.`);
}

export function readPuzzlinkBridges(source: Source, board: Board): void {
  const { text, at } = pathOf(source);
  if (DUPLICATE.test(text)) readPzprv3Bridges(fileIn(source, text, at), board);
}

/** From the name of the game to the end, or to a tracking parameter. */
function pathOf(source: Source): Line {
  const line = source.nextContent();
  const prefix = source.match(line, PUZZLINK, 'a URL such as https://puzz.link/p?hashi/W/H/cells');
  const at = (line?.at ?? 0) + prefix.index + prefix[0].length;
  return { text: source.text.slice(at).split(/[\s&#]/, 1)[0], at };
}

/** Spaces keep each decoded character in its place. */
function fileIn(source: Source, path: string, at: number): Source {
  const escaped = path.slice(0, LONGEST_DUPLICATE);
  return source.part(at, at, escaped.replace(/%20/g, '   ').replace(/%2f|%0a/gi, '  /'));
}

/** Returns how many cells there are. */
function readCells(source: Source, board: Board, start: number, end: number): number {
  const { text } = source;
  const cellCount = board.rows * board.cols;
  let index = 0;
  for (let at = start; at < end; at++) {
    // A sentence may go on after the last cell.
    if (index === cellCount && at === end - 1 && /[.,;]/.test(text[at])) break;
    if (index >= cellCount) source.fail(at, `The URL has more than the ${cellCount} cells of its board.`);
    const isLong = /^-[\da-f]{2}/i.test(text.slice(at, at + 3));
    const figure = isLong ? parseInt(text.slice(at + 1, at + 3), 16) : parseInt(text[at], 36);
    const value = text[at] === '.' ? null : figure;
    if (Number.isNaN(value)) source.unexpected(at, 'a hex digit, ".", or g to z for water');
    if (value && value >= 16 && !isLong) index += value - 15;
    else board.add(Math.floor(index / board.cols), index++ % board.cols, value, at);
    if (isLong) at += 2;
  }
  return index;
}
