/** The implication graph of a conflict, as far back as the cut that gives the learned clause. */
import type { EdgeBound } from '../../hashi/model/edge-bound.js';
import { opposite } from '../../hashi/trace/notation.js';
import type { Link, Replay, SearchState } from './replay.js';

export interface Implication {
  readonly link: Link;
  /** Whether its opposite is in the clause. Such bounds lie on the far side of the cut, and have no reasons here. */
  readonly isInClause: boolean;
  readonly reasons: Implication[];
}

export interface ImplicationGraph {
  /** Each comes after its reasons. Bounds of the root are left out, as they are from the clause. */
  bounds: Implication[];
  conflict: Implication[];
  clause: EdgeBound[];
}

const keyOf = ({ edge, relation, bridges }: EdgeBound) => `${edge}${relation}${bridges}`;

/** Undefined unless the step is a learned clause, or the conflict that it comes from. */
export function implicationGraph(replay: Replay, { event, step }: SearchState): ImplicationGraph | undefined {
  if (event.type !== 'conflict' && event.type !== 'learned') return undefined;
  const conflictAt = event.type === 'conflict' ? step : replay.find('conflict', step, -1);
  const learnedAt = replay.find('learned', conflictAt, 1);
  if (learnedAt < 0) return undefined;
  const { event: conflict, newest } = replay.stateAt(conflictAt);
  const learned = replay.eventAt(learnedAt);
  if (conflict.type !== 'conflict' || learned.type !== 'learned') return undefined;

  const inClause = new Set(learned.anyOf.map((bound) => keyOf(opposite(bound))));
  const wanted = new Set(conflict.because.map(keyOf));
  const reasonsOf = ({ event }: Link) =>
    event.type === 'deduction' && !inClause.has(keyOf(event.bound)) ? event.because : [];
  const links: Link[] = [];
  for (let link = newest; link && link.level > 0; link = link.previous) {
    if (!wanted.has(keyOf(link.event.bound))) continue;
    links.push(link);
    for (const reason of reasonsOf(link)) wanted.add(keyOf(reason));
  }

  const standsFor = new Map<string, Implication[]>();
  const resolve = (bounds: EdgeBound[]) => [
    ...new Set(bounds.flatMap((bound) => standsFor.get(keyOf(bound)) ?? [])),
  ];
  const bounds: Implication[] = [];
  for (const link of links.reverse()) {
    const key = keyOf(link.event.bound);
    const node = { link, isInClause: inClause.has(key), reasons: resolve(reasonsOf(link)) };
    // A step such as "x = 0, so x ≤ 1" is passed through.
    const isFolded = !node.isInClause && link.event.type === 'deduction' && link.event.rule === 'link-row';
    standsFor.set(key, isFolded ? node.reasons : [node]);
    if (!isFolded) bounds.push(node);
  }
  return { bounds, conflict: resolve(conflict.because), clause: learned.anyOf };
}
