/**
 * Guesses how likely each bridge is, by belief propagation (Pearl). It only steers the search, so it may be wrong.
 *
 * An edge has a weight for each of 0, 1 and 2 bridges, written as a polynomial w₀ + w₁t + w₂t². In the product of an
 * island's other edges, the coefficient of t^(d − x) weighs all the ways in which they leave x bridges to this one. The
 * island tells that to its neighbour along the edge, who passes the news on. Connectivity plays no part.
 */
import { float64s, int8s } from '../../support/arrays.js';
import { DOWN, LEFT, NONE, RIGHT, UP, type Graph } from '../puzzle/graph.js';
import type { Tally } from '../rules/tally.js';

const ROUNDS = 16;
/** A weight that changes by less is not passed on. */
const LEAST_NEWS = 0.03;
/** Whatever the bounds allow keeps this weight, so that no belief is final. */
const DOUBT = 1e-4;
/** A product holds the coefficients of t⁻⁴ to t⁸, so that none is read out of bounds. */
const POWER_ZERO = 4;
const POWERS = 13;

/**
 * For each edge's y and then its z, the chance that it is 1. It means nothing for one that is fixed. A double weighs
 * `doubling` times as much as a single.
 */
export function chancesOfBridges(graph: Graph, tally: Tally, doubling: number): Float64Array {
  const beliefs = new Beliefs(graph, tally, doubling);
  const { speakers, hasNews } = beliefs;
  // News travels far only in the direction of a round, so the rounds go down and up in turn.
  for (let round = 0; round < ROUNDS; round++) {
    for (let k = 0; k < speakers.length; k++) if (hasNews[speakers[k]]) beliefs.speak(speakers[k]);
    speakers.reverse();
  }
  return beliefs.chances;
}

class Beliefs {
  readonly chances: Float64Array;
  /** The islands whose clues are still to be met. */
  readonly speakers: number[] = [];
  readonly hasNews: Int8Array;
  /** By slot of the graph: the three weights that the island last heard along that edge. */
  private readonly heard: Float64Array;
  private readonly upAndLeft = float64s(POWERS);
  private readonly downAndRight = float64s(POWERS);

  constructor(
    private readonly graph: Graph,
    private readonly tally: Tally,
    private readonly doubling: number,
  ) {
    const { islandCount, edgeAt } = graph;
    this.chances = float64s(2 * graph.edgeCount);
    this.hasNews = int8s(islandCount);
    this.heard = float64s(3 * edgeAt.length);
    for (let island = 0; island < islandCount; island++) {
      if (tally.wanted(island) === 0 || !tally.hasClue(island)) continue;
      this.speakers.push(island);
      this.hasNews[island] = 1;
      for (let slot = 4 * island; slot < 4 * island + 4; slot++) {
        if (edgeAt[slot] === NONE) this.heard[3 * slot] = 1;
        else this.hear(slot, edgeAt[slot], 1, 1, 1);
      }
    }
  }

  speak(island: number): void {
    const { upAndLeft, downAndRight } = this;
    const d = POWER_ZERO + (this.graph.puzzle.islands[island].clue ?? 0);
    this.hasNews[island] = 0;
    this.multiply(4 * island + UP, 4 * island + LEFT, upAndLeft);
    this.multiply(4 * island + DOWN, 4 * island + RIGHT, downAndRight);
    for (let direction = UP; direction <= RIGHT; direction++)
      this.tell(island, direction, direction < DOWN ? downAndRight : upAndLeft, d);
  }

  private multiply(slot: number, otherSlot: number, product: Float64Array): void {
    const { heard } = this;
    const a = 3 * slot;
    const b = 3 * otherSlot;
    product[POWER_ZERO] = heard[a] * heard[b];
    product[POWER_ZERO + 1] = heard[a] * heard[b + 1] + heard[a + 1] * heard[b];
    product[POWER_ZERO + 2] = heard[a] * heard[b + 2] + heard[a + 1] * heard[b + 1] + heard[a + 2] * heard[b];
    product[POWER_ZERO + 3] = heard[a + 1] * heard[b + 2] + heard[a + 2] * heard[b + 1];
    product[POWER_ZERO + 4] = heard[a + 2] * heard[b + 2];
  }

  /** The island's other edges are the two in `product`, and the one that `direction` is paired with. */
  private tell(island: number, direction: number, product: Float64Array, d: number): void {
    const { graph, tally, heard, chances } = this;
    const slot = 4 * island + direction;
    const edge = graph.edgeAt[slot];
    if (edge === NONE || tally.lo[edge] === tally.hi[edge]) return;
    const a = 3 * (slot ^ 1);
    const w0 = heard[a] * product[d] + heard[a + 1] * product[d - 1] + heard[a + 2] * product[d - 2];
    const w1 = heard[a] * product[d - 1] + heard[a + 1] * product[d - 2] + heard[a + 2] * product[d - 3];
    const w2 = heard[a] * product[d - 2] + heard[a + 1] * product[d - 3] + heard[a + 2] * product[d - 4];

    const single = w1 * heard[3 * slot + 1];
    const double = w2 * heard[3 * slot + 2];
    const share = 1 / (w0 * heard[3 * slot] + single + double);
    chances[2 * edge] = (single + double) * share;
    chances[2 * edge + 1] = double * share;

    const neighbor = graph.neighborAt[slot];
    const across = 4 * neighbor + (direction ^ 2);
    const old0 = heard[3 * across];
    const old1 = heard[3 * across + 1];
    const scale = 1 / (w0 + w1 + w2);
    const clear = this.chanceToBeClear(edge) * scale;
    this.hear(across, edge, w0 * scale, w1 * clear, w2 * clear);
    const news = Math.abs(heard[3 * across] - old0) + Math.abs(heard[3 * across + 1] - old1);
    this.hasNews[neighbor] |= +(news > LEAST_NEWS);
  }

  private hear(slot: number, edge: number, w0: number, w1: number, w2: number): void {
    const { heard, tally } = this;
    heard[3 * slot] = +(tally.lo[edge] === 0) * (w0 + DOUBT);
    heard[3 * slot + 1] = +(tally.lo[edge] <= 1) * +(tally.hi[edge] >= 1) * (w1 + DOUBT);
    heard[3 * slot + 2] = +(tally.hi[edge] === 2) * (w2 + DOUBT) * this.doubling;
  }

  /** That nothing crosses the edge. Two edges that cross would each hear their own echo, which the root softens. */
  private chanceToBeClear(edge: number): number {
    const { crossingStart, crossings } = this.graph;
    let clear = 1;
    for (let k = crossingStart[edge]; k < crossingStart[edge + 1]; k++)
      clear *= 1 + DOUBT - this.chances[2 * crossings[k]];
    return Math.sqrt(clear);
  }
}
