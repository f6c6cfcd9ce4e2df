/** Follows the path from the root to the current node, and tells when each node closes and why. */
import type { TraceEvent } from './events.js';

export const ROOT = 1;

export const OUTCOMES = {
  solution: 'solution',
  conflict: 'conflict',
  infeasible: 'LP infeasible',
  exhausted: 'all children closed',
  abandoned: 'left by a jump or restart',
} as const;

export type Outcome = keyof typeof OUTCOMES;

export interface Closing {
  node: number;
  outcome: Outcome;
}

export class OpenPath {
  /** The node of each level. */
  readonly nodes = [ROOT];
  private learning = false;
  /** The current node has closed, and the search is yet to leave it. */
  private isClosed = false;

  get current(): number {
    return this.nodes[this.nodes.length - 1];
  }

  /** Returns the nodes that this event closes. */
  follow(event: TraceEvent): Closing[] {
    switch (event.type) {
      case 'start':
        this.learning = event.settings.learning;
        return [];
      case 'branch':
        this.nodes.push(event.node);
        return [];
      case 'conflict':
        return this.closeCurrent(event.rule === 'lp' ? 'infeasible' : 'conflict');
      case 'solution':
        return this.closeCurrent('solution');
      case 'backtrack':
        return this.leave(event.level + 1, this.learning ? 'abandoned' : 'exhausted');
      case 'end':
        return event.status === 'infeasible' ? this.leave(0, 'exhausted') : [];
      default:
        return [];
    }
  }

  /** The nodes of the path that have not closed. */
  open(): number[] {
    return this.nodes.slice(0, this.isClosed ? -1 : undefined);
  }

  private closeCurrent(outcome: Outcome): Closing[] {
    this.isClosed = true;
    return [{ node: this.current, outcome }];
  }

  private leave(kept: number, outcome: Outcome): Closing[] {
    const left = this.nodes.splice(kept).reverse();
    if (this.isClosed) left.shift();
    this.isClosed = false;
    return left.map((node) => ({ node, outcome }));
  }
}
