/**
 * What was known of the optimum at each step, at each node and in the whole tree. Its figures are costs: the objective,
 * negated if that is maximised. So lower is always better.
 */
import type { SearchTree, TreeNode } from '../../trace/search-tree.js';
import type { StreamEvent } from '../../trace/stream.js';

/** From step `at` on, the incumbent costs `best`, and no solution costs less than `dual`. */
interface Standing {
  at: number;
  best: number;
  dual: number;
}

export class BoundHistory {
  /** One for each change. */
  readonly standings: Standing[] = [{ at: 0, best: Infinity, dual: -Infinity }];
  private readonly proven = new Map<TreeNode, { at: number; value: number }[]>();

  constructor(
    private readonly sign: number,
    private readonly tree: SearchTree,
  ) {}

  /** `proven` is the bound on the objective that the event's proof gives the current node, if it has one. */
  follow(event: StreamEvent, at: number, proven: number | undefined): void {
    const { tree, standings, sign } = this;
    const value = event.type === 'lp' && event.proof ? event.objective : proven;
    if (value !== undefined)
      this.proven.set(tree.current, [...(this.proven.get(tree.current) ?? []), { at, value: sign * value }]);
    if (!['lp', 'solution', 'conflict', 'prune', 'skip', 'end'].includes(event.type)) return;
    const last = standings[standings.length - 1];
    const best = event.type === 'solution' ? sign * event.objective : last.best;
    const dual = Math.min(this.lowestLeft(at), best);
    if (best !== last.best || dual !== last.dual) standings.push({ at, best, dual });
  }

  at(step: number): Standing {
    return this.standings.findLast(({ at }) => at <= step) ?? this.standings[0];
  }

  /** No better solution below the node costs less. A node inherits its ancestors' bounds. */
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
