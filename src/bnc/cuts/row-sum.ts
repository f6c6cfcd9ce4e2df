/**
 * A sum of rows, as an equation. Each row gets its slack from the side that the point is nearer to. For rounding, the
 * sum is then written in variables t ≥ 0 that are near 0 at the point: each variable's distance from a bound.
 *
 * A continuous variable may be measured from a variable bound such as x ≤ 20y. That brings the integer y into the sum,
 * and is what lets rounding find the flow covers of fixed-charge problems.
 */
import type { Domains, NodeLp } from '../model/model.js';
import { toleranceOf, withBothSides, type FullRow, type Row } from '../model/rows.js';
import { isInWholeNumbers } from '../model/whole-numbers.js';
import { nearerSide } from './rounding.js';

const TIE = 1e-6;
/** A coefficient that is this share of the largest is what is left of terms that cancel. */
const CANCELLED = 1e-11;

/** `sign · (side − activity)`, which is at least 0. */
export interface Slack {
  readonly row: FullRow;
  readonly side: number;
  readonly sign: number;
  readonly value: number;
  readonly isInteger: boolean;
  readonly isEquation: boolean;
}

/** A bound `constant + factor·y`. A plain one has the factor 0. */
interface Bound {
  readonly constant: number;
  readonly factor: number;
  readonly y: number;
  /** How far the point is from it. */
  readonly distance: number;
}

/** A variable t: a row's slack, or `sign · (variable − bound)`. */
export type Term = { coefficient: number; value: number; readonly isInteger: boolean } & (
  | { readonly slack: Slack }
  | { readonly slack?: undefined; readonly variable: number; sign: number; bound: Bound }
);

/** Σ coefficient·t = side. */
export interface Equation {
  readonly terms: Term[];
  side: number;
}

/** A sparse vector by variable. */
export class Coefficients {
  readonly variables: number[] = [];
  readonly of: Float64Array;
  private readonly isListed: Uint8Array;

  constructor(count: number) {
    this.of = new Float64Array(count);
    this.isListed = new Uint8Array(count);
  }

  add(variable: number, amount: number): void {
    if (!this.isListed[variable]) this.variables.push(variable);
    this.isListed[variable] = 1;
    this.of[variable] += amount;
  }

  addRow({ variables, coefficients }: Row, multiplier: number): void {
    for (let k = 0; k < variables.length; k++) this.add(variables[k], multiplier * coefficients[k]);
  }

  largest(): number {
    let largest = 0;
    for (const variable of this.variables) largest = Math.max(largest, Math.abs(this.of[variable]));
    return largest;
  }

  clear(): void {
    for (const variable of this.variables) this.of[variable] = this.isListed[variable] = 0;
    this.variables.length = 0;
  }
}

export class RowSum {
  readonly domains: Domains;
  readonly coefficients: Coefficients;
  /** By variable: the bounds that hold everywhere, and those of them or the variable bounds that are nearest the point. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private readonly below: Bound[] = [];
  private readonly above: Bound[] = [];
  private readonly slackOfRow = new Map<Row, Slack>();
  private readonly ofIntegers: Coefficients;
  private slacks: { slack: Slack; multiplier: number }[] = [];

  constructor(
    readonly point: ArrayLike<number>,
    lp: NodeLp,
  ) {
    const domains = (this.domains = lp.domains);
    this.coefficients = new Coefficients(domains.count);
    this.ofIntegers = new Coefficients(domains.count);
    this.lower = Float64Array.from(point, (_, variable) => domains.lower(variable, lp.rootLength));
    this.upper = Float64Array.from(point, (_, variable) => domains.upper(variable, lp.rootLength));
    for (let variable = 0; variable < domains.count; variable++) {
      this.below.push(this.plainBound(variable, 1));
      this.above.push(this.plainBound(variable, -1));
    }
    for (const row of lp.modelRows())
      if (this.isVariableBound(row)) this.noteVariableBound(withBothSides(row));
  }

  isVariableBound({ variables }: Row): boolean {
    const { domains } = this;
    return variables.length === 2 && domains.isInteger(variables[0]) !== domains.isInteger(variables[1]);
  }

  /** How far a variable is from the nearest bound that it could be measured from. */
  distance(variable: number): number {
    return Math.min(this.below[variable].distance, this.above[variable].distance);
  }

