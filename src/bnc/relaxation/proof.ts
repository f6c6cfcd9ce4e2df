/**
 * What an LP's multipliers prove. Add the rows up with any multipliers y at all, and subtract the sum from the costs c:
 *
 *     c·x  ≥  y·b + (c − yA)·x      for every solution x.
 *
 * With the duals, the right side is the LP's bound, and c − yA are the reduced costs. With a Farkas ray and no costs,
 * it says 0 ≥ something positive. We redo the sum from the rows themselves and allow for all rounding in it, as
 * Neumaier and Shcherbina do. So a mistake in the LP can cost time, but never a solution. The one exception is a
 * variable with no bound, whose reduced cost must be taken for 0 where it is as small as rounding.
 */
import type { Assignment, TrailView } from '../model/incremental.js';
import { blame, roomLeft, type Knapsack } from '../model/knapsack.js';
import { one, zero, type Literal } from '../model/literal.js';
import type { WeightedRow } from '../model/model.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';
import type { Entry } from './lp-rows.js';

/** A reduced cost is noise if it is this share of the terms that it comes from, and a bound from this size on is none. */
const NOISE = 1e-9;
const FAR = 1e7;

export interface Term {
  readonly entry: Entry;
  /** Positive for the row's lower side, negative for its upper side. */
  readonly multiplier: number;
}

/** A linear function of the LP's columns. `slop` is how far its constant may be off. */
export interface Costs {
  readonly ofColumn: Float64Array;
  readonly constant: number;
  readonly slop: number;
}

/** The LP's columns, with their bounds when the trail had this length. */
export interface Columns {
  readonly variableAt: readonly number[];
  readonly domains: ZeroOneDomains;
  readonly length: number;
}

/** Every solution in which the premises hold costs at least `floor`, plus the weights of the literals true in it. */
export class Proof {
  readonly literals: Literal[] = [];
  readonly weights: number[] = [];
  /** The general integers that the proof takes at a bound. Each step away from it adds the size of `reduced`. */
  readonly integers: { variable: number; bound: number; reduced: number }[] = [];
  private readonly premises: Literal[] = [];
  private floor: number;
  /** The sizes of all that `floor` was added up from. */
  private size: number;

  constructor(
    private readonly terms: readonly Term[],
    { variableAt, domains, length }: Columns,
    costs?: Costs,
  ) {
    const reduced = costs?.ofColumn.slice() ?? new Float64Array(variableAt.length);
    const sizes = reduced.map(Math.abs);
    this.floor = costs ? costs.constant - costs.slop : 0;
    this.size = Math.abs(this.floor);
    for (const term of terms) this.subtract(term, reduced, sizes);

    let largest = 0;
    for (let column = 0; column < reduced.length && !domains.areAllBinary; column++)
      if (!domains.isBinary(variableAt[column])) largest = Math.max(largest, sizes[column]);
    for (let column = 0; column < reduced.length; column++) {
      const variable = variableAt[column];
      if (domains.isBinary(variable)) this.addBinary(variable, reduced[column], sizes[column]);
      else if (reduced[column] !== 0) {
        const bound = reduced[column] > 0 ? domains.lower(variable, length) : domains.upper(variable, length);
        if (Math.abs(bound) >= FAR && Math.abs(reduced[column]) <= NOISE * largest) continue;
        this.floor += reduced[column] * bound;
        this.size += sizes[column] * Math.abs(bound);
        if (!domains.isInteger(variable)) continue;
        this.integers.push({ variable, bound, reduced: reduced[column] });
        const premise = domains.boundLiteral(variable, reduced[column], length);
        if (premise !== undefined) this.premises.push(premise);
      }
    }
    // No number goes through more additions than this, here or in a knapsack, and each errs by less than ε of the whole.
    const additions = terms.length + 2 * reduced.length + 8;
    this.floor -= 2 * additions * Number.EPSILON * this.size;
  }

  /** No solution below the node costs less. */
  boundAt(node: Assignment): number {
    return -this.roomUnder(0, node);
  }

  /** How far the cutoff is above the node's bound. */
  roomUnder(cutoff: number, node: Assignment): number {
    return roomLeft(this.under(cutoff), node);
  }

  /** Few literals, true in `then`, that leave no room under the cutoff for `extra`, or none at all. */
  blame(cutoff: number, extra: Literal | undefined, trail: TrailView, then: Assignment): Literal[] {
    return blame(this.under(cutoff), extra, trail, then).concat(this.premises);
  }

  /** For a listener: the rows that it adds up. */
  rows(): WeightedRow[] {
    return this.terms
      .map(({ entry, multiplier }) => ({ row: entry.shown, multiplier }))
      .filter(
        ({ row, multiplier }) => multiplier !== 0 && (multiplier > 0 ? row.lower : row.upper) !== undefined,
      );
  }

  private under(cutoff: number): Knapsack {
    return { literals: this.literals, weights: this.weights, capacity: cutoff - this.floor };
  }

  private subtract({ entry, multiplier }: Term, reduced: Float64Array, sizes: Float64Array): void {
    const { columns, coefficients, lower, upper } = entry.lpRow;
    const side = multiplier > 0 ? lower - entry.slop : upper + entry.slop;
    if (!Number.isFinite(side)) return;
    this.floor += multiplier * side;
    this.size += Math.abs(multiplier * side);
    for (let k = 0; k < columns.length; k++) {
      const product = multiplier * coefficients[k];
      reduced[columns[k]] -= product;
      sizes[columns[k]] += Math.abs(product);
    }
  }

  private addBinary(variable: number, reduced: number, size: number): void {
    this.size += size;
    if (reduced === 0) return;
    this.floor += Math.min(reduced, 0);
    this.literals.push(reduced > 0 ? one(variable) : zero(variable));
    this.weights.push(Math.abs(reduced));
  }
}
