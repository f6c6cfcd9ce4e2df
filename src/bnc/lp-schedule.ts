/**
 * How much of the work goes to the LP.
 *
 * Learning alone is far faster on most problems, but takes exponential time on a counting argument that the LP sees
 * at once. The adaptive share hedges. The LP waits until the search has proved hard, then earns credit as the search
 * works. It spends that on the root LP first, and then on nodes, and its share follows how often it prunes.
 */
import type { LpOutcome } from './relaxation.js';

/** The search's head start, in work for each variable. */
const HEAD_START = 50;
/** A share is the LP's work for each unit of the search's. */
const ROOT_SHARE = 3;
const LEAST_SHARE = 1 / 16;
const GREATEST_SHARE = 4;

export class AdaptiveShare {
  private share = ROOT_SHARE;
  private credit: number;
  private accountedWork = 0;

  constructor(variables: number) {
    this.credit = -HEAD_START * variables * ROOT_SHARE;
  }

  /** Whether the LP may work, now that the total work has come to this. */
  allows(work: number): boolean {
    this.credit += this.share * (work - this.accountedWork);
    this.accountedWork = work;
    return this.credit > 0;
  }

  /** Charges the LP for all work since `allows`. */
  charge(work: number, outcome: LpOutcome): void {
    this.credit -= work - this.accountedWork;
    this.accountedWork = work;
    if (outcome === 'pruned') this.share = Math.min(this.share * 2, GREATEST_SHARE);
    else if (outcome !== 'unfinished') this.share = Math.max(this.share * 0.8, LEAST_SHARE);
  }
}
