/**
 * The four steps of the generator of Coelho, Laporte, Lindbeck and Vidal (2019), section 3. They build a solution and
 * read the clues off it, so every board is solvable.
 *
 * The paper draws again when a draw does not fit. Water only ever fills up, so what does not fit now never will:
 * drawing without replacement gives the same odds, and ends when the board is full.
 */
import { DOWN, NONE, RIGHT } from '../puzzle/graph.js';
import type { Bridge, Cell, Puzzle, Rules } from '../puzzle/puzzle.js';
import { placeOf } from '../puzzle/validate.js';
import type { Task } from '../../support/task.js';
import { Layout, type Grid } from './layout.js';
import type { Random } from './random.js';
import type { Recipe } from './recipes.js';

/** A generated puzzle, and the solution that it was built around. It may have others, unless `unique` was asked for. */
export interface Generated {
  puzzle: Puzzle;
  solution: Bridge[];
}

export const ISLANDS_PER_SLICE = 256;

/** Step 1: grows a tree of `count` islands on a grid, or of fewer if no island has room left. */
export function* placeIslands(grid: Grid, count: number, recipe: Recipe, random: Random): Task<Layout> {
  const layout = new Layout(grid.rows, grid.cols);
  const turns: { island: number; directions: readonly number[] }[] = [];
  const addIsland = (cell: Cell) => {
    const island = layout.addIsland(cell);
    for (const directions of recipe.turns) turns.push({ island, directions });
  };

  addIsland({ row: random.between(0, layout.rows - 1), col: random.between(0, layout.cols - 1) });
  while (layout.islands.length < count && turns.length > 0) {
    const { island, directions } = random.chance(recipe.chanceOfNewest)
      ? turns.splice(-1)[0]
      : random.take(turns);
    for (const untried = directions.slice(); untried.length > 0;) {
      const direction = random.take(untried);
      const room = layout.room(island, direction);
      if (room === 0 || layout.islands.length === count) continue;
      addIsland(layout.cellFrom(island, direction, recipe.distance(room, random)));
      layout.join(island, direction);
      if (layout.islands.length % ISLANDS_PER_SLICE === 0) yield;
    }
  }
  return layout;
}

/** Step 2: adds up to `count` edges of at most this length, each of which closes a cycle. Returns how many. */
export function createCycles(layout: Layout, count: number, longest: number, random: Random): number {
  const candidates = layout.islands.flatMap((_, island) => [
    { island, direction: DOWN },
    { island, direction: RIGHT },
  ]);
  let created = 0;
  while (created < count && candidates.length > 0) {
    const { island, direction } = random.take(candidates);
    if (layout.reachable(island, direction) === NONE || layout.room(island, direction) >= longest) continue;
    layout.join(island, direction);
    created++;
  }
  return created;
}

/** Step 3: doubles some edges. Where the rules allow more than two bridges, those get 2 to `maxBridges`. */
export function createDoubleEdges(
  layout: Layout,
  beta: number,
  maxBridges: number,
  recipe: Recipe,
  random: Random,
): void {
  for (const edge of recipe.edgesToDouble(layout.edges, layout.islands.length, beta, random)) {
    edge.count = random.between(2, maxBridges);
  }
}

/** Step 4: an island's clue is the number of bridges that end at it. Islands and bridges come in reading order. */
export function countClues(layout: Layout, rules: Rules): Generated {
  const islands = layout.islands.map(({ row, col }) => ({ row, col, clue: 0 }));
  const solution = layout.edges.map(({ from, to, count }) => {
    islands[from].clue += count;
    islands[to].clue += count;
    const ends = [{ ...layout.islands[from] }, { ...layout.islands[to] }].sort(byReadingOrder);
    return { from: ends[0], to: ends[1], count };
  });
  islands.sort(byReadingOrder);
  solution.sort((a, b) => byReadingOrder(a.to, b.to) || byReadingOrder(b.from, a.from));
  return { puzzle: { rows: layout.rows, cols: layout.cols, islands, rules }, solution };
}

function byReadingOrder(a: Cell, b: Cell): number {
  return placeOf(a) - placeOf(b);
}
