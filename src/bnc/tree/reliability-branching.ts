/**
 * Reliability branching (Achterberg, Koch and Martin). A good variable raises the bound in both children. Its pseudocosts
 * guess those gains, but are trusted only once they have a few records. Until then, strong branching makes the records,
 * by trying both children for a few pivots.
 */
import type { Listener } from '../model/events.js';
import { not, valueOf, type Literal } from '../model/literal.js';
import type { BranchingRule, Domains, NodeLp } from '../model/model.js';
import type { Branching } from '../model/options.js';
import { DOWN, Pseudocosts, UP } from './pseudocosts.js';

/** How many records make a pseudocost trusted, how many candidates in a row that are no better end the trials, and their pivots. */
const EFFORT = {
  pseudocost: { records: 2, lookahead: 4, pivots: 25 },
  reliability: { records: 3, lookahead: 4, pivots: 12 },
};
/** A gain of 0 on one side must not hide the other side's. */
const LEAST_GAIN = 1e-6;

const score = ([down, up]: number[]) => Math.max(down, LEAST_GAIN) * Math.max(up, LEAST_GAIN);

/** Undefined for a rule that is not of this kind. */
export function reliabilityBranching(
  name: Branching,
  domains: Domains,
  listener?: Listener,
): BranchingRule | undefined {
  if (name !== 'pseudocost' && name !== 'reliability') return undefined;
  const { records, lookahead, pivots } = EFFORT[name];
  const pseudocosts = new Pseudocosts(domains.count);

  function observe(literal: Literal, fraction: number, gain: number): void {
    pseudocosts.record(domains.meaningOf(literal).variable, valueOf(literal), fraction, gain);
  }

  /** Infinity if the child would be pruned. */
  function triedGain(literal: Literal, fraction: number, lp: NodeLp): number {
    if (!lp.suppose(literal)) return Infinity;
    const { objective } = lp.solve(pivots);
    lp.retract();
    observe(literal, fraction, objective - lp.objective);
    return objective > lp.cutoff ? Infinity : objective - lp.objective;
  }

  function candidateOf(variable: number, value: number) {
    const fraction = value - Math.floor(value);
    const gains = [
      pseudocosts.expectedGain(variable, DOWN, fraction),
      pseudocosts.expectedGain(variable, UP, fraction),
    ];
    return { variable, value, gains, score: score(gains), isTried: false };
  }

  return {
    name,
    observe,
    choose(_node, point, lp) {
      if (!point || !lp || lp.fractional.length === 0) return undefined;
      const candidates = lp.fractional.map((variable) => candidateOf(variable, point[variable]));
      candidates.sort((a, b) => b.score - a.score);
      let best = { variable: 0, value: 0, score: -1 };
      for (let k = 0, misses = 0; k < candidates.length && misses < lookahead && best.score < Infinity; k++) {
        const candidate = candidates[k];
        const { variable, value } = candidate;
        if (pseudocosts.records(variable) < records) {
          const up = domains.atLeast(variable, Math.ceil(value));
          candidate.gains = [not(up), up].map((child) => triedGain(child, value - Math.floor(value), lp));
          candidate.score = score(candidate.gains);
          candidate.isTried = true;
        }
        listener?.({ type: 'candidate', ...candidate });
        misses = candidate.score > best.score ? 0 : misses + 1;
        if (misses === 0) best = candidate;
      }
      return firstChild(domains, best.variable, best.value, UP);
    },
  };
}

/** The child in this direction, unless that leads away from 0 with no bound ahead. A search could go that way for ever. */
export function firstChild(domains: Domains, variable: number, value: number, direction: number): Literal {
  const up = domains.atLeast(variable, Math.ceil(value));
  if (value > 0 && domains.upper(variable) === Infinity) return not(up);
  if (value < 0 && domains.lower(variable) === -Infinity) return up;
  return direction === UP ? up : not(up);
}
