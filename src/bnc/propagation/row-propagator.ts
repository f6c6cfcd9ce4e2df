/**
 * Bound propagation on linear rows, which enforces them whether or not an LP is solved. Each side of a row is a
 * knapsack, and a literal that weighs more than the room that is left must be false.
 *
 * The weights are whole numbers, so the room is exact however often it changes. A row with no common step is rounded
 * so that it allows a little more, and is added up in full when the room comes within that little.
 */
import type { Assignment, Follower, Rule, TrailView } from '../model/incremental.js';
import { blame, knapsackOf, roomLeft, sidesOf, type Knapsack } from '../model/knapsack.js';
import { literalOf, not, type Literal } from '../model/literal.js';
import { activity, magnitude, toleranceOf, type FullRow } from '../model/rows.js';
import { inWholeNumbers, MOST_STEPS, ROUNDING } from '../model/whole-numbers.js';

interface Side extends Knapsack {
  readonly index: number;
  room: number;
  isQueued: boolean;
  /** For a rounded row: by how much the room may be too large, and the test of the row itself. */
  readonly doubt: number;
  readonly isBroken?: () => boolean;
}

export class RowPropagator implements Follower {
  private readonly sides: Side[] = [];
  /** By literal: the sides that it is in, and its weights there. */
  private readonly uses: ({ side: Side; weight: number }[] | undefined)[];
  private readonly queue: Side[] = [];
  /** Sides that were added below the root. They may have something to say higher up too. */
  private readonly newcomers: Side[] = [];
  private told = 0;

  constructor(
    protected readonly trail: TrailView,
    readonly rule: Rule,
    variables: number,
  ) {
    this.uses = new Array<undefined>(2 * variables).fill(undefined);
  }

  /** A solution may miss the row by `tolerance`. */
  add(row: FullRow, tolerance = toleranceOf(row)): void {
    const whole = inWholeNumbers(row, tolerance);
    for (const sign of sidesOf(row)) {
      if (whole) this.addSide(knapsackOf(whole, sign), 0);
      else this.addRounded(row, sign, tolerance);
    }
  }

  /** Enforces one row in the place of all so far. Those are kept only to explain their deductions. */
  replaceAll(row: FullRow, tolerance: number): void {
    this.uses.fill(undefined);
    this.queue.length = this.newcomers.length = 0;
    this.add(row, tolerance);
  }

  propagate(from: number, to: number): void {
    const { queue } = this;
    this.pack(from, to, 1);
    this.told = to;
    if (this.trail.level === 0) this.newcomers.length = 0;
    for (let side = queue.pop(); side; side = queue.pop()) {
      side.isQueued = false;
      if (!this.examine(side)) return;
    }
  }

  undo(from: number, to: number): void {
    this.pack(from, to, -1);
    this.told = from;
    for (const side of this.newcomers) this.enqueueIfTight(side);
  }

  explain(literal: Literal | undefined, index: number, then: Assignment): Literal[] {
    return blame(this.sides[index], literal === undefined ? undefined : not(literal), this.trail, then);
  }

  private addRounded(row: FullRow, sign: number, tolerance: number): void {
    const { literals, weights, capacity } = knapsackOf(row, sign);
    const side = sign > 0 ? row.upper : -row.lower;
    // A whole number is exact, and a decimal is not.
    const decimals = magnitude([side, ...weights].filter((number) => !Number.isInteger(number)));
    const allowed = tolerance + ROUNDING * Math.min(Math.abs(side), decimals);
    const step = magnitude(weights) / MOST_STEPS;
    const spare = 2 * literals.length + 2;
    const rounded = {
      literals,
      weights: weights.map((weight) => Math.floor(weight / step)),
      capacity: Math.floor((capacity + allowed) / step) + spare,
    };
    const places = { variables: [...row.variables.keys()], coefficients: row.coefficients };
    // The values that help the row most, as far as they are still free.
    const bestValues = () =>
      row.variables.map((variable, k) => {
        const best = sign * row.coefficients[k] > 0 ? 0 : 1;
        return this.trail.isFalse(literalOf(variable, best)) ? 1 - best : best;
      });
    this.addSide(rounded, 2 * spare, () => sign * activity(places, bestValues(), -sign * side) > allowed);
  }

  private addSide(knapsack: Knapsack, doubt: number, isBroken?: () => boolean): void {
    const { literals, weights, capacity } = knapsack;
    const room = roomLeft(knapsack, this.trail.before(this.told));
    const side = {
      literals,
      weights,
      capacity,
      index: this.sides.length,
      room,
      isQueued: false,
      doubt,
      isBroken,
    };
    this.sides.push(side);
    literals.forEach((literal, k) => (this.uses[literal] ??= []).push({ side, weight: weights[k] }));
    this.newcomers.push(side);
    this.enqueueIfTight(side);
  }

  /** Puts literals into their knapsacks if `direction` is 1, and takes them out if it is −1. */
  private pack(from: number, to: number, direction: number): void {
    for (let position = from; position < to; position++) {
      const uses = this.uses[this.trail.literalAt(position)];
      if (!uses) continue;
      for (const { side, weight } of uses) {
        side.room -= direction * weight;
        if (direction > 0) this.enqueueIfTight(side);
      }
    }
  }

  private enqueueIfTight(side: Side): void {
    if (side.isQueued || side.room >= Math.max(side.weights[0] ?? 0, side.doubt)) return;
    side.isQueued = true;
    this.queue.push(side);
  }

  private examine({ literals, weights, room, index, doubt, isBroken }: Side): boolean {
    const { trail, rule } = this;
    if (room < 0 || (room < doubt && isBroken?.())) {
      rule.fail(index);
      return false;
    }
    let k = 0;
    for (; k < literals.length && weights[k] > room; k++) {
      if (!trail.isTrue(literals[k])) rule.imply(not(literals[k]), index);
    }
    rule.spend(k >> 2);
    return true;
  }
}
