/**
 * The incumbent is the best solution so far. From then on only better ones are wanted, which is one more row:
 * cost ≤ cutoff. The LP prunes by that row early, and propagation enforces it exactly.
 */
import type { Rule } from '../model/incremental.js';
import type { Settings } from '../model/options.js';
import { activity, magnitude, type FullRow } from '../model/rows.js';
import { commonStep, ROUNDING } from '../model/whole-numbers.js';
import type { RowPropagator } from '../propagation/row-propagator.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';

/** Where the costs have no common step, a solution counts as better if it gains this share of the incumbent's cost. */
const RELATIVE_GAIN = 1e-9;
/** Beyond 0-1 variables, costs are known only as well as an LP knows them. A gain must also be this share of a cost. */
const LP_NOISE = 1e-7;
/** Without propagation, bounds are not rounded to the next step. They are pruned within this share of the incumbent's cost. */
const TEXTBOOK_GAIN = 1e-6;

export class Incumbent {
  cost = Infinity;
  /** No solution that is still wanted costs more than this. */
  cutoff = Infinity;
  /** No solution that is cut off costs less. It is `cost`, unless a gap is allowed. */
  floor = Infinity;
  readonly rule: Rule;
  private readonly variables: number[];
  private readonly step: number | undefined;
  /** How far a solution's cost may be from a whole number of steps. */
  private noise: number;

  /** `constant` is added to every cost when it is shown, and the settings' `gap` is a share of that total. */
  constructor(
    readonly costs: readonly number[],
    private readonly domains: ZeroOneDomains,
    private readonly propagator: RowPropagator,
    private readonly constant: number,
    private readonly settings: Settings,
  ) {
    this.rule = propagator.rule;
    this.variables = [...costs.keys()];
    const isStepped = costs.every((cost, variable) => cost === 0 || domains.isInteger(variable));
    this.step = isStepped ? commonStep(costs) : undefined;
    this.noise = 4 * ROUNDING * magnitude(costs);
  }

  costOf(values: ArrayLike<number>): number {
    return activity(this.cutoffRow(), values);
  }

  improve(values: ArrayLike<number>): void {
    const { step, costs, domains } = this;
    const cost = (this.cost = this.costOf(values));
    const size = Math.abs(cost + this.constant);
    let leastGain = Math.max(RELATIVE_GAIN * size, ROUNDING * Math.abs(cost), Number.MIN_VALUE);
    if (!domains.areAllBinary) {
      const largest = costs.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
      leastGain = Math.max(leastGain, LP_NOISE * Math.min(largest, 1), 1e-12 * Math.abs(cost));
      if (step) this.noise = Math.min(Math.max(this.noise, 1e-6 * step, 1e-12 * Math.abs(cost)), step / 2);
    }
    if (step) {
      const most = this.settings.propagation === false ? TEXTBOOK_GAIN * Math.max(size, 1) : step;
      leastGain = Math.max(Math.min(step - this.noise, most), ROUNDING * Math.abs(cost));
    }
    const allowed = (1 - RELATIVE_GAIN) * this.settings.gap * size;
    this.floor = allowed > leastGain ? cost - allowed : cost;
    this.cutoff = Math.min(cost - leastGain, this.floor);
    this.propagator.replaceAll(this.cutoffRow(), 0);
  }

  cutoffRow(): FullRow {
    return {
      name: 'cutoff',
      variables: this.variables,
      coefficients: this.costs,
      lower: -Infinity,
      upper: this.cutoff,
    };
  }

  /** The cost of the cheapest values that the bounds allow, when the trail had this length. */
  leastCost(length: number): number {
    const { domains } = this;
    const cheapest = (cost: number, v: number) =>
      cost < 0 ? domains.upper(v, length) : domains.lower(v, length);
    const values = this.costs.map((cost, variable) => cost && cheapest(cost, variable));
    return values.every(Number.isFinite) ? this.costOf(values) : -Infinity;
  }

  /** The least cost that is possible at all, where none is below `bound`. */
  roundUp(bound: number): number {
    const { step, noise, floor } = this;
    if (!step) return Math.min(bound, floor);
    const least = step * Math.ceil((bound - noise) / step) + 0;
    // Sums of whole numbers, halves and the like are exact. With cents, a solution's sum may fall a hair short.
    return least > this.cutoff ? floor : Number.isInteger(1024 * step) ? least : least - noise;
  }
}
