/**
 * The order in which a search that learns goes over the board, and what it tries first.
 *
 * It goes row by row, so that what is decided stays in one piece. But a bridge that is in doubt (see beliefs.ts) waits
 * for the surer ones of the next rows, which often settle it. Where nothing is known, a double or a loop is tried last:
 * a connected solution has a fixed number of them (see surplus.ts), and each one too many leaves a group to be joined.
 */
import type { Sweep } from '../../bnc/zero-one.js';
import { int32s } from '../../support/arrays.js';
import type { BridgeVariables } from '../model/variables.js';
import type { Graph } from '../puzzle/graph.js';
import { surplusOf } from '../puzzle/puzzle.js';
import type { Tally } from '../rules/tally.js';
import { chancesOfBridges } from './beliefs.js';

/** Beliefs cost more than they save with fewer undecided edges, or with more surplus for each island. */
const FEWEST_UNDECIDED = 100;
const MOST_SURPLUS = 0.7;
/** What a double weighs beside a single grows with that surplus. Few doubles keep a board in one piece. */
const DOUBLING_PER_SURPLUS = 0.75;
const LEAST_DOUBLING = 0.01;
/** A bridge waits for this many edges, times the square roots of its doubt and of the number of edges. */
const WAIT = 60;
/** Greater doubts all count as this one, so that they stay in the order of the rows. */
const MOST_DOUBT = 0.2;
/** A belief this far from ½ is followed at first, and one that is `SURE` even against the value that was tried last. */
const LEANING = 0.1;
const SURE = 0.4;
/** So many edges share one place in the order. */
const EDGES_PER_PLACE = 16;

export function boardSweep(graph: Graph, variables: BridgeVariables, tallyOf: () => Tally): Sweep {
  const { edgeCount, from, to, puzzle } = graph;
  let chances: Float64Array | undefined;

  function chancesIfWorthwhile(): Float64Array | undefined {
    const surplus = surplusOf(graph.puzzle) / graph.islandCount;
    if (variables.perEdge !== 2 || surplus > MOST_SURPLUS) return undefined;
    const tally = tallyOf();
    let undecided = 0;
    for (let edge = 0; edge < edgeCount; edge++) undecided += +(tally.lo[edge] < tally.hi[edge]);
    if (undecided < FEWEST_UNDECIDED) return undefined;
    return chancesOfBridges(graph, tally, Math.max(DOUBLING_PER_SURPLUS * surplus, LEAST_DOUBLING));
  }

  /** About how many edges are nearer than this one to the centre. */
  function nearer(edge: number, centre: number): number {
    const { row, col } = puzzle.islands[to[edge]];
    const down = row - puzzle.islands[centre].row;
    const across = col - puzzle.islands[centre].col;
    return (Math.PI * (down * down + across * across) * edgeCount) / (puzzle.rows * puzzle.cols);
  }

  return {
    /** A search that has stalled starts again from that place, so that it is no longer hemmed in there. */
    order(trouble) {
      if (trouble === undefined) chances = chancesIfWorthwhile();
      if (trouble === undefined && !chances) return undefined;
      const places = int32s(variables.count);
      const wait = WAIT * Math.sqrt(edgeCount);
      for (let variable = 0; variable < places.length; variable++) {
        const edge = variables.edgeOf(variable);
        const ahead = trouble === undefined ? edge : nearer(edge, to[variables.edgeOf(trouble)]);
        const chance = chances?.[variable] ?? 0;
        const doubt = Math.sqrt(Math.min(chance, 1 - chance, MOST_DOUBT));
        places[variable] = (ahead + wait * doubt) / EDGES_PER_PLACE;
      }
      return inOrderOf(places);
    },

    guess(variable, last) {
      const leaning = (chances?.[variable] ?? 0.5) - 0.5;
      if (Math.abs(leaning) > (last === undefined ? LEANING : SURE)) return +(leaning > 0);
      if (last !== undefined || variables.rankOf(variable) > 0) return last ?? 0;
      const tally = tallyOf();
      const a = from[variables.edgeOf(variable)];
      const b = to[variables.edgeOf(variable)];
      const joinsGroups = tally.groups.leaderOf(a) !== tally.groups.leaderOf(b);
      return +(joinsGroups || tally.wanted(a) * tally.wanted(b) > tally.spare(a) * tally.spare(b));
    },
  };
}

/** The indices, sorted by counting their keys. */
function inOrderOf(keys: Int32Array): Int32Array {
  let greatest = 0;
  for (let k = 0; k < keys.length; k++) greatest = Math.max(greatest, keys[k]);
  const starts = int32s(greatest + 2);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  for (let key = 0; key < greatest; key++) starts[key + 1] += starts[key];
  const order = int32s(keys.length);
  for (let k = 0; k < keys.length; k++) order[starts[keys[k]]++] = k;
  return order;
}
