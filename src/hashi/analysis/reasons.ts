/** Why a puzzle has no solution. The arguments that a person can check by counting are tried first. */
import { findComponents } from '../puzzle/region.js';
import type { Graph } from '../puzzle/graph.js';
import { clueSum, describeCell, type Cell, type Puzzle } from '../puzzle/puzzle.js';
import type { Budget } from './budget.js';
import { findOverdemand, overdemandOf } from './overdemand.js';
import { shrinkConflict, type NoConflict } from './shrink.js';
import { searching } from '../solver/searching.js';
import { unlessStopped, type Task } from '../../support/task.js';
import { cellOf, counted, listed, nameIsland, sentence } from '../puzzle/words.js';

/** An argument that no solution can exist. */
export interface Reason {
  kind: 'odd-sum' | 'island' | 'cut-off' | 'too-few-bridges' | 'overdemand' | 'clues';
  message: string;
  /** The islands that it is about. Empty where it is about the whole board. */
  islands: Cell[];
  /** For `island` and `overdemand`: the neighbours that can't take enough. */
  neighbors: Cell[];
  /** For `clues`: whether it is known that without any one of them, the others could all be met. */
  irreducible?: boolean;
}

export interface Finding {
  reason: Reason;
  /** The islands whose clues the reason rests on. Changing any other clue can't help. */
  suspects: number[];
}

const MOST_ISLANDS_NAMED = 4;
/** A board with many clues hidden may be harder than the puzzle. Past this much work, a clue just stays in the set. */
const WORK_PER_TEST = 500_000;

/** The puzzle is known to have no solution. A limit leaves a larger set of clues as the reason. */
export function* findReason(graph: Graph, budget: Budget): Task<Finding> {
  return (
    oddSum(graph) ??
    unsatisfiableIsland(graph) ??
    cutOffGroup(graph) ??
    tooFewBridges(graph) ??
    (yield* unlessStopped(overdemandedSet(graph, budget))) ??
    (yield* conflictingClues(graph, budget))
  );
}

function finding(
  { puzzle }: Graph,
  kind: Reason['kind'],
  text: string,
  islands: number[],
  neighbors: number[] = [],
) {
  const cells = (list: number[]) => list.map((island) => cellOf(puzzle.islands[island]));
  const reason: Reason = {
    kind,
    message: sentence(text),
    islands: cells(islands),
    neighbors: cells(neighbors),
  };
  return { reason, suspects: [...new Set([...islands, ...neighbors])] };
}

function cluedIslands({ islands }: Puzzle): number[] {
  return islands.flatMap(({ clue }, island) => (clue === null ? [] : island));
}

function nameIslands({ islands }: Puzzle, set: number[]): string {
  if (set.length <= MOST_ISLANDS_NAMED) return listed(set.map((island) => nameIsland(islands[island])));
  return `${nameIsland(islands[set[0]])} and ${set.length - 1} other islands`;
}

function oddSum(graph: Graph): Finding | undefined {
  const { puzzle } = graph;
  if (clueSum(puzzle) % 2 !== 1) return undefined;
  const text = `the clues add up to ${clueSum(puzzle)}, but each bridge has two ends, so the sum must be even`;
  return { ...finding(graph, 'odd-sum', text, []), suspects: cluedIslands(puzzle) };
}

function unsatisfiableIsland(graph: Graph): Finding | undefined {
  for (const island of cluedIslands(graph.puzzle)) {
    const overdemand = overdemandOf(graph, [island]);
    if (!overdemand) continue;
    const { neighbors, available } = overdemand;
    const lack = neighbors.length === 0 ? 'it has no neighbour' : `its neighbours can take only ${available}`;
    const text = `${nameIsland(graph.puzzle.islands[island])} can't get its bridges: ${lack}`;
    return finding(graph, 'island', text, [island], neighbors);
  }
  return undefined;
}

function cutOffGroup(graph: Graph): Finding | undefined {
  const { puzzle } = graph;
  const { componentOf, count } = findComponents(graph, () => true);
  if (!puzzle.rules.connected || count === 1) return undefined;
  const groups = Array.from({ length: count }, (): number[] => []);
  componentOf.forEach((component, island) => groups[component].push(island));
  const group = groups.reduce((smallest, next) => (next.length < smallest.length ? next : smallest));
  const name = `the group of ${counted(group.length, 'island')} at ${describeCell(puzzle.islands[group[0]])}`;
  const text = `${name} is cut off: no other island is in any of its rows or columns`;
  return { ...finding(graph, 'cut-off', text, group), suspects: [] };
}

function tooFewBridges(graph: Graph): Finding | undefined {
  const { puzzle, islandCount } = graph;
  const bridges = clueSum(puzzle) / 2;
  if (!puzzle.rules.connected || bridges >= islandCount - 1) return undefined;
  const text = `the clues allow ${counted(bridges, 'bridge')} in all, but it takes ${islandCount - 1} to join ${islandCount} islands`;
  return { ...finding(graph, 'too-few-bridges', text, []), suspects: cluedIslands(puzzle) };
}

function* overdemandedSet(graph: Graph, budget: Budget): Task<Finding | undefined> {
  const overdemand = yield* findOverdemand(graph, budget);
  if (!overdemand) return undefined;
  const { islands, neighbors, wanted, available } = overdemand;
  const text = `${nameIslands(graph.puzzle, islands)} want ${wanted} bridges in all, but their neighbours can take only ${available}`;
  return finding(graph, 'overdemand', text, islands, neighbors);
}

/** A set of clues is tested by turning all other islands into "?" islands. */
function* conflictingClues(graph: Graph, budget: Budget): Task<Finding> {
  const { puzzle } = graph;
  function* test(set: number[]): Task<number[] | NoConflict> {
    const kept = new Set(set);
    const islands = puzzle.islands.map((island, k) => (kept.has(k) ? island : { ...island, clue: null }));
    const status = yield* searching(budget.solver({ ...puzzle, islands }), WORK_PER_TEST);
    return status === 'exhausted' ? set : status === 'solution' ? 'possible' : 'unknown';
  }
  const { items, irreducible } = yield* shrinkConflict(cluedIslands(puzzle), test);
  const { reason, suspects } = finding(graph, 'clues', describeClues(puzzle, items), items);
  return { reason: { ...reason, irreducible }, suspects };
}

function describeClues(puzzle: Puzzle, set: number[]): string {
  if (set.length === 0)
    return "whatever the clues are, the islands can't all be joined without bridges crossing";
  const { connected, loops } = puzzle.rules;
  const terms = listed([
    'no bridges cross',
    ...(loops ? [] : ['none form a loop']),
    ...(connected ? ['all islands are joined'] : []),
  ]);
  const all = set.length === 1 ? '' : set.length === 2 ? 'both ' : 'all ';
  return `whatever the other clues are, ${nameIslands(puzzle, set)} can't ${all}be satisfied so that ${terms}`;
}
