/**
 * An integer leaf is a node at which every integer variable is a whole number: fixed, or so in the LP's point. It is a
 * solution only if the lazy constraints have nothing against it. Otherwise their rows cut it off.
 */
import type { CutFinder } from '../cuts/cut-finder.js';
import { one, zero } from '../model/literal.js';
import type { Values } from '../model/model.js';
import type { FullRow } from '../model/rows.js';
import type { Propagation } from '../propagation/propagation.js';
import type { Trail } from '../propagation/trail.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';
import type { Bounding } from '../relaxation/bounding.js';

export class Leaves {
  private lastCutOff: Values | undefined = undefined;

  constructor(
    protected readonly trail: Trail,
    protected readonly domains: ZeroOneDomains,
    private readonly propagation: Propagation,
    private readonly cuts: CutFinder,
    private readonly bounding: Bounding | undefined,
  ) {}

  /** The values at the current node, if it is an integer leaf. */
  valuesHere(): Values | undefined {
    return this.trail.isComplete() ? new Uint8Array(this.trail.values) : this.wholePoint();
  }

  /** A copy, in the form that solutions have. */
  valuesOf(point: ArrayLike<number>): Values {
    return Uint8Array.from(point);
  }

  /** The rows that the lazy constraints hold against the values. They go into the LP, and the caller enforces them. */
  objections(values: Values): FullRow[] {
    const rows = this.cuts.checkLazyConstraints(values);
    if (rows.length === 0) return rows;
    this.bounding?.addCuts(rows);
    this.lastCutOff = values;
    return rows;
  }

  /** Values from an LP or a heuristic know nothing of propagators. So they are fixed on the trail for a moment. */
  survivesPropagation(values: Values): boolean {
    const { trail, domains } = this;
    if (trail.isComplete()) return true;
    if (this.agreedLength(values) < trail.length) return false;
    trail.openLevel();
    for (let variable = 0; variable < trail.variables; variable++) {
      if (trail.isFree(variable))
        trail.decide(domains.truthAt(one(variable), values) ? one(variable) : zero(variable));
    }
    const survives = this.propagation.run();
    trail.undoTo(trail.level - 1);
    return survives;
  }

  /** How much of the trail holds in these values. */
  agreedLength(values: Values): number {
    const { trail, domains } = this;
    let length = 0;
    while (length < trail.length && domains.truthAt(trail.literalAt(length), values) === 1) length++;
    return length;
  }

  /** Asked when a solution is known and no bound is: whether the costs can fall for ever, under so many assumptions. */
  isUnbounded?(assumptions: number): boolean;

  protected wholePoint(): Values | undefined {
    const solved = this.bounding?.current();
    if (solved?.lp.fractional.length !== 0) return undefined;
    // A point such as y = 10⁻⁷ looks whole, and yet satisfies the cut x ≤ 10⁷y. Only branching gets rid of it.
    const isBack = this.lastCutOff?.every((value, variable) => value === solved.point[variable]);
    return isBack ? undefined : this.valuesOf(solved.point);
  }
}
