/**
 * The puzzle as the paper sees it: islands are vertices, two islands in sight of each other share an edge, and some
 * pairs of edges cross. Nothing after this file looks at the grid.
 */
import { int32s, int8s } from '../../support/arrays.js';
import { IntList } from '../../support/int-list.js';
import type { Bridge, Puzzle } from './puzzle.js';

/** The slots of an island in `edgeAt` and `neighborAt`. `direction ^ 2` is the opposite direction. */
export const UP = 0;
export const LEFT = 1;
export const DOWN = 2;
export const RIGHT = 3;
/** No edge, or no island. */
export const NONE = -1;

/** Islands are numbered as in `puzzle.islands`. Edges are numbered in reading order of their second island. */
export class Graph {
  readonly islandCount: number;
  readonly edgeCount: number;
  /** The upper or left island of each edge. */
  readonly from: Int32Array;
  /** The lower or right island of each edge. */
  readonly to: Int32Array;
  /** The way that each edge leaves `from`: DOWN or RIGHT. */
  readonly direction: Int8Array;
  /** The edge that leaves an island, at `4 * island + direction`, or -1. */
  readonly edgeAt: Int32Array;
  /** The island at the other end of that edge, or -1. */
  readonly neighborAt: Int32Array;
  /** The edges that cross edge e are `crossings[crossingStart[e]]` up to, not including, `crossingStart[e + 1]`. */
  readonly crossingStart: Int32Array;
  readonly crossings: Int32Array;

  constructor(readonly puzzle: Puzzle) {
    this.islandCount = puzzle.islands.length;
    this.edgeAt = int32s(4 * this.islandCount).fill(NONE);
    this.neighborAt = int32s(4 * this.islandCount).fill(NONE);
    this.from = int32s(2 * this.islandCount);
    this.to = int32s(2 * this.islandCount);
    this.direction = int8s(2 * this.islandCount);
    const order = readingOrder(puzzle);
    this.edgeCount = this.findEdges(order);
    this.crossingStart = int32s(this.edgeCount + 1);
    this.crossings = this.findCrossings(order);
  }

  /** The edges that leave an island. Hot paths read `edgeAt` instead. */
  edgesOf(island: number): number[] {
    const edges: number[] = [];
    for (let slot = 4 * island; slot < 4 * island + 4; slot++) {
      if (this.edgeAt[slot] !== NONE) edges.push(this.edgeAt[slot]);
    }
    return edges;
  }

  /** How many edges leave an island. */
  degree(island: number): number {
    let degree = 0;
    for (let slot = 4 * island; slot < 4 * island + 4; slot++) if (this.edgeAt[slot] !== NONE) degree++;
    return degree;
  }

  otherEnd(edge: number, island: number): number {
    return this.from[edge] + this.to[edge] - island;
  }

  /** The bridges of a solution or position in which each edge carries `countOf(edge)`. */
  bridges(countOf: (edge: number) => number): Bridge[] {
    const bridges: Bridge[] = [];
    for (let edge = 0; edge < this.edgeCount; edge++) {
      const count = countOf(edge);
      if (count > 0) bridges.push(this.bridge(edge, count));
    }
    return bridges;
  }

  /** An edge as plain data. */
  bridge(edge: number, count: number): Bridge {
    const from = this.puzzle.islands[this.from[edge]];
    const to = this.puzzle.islands[this.to[edge]];
    return { from: { row: from.row, col: from.col }, to: { row: to.row, col: to.col }, count };
  }

  private findEdges(order: Int32Array): number {
    const { islands, cols } = this.puzzle;
    const lastInColumn = int32s(cols).fill(NONE);
    let edgeCount = 0;
    for (let k = 0; k < order.length; k++) {
      const island = order[k];
      const { row, col } = islands[island];
      if (k > 0 && islands[order[k - 1]].row === row) this.link(edgeCount++, order[k - 1], island, RIGHT);
      if (lastInColumn[col] !== NONE) this.link(edgeCount++, lastInColumn[col], island, DOWN);
      lastInColumn[col] = island;
    }
    return edgeCount;
  }

  private link(edge: number, from: number, to: number, direction: number): void {
    this.from[edge] = from;
    this.to[edge] = to;
    this.direction[edge] = direction;
    this.edgeAt[4 * from + direction] = this.edgeAt[4 * to + (direction ^ 2)] = edge;
    this.neighborAt[4 * from + direction] = to;
    this.neighborAt[4 * to + (direction ^ 2)] = from;
  }

  /** Goes down the board, knowing which edge runs through each column. Each edge's list is then filled from its back. */
  private findCrossings(order: Int32Array): Int32Array {
    const { edgeAt, crossingStart: start } = this;
    const { islands, cols } = this.puzzle;
    const runningDown = int32s(cols).fill(NONE);
    const pairs = new IntList();
    for (let k = 0; k < order.length; k++) {
      const island = order[k];
      const { col } = islands[island];
      runningDown[col] = edgeAt[4 * island + DOWN];
      const across = edgeAt[4 * island + RIGHT];
      if (across === NONE) continue;
      for (let between = col + 1, end = islands[this.to[across]].col; between < end; between++) {
        const down = runningDown[between];
        if (down === NONE) continue;
        pairs.push(across);
        pairs.push(down);
        start[across]++;
        start[down]++;
      }
    }
    for (let edge = 0; edge < this.edgeCount; edge++) start[edge + 1] += start[edge];
    const crossings = int32s(pairs.length);
    for (let k = 0; k < pairs.length; k++) crossings[--start[pairs.items[k]]] = pairs.items[k ^ 1];
    return crossings;
  }
}

/** Island numbers row by row. Readers list islands that way already, so sorting is the rare case. */
function readingOrder({ islands, cols }: Puzzle): Int32Array {
  const place = (island: number) => islands[island].row * cols + islands[island].col;
  const order = int32s(islands.length);
  let sorted = true;
  for (let island = 0; island < order.length; island++) {
    order[island] = island;
    if (island > 0 && place(island) < place(island - 1)) sorted = false;
  }
  return sorted ? order : order.sort((a, b) => place(a) - place(b));
}
