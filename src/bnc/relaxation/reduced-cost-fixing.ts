/**
 * A variable's reduced cost is the least that each step off its bound adds to the LP's bound. No better solution takes
 * so many steps that it passes the cutoff. The root's proof is kept, because each new incumbent lets it fix more for good.
 */
import type { Assignment, TrailView } from '../model/incremental.js';
import { not, variableOf, type Literal } from '../model/literal.js';
import type { CheckedRule } from '../propagation/checked-rule.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';
import type { Proof } from './proof.js';

/** A general integer gets a new bound only if that leaves it at most so many steps, since each bound is a new literal. */
const MOST_STEPS = 100;

export class ReducedCostFixing {
  /** The proofs behind the deductions on the trail, each with the position of its first. */
  private readonly used: { proof: Proof; cutoff: number; position: number }[] = [];
  private rootProof: Proof | undefined = undefined;
  private cutoffAtRoot = Infinity;

  constructor(
    private readonly trail: TrailView,
    private readonly domains: ZeroOneDomains,
    private readonly rule: CheckedRule,
  ) {
    rule.explain = this.explain.bind(this);
  }

  fix(proof: Proof, cutoff: number): void {
    const { trail, domains, rule, used } = this;
    if (trail.level === 0) [this.rootProof, this.cutoffAtRoot] = [proof, cutoff];
    if (cutoff === Infinity) return;
    while (used.length > 0 && used[used.length - 1].position >= trail.length) used.pop();
    const { literals, weights } = proof;
    const room = proof.roomUnder(cutoff, trail);
    const index = used.push({ proof, cutoff, position: trail.length }) - 1;
    rule.stats.calls++;
    for (let k = 0; k < literals.length; k++) {
      if (weights[k] > room && trail.isFree(variableOf(literals[k]))) rule.imply(not(literals[k]), index);
    }
    for (const { variable, bound, reduced } of proof.integers) {
      const steps = Math.floor(Math.max(room, 0) / Math.abs(reduced) + 1e-9);
      if (!(steps <= MOST_STEPS)) continue;
      if (reduced > 0 && bound + steps < domains.upper(variable))
        rule.imply(not(domains.atLeast(variable, bound + steps + 1)), index);
      if (reduced < 0 && bound - steps > domains.lower(variable))
        rule.imply(domains.atLeast(variable, bound - steps), index);
    }
  }

  /** A literal of a general integer is not in the knapsack, so all that is packed takes the blame. */
  explain(literal: Literal | undefined, index: number, then: Assignment): Literal[] {
    const { proof, cutoff } = this.used[index];
    return proof.blame(cutoff, literal === undefined ? undefined : not(literal), this.trail, then);
  }

  /** Uses the root's proof again, if the search is at the root and the cutoff has fallen. */
  revisitRoot(cutoff: number): void {
    if (this.rootProof && this.trail.level === 0 && cutoff < this.cutoffAtRoot)
      this.fix(this.rootProof, cutoff);
  }
}
