/** When minimising: what was known of the shortest length at each step, at each node and in the whole tree. */
import type { Graph } from '../../hashi/puzzle/graph.js';
import { lengthOf } from '../../hashi/puzzle/puzzle.js';
import type { DetailedEvent } from '../../hashi/trace/details.js';
import type { SearchTree, TreeNode } from '../../hashi/trace/search-tree.js';
import { gcd } from '../../support/gcd.js';

/** From step `at` on, the incumbent has the length `best`, and no solution is shorter than `dual`. */
interface Standing {
  at: number;
  best: number;
  dual: number;
}

export class BoundHistory {
  /** One for each change. */
  readonly standings: Standing[] = [{ at: 0, best: Infinity, dual: -Infinity }];
  /** Every length is a multiple of this. */
  readonly unit: number = 0;
  private readonly proven = new Map<TreeNode, { at: number; value: number }[]>();

  constructor(
    graph: Graph,
    private readonly tree: SearchTree,
  ) {
    for (let edge = 0; edge < graph.edgeCount; edge++)
      this.unit = gcd(this.unit, lengthOf(graph.bridge(edge, 1)));
  }

  /** `proven` is the bound that the event's proof gives the current node, if it has one. */
  follow(event: DetailedEvent, at: number, proven: number | undefined): void {
    const { tree, standings } = this;
    const value = event.type === 'lp' ? event.objective : proven;
    if (value !== undefined)
      this.proven.set(tree.current, [...(this.proven.get(tree.current) ?? []), { at, value }]);
    if (!['lp', 'solution', 'conflict', 'prune', 'skip', 'end'].includes(event.type)) return;
    const last = standings[standings.length - 1];
    const best = event.type === 'solution' ? (event.objective ?? last.best) : last.best;
    const dual = Math.min(this.lowestLeft(at), best);
    if (best !== last.best || dual !== last.dual) standings.push({ at, best, dual });
  }

  at(step: number): Standing {
    return this.standings.findLast(({ at }) => at <= step) ?? this.standings[0];
  }

  /** No better solution below the node is shorter. A node inherits its ancestors' bounds. */
  of(node: TreeNode | undefined, step: number): number {
    let bound = -Infinity;
    for (; node; node = node.parent) bound = Math.max(bound, this.own(node, step));
    return bound;
  }

  private own(node: TreeNode, step: number): number {
    return Math.max(...(this.proven.get(node) ?? []).flatMap(({ at, value }) => (at <= step ? value : [])));
  }

  /** The lowest bound of a leaf that has not closed. Without open nodes only the root's covers all that is left. */
  private lowestLeft(step: number): number {
    const { tree } = this;
    if (tree.root.closed) return Infinity;
    if (!tree.keepsOpenNodes || this.proven.size === 0) return this.own(tree.root, step);
    const inherited = new Map<TreeNode | undefined, number>();
    let lowest = Infinity;
    for (const node of tree.unclosed()) {
      const bound = Math.max(inherited.get(node.parent) ?? -Infinity, this.own(node, step));
      inherited.set(node, bound);
      if (node.children.length === 0) lowest = Math.min(lowest, bound);
    }
    return lowest;
  }
}