  slackOf(given: Row): Slack {
    let slack = this.slackOfRow.get(given);
    if (slack) return slack;
    let row = withBothSides(given);
    const isOfIntegers = row.variables.every((variable) => this.domains.isInteger(variable));
    const isInteger = isOfIntegers && isInWholeNumbers(row);
    // A solution of a 0-1 program may miss such a row a little, and must not be cut off for it.
    const give = !isInteger && this.domains.areAllBinary ? toleranceOf(row) : 0;
    if (give > 0) row = { ...row, lower: row.lower - give, upper: row.upper + give };
    const { side, sign, slack: value } = nearerSide(row, this.point);
    slack = { row, side, sign, value: Math.max(value, 0), isInteger, isEquation: row.lower === row.upper };
    this.slackOfRow.set(given, slack);
    return slack;
  }

  clear(): void {
    this.coefficients.clear();
    this.slacks = [];
  }

  add(row: Row, multiplier: number): void {
    this.coefficients.addRow(row, multiplier);
    this.slacks.push({ slack: this.slackOf(row), multiplier });
  }

  /** The sum times 1 or −1, in the variables t. Undefined if it holds a variable with no bound at all. */
  equation(times: number): Equation | undefined {
    const { domains, coefficients, ofIntegers, below, above } = this;
    const equation: Equation = { terms: [], side: 0 };
    const measure = (variable: number, coefficient: number, sign: number, isInteger: boolean) => {
      const bound = sign > 0 ? below[variable] : above[variable];
      equation.side -= coefficient * bound.constant;
      if (bound.factor !== 0) ofIntegers.add(bound.y, coefficient * bound.factor);
      equation.terms.push({
        coefficient: sign * coefficient,
        value: bound.distance,
        isInteger,
        variable,
        sign,
        bound,
      });
    };
    const noise = CANCELLED * coefficients.largest();
    ofIntegers.clear();
    for (const variable of coefficients.variables) {
      const coefficient = times * coefficients.of[variable];
      if (domains.isInteger(variable)) ofIntegers.add(variable, coefficient);
      else if (Math.abs(coefficient) > noise) {
        // On a tie, make the coefficient positive, since rounding then drops the term.
        const lead = above[variable].distance - below[variable].distance;
        measure(variable, coefficient, Math.sign(Math.abs(lead) > TIE ? lead : coefficient), false);
      }
    }
    for (const variable of ofIntegers.variables) {
      const coefficient = ofIntegers.of[variable];
      if (Math.abs(coefficient) <= noise) continue;
      measure(variable, coefficient, below[variable].distance <= above[variable].distance ? 1 : -1, true);
    }
    for (const { slack, multiplier } of this.slacks) {
      const { side, sign, value, isInteger, isEquation } = slack;
      equation.side += times * multiplier * side;
      if (!isEquation)
        equation.terms.push({ coefficient: times * multiplier * sign, value, isInteger, slack });
    }
    return Number.isFinite(equation.side) ? equation : undefined;
  }

  /** Measures an integer from its other bound. Returns false if it has none. */
  complement(equation: Equation, term: Term): boolean {
    if (term.slack) return false;
    const other = this.plainBound(term.variable, -term.sign);
    if (other.distance === Infinity) return false;
    equation.side -= term.coefficient * Math.abs(other.constant - term.bound.constant);
    term.coefficient = -term.coefficient;
    term.sign = -term.sign;
    term.bound = other;
    term.value = other.distance;
    return true;
  }

  private plainBound(variable: number, sign: number): Bound {
    const constant = (sign > 0 ? this.lower : this.upper)[variable];
    return { constant, factor: 0, y: 0, distance: sign * (this.point[variable] - constant) };
  }

  private noteVariableBound({ variables, coefficients, lower, upper }: FullRow): void {
    const k = +this.domains.isInteger(variables[0]);
    const [x, y] = [variables[k], variables[1 - k]];
    const factor = -coefficients[1 - k] / coefficients[k];
    for (const [side, sign] of [
      [lower, Math.sign(coefficients[k])],
      [upper, -Math.sign(coefficients[k])],
    ]) {
      const constant = side / coefficients[k];
      const distance = Math.max(sign * (this.point[x] - constant - factor * this.point[y]), 0);
      const bounds = sign > 0 ? this.below : this.above;
      if (Number.isFinite(constant + factor) && distance <= bounds[x].distance + TIE)
        bounds[x] = { constant, factor, y, distance };
    }
  }
}
