/**
 * Step 1 for a puzzle that people will solve: a tree of islands that fills its grid from border to border.
 *
 * Random growth with short bridges jams at about 3.25 cells an island. For more islands than that, twigs are removed and
 * the gaps grown over again, which now and then fits one more. For fewer, leaves are removed all over the board.
 */
import type { Task } from '../../support/task.js';
import { Layout, type Grid } from './layout.js';
import type { Random } from './random.js';
import { ISLANDS_PER_SLICE } from './steps.js';
import { IslandTree } from './tree.js';

/** Removing more leaves would leave holes, so a sparser board is grown on a smaller grid and stretched. */
const MOST_CELLS_PER_ISLAND = 4.5;
const LONGEST_TWIG = 3;

/** Grows a tree of `count` islands on a grid, or of fewer if it finds no room for them. */
export function* spreadIslands(grid: Grid, count: number, touching: boolean, random: Random): Task<Layout> {
  const tree = new IslandTree(shrunk(grid, count), touching, random);
  const patience = 100 + 2 * count;
  for (let most = 0, triesLeft = patience; ; triesLeft--) {
    while (tree.addLeaf()) if (tree.size % ISLANDS_PER_SLICE === 0) yield;
    if (tree.size > most) [most, triesLeft] = [tree.size, patience];
    if (tree.size >= count || triesLeft === 0) break;
    tree.removeTwig(random.between(1, LONGEST_TWIG));
    yield;
  }
  while (tree.size > count) tree.removeTwig(1);
  return stretched(tree, grid);
}

/** The grid, less the lines that so few islands can't fill. It keeps three each way, which a tree needs to turn. */
function shrunk({ rows, cols }: Grid, count: number): Grid {
  const hasRoomToSpare = () => rows * cols > MOST_CELLS_PER_ISLAND * count + rows + cols;
  const shape = rows / cols;
  while (hasRoomToSpare() && Math.max(rows, cols) > 3) {
    if (cols <= 3 || (rows > 3 && rows >= shape * cols)) rows--;
    else cols--;
  }
  return { rows, cols };
}

/** Puts empty lines between the islands, evenly, until the outermost stand on the borders. Neighbours stay the same. */
function stretched(tree: IslandTree, { rows, cols }: Grid): Layout {
  const { islands, bridges } = tree.describe();
  const rowOf = stretching(
    islands.map(({ row }) => row),
    rows,
  );
  const colOf = stretching(
    islands.map(({ col }) => col),
    cols,
  );
  const layout = new Layout(rows, cols);
  for (const { row, col } of islands) layout.addIsland({ row: rowOf(row), col: colOf(col) });
  for (const { island, direction } of bridges) layout.join(island, direction);
  return layout;
}

function stretching(lines: readonly number[], side: number): (line: number) => number {
  const first = lines.reduce((a, b) => Math.min(a, b));
  const span = lines.reduce((a, b) => Math.max(a, b)) - first;
  return (line) => Math.round(span > 0 ? ((line - first) * (side - 1)) / span : (side - 1) / 2);
}
