/** Finds on the board what a step is about: the island whose numbers force it, the group, or the cut or clause. */
import { FRACTIONAL_SUBTOUR, SUBTOUR } from '../../hashi/model/subtour-cuts.js';
import type { EdgeBound } from '../../hashi/model/edge-bound.js';
import type { Graph } from '../../hashi/puzzle/graph.js';
import { findComponents } from '../../hashi/puzzle/region.js';
import type { TraceRow } from '../../hashi/trace/details.js';
import type { EventOf } from '../../hashi/trace/events.js';
import { opposite } from '../../hashi/trace/notation.js';
import type { Replay, SearchState } from './replay.js';
import { holds, mostOf, pointOf, scaled, type Domain } from './rows.js';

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
  | { kind: 'cut'; number: number; row: TraceRow }
  | { kind: 'clause'; number: number; anyOf: EdgeBound[] };

/** Undefined where the rule is one that the page can't retrace. */
export function causeOf(replay: Replay, state: SearchState): Cause | undefined {
  const { event } = state;
  if (event.type !== 'deduction' && event.type !== 'conflict') return undefined;
  const { graph } = replay;
  const edges = event.because.map(({ edge }) => edge);
  // A deduction is the conflict that its opposite would be.
  const domain = event.type === 'deduction' ? supposing(state, opposite(event.bound)) : state;
  if (COUNTING_RULES.includes(event.rule)) return overtaxedIsland(graph, event, domain);
  if (event.rule === 'isolation') return finishedGroup(graph, domain);
  if (event.rule.startsWith('crossing'))
    return { kind: 'crossing', edges: event.type === 'deduction' ? [...edges, event.bound.edge] : edges };
  if (event.rule === 'clauses' || event.rule === 'rows') return brokenRow(replay, state.step, event, domain);
  return undefined;
}

function supposing({ lo, hi }: Domain, { edge, relation, bridges }: EdgeBound): Domain {
  const [least, most] =
    relation === '>=' ? [bridges, Math.max(hi[edge], bridges)] : [Math.min(lo[edge], bridges), bridges];
  return { lo: lo.with(edge, least), hi: hi.with(edge, most) };
}

type Inference = EventOf<'deduction' | 'conflict'>;

function boundsOf(event: Inference): EdgeBound[] {
  return event.type === 'deduction' ? [opposite(event.bound), ...event.because] : event.because;
}

function overtaxedIsland(graph: Graph, event: Inference, { lo, hi }: Domain): Cause | undefined {
  const own = event.type === 'deduction' ? event.bound.edge : undefined;
  const bounds = boundsOf(event);
  for (const [island, { clue }] of graph.puzzle.islands.entries()) {
    const edges = graph.edgesOf(island);
    if (clue === null || !bounds.every(({ edge }) => edges.includes(edge))) continue;
    const total = (side: Uint8Array, except?: number) =>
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
export function finishedGroup(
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

function brokenRow(replay: Replay, step: number, event: Inference, domain: Domain): Cause | undefined {
  const edges = boundsOf(event).map(({ edge }) => edge);
  const isAbout = (parts: { edge: number }[]) =>
    edges.every((edge) => parts.some((part) => part.edge === edge));
  const cuts = replay.eventsOf('cut', step);
  const cut = cuts.findLastIndex(
    ({ terms, lower, upper }) =>
      isAbout(terms) &&
      (mostOf(terms, domain) < (lower ?? -Infinity) ||
        -mostOf(scaled(terms, -1), domain) > (upper ?? Infinity)),
  );
  const clauses = replay.eventsOf('learned', step);
  const clause = clauses.findLastIndex(
    ({ anyOf }) => isAbout(anyOf) && anyOf.every((bound) => holds(opposite(bound), domain)),
  );
  if (clause >= 0) return { kind: 'clause', number: clause + 1, anyOf: clauses[clause].anyOf };
  return cut >= 0 ? { kind: 'cut', number: cut + 1, row: cuts[cut] } : undefined;
}

/**
 * At a subtour cut, the groups of islands that it speaks of: the components of a whole point, or the parts into which
 * the board falls without the edges of a cut through a fractional one.
 */
export function groupsAtCut(graph: Graph, state: SearchState): ReturnType<typeof findComponents> | undefined {
  const { event } = state;
  if (event.type !== 'cut') return undefined;
  const point = pointOf(state);
  if (event.rule === SUBTOUR) return findComponents(graph, (edge) => point({ edge, atLeast: 1 }) > 0);
  if (event.rule !== FRACTIONAL_SUBTOUR) return undefined;
  const severed = new Set(event.terms.map(({ edge }) => edge));
  return findComponents(graph, (edge) => !severed.has(edge));
}
