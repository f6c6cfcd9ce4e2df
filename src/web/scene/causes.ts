/** Finds what a step is about: the row or clause that forces it, or on a board the island or the group. */
import { not, type Literal, type Row } from '../../bnc/zero-one.js';
import { FRACTIONAL_SUBTOUR, SUBTOUR } from '../../hashi/model/subtour-cuts.js';
import type { Graph } from '../../hashi/puzzle/graph.js';
import { findComponents } from '../../hashi/puzzle/region.js';
import type { BoardNotation } from '../../trace/board-notation.js';
import { holds, type Bound, type Domain } from '../../trace/notation.js';
import { ProgramNotation } from '../../trace/program-notation.js';
import type { EventOf } from '../../trace/stream.js';
import type { Replay, SearchState } from './replay.js';
import { isOutOfReach } from './rows.js';

const COUNTING_RULES = [
  'degree-row',
  'just-enough-neighbors',
  'one-unsolved-neighbor',
  'few-neighbors',
  'leftovers',
  'capacity',
];

export type Cause =
  /** The island's edges, other than a deduced one, have at least or at most `others` bridges. */
  | { kind: 'island'; island: number; clue: number; others: number; side: 'least' | 'most' }
  /** These islands have, or would have, all their bridges among themselves. */
  | { kind: 'group'; islands: number[] }
  | { kind: 'crossing'; edges: number[] }
  /** A row of a program, or a cut. */
  | { kind: 'row'; row: Row }
  | { kind: 'clause'; number: number; clause: Literal[] };

type Inference = EventOf<'deduction' | 'conflict'>;

/** Undefined where the rule is one that the page can't retrace. */
export function causeOf(replay: Replay, state: SearchState): Cause | undefined {
  const { event } = state;
  if (event.type !== 'deduction' && event.type !== 'conflict') return undefined;
  const { notation, board } = replay;
  const { source } = event;
  // A deduction is the conflict that its opposite would be.
  const literals = event.type === 'deduction' ? [...event.because, not(event.literal)] : event.because;
  const bounds = literals.map((literal) => notation.boundOf(literal));
  const domain = event.type === 'deduction' ? supposing(state, bounds[bounds.length - 1]) : state;
  if (source === 'clauses' || source === 'rows') return brokenRow(replay, state.step, bounds, domain);
  if (!board) return undefined;
  if (COUNTING_RULES.includes(source)) return overtaxedIsland(board.graph, event, bounds, domain);
  if (source === 'isolation') return finishedGroup(board.graph, domain);
  return source.startsWith('crossing')
    ? { kind: 'crossing', edges: bounds.map(({ index }) => index) }
    : undefined;
}

function supposing({ lo, hi }: Domain, { index, relation, value }: Bound): Domain {
  const [least, most] =
    relation === '>=' ? [value, Math.max(hi[index], value)] : [Math.min(lo[index], value), value];
  return { lo: lo.with(index, least), hi: hi.with(index, most) };
}

function overtaxedIsland(
  graph: Graph,
  event: Inference,
  bounds: Bound[],
  { lo, hi }: Domain,
): Cause | undefined {
  const own = event.type === 'deduction' ? bounds.at(-1)?.index : undefined;
  for (const [island, { clue }] of graph.puzzle.islands.entries()) {
    const edges = graph.edgesOf(island);
    if (clue === null || !bounds.every(({ index }) => edges.includes(index))) continue;
    const total = (side: Float64Array, except?: number) =>
      edges.reduce((sum, edge) => sum + (edge === except ? 0 : side[edge]), 0);
    const all = (relation: string) => bounds.every((bound) => bound.relation === relation);
    if (all('<=') && total(hi) < clue)
      return { kind: 'island', island, clue, others: total(hi, own), side: 'most' };
    if (all('>=') && total(lo) > clue)
      return { kind: 'island', island, clue, others: total(lo, own), side: 'least' };
  }
  return undefined;
}

/** The islands that have as many certain bridges as their clues. */
export function finishedIslands(graph: Graph, lo: ArrayLike<number>): boolean[] {
  return graph.puzzle.islands.map(
    ({ clue }, island) => graph.edgesOf(island).reduce((sum, edge) => sum + lo[edge], 0) === clue,
  );
}

/** The smallest group that is finished and is not the whole board. */
function finishedGroup(
  graph: Graph,
  { lo }: { lo: ArrayLike<number> },
): Extract<Cause, { kind: 'group' }> | undefined {
  const { componentOf, count } = findComponents(graph, (edge) => lo[edge] > 0);
  const isFinished = finishedIslands(graph, lo);
  const groups = Array.from({ length: count }, (): number[] => []);
  componentOf.forEach((group, island) => groups[group].push(island));
  const [islands] = groups
    .filter((group) => group.every((island) => isFinished[island]))
    .sort((a, b) => a.length - b.length);
  return count > 1 && islands ? { kind: 'group', islands } : undefined;
}

function brokenRow(replay: Replay, step: number, bounds: Bound[], domain: Domain): Cause | undefined {
  const { notation, board } = replay;
  const isAbout = (indexes: readonly number[]) => bounds.every(({ index }) => indexes.includes(index));
  const clauses = replay.eventsOf('learned', step);
  const last = clauses.findLastIndex(({ clause }) => {
    const opposites = clause.map((literal) => notation.boundOf(not(literal)));
    return isAbout(opposites.map(({ index }) => index)) && opposites.every((bound) => holds(bound, domain));
  });
  if (last >= 0) return { kind: 'clause', number: last + 1, clause: clauses[last].clause };
  const cuts = replay.eventsOf('cut', step).map(({ row }) => row);
  const rows = notation instanceof ProgramNotation ? [...cuts, ...(notation.program.rows ?? [])] : cuts;
  const indexOf = (variable: number) => board?.variables.edgeOf(variable) ?? variable;
  const row = rows.findLast(
    (row) => isAbout(row.variables.map(indexOf)) && isOutOfReach(notation, row, domain),
  );
  return row && { kind: 'row', row };
}

/**
 * At a subtour cut, the groups of islands that it speaks of: the components of a whole point, or the parts into which
 * the board falls without the edges of a cut through a fractional one.
 */
export function groupsAtCut(
  { graph, variables }: BoardNotation,
  { event }: SearchState,
): ReturnType<typeof findComponents> | undefined {
  if (event.type !== 'cut') return undefined;
  if (event.source === SUBTOUR) return findComponents(graph, (edge) => event.point[variables.y(edge)] > 0);
  if (event.source !== FRACTIONAL_SUBTOUR) return undefined;
  const severed = new Set(event.row.variables);
  return findComponents(graph, (edge) => !severed.has(variables.y(edge)));
}
