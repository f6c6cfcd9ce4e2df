/** Game IDs of Simon Tatham's Bridges, bare or in a URL: the size and rules, a colon, and run-length cells. */
import type { Board } from '../input/board.js';
import { clueOf } from '../table/cells.js';
import type { Line, Source } from '../input/source.js';

const ID = /^(?:.*?(\w{1,20})\.html(?:#|%23)|bridges:)?(\w*?)(:|#|%3a|%23)([^.]*)/i;
const PARAMS = /^(\d+)(?:x(\d+))?(?:i\d+)?(?:e\d+)?(?:m([1-4]))?(L)?(?:d\d+)?$/i;

export function readTathamId(source: Source, board: Board): void {
  const line = source.nextContent();
  const [id, game = 'bridges', params, mark, cells] = source.match(line, ID, 'a game ID');
  const cellsAt = (line?.at ?? 0) + id.length - cells.length;
  const markAt = cellsAt - mark.length;
  source.expectHashi(game, id.indexOf(game));
  if (mark === '#' || mark === '%23')
    source.fail(markAt, 'A random seed holds no board. In Bridges, copy the game ID from Game > Specific.');
  readGame(source, board, { text: params, at: markAt - params.length }, { text: cells, at: cellsAt });
}

export function readGame(source: Source, board: Board, params: Line, cells: Line): void {
  const expected = 'the parameters of Bridges, such as 7x7m2, with m from 1 to 4';
  const [, cols, rows = cols, maxBridges = 2, noLoops] = source.match(params, PARAMS, expected);
  board.setSize(+rows, +cols, params.at);
  board.carryRules({ maxBridges: +maxBridges, loops: !noLoops });

  // Capitals are clues from 10 up, unless the whole ID was put in capitals and the rules allow no such clue.
  const text = /[XM]/.test(params.text) && +maxBridges < 3 ? cells.text.toLowerCase() : cells.text;
  const cellCount = board.rows * board.cols;
  let index = 0;
  for (let k = 0; k < text.length; k++) {
    const at = cells.at + k;
    const isWater = text[k] >= 'a' && text[k] <= 'z';
    index += isWater ? parseInt(text[k], 36) - 9 : 1;
    if (index > cellCount) source.fail(at, `The game ID has more than the ${cellCount} cells of its board.`);
    if (isWater) continue;
    const clue = clueOf(text[k]) ?? source.unexpected(at, '1 to 9, A to G, or a to z for water');
    board.add(Math.floor((index - 1) / board.cols), (index - 1) % board.cols, clue, at);
  }
  const end = cells.at + text.length;
  if (index < cellCount) source.fail(end, `The game ID has ${index} of the ${cellCount} cells of its board.`);
}
