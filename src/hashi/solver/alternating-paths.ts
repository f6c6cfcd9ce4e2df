/**
 * A primal heuristic for a search that has stalled. Meeting the clues is a matching problem, which learning solves
 * badly and augmenting paths solve at once. From an island that wants a bridge, it finds the cheapest path that adds and
 * removes bridges in turn, and ends at another such island. A new bridge removes those that it crosses.
 *
 * It only discourages what splits the board, so its result may fall into groups. The search then mends that.
 */
import type { Heuristic, TrailView } from '../../bnc/zero-one.js';
import { Heap } from '../../support/heap.js';
import type { BridgeVariables } from '../model/variables.js';
import { NONE, type Graph } from '../puzzle/graph.js';
import { surplusOf } from '../puzzle/puzzle.js';

/** The first try comes after so many conflicts, and each further one after twice as many as the last. */
const FIRST_TRY = 100;
/** With a small surplus, the trouble is mostly to join the groups, and the paths seldom help. */
const FIRST_TRY_WITH_SMALL_SURPLUS = 2000;
/** A try gives up after its paths have visited each island so many times. */
const VISITS_PER_ISLAND = 40;

// What a step costs beyond 1.
const DOUBLING = 2;
const EMPTYING = 2;
const CROSSING = 8;

export function alternatingPaths(graph: Graph, variables: BridgeVariables): Heuristic {
  let nextTry = 2 * surplusOf(graph.puzzle) >= graph.islandCount ? FIRST_TRY : FIRST_TRY_WITH_SMALL_SURPLUS;
  return {
    name: 'alternating-paths',
    propose(_point, node) {
      if (node.stats.conflicts < nextTry) return undefined;
      nextTry = 2 * node.stats.conflicts;
      return new Paths(graph, variables, node).complete();
    },
  };
}

/** A state of a path is an island, and whether the next step adds a bridge there or removes one. */
const toAdd = (island: number) => 2 * island;
const toRemove = (island: number) => 2 * island + 1;
const islandOf = (state: number) => state >> 1;

class Paths {
  /** By edge: its bridges, and their bounds at the root. */
  private readonly x: Int8Array;
  private readonly lo: Int8Array;
  private readonly hi: Int8Array;
  /** By edge: a cost that grows with use, so that paths don't undo each other for ever. */
  private readonly wear: Int32Array;
  private readonly wanted: Int8Array;
  private readonly wanting: number[];
  /** By state: the last path search that reached it, at what cost, and by which edge. */
  private readonly reachedIn: Int32Array;
  private readonly cost: Int32Array;
  private readonly cameBy: Int32Array;
  private searches = 0;
  private visitsLeft: number;

  /** Starts from the bridges that the search has built, and may change any that the root has not fixed. */
  constructor(
    private readonly graph: Graph,
    private readonly variables: BridgeVariables,
    node: TrailView,
  ) {
    const { edgeCount, islandCount, puzzle } = graph;
    const root = node.before(node.endOfLevel(0));
    this.x = new Int8Array(edgeCount);
    this.lo = this.x.map((_, edge) => variables.lo(root, edge));
    this.hi = this.x.map((_, edge) => variables.hi(root, edge));
    this.wear = new Int32Array(edgeCount);
    this.wanted = Int8Array.from(puzzle.islands, ({ clue }) => clue ?? 0);
    this.wanting = [...puzzle.islands.keys()].reverse();
    this.reachedIn = new Int32Array(2 * islandCount);
    this.cost = new Int32Array(2 * islandCount);
    this.cameBy = new Int32Array(2 * islandCount);
    this.visitsLeft = VISITS_PER_ISLAND * islandCount;
    for (let edge = 0; edge < edgeCount; edge++) this.change(edge, variables.lo(node, edge));
  }

