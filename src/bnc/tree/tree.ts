/**
 * The branch-and-bound tree. A node is a list of decisions, and its parent is the same list less the last. The tree
 * keeps the path to the node that is being searched and the open nodes that wait. Assumptions head every path.
 *
 * A depth-first search that learns needs no open nodes, because learned clauses remember what is left to do. The tree
 * then grows only in enumeration, to hold the rest of the space around each solution.
 */
import { Heap } from '../../support/heap.js';
import type { Listener } from '../model/events.js';
import { not, type Literal } from '../model/literal.js';
import type { NodeSelector, OpenNode } from '../model/model.js';

/** What the LP said at a node that was split. */
export interface Split {
  readonly objective: number;
  readonly fractional: number;
  /** The value of the variable that it was split on. */
  readonly value: number;
  /** The way back to its basis, from which a child's LP needs the fewest pivots. */
  readonly restoreBasis: (() => void) | undefined;
}

export interface TreeNode extends OpenNode {
  readonly parent: TreeNode | undefined;
  readonly literal: Literal;
  /** Until the search first enters it. */
  split: Split | undefined;
  bound: number;
  /** Its number in events, or 0 until the search first enters it. */
  id: number;
}

export class Tree {
  /** `path[k]` is decided at level k + 1. */
  readonly path: TreeNode[] = [];
  /** How many nodes at the head of the path are assumptions. */
  assumptions = 0;
  private readonly open: Heap<TreeNode>;
  /** The open children of the node that was split last. The one to try first is at the end. */
  private children: TreeNode[] = [];
  private rootBound = -Infinity;
  private made = 0;

  constructor(
    private readonly selector: NodeSelector,
    private readonly listener: Listener | undefined,
  ) {
    this.open = new Heap<TreeNode>((a, b) => selector.compare(a, b));
  }

  get openCount(): number {
    return this.open.size + this.children.length;
  }

  /** Starts afresh below these assumptions. Returns the number of levels that the old path has in common. */
  reset(assumptions: readonly Literal[]): number {
    const { path } = this;
    let shared = 0;
    while (shared < this.assumptions && path[shared].literal === assumptions[shared]) shared++;
    path.length = shared;
    while (path.length < assumptions.length) path.push(this.child(assumptions[path.length]));
    this.assumptions = assumptions.length;
    this.open.size = this.children.length = 0;
    return shared;
  }

  /** Records a bound for the node of the path at this depth. */
  raiseBound(depth: number, bound: number): void {
    if (depth === 0) this.rootBound = Math.max(this.rootBound, bound);
    else if (depth <= this.path.length)
      this.path[depth - 1].bound = Math.max(this.path[depth - 1].bound, bound);
  }

  /** The dual bound: no solution that is still to be found costs less. */
  lowestBound(): number {
    let lowest = this.boundHere();
    for (const node of [...this.children, ...this.open.toArray()]) lowest = Math.min(lowest, node.bound);
    return Math.max(lowest, this.rootBound);
  }

  /** Replaces the current node by its two children, both open. */
  branch(literal: Literal, split: Split | undefined): void {
    this.endPlunge();
    this.children.push(this.child(not(literal), split), this.child(literal, split));
  }

  /** Goes down to one child, which the search has been to already, and leaves the other open. */
  passThrough(literal: Literal, id: number): void {
    this.endPlunge();
    this.open.push(this.child(not(literal)));
    this.path.push(this.child(literal, undefined, id));
  }

  /**
   * Moves to the next open node whose bound is at most `cutoff`. Returns the number of levels that the old path has
   * in common with the new one, or undefined if no node is left.
   */
  advance(cutoff: number): number | undefined {
    let next = this.takeNext(cutoff);
    for (; next && next.bound > cutoff; next = this.takeNext(cutoff)) {
      this.listener?.({
        type: 'prune',
        decisions: this.branchOf(next, []).map(({ literal }) => literal),
        bound: next.bound,
      });
    }
    if (!next) return undefined;
    const fresh = this.branchOf(next, this.path);
    const shared = next.depth - fresh.length;
    while (this.path.length > shared) this.path.pop();
    for (const node of fresh) this.path.push(node);
    return shared;
  }

  private takeNext(cutoff: number): TreeNode | undefined {
    const { open, children } = this;
    const child = children.at(-1);
    if (child && this.selector.plunges?.(child, open.first() ?? child, cutoff)) return children.pop();
    this.endPlunge();
    return open.size > 0 ? open.pop() : undefined;
  }

  private endPlunge(): void {
    if (this.children.length > 0) for (const child of this.children.splice(0)) this.open.push(child);
  }

  /** The nodes that lead down to a node, from where they leave a path. */
  private branchOf(last: TreeNode, path: readonly TreeNode[]): TreeNode[] {
    const nodes: TreeNode[] = [];
    for (let node: TreeNode | undefined = last; node && path[node.depth - 1] !== node; node = node.parent)
      nodes.push(node);
    return nodes.reverse();
  }

  private boundHere(): number {
    return Math.max(this.path.at(-1)?.bound ?? -Infinity, this.rootBound);
  }

  private child(literal: Literal, split?: Split, id = 0): TreeNode {
    const parent = this.path.at(-1);
    const fractional = split?.fractional ?? 0;
    return {
      order: this.made++,
      depth: this.path.length + 1,
      bound: this.boundHere(),
      fractional,
      parent,
      literal,
      split,
      id,
    };
  }
}
