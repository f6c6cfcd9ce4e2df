/** The bounds of each edge, what they leave each island to do, and the groups, all kept in step with the trail. */
import { int32s, int8s } from '../../support/arrays.js';
import type { Graph } from '../puzzle/graph.js';
import type { Along } from '../puzzle/region.js';
import { Groups } from './groups.js';
import { clueCode, hasClue, spareIn, wantedIn, widthCode } from './island-code.js';

export class Tally {
  /** By edge: the fewest and the most bridges that it can still have. */
  readonly lo: Int8Array;
  readonly hi: Int8Array;
  /** By island. */
  readonly codes: Int32Array;
  readonly groups: Groups;

  constructor(private readonly graph: Graph) {
    const { islandCount, edgeCount, from, to, direction, puzzle } = graph;
    const { islands, rules } = puzzle;
    const codes = (this.codes = int32s(islandCount));
    const hi = (this.hi = int8s(edgeCount));
    this.lo = int8s(edgeCount);
    this.groups = new Groups(graph);
    for (let island = 0; island < islandCount; island++) codes[island] = clueCode(islands[island].clue);
    for (let edge = 0; edge < edgeCount; edge++) {
      hi[edge] = rules.maxBridges;
      codes[from[edge]] += widthCode(direction[edge], rules.maxBridges);
      codes[to[edge]] += widthCode(direction[edge] ^ 2, rules.maxBridges);
    }
  }

  /** clue − Σ lo: the bridges that an island still wants. */
  wanted(island: number): number {
    return wantedIn(this.codes[island]);
  }

  /** Σ hi − clue: the bridges that an island can still do without. */
  spare(island: number): number {
    return spareIn(this.codes[island]);
  }

  hasClue(island: number): boolean {
    return hasClue(this.codes[island]);
  }

  undecided(): Along {
    const { lo, hi } = this;
    return (edge) => lo[edge] < hi[edge];
  }

  open(): Along {
    const { hi } = this;
    return (edge) => hi[edge] > 0;
  }

  setLo(edge: number, lo: number): void {
    const added = lo - this.lo[edge];
    this.narrow(edge, added, added);
    this.lo[edge] = lo;
  }

  setHi(edge: number, hi: number): void {
    this.narrow(edge, this.hi[edge] - hi, 0);
    this.hi[edge] = hi;
  }

  private narrow(edge: number, by: number, built: number): void {
    const { graph, codes } = this;
    const direction = graph.direction[edge];
    codes[graph.from[edge]] -= widthCode(direction, by) + built;
    codes[graph.to[edge]] -= widthCode(direction ^ 2, by) + built;
  }
}