  /** Values that meet every clue with no crossing, unless that takes too long. */
  complete(): Uint8Array | undefined {
    const { wanting, variables } = this;
    for (let island = wanting.pop(); island !== undefined; island = wanting.pop()) {
      while (this.wanted[island] > 0) {
        const end = this.findPath(island);
        if (end === NONE) return undefined;
        this.follow(island, end);
      }
    }
    const values = new Uint8Array(variables.count);
    return values.map((_, variable) => +(variables.rankOf(variable) < this.x[variables.edgeOf(variable)]));
  }

  /** Dijkstra's method. Returns the island at which the path ends, or NONE. */
  private findPath(start: number): number {
    const { graph, reachedIn, cost, cameBy } = this;
    const states = 2 * graph.islandCount;
    const search = ++this.searches;
    /** Each item is cost · states + state. */
    const queue = new Heap<number>(ascending);
    reachedIn[toAdd(start)] = search;
    cost[toAdd(start)] = 0;
    queue.push(toAdd(start));
    while (queue.size > 0 && this.visitsLeft-- > 0) {
      const item = queue.pop();
      const state = item % states;
      if (item > cost[state] * states + state) continue;
      const island = islandOf(state);
      const adds = state === toAdd(island);
      if (!adds && this.wanted[island] > (island === start ? 1 : 0)) return island;
      for (let slot = 4 * island; slot < 4 * island + 4; slot++) {
        const edge = graph.edgeAt[slot];
        if (edge === NONE) continue;
        const next = adds ? toRemove(graph.neighborAt[slot]) : toAdd(graph.neighborAt[slot]);
        const total =
          cost[state] + 1 + this.wear[edge] + (adds ? this.costToAdd(edge) : this.costToRemove(edge));
        if (total === Infinity || (reachedIn[next] === search && cost[next] <= total)) continue;
        reachedIn[next] = search;
        cost[next] = total;
        cameBy[next] = edge;
        queue.push(total * states + next);
      }
    }
    return NONE;
  }

  private costToAdd(edge: number): number {
    const { graph, x } = this;
    if (x[edge] === this.hi[edge]) return Infinity;
    if (x[edge] > 0) return DOUBLING;
    let cost = 0;
    for (let k = graph.crossingStart[edge]; k < graph.crossingStart[edge + 1]; k++) {
      const other = graph.crossings[k];
      if (x[other] > 0) cost += this.lo[other] > 0 ? Infinity : x[other] * CROSSING + this.wear[other];
    }
    return cost;
  }

  private costToRemove(edge: number): number {
    return this.x[edge] === this.lo[edge] ? Infinity : this.x[edge] === 1 ? EMPTYING : 0;
  }

  /** A path may use an edge twice, or cross itself. So removals go first, and each step is made only if it still can be. */
  private follow(start: number, end: number): void {
    const { graph, x, wanted } = this;
    const additions: number[] = [];
    for (let state = toRemove(end); state !== toAdd(start);) {
      const edge = this.cameBy[state];
      const previous = graph.otherEnd(edge, islandOf(state));
      const wasAdded = state === toRemove(islandOf(state));
      if (wasAdded) additions.push(edge);
      else if (x[edge] > this.lo[edge]) this.change(edge, -1);
      this.wear[edge]++;
      state = wasAdded ? toAdd(previous) : toRemove(previous);
    }
    for (const edge of additions) {
      if (x[edge] === this.hi[edge] || wanted[graph.from[edge]] === 0 || wanted[graph.to[edge]] === 0)
        continue;
      for (let k = graph.crossingStart[edge]; k < graph.crossingStart[edge + 1]; k++) {
        const other = graph.crossings[k];
        if (x[other] === 0) continue;
        this.change(other, -x[other]);
        this.wear[other] += CROSSING;
      }
      this.change(edge, 1);
    }
  }

  private change(edge: number, bridges: number): void {
    const { from, to } = this.graph;
    this.x[edge] += bridges;
    this.wanted[from[edge]] -= bridges;
    this.wanted[to[edge]] -= bridges;
    if (bridges < 0) this.wanting.push(from[edge], to[edge]);
  }
}

function ascending(a: number, b: number): number {
  return a - b;
}
