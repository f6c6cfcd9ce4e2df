/** Tells a player how a supposition fails. Only the bounds of the conflict are spoken of, since only they were shown. */
import { boundOf } from '../model/edge-bound.js';
import type { BridgeVariables } from '../model/variables.js';
import type { Graph } from '../puzzle/graph.js';
import { describeCell } from '../puzzle/puzzle.js';
import type { Region } from '../puzzle/region.js';
import { between, cellOf, counted, nameIsland, sentence } from '../puzzle/words.js';
import type { Trial } from './moves.js';
import type { Facts, Problem, Remark } from './problems.js';

/** A larger group is no help to look at, and listing it at every step would take quadratic time. */
export const LARGEST_GROUP_SHOWN = 40;

/** The rule that a supposition ends by breaking. */
export type Failure = Remark & Pick<Problem, 'rule' | 'facts'>;

export function describeFailure(
  graph: Graph,
  variables: BridgeVariables,
  region: Region,
  { source, conflict }: Trial,
): Failure {
  const { islands } = graph.puzzle;
  const bounds = conflict.map((literal) => boundOf(literal, variables));
  const edges = [...new Set(bounds.map(({ edge }) => edge))];
  const [lows, highs] = [new Map<number, number>(), new Map<number, number>()];
  const lo = (edge: number) => lows.get(edge) ?? 0;
  const hi = (edge: number) => highs.get(edge) ?? variables.perEdge;
  for (const { edge, relation, bridges } of bounds) {
    if (relation === '>=') lows.set(edge, Math.max(lo(edge), bridges));
    else highs.set(edge, Math.min(hi(edge), bridges));
  }
  const total = (island: number, bound: typeof lo) =>
    graph.edgesOf(island).reduce((sum, edge) => sum + bound(edge), 0);
  const endsOf = (edge: number) => [graph.from[edge], graph.to[edge]];
  const pair = (edge: number) => between(graph.bridge(edge, 0));
  const remark = (rule: Failure['rule'], text: string, places: number[], facts: Facts = {}): Failure => ({
    rule,
    facts,
    message: sentence(`but then ${text}`),
    islands: places.map((island) => cellOf(islands[island])),
    bridges: [...lows].map(([edge, count]) => graph.bridge(edge, count)),
  });

  const [first] = edges;
  switch (source) {
    case 'crossing':
      return remark('crossing', `the bridge ${pair(first)} crosses the one ${pair(edges[1])}`, []);
    case 'no-loops':
      return remark('loop', `a loop runs through the bridge ${pair(first)}`, []);
    case 'link-row':
      return remark(
        'pair-overfull',
        `there must be at least ${counted(lo(first), 'bridge')} ${pair(first)}, where there is room for ${hi(first) || 'none'}`,
        endsOf(first),
        { built: lo(first), room: hi(first) },
      );
    case 'isolation':
    case 'connectivity': {
      const isFull = (island: number) => total(island, lo) === islands[island].clue;
      const isOpen = (edge: number) => lo(edge) > 0 || (hi(edge) > 0 && !endsOf(edge).some(isFull));
      const [group] = endsOf(first)
        .flatMap((end) =>
          region.start(end).spread(isOpen, LARGEST_GROUP_SHOWN) ? [region.islands.toArray()] : [],
        )
        .sort((a, b) => a.length - b.length);
      if (!group)
        return remark(
          'separate-groups',
          `the board falls into separate parts, which meet near ${describeCell(islands[graph.from[first]])}`,
          [graph.from[first]],
        );
      return remark(
        'separate-groups',
        `the group of ${counted(group.length, 'island')} at ${describeCell(islands[group[0]])} is cut off from the rest`,
        group,
      );
    }
  }
  for (const island of endsOf(first)) {
    const [name, clue] = [nameIsland(islands[island]), islands[island].clue ?? NaN];
    const [least, most] = [total(island, lo), total(island, hi)];
    if (least > clue)
      return remark('too-many', `${name} has at least ${counted(least, 'bridge')}`, [island], {
        clue,
        built: least,
      });
    if (most < clue)
      return remark(
        'too-few',
        `${name} has room for ${most > 0 ? `at most ${counted(most, 'bridge')}` : 'no bridge'}`,
        [island],
        { clue, room: most },
      );
  }
  throw new Error(`A fault in the solver: a conflict of the rule "${source}" breaks no clue.`);
}
