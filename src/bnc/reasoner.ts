/** Propagation and probing without a search, for whoever wants to follow the deductions one by one. */
import type { IncrementalPropagator, Rule, TrailView } from './model/incremental.js';
import { variableOf, type Literal } from './model/literal.js';
import { Meter } from './model/meter.js';
import { validateVariables } from './model/validation.js';
import { CheckedRule } from './propagation/checked-rule.js';
import { probe } from './propagation/probing.js';
import { Propagation } from './propagation/propagation.js';
import { Trail } from './propagation/trail.js';

/** One trail at the root. Each list of propagators is started when it is first used, so pass the same list again. */
export class Reasoner {
  readonly trail: TrailView;
  private readonly own: Trail;
  private readonly meter = new Meter();
  private readonly rules = new Map<string, Rule>();
  private readonly propagations = new Map<readonly IncrementalPropagator[], Propagation>();

  constructor(variables: number) {
    validateVariables(variables);
    this.trail = this.own = new Trail(variables, this.meter.stats);
  }

  /** The effort so far, in the units of `Limits.work`. */
  get work(): number {
    return this.meter.work();
  }

  /** Makes a literal true for no reason, under the name of a rule. Returns false if it is false. */
  assert(literal: Literal, rule: string): boolean {
    return this.rule(rule).imply(literal, []);
  }

  /** Runs these propagators until they have nothing to add. Returns false on a conflict, which is final. */
  propagate(propagators: readonly IncrementalPropagator[]): boolean {
    return this.propagation(propagators).run();
  }

  /**
   * Propagates, and then tries the literal. Returns whether it is false afterwards. If the trial fails, `onConflict`
   * is called while its deductions still stand on the trail, with the rule that objected and what it objected to.
   */
  probe(
    literal: Literal,
    propagators: readonly IncrementalPropagator[],
    onConflict?: (rule: string, because: readonly Literal[]) => void,
  ): boolean {
    const { own } = this;
    const propagation = this.propagation(propagators);
    if (!propagation.run() || !own.isFree(variableOf(literal))) return own.isFalse(literal);
    return probe(own, propagation, this.rule('probing'), literal, (conflict) =>
      onConflict?.(conflict.source.stats.name, own.literalsOf(conflict)),
    );
  }

  /** Which rule made a literal true, and about what if it said so. Undefined for one that is only being tried. */
  stepOf(literal: Literal): { rule: string; subject: number | undefined } | undefined {
    const { own } = this;
    const variable = variableOf(literal);
    if (!own.isTrue(literal) || own.isDecision(variable)) return undefined;
    const subject = own.subjectOf(variable);
    return { rule: own.sourceOf(variable).stats.name, subject: subject < 0 ? undefined : subject };
  }

  /** The earlier literals from which a deduced one follows. */
  reasonOf(literal: Literal): readonly Literal[] {
    return this.stepOf(literal) ? this.own.reasonOf(literal) : [];
  }

  private rule(name: string): Rule {
    const rule = this.rules.get(name) ?? new CheckedRule(this.own, this.meter, name);
    this.rules.set(name, rule);
    return rule;
  }

  private propagation(propagators: readonly IncrementalPropagator[]): Propagation {
    let propagation = this.propagations.get(propagators);
    if (propagation) return propagation;
    this.propagations.set(propagators, (propagation = new Propagation(this.own, this.meter)));
    for (const propagator of propagators) propagation.add(propagator);
    return propagation;
  }
}
