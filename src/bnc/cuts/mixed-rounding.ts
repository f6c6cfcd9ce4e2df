/**
 * The rounding argument for mixed programs. Take an equation Σ a·t = b in variables t ≥ 0, and let f₀ be the fractional
 * part of b, and f that of each a. Then every solution satisfies
 *
 *     Σ (⌊a⌋ + max(f − f₀, 0) / (1 − f₀))·t  over the integers  +  Σ min(a, 0) / (1 − f₀)·t  over the others  ≤  ⌊b⌋.
 *
 * This is floating point, so a cut with wild coefficients is dropped, and each side gives way a little.
 */
import type { Row } from '../model/rows.js';
import { Coefficients, type Equation, type RowSum, type Term } from './row-sum.js';

/** With f₀ nearer than this to a whole number, the cut is weak and its coefficients are wild. */
const LEAST_FRACTION = 0.02;
/** A coefficient that is this share of the largest is moved into the side. A far smaller one is only noise. */
const SMALL = 1e-6;
const NOISE = 1e-12;
const MARGIN = 1e-9;
/** A larger side, once divided, has too few digits left for its fraction. */
const LARGEST_SIDE = 1e8;

function rounded({ coefficient, isInteger }: Term, divisor: number, f0: number): number {
  const a = coefficient / divisor;
  if (!isInteger) return Math.min(a, 0) / (1 - f0);
  const whole = Math.floor(a);
  return whole + Math.max(a - whole - f0, 0) / (1 - f0);
}

function fractionOf(side: number): number | undefined {
  const f0 = side - Math.floor(side);
  return f0 >= LEAST_FRACTION && f0 <= 1 - LEAST_FRACTION && Math.abs(side) < LARGEST_SIDE ? f0 : undefined;
}

/** How far the point is beyond the cut that comes of dividing the equation by `divisor` and rounding. */
export function depthOfCut({ terms, side }: Equation, divisor: number): number {
  const f0 = fractionOf(side / divisor);
  if (f0 === undefined) return 0;
  let violation = -Math.floor(side / divisor);
  let squares = 0;
  for (let k = 0; k < terms.length; k++) {
    const coefficient = rounded(terms[k], divisor, f0);
    violation += coefficient * terms[k].value;
    squares += coefficient * coefficient;
  }
  return squares > 0 ? violation / Math.sqrt(squares) : 0;
}

export class MixedRounding {
  private readonly cut: Coefficients;

  constructor(private readonly sum: RowSum) {
    this.cut = new Coefficients(sum.domains.count);
  }

  /**
   * That cut, in the model's variables. `lessEquation` subtracts the equation from it, which gives Gomory's form: the same
   * cut, but without the variables whose coefficient is whole.
   */
  cutOf({ terms, side }: Equation, divisor: number, lessEquation: boolean): Row | undefined {
    const { cut } = this;
    const f0 = fractionOf(side / divisor);
    if (f0 === undefined) return undefined;
    let upper = lessEquation ? -f0 : Math.floor(side / divisor);
    cut.clear();
    for (const term of terms) {
      const weight = rounded(term, divisor, f0) - (lessEquation ? term.coefficient / divisor : 0);
      if (weight === 0) continue;
      if (term.slack) {
        cut.addRow(term.slack.row, -weight * term.slack.sign);
        upper -= weight * term.slack.sign * term.slack.side;
      } else {
        cut.add(term.variable, weight * term.sign);
        if (term.bound.factor !== 0) cut.add(term.bound.y, -weight * term.sign * term.bound.factor);
        upper += weight * term.sign * term.bound.constant;
      }
    }
    return this.cleaned(upper);
  }

  private cleaned(side: number): Row | undefined {
    const { cut, sum } = this;
    const largest = cut.largest();
    const variables: number[] = [];
    const coefficients: number[] = [];
    let upper = side;
    for (const variable of cut.variables) {
      const coefficient = cut.of[variable];
      const bound = (coefficient > 0 ? sum.lower : sum.upper)[variable];
      const size = Math.abs(coefficient) / largest;
      if (size >= SMALL && sum.lower[variable] < sum.upper[variable]) {
        variables.push(variable);
        coefficients.push(coefficient / largest);
      } else if (size > NOISE || Math.abs(bound) < LARGEST_SIDE) upper -= coefficient * bound;
    }
    upper /= largest;
    if (variables.length === 0 || !Number.isFinite(upper)) return undefined;
    return { variables, coefficients, upper: upper + MARGIN * Math.max(Math.abs(upper), 1 / largest) };
  }
}
