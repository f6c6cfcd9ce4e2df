/** The implication graph of a conflict: every branch on the way to it, and the deductions that lead from them to it. */
import { not, type Literal } from '../../bnc/zero-one.js';
import type { Link, Replay, SearchState } from './replay.js';

export interface Implication {
  readonly link: Link;
  /**
   * Where it lies. The opposites of the `clause` bounds make up the learned clause. Those `after` them lead on to the
   * conflict, those `before` them explain them, and a branch is `apart` if no path leads from it to the conflict.
   */
  readonly side: 'apart' | 'before' | 'clause' | 'after';
  readonly reasons: Implication[];
}

export interface ImplicationGraph {
  /** Each comes after its reasons. Bounds of the root are left out, as they are from the clause. */
  bounds: Implication[];
  conflict: Implication[];
  clause: Literal[];
}

/** Undefined unless the step is a learned clause, or the conflict that it comes from. */
export function implicationGraph(replay: Replay, { event, step }: SearchState): ImplicationGraph | undefined {
  if (event.type !== 'conflict' && event.type !== 'learned') return undefined;
  const conflictAt = event.type === 'conflict' ? step : replay.find('conflict', step, -1);
  const learnedAt = replay.find('learned', conflictAt, 1);
  if (learnedAt < 0) return undefined;
  const { event: conflict, newest } = replay.stateAt(conflictAt);
  const learned = replay.eventAt(learnedAt);
  if (conflict.type !== 'conflict' || learned.type !== 'learned') return undefined;

  const inClause = new Set(learned.clause.map(not));
  const reasonsOf = ({ event }: Link) => (event.type === 'deduction' ? event.because : []);
  const sides = new Map<Literal, Implication['side']>(conflict.because.map((literal) => [literal, 'after']));
  const links: Link[] = [];
  for (let link = newest; link && link.level > 0; link = link.previous) {
    const { type, literal } = link.event;
    const side = inClause.has(literal) ? 'clause' : sides.get(literal);
    if (!side && type !== 'decision') continue;
    links.push(link);
    sides.set(literal, side ?? 'apart');
    for (const reason of reasonsOf(link))
      if (side === 'after' || !sides.has(reason)) sides.set(reason, side === 'after' ? side : 'before');
  }

  const standsFor = new Map<Literal, Implication[]>();
  const resolve = (literals: Literal[]) => [
    ...new Set(literals.flatMap((literal) => standsFor.get(literal) ?? [])),
  ];
  const bounds: Implication[] = [];
  for (const link of links.reverse()) {
    const node = { link, side: sides.get(link.event.literal) ?? 'apart', reasons: resolve(reasonsOf(link)) };
    // A step such as "x = 0, so x ≤ 1" is passed through.
    const isFolded = link.isOld && node.side !== 'clause';
    standsFor.set(link.event.literal, isFolded ? node.reasons : [node]);
    if (!isFolded) bounds.push(node);
  }
  return { bounds, conflict: resolve(conflict.because), clause: learned.clause };
}
