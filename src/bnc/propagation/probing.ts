/**
 * Probing tries a value and propagates. If that ends in a conflict, the opposite value holds. It costs a whole
 * propagation for each literal, so it is done only at the root: `first`, before any branch and until a full round
 * finds nothing; `brief`, the same for as long as it pays; or `late`, one round when the search has proved hard.
 */
import type { Rule } from '../model/incremental.js';
import { not, variableOf, type Literal } from '../model/literal.js';
import type { ProbingTime } from '../model/options.js';
import type { Meter } from '../model/meter.js';
import { CheckedRule } from './checked-rule.js';
import type { Propagation } from './propagation.js';
import type { Conflict, Trail } from './trail.js';

const CONFLICTS_BEFORE_LATE_ROUND = 1000;
/** Brief probing may spend this much work for each variable, and earns more with each literal that it fixes. */
const FIRST_CREDIT = 10;
const CREDIT_PER_FIXING = 1000;

/** Tries a free literal, and implies its opposite if it fails. Returns whether it did. */
export function probe(
  trail: Trail,
  propagation: Propagation,
  rule: Rule,
  literal: Literal,
  onConflict?: (conflict: Conflict) => void,
): boolean {
  const { level } = trail;
  trail.openLevel();
  trail.decide(literal);
  propagation.run();
  const { conflict } = trail;
  if (conflict) onConflict?.(conflict);
  const origins = conflict && trail.traceBack(trail.literalsOf(conflict), level);
  trail.undoTo(level);
  if (!origins) return false;
  const because = origins.filter((origin) => origin !== literal);
  return rule.imply(not(literal), because);
}

/** Goes round the literals, one at each step. */
export class Probing {
  private readonly rule: CheckedRule;
  private next: Literal = 0;
  private leftInRound = 0;
  private credit: number;

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
    private readonly propagation: Propagation,
    private readonly when: ProbingTime,
  ) {
    this.rule = new CheckedRule(trail, meter, when === 'late' ? 'late-probing' : 'probing');
    this.credit = when === 'brief' ? FIRST_CREDIT * trail.variables : Infinity;
    this.startAfresh();
  }

  /** Follows a change at the root. */
  startAfresh(): void {
    if (this.when !== 'late') this.leftInRound = 2 * this.trail.variables;
  }

  /** Asked after each conflict. If so, the search must go back to the root. */
  startsLateRound(): boolean {
    const starts = this.when === 'late' && this.trail.stats.conflicts === CONFLICTS_BEFORE_LATE_ROUND;
    if (starts) this.leftInRound = 2 * this.trail.variables;
    return starts;
  }

  isDue(): boolean {
    return this.leftInRound > 0 && this.credit > 0;
  }

  step(): void {
    const { trail, rule, next: literal } = this;
    this.next = (literal + 1) % (2 * trail.variables);
    this.leftInRound--;
    this.meter.engine++;
    if (!trail.isFree(variableOf(literal))) return;
    rule.stats.calls++;
    const { propagations } = trail.stats;
    const hasFailed = probe(trail, this.propagation, rule, literal);
    this.credit += (hasFailed ? CREDIT_PER_FIXING : 0) - (trail.stats.propagations - propagations);
    if (hasFailed) this.startAfresh();
  }
}
