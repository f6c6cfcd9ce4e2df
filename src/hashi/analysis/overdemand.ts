/**
 * Finds a set of islands that wants more bridges than its neighbours can take: Hall's condition, for bridges.
 *
 * The LP has the degree rows alone. If it is infeasible, its Farkas ray weighs each island, and the islands above some
 * weight are such a set. The ray only proposes sets. Each is counted again here, in whole numbers.
 */
import { dualSimplex, type FarkasRay } from '../../lp/index.js';
import type { Graph } from '../puzzle/graph.js';
import type { Budget } from './budget.js';
import type { Task } from '../../support/task.js';

export interface Overdemand {
  islands: number[];
  neighbors: number[];
  wanted: number;
  available: number;
}

const PIVOTS_PER_SLICE = 50;

/** Each bridge of the set ends at a neighbour, which takes no more than its clue, and no more than its pairs hold. */
export function overdemandOf(graph: Graph, islands: number[]): Overdemand | undefined {
  const { puzzle } = graph;
  const room = new Map<number, number>();
  let wanted = 0;
  for (const island of islands) {
    wanted += puzzle.islands[island].clue ?? 0;
    for (const edge of graph.edgesOf(island)) {
      const neighbor = graph.otherEnd(edge, island);
      room.set(neighbor, (room.get(neighbor) ?? 0) + puzzle.rules.maxBridges);
    }
  }
  let available = 0;
  for (const [neighbor, most] of room) available += Math.min(most, puzzle.islands[neighbor].clue ?? most);
  return wanted > available ? { islands, neighbors: [...room.keys()], wanted, available } : undefined;
}

export function* findOverdemand(graph: Graph, budget: Budget): Task<Overdemand | undefined> {
  const { islands, rules } = graph.puzzle;
  const column = { lower: 0, upper: rules.maxBridges, cost: 0 };
  const lp = dualSimplex(Array.from({ length: graph.edgeCount }, () => column));
  const islandOfRow = new Map<number, number>();
  islands.forEach(({ clue }, island) => {
    const columns = graph.edgesOf(island);
    if (clue === null || columns.length === 0) return;
    islandOfRow.set(
      lp.addRow({ columns, coefficients: columns.map(() => 1), lower: clue, upper: clue }),
      island,
    );
  });
  let status;
  while ((status = lp.solve(PIVOTS_PER_SLICE)) === 'paused') yield* budget.pause();
  const ray = status === 'infeasible' ? lp.farkasRay() : undefined;
  return ray && readRay(graph, ray, islandOfRow);
}

/** Tries the heaviest islands first, which makes the smallest sets. */
function readRay(graph: Graph, { rows, multipliers }: FarkasRay, islandOfRow: Map<number, number>) {
  const largest = multipliers.reduce((most, multiplier) => Math.max(most, multiplier), 0);
  // Rounding merges weights that differ only by the LP's errors.
  const weights = multipliers.map((multiplier) =>
    multiplier > 0 ? Math.round((1e6 * multiplier) / largest) : 0,
  );
  for (const least of [...new Set(weights)].filter((weight) => weight > 0).sort((a, b) => b - a)) {
    const islands = rows.flatMap((row, k) => (weights[k] >= least ? (islandOfRow.get(row) ?? []) : []));
    const overdemand = overdemandOf(
      graph,
      islands.sort((a, b) => a - b),
    );
    if (overdemand) return overdemand;
  }
  return undefined;
}
