/** `.bgs` files: the sections FIELD, ISLANDS and perhaps BRIDGES, whose bridges name islands by their place in the list. */
import type { Board } from '../input/board.js';
import type { Source } from '../input/source.js';

const SIZE = /^(\d+)\s*x\s*(\d+)\s*\|\s*(\d+)$/i;
const ISLAND = /^\(\s*(-?\d+)\s*,\s*(-?\d+)\s*\|\s*(\d+)\s*\)$/;
const BRIDGE = /^\(\s*(\d+)\s*,\s*(\d+)\s*\|\s*(?:(true)|false)\s*\)$/i;

export function readBgs(source: Source, board: Board): void {
  source.match(source.nextContent(), /^FIELD$/i, 'FIELD');
  const header = source.nextContent();
  const [, cols, rows, count] = source.match(header, SIZE, 'the size as "W x H | islands"').map(Number);
  const headerAt = header?.at ?? 0;
  board.setSize(rows, cols, headerAt);

  source.match(source.nextContent(), /^ISLANDS$/i, 'ISLANDS');
  for (let line; (line = source.nextContent()) && !/^BRIDGES$/i.test(line.text);) {
    const [, col, row, clue] = source.match(line, ISLAND, 'an island as "( x, y | clue )"').map(Number);
    board.addListed({ row, col }, clue, line.at);
  }
  board.expectIslands(count, headerAt);
}

export function readBgsBridges(source: Source, board: Board): void {
  const { islands } = board;
  source.passLines((text) => !/^\s*BRIDGES\s*$/i.test(text));
  source.nextLine();
  for (let line; (line = source.nextContent());) {
    const [, i, j, isDouble] = source.match(line, BRIDGE, 'a bridge as "( i, j | true or false )"');
    if (Math.max(+i, +j) >= islands.length)
      source.fail(line.at, `Expected islands numbered 0 to ${islands.length - 1}.`);
    board.addBridge(islands[+i], islands[+j], isDouble ? 2 : 1, line.at);
  }
}
