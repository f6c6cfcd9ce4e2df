/** The time and the nodes that one call may use, over however many runs of however many searches. */
import { Deadline } from './clock.js';

interface RunLimits {
  readonly timeMs?: number;
  readonly nodes?: number;
  readonly work?: number;
}

interface Pausable<Status> {
  readonly stats: { readonly nodes: number };
  run(limits: RunLimits): Status;
}

export class Allowance {
  readonly deadline: Deadline;
  nodesLeft: number;

  constructor({ timeLimitMs, nodeLimit = Infinity }: { timeLimitMs?: number; nodeLimit?: number }) {
    this.deadline = new Deadline(timeLimitMs);
    // The root is a node too.
    this.nodesLeft = Math.max(nodeLimit - 1, 0);
  }

  /** Runs a search within what is left, and within these limits. */
  run<Status>(
    search: Pausable<Status>,
    { timeMs = Infinity, nodes = Infinity, work }: RunLimits = {},
  ): Status {
    const nodesBefore = search.stats.nodes;
    const status = search.run({
      timeMs: Math.min(timeMs, this.deadline.leftMs()),
      nodes: Math.min(nodes, this.nodesLeft),
      work,
    });
    this.nodesLeft = Math.max(this.nodesLeft - (search.stats.nodes - nodesBefore), 0);
    return status;
  }
}
