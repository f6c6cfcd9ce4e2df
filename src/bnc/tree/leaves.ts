/**
 * An integer leaf is a node at which every variable is a whole number: fixed, or so in the LP's point. It is a
 * solution only if the lazy constraints have nothing against it. Otherwise their rows cut it off.
 */
import type { CutFinder } from '../cuts/cut-finder.js';
import { truthAt } from '../model/knapsack.js';
import { literalOf } from '../model/literal.js';
import type { FullRow } from '../model/rows.js';
import type { Propagation } from '../propagation/propagation.js';
import type { Trail } from '../propagation/trail.js';
import type { Bounding } from '../relaxation/bounding.js';

export class Leaves {
  private lastCutOff: Uint8Array | undefined = undefined;

  constructor(
    private readonly trail: Trail,
    private readonly propagation: Propagation,
    private readonly cuts: CutFinder,
    private readonly enforce: (row: FullRow) => void,
    private readonly bounding: Bounding | undefined,
  ) {}

  /** The values at the current node, if it is an integer leaf. */
  valuesHere(): Uint8Array | undefined {
    const { trail, lastCutOff } = this;
    if (trail.isComplete()) return new Uint8Array(trail.values);
    const solved = this.bounding?.current();
    if (solved?.lp.fractional.length !== 0) return undefined;
    // A point such as y = 10⁻⁷ looks whole, and yet satisfies the cut x ≤ 10⁷y. Only branching gets rid of it.
    const isBack = lastCutOff?.every((value, variable) => value === solved.point[variable]);
    return isBack ? undefined : Uint8Array.from(solved.point);
  }

  /** Adds the rows that the lazy constraints hold against the values. Returns whether there were any. */
  cutOff(values: Uint8Array): boolean {
    const rows = this.cuts.checkLazyConstraints(values);
    if (rows.length === 0) return false;
    for (const row of rows) this.enforce(row);
    this.bounding?.addCuts(rows);
    this.lastCutOff = values;
    return true;
  }

  /** Values from an LP or a heuristic know nothing of propagators. So they are fixed on the trail for a moment. */
  survivesPropagation(values: Uint8Array): boolean {
    const { trail } = this;
    if (trail.isComplete()) return true;
    if (this.agreedLength(values) < trail.length) return false;
    trail.openLevel();
    values.forEach((value, variable) => trail.isFree(variable) && trail.decide(literalOf(variable, value)));
    const survives = this.propagation.run();
    trail.undoTo(trail.level - 1);
    return survives;
  }

  /** How much of the trail holds in these values. */
  agreedLength(values: Uint8Array): number {
    const { trail } = this;
    let length = 0;
    while (length < trail.length && truthAt(trail.literalAt(length), values) === 1) length++;
    return length;
  }
}
