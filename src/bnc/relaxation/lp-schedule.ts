/**
 * How much of the work goes to the LP.
 *
 * Learning alone is far faster on most problems, but takes exponential time on a counting argument that the LP sees
 * at once. The adaptive share hedges. While the search gets nearer to a full assignment, the LP gets nothing. When it
 * stalls, the LP earns credit as the search works. It spends that on the root LP first, and then on nodes, and its
 * share follows how often it prunes.
 */
import type { Meter } from '../model/meter.js';
import type { Trail } from '../propagation/trail.js';

/** `pruned` leaves a conflict on the trail. `unknown` is numerical trouble: the search goes on without the LP. */
export type LpOutcome = 'solved' | 'pruned' | 'unfinished' | 'unknown';

/** The search has stalled after this much work for each variable with no progress. */
const PATIENCE = 30;
/** Progress is a trail that is longer than ever before, by this share of the variables. */
const LEAST_PROGRESS = 1 / 64;

// A share is the LP's work for each unit of the search's.
const FIRST_SHARE = 3;
const LEAST_SHARE = 1 / 16;
const GREATEST_SHARE = 4;
/** An LP that takes this much work for each variable and is still not finished has its share halved. */
const LONG_SOLVE = 150;

export class AdaptiveShare {
  private share = FIRST_SHARE;
  private credit = 0;
  private accountedWork = 0;
  private longestTrail = -Infinity;
  private stalledFrom = 0;
  private workOnThisSolve = 0;

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
  ) {}

  /** Whether the LP may work now. */
  allows(): boolean {
    const { length, variables } = this.trail;
    const work = this.meter.searchWork();
    if (length > this.longestTrail + LEAST_PROGRESS * variables) {
      this.longestTrail = length;
      this.stalledFrom = work + PATIENCE * variables;
    }
    if (work > this.stalledFrom) this.credit += this.share * (work - this.accountedWork);
    this.accountedWork = work;
    return this.credit > 0;
  }

  /** Charges the LP for all work since `allows`. */
  charge(outcome: LpOutcome): void {
    const spent = this.meter.searchWork() - this.accountedWork;
    this.credit -= spent;
    this.accountedWork += spent;
    this.workOnThisSolve += spent;
    if (outcome === 'pruned') this.scaleShare(2);
    else if (outcome !== 'unfinished') this.scaleShare(0.8);
    else if (this.workOnThisSolve > LONG_SOLVE * this.trail.variables) this.scaleShare(0.5);
  }

  private scaleShare(factor: number): void {
    this.share = Math.min(Math.max(this.share * factor, LEAST_SHARE), GREATEST_SHARE);
    this.workOnThisSolve = 0;
  }
}

const ROUNDS_AT_A_NODE = 8;
const ROUNDS_AT_THE_ROOT = 60;
/** The root's rounds end when the last few have brought less than this share of all that its cuts have gained. */
const LEAST_SHARE_OF_GAIN = 0.05;
const LAST_FEW = 3;

/** Cuts gain less with each round, and branching takes over. The root's bound serves all nodes, so it goes on while that rises. */
export class CutRounds {
  /** The LP's objective before each round. */
  private readonly objectives: number[] = [];

  reset(): void {
    if (this.objectives.length > 0) this.objectives.length = 0;
  }

  allowsAnother(objective: number, forRootBound: boolean): boolean {
    const { objectives } = this;
    const round = objectives.length;
    const isGaining = () =>
      objective - objectives[round - LAST_FEW] > LEAST_SHARE_OF_GAIN * (objective - objectives[0]);
    const allows = forRootBound
      ? round < LAST_FEW || (round < ROUNDS_AT_THE_ROOT && isGaining())
      : round < ROUNDS_AT_A_NODE;
    if (allows) objectives.push(objective);
    return allows;
  }
}
