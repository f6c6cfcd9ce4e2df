/**
 * The groups of islands that the bridges so far have joined, and how many more bridge ends each group wants.
 *
 * These are disjoint sets that can be undone. That rules out path compression, and with it the library's version.
 * Hanging the smaller group under the larger keeps the paths short all the same.
 */
import { int32s } from '../../support/arrays.js';
import { NONE, type Graph } from '../puzzle/graph.js';

/** A "?" island counts as wanting more than all its edges could bring, so its group is never finished. */
const INSATIABLE = 64;

export class Groups {
  /** The members of a group form a ring. */
  readonly nextMember: Int32Array;
  /** By leader. */
  readonly wanted: Int32Array;
  /** How many groups there are, how many bridges, and in how many steps those were built. */
  count: number;
  bridges = 0;
  steps = 0;
  /** The next island toward the leader, or the leader itself. */
  private readonly parent: Int32Array;
  private readonly sizes: Int32Array;
  /** For each step: its place on the trail, its group's leader, the leader that it absorbed or NONE, and its bridges. */
  private readonly history: Int32Array;

  constructor(private readonly graph: Graph) {
    const { islandCount, edgeCount, puzzle } = graph;
    this.count = islandCount;
    this.parent = int32s(islandCount);
    this.sizes = int32s(islandCount);
    this.nextMember = int32s(islandCount);
    this.wanted = int32s(islandCount);
    this.history = int32s(4 * edgeCount * puzzle.rules.maxBridges);
    for (let island = 0; island < islandCount; island++) {
      this.parent[island] = this.nextMember[island] = island;
      this.sizes[island] = 1;
      this.wanted[island] = puzzle.islands[island].clue ?? INSATIABLE;
    }
  }

  leaderOf(island: number): number {
    while (this.parent[island] !== island) island = this.parent[island];
    return island;
  }

  size(leader: number): number {
    return this.sizes[leader];
  }

  /** The leader that a step's group had when it was made. */
  leaderAfter(step: number): number {
    return this.history[4 * step + 1];
  }

  /** Records bridges that follow from this position of the trail. */
  addBridges(edge: number, bridges: number, position: number): void {
    const { sizes, wanted, history } = this;
    const a = this.leaderOf(this.graph.from[edge]);
    const b = this.leaderOf(this.graph.to[edge]);
    const leader = sizes[a] >= sizes[b] ? a : b;
    const absorbed = a === b ? NONE : a + b - leader;
    const record = 4 * this.steps++;
    history[record] = position;
    history[record + 1] = leader;
    history[record + 2] = absorbed;
    history[record + 3] = bridges;
    this.bridges += bridges;
    wanted[leader] -= 2 * bridges;
    if (absorbed === NONE) return;
    wanted[leader] += wanted[absorbed];
    sizes[leader] += sizes[absorbed];
    this.parent[absorbed] = leader;
    this.swapSuccessors(leader, absorbed);
    this.count--;
  }

  /** Takes back the bridges from this position of the trail on. */
  undo(length: number): void {
    const { sizes, wanted, history } = this;
    while (this.steps > 0 && history[4 * this.steps - 4] >= length) {
      const record = 4 * --this.steps;
      const leader = history[record + 1];
      const absorbed = history[record + 2];
      this.bridges -= history[record + 3];
      wanted[leader] += 2 * history[record + 3];
      if (absorbed === NONE) continue;
      wanted[leader] -= wanted[absorbed];
      sizes[leader] -= sizes[absorbed];
      this.parent[absorbed] = absorbed;
      this.swapSuccessors(leader, absorbed);
      this.count++;
    }
  }

  /** Makes two rings one, or one ring two again. */
  private swapSuccessors(a: number, b: number): void {
    const next = this.nextMember[a];
    this.nextMember[a] = this.nextMember[b];
    this.nextMember[b] = next;
  }
}
