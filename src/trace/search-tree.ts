/**
 * Rebuilds the search tree from a trace, and tells when each node closes and why. A node is closed once nothing is left
 * to find below it. Going back does not close it: best-bound search leaves a node and comes through it again later.
 */
import { not, type Literal } from '../bnc/zero-one.js';
import type { EventOf, StreamEvent } from './stream.js';

export const ROOT = 1;

export const OUTCOMES = {
  solution: 'solution',
  conflict: 'conflict',
  infeasible: 'LP infeasible',
  bounded: 'pruned by bound',
  ruledOut: 'ruled out from above',
  exhausted: 'all children closed',
  abandoned: 'left by a jump or restart',
} as const;

export type Outcome = keyof typeof OUTCOMES;

/** Times are those that `follow` was given. */
export interface TreeNode {
  /** 0 while the node is open, that is, not yet searched. */
  id: number;
  readonly parent: TreeNode | undefined;
  readonly level: number;
  /** What is assumed here. The root has none. */
  readonly literal: Literal | undefined;
  children: TreeNode[];
  readonly madeAt: number;
  enteredAt?: number;
  /** When a solution was first found here. */
  foundAt?: number;
  closed?: { at: number; outcome: Outcome };
}

export class SearchTree {
  readonly root: TreeNode = {
    id: ROOT,
    parent: undefined,
    level: 0,
    literal: undefined,
    children: [],
    madeAt: 0,
    enteredAt: 0,
  };
  current = this.root;
  /** Whether a branch leaves its other child open. If not, learned clauses remember what is left to do. */
  readonly keepsOpenNodes: boolean;
  private lastId = ROOT;
  private now = 0;
  private closings: TreeNode[] = [];

  /** Each new node is added to `all`. Without that list, what lies below a closed node is forgotten. */
  constructor(
    { settings }: EventOf<'start'>,
    private readonly optimizes: boolean,
    private readonly all?: TreeNode[],
  ) {
    this.keepsOpenNodes = !settings.learning || (this.optimizes && settings.nodeSelection !== 'depth-first');
    all?.push(this.root);
  }

  /** Returns the nodes that this event closes. */
  follow(event: StreamEvent, now: number): TreeNode[] {
    const { current } = this;
    this.now = now;
    this.closings = [];
    switch (event.type) {
      case 'split':
        if (this.keepsOpenNodes) this.childOf(current, event.literal);
        break;
      case 'decision':
        this.enter(event);
        break;
      case 'conflict':
        this.close(current, this.outcomeOf(event));
        break;
      case 'prune':
        this.close(this.nodeWith(event.decisions), 'bounded');
        break;
      case 'skip':
        this.close(this.childOf(current, event.literal), 'ruledOut');
        break;
      case 'solution':
        current.foundAt ??= now;
        if (!this.optimizes) this.close(current, 'solution');
        break;
      case 'backtrack':
        this.goBackTo(event.level);
        break;
      case 'end':
        if (event.status === 'infeasible' || (event.status === 'solved' && this.optimizes))
          this.close(this.root, 'exhausted');
    }
    return this.closings;
  }

  /** The node that these decisions lead to. */
  nodeWith(decisions: readonly Literal[]): TreeNode {
    return decisions.reduce((node, literal) => this.childOf(node, literal), this.root);
  }

  /** The nodes that have not closed, each before its children. */
  unclosed(top = this.root): TreeNode[] {
    const nodes = top.closed ? [] : [top];
    for (const { children } of nodes) nodes.push(...children.filter((child) => !child.closed));
    return nodes;
  }

  private outcomeOf({ source }: EventOf<'conflict'>): Outcome {
    const { foundAt, children } = this.current;
    if (foundAt !== undefined && children.length === 0) return 'solution';
    return source === 'lp' || source === 'leaf' ? 'infeasible' : source === 'bound' ? 'bounded' : 'conflict';
  }

  private enter({ node: id, literal }: EventOf<'decision'>): void {
    const node = (this.current = this.childOf(this.current, literal));
    node.id = id;
    if (id > this.lastId) [this.lastId, node.enteredAt] = [id, this.now];
  }

  private goBackTo(level: number): void {
    for (let node = this.current; node.parent && node.level > level; node = this.current = node.parent) {
      if (this.keepsOpenNodes) continue;
      this.close(node, 'abandoned');
      node.parent.children = [];
    }
  }

  private childOf(parent: TreeNode, literal: Literal): TreeNode {
    const known = parent.children.find((child) => child.literal === literal);
    if (known) return known;
    const made = (this.keepsOpenNodes ? [literal, not(literal)] : [literal]).map((literal): TreeNode => {
      // Nothing is to be found below a closed node, even if the search looks there again.
      const closed = parent.closed && { at: this.now, outcome: 'ruledOut' as const };
      return { id: 0, parent, level: parent.level + 1, literal, children: [], madeAt: this.now, closed };
    });
    parent.children.push(...made);
    this.all?.push(...made);
    return made[0];
  }

  /** Closes a node with all that is below it, and then each ancestor that has no child left. */
  private close(top: TreeNode, outcome: Outcome): void {
    if (top.closed) return;
    for (const node of this.unclosed(top).slice(1).reverse())
      this.mark(node, node.children.length > 0 ? 'exhausted' : 'ruledOut');
    this.mark(top, outcome);
    if (!this.keepsOpenNodes || (outcome === 'solution' && !this.optimizes)) return;
    for (let node = top.parent; node?.children.every((child) => child.closed); node = node.parent)
      this.mark(node, 'exhausted');
  }

  private mark(node: TreeNode, outcome: Outcome): void {
    node.closed = { at: this.now, outcome };
    if (!this.all) node.children = [];
    this.closings.push(node);
  }
}
