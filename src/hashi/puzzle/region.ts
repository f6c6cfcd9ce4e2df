/**
 * A set of islands that grows by flooding along edges. Every argument about connectivity starts from such a set and
 * the edges that leave it. Starting a new flood costs nothing, however large the last one was.
 */
import { float64s, int32s } from '../../support/arrays.js';
import { IntList } from '../../support/int-list.js';
import { NONE, type Graph } from './graph.js';

/** Which edges a flood follows. */
export type Along = (edge: number) => boolean;

/** Most regions never flood, so their storage waits for the first. */
const NO_FLOODS = float64s(0);

export class Region {
  /** In the order in which they were reached. */
  readonly islands = new IntList();
  /** The last flood that reached each island. */
  private floodOf = NO_FLOODS;
  private flood = 0;
  /** Floods before this one are forgotten. */
  private firstFlood = 1;
  private expanded = 0;

  constructor(private readonly graph: Graph) {}

  /** Starts from one island, and forgets all earlier floods. */
  start(island: number): this {
    this.forget();
    this.startAnother(island);
    return this;
  }

  forget(): void {
    this.firstFlood = this.flood + 1;
  }

  /** Starts from one island, unless an earlier flood has reached it. */
  startAnother(island: number): boolean {
    if (this.flood === 0) this.floodOf = float64s(this.graph.islandCount);
    if (this.floodOf[island] >= this.firstFlood) return false;
    this.flood++;
    this.islands.length = this.expanded = 0;
    this.add(island);
    return true;
  }

  has(island: number): boolean {
    return this.floodOf[island] === this.flood;
  }

  isWholeBoard(): boolean {
    return this.islands.length === this.graph.islandCount;
  }

  add(island: number): void {
    if (this.has(island)) return;
    this.floodOf[island] = this.flood;
    this.islands.push(island);
  }

  /** Keeps only the islands that were reached first. */
  truncate(size: number): void {
    while (this.islands.length > size) this.floodOf[this.islands.pop()] = 0;
  }

  /** Floods on. Returns true if it runs dry, and false if it outgrows `most` islands or meets an earlier flood. */
  spread(along: Along, most = Infinity): boolean {
    const { islands, floodOf, flood, firstFlood } = this;
    const { edgeAt, neighborAt } = this.graph;
    while (this.expanded < islands.length) {
      if (islands.length > most) return false;
      for (let slot = 4 * islands.items[this.expanded++], end = slot + 4; slot < end; slot++) {
        const neighbor = neighborAt[slot];
        if (neighbor === NONE || floodOf[neighbor] === flood || !along(edgeAt[slot])) continue;
        if (floodOf[neighbor] >= firstFlood) return false;
        floodOf[neighbor] = flood;
        islands.push(neighbor);
      }
    }
    return true;
  }

  /** The edges that lead out from the islands at these places in `islands`. */
  exits(first = 0, end = this.islands.length): number[] {
    const { edgeAt, neighborAt } = this.graph;
    const exits: number[] = [];
    for (let k = first; k < end; k++) {
      for (let slot = 4 * this.islands.items[k], last = slot + 3; slot <= last; slot++) {
        if (edgeAt[slot] !== NONE && !this.has(neighborAt[slot])) exits.push(edgeAt[slot]);
      }
    }
    return exits;
  }

  /** The edges of a shortest path between two islands, unless it takes more than `most` islands to find. */
  path(from: number, to: number, along: Along, most = Infinity): number[] | undefined {
    const { islands, graph } = this.start(from);
    while (!this.has(to) && islands.length <= most && !this.spread(along, islands.length));
    if (!this.has(to)) return undefined;
    const placeOf = new Map(islands.toArray().map((island, place) => [island, place]));
    const path: number[] = [];
    // Each island was reached from the earliest of its neighbours.
    for (let island = to; island !== from; island = graph.otherEnd(path[path.length - 1], island)) {
      const place = (edge: number) => placeOf.get(graph.otherEnd(edge, island)) ?? Infinity;
      path.push(
        graph
          .edgesOf(island)
          .filter(along)
          .reduce((a, b) => (place(a) <= place(b) ? a : b)),
      );
    }
    return path;
  }

  /** Becomes each connected component in turn, in the order of their first islands. */
  *components(along: Along): Generator<this> {
    this.forget();
    for (let island = 0; island < this.graph.islandCount; island++) {
      if (this.startAnother(island) && this.spread(along)) yield this;
    }
  }
}

/** Numbers the connected components from 0, in the order of their first islands. */
export function findComponents(graph: Graph, along: Along): { componentOf: Int32Array; count: number } {
  const componentOf = int32s(graph.islandCount);
  let count = 0;
  for (const { islands } of new Region(graph).components(along)) {
    for (let k = 0; k < islands.length; k++) componentOf[islands.items[k]] = count;
    count++;
  }
  return { componentOf, count };
}
