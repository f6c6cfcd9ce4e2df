/**
 * Leaves where not every variable is 0 or 1. Propagation does not enforce a row with continuous variables in full, so
 * each solution is checked against the rows. And fixing every integer does not end the work: an LP must still find the
 * best values of the others. A model with no integers is that one LP.
 */
import type { Literal } from '../model/literal.js';
import type { Model, Values } from '../model/model.js';
import { withBothSides, type FullRow } from '../model/rows.js';
import type { Meter } from '../model/meter.js';
import { CheckedRule } from '../propagation/checked-rule.js';
import { LeafLp } from './leaf-lp.js';
import type { Incumbent } from '../relaxation/incumbent.js';
import { Leaves } from '../tree/leaves.js';
import type { MixedDomains } from './mixed-domains.js';
import { holds } from './variables.js';

const PIVOTS_PER_BURST = 16;

export class MixedLeaves extends Leaves {
  /** The LP of the last leaf that needed one. */
  completion: LeafLp | undefined = undefined;
  private isCompletionHere = false;
  private readonly rule: CheckedRule;
  /** The model's rows, and those that lazy constraints have added. */
  private readonly rows: FullRow[];

  constructor(
    base: ConstructorParameters<typeof Leaves>,
    private readonly meter: Meter,
    private readonly model: Model,
    private readonly incumbent: Incumbent | undefined,
  ) {
    super(...base);
    this.rule = new CheckedRule(this.trail, meter, 'leaf');
    this.rows = model.rows?.map(withBothSides) ?? [];
    this.trail.beforeUndo.push(() => (this.isCompletionHere = false));
  }

  /** Where all integers are fixed and there are no values, the leaf has been refuted or its LP is still at work. */
  override valuesHere(): Values | undefined {
    // A model with no integers always gets the leaf's LP, which has the duals of all its rows.
    const values = (this.domains as MixedDomains).integers.length > 0 ? this.wholePoint() : undefined;
    if (values && this.isWanted(values) && this.satisfiesModel(values)) return values;
    return this.domains.areAllFixed() ? this.complete() : undefined;
  }

  override valuesOf(point: ArrayLike<number>): Values {
    return Float64Array.from(point);
  }

  override objections(values: Values): FullRow[] {
    const rows = super.objections(values);
    for (const row of rows) this.rows.push(row);
    if (rows.length > 0) this.isCompletionHere = false;
    return rows;
  }

  override survivesPropagation(values: Values): boolean {
    const agrees = this.agreedLength(values) === this.trail.length && this.satisfiesModel(values);
    return agrees && (this.domains.areAllFixed() || super.survivesPropagation(values));
  }

  /** With rational numbers, a program that has a solution is unbounded exactly if its relaxation is (Meyer). */
  override isUnbounded(assumptions: number): boolean {
    const { trail } = this;
    const isRootLp = this.isCompletionHere && trail.level === assumptions;
    const lp = (isRootLp && this.completion) || this.lpAt(trail.endOfLevel(assumptions));
    const status = lp.status === 'paused' ? lp.solve() : lp.status;
    if (status === 'numerical-trouble') throw inTrouble();
    if (status === 'unbounded' && this.model.lazyConstraints?.length)
      throw new RangeError(
        'With lazy constraints, the rows and bounds alone must keep the objective bounded',
      );
    return status === 'unbounded';
  }

  private complete(): Values | undefined {
    const { trail, domains, rule } = this;
    const lp = (this.completion = (this.isCompletionHere && this.completion) || this.lpAt(trail.length));
    this.isCompletionHere = true;
    if (lp.status === 'paused') {
      if (lp.solve(PIVOTS_PER_BURST) === 'paused') return undefined;
      rule.stats.calls++;
      if (domains.hasContinuous) this.meter.stats.lpSolves++;
    }
    if (lp.status === 'infeasible') return void rule.fail(this.fixings());
    const values = lp
      .point()
      .map((value, v) => Math.min(Math.max(value, domains.lower(v)), domains.upper(v)) + 0);
    if (lp.status === 'numerical-trouble' || !this.satisfiesModel(values)) throw inTrouble();
    if (lp.status === 'unbounded' || this.isWanted(values)) return values;
    return void this.incumbent?.rule.fail(this.fixings());
  }

  private lpAt(length: number): LeafLp {
    return new LeafLp(this.meter, this.domains, length, this.rows, this.incumbent?.costs);
  }

  private isWanted(values: Values): boolean {
    const { incumbent } = this;
    return !incumbent || incumbent.costOf(values) <= incumbent.cutoff;
  }

  private satisfiesModel(values: Values): boolean {
    const { domains } = this;
    const isWithin = (value: number, v: number) =>
      value >= domains.lower(v, 0) && value <= domains.upper(v, 0);
    return values.every(isWithin) && this.rows.every((row) => holds(row, values));
  }

  /** The literals that fix the integers. */
  private fixings(): Literal[] {
    const { domains, trail } = this;
    const ofVariable = (variable: number) =>
      [1, -1].flatMap((side) => domains.boundLiteral(variable, side, trail.length) ?? []);
    return Array.from({ length: domains.count }, (_, variable) => ofVariable(variable)).flat();
  }
}

function inTrouble(): Error {
  return new RangeError(
    "The model's numbers differ too much in size for an LP to be solved reliably. Rescale it",
  );
}
