/** `.xy` files: a size, then one island a line as `x,y,clue`. Only the size comment tells them from a narrow grid. */
import type { Board } from '../input/board.js';
import type { Source } from '../input/source.js';
import { hasCells } from '../table/cells.js';

const ISLAND = /^"?(-?\d+)(?:\.0+)?[\s",;]+(-?\d+)(?:\.0+)?[\s",;]+(\d+)(?:\.0+)?[\s",;]*$/;

export function readXy(source: Source, board: Board): void {
  const [, cols, rows] = source.match(source.nextLine(), /#\s*(\d+)\s*:\s*(\d+)/, '"# W:H (xy)"');
  board.setSize(+rows, +cols, 0);
  for (let line; (line = source.nextContent());) {
    if (!hasCells(line)) continue;
    const [, col, row, clue] = source.match(line, ISLAND, 'an island as x,y,clue').map(Number);
    board.addListed({ row, col }, clue, line.at);
  }
}
