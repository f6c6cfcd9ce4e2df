/** Asks a clean search, which has no plug-in, for a solution that breaks a claim. If there is none, the claim follows. */
import {
  literalOf,
  not,
  type Claim,
  type Limits,
  type Listener,
  type Literal,
  type Row,
} from '../../bnc/zero-one.js';
import type { Bridge, Puzzle } from '../../hashi/puzzle/puzzle.js';
import { listed, shortened } from '../../hashi/puzzle/words.js';

/** A solution of a board, or of a program, where those values that are not 0 are given by name. */
export type Lost =
  { puzzle: Puzzle; solution: Bridge[] } | { values: Record<string, number>; objective?: number };
export type Verdict = Lost | 'follows' | 'undecided';

/** The engine lets a row be missed by this much. */
const TOLERANCE = 1e-6;
/** Longer lists are cut short. */
export const MOST_ITEMS = 12;

export abstract class Judge {
  /** Must hear the audited search, if that can make literals of its own. */
  readonly listener: Listener | undefined;

  protected abstract findWith(literals: readonly Literal[], limits: Limits): Verdict;
  protected abstract findIn(row: Row, limits: Limits): Verdict;
  protected abstract kindOf(variable: number): 'binary' | 'integer' | 'continuous';
  /** Completes "a solution with …". */
  protected abstract say(literal: Literal): string;
  protected abstract sayRow(row: Row): string;

  refute(claim: Claim, limits: Limits): Verdict {
    if (!('row' in claim)) {
      const { because, literal } = claim;
      return this.findWith(literal === undefined ? because : [...because, not(literal)], limits);
    }
    const { variables, coefficients, lower = -Infinity, upper = Infinity } = claim.row;
    const verdicts = [
      this.refuteSide(variables, coefficients, lower, limits),
      this.refuteSide(
        variables,
        coefficients.map((coefficient) => -coefficient),
        -upper,
        limits,
      ),
    ];
    return (
      verdicts.find((verdict) => typeof verdict === 'object') ??
      (verdicts.includes('undecided') ? 'undecided' : 'follows')
    );
  }

  /** Completes the sentence "It claims that …". */
  describe(claim: Claim): string {
    if ('row' in claim) return `in every solution, ${this.sayRow(claim.row)}`;
    const bounds = claim.because.map((literal) => this.say(literal));
    const reason = bounds.length > 0 ? ` with ${listed(shortened(bounds, MOST_ITEMS))}` : '';
    return claim.literal === undefined
      ? `there is no solution${reason}`
      : `every solution${reason} has ${this.say(claim.literal)}`;
  }

  private refuteSide(
    variables: Row['variables'],
    coefficients: Row['coefficients'],
    lower: number,
    limits: Limits,
  ): Verdict {
    if (lower === -Infinity) return 'follows';
    const kinds = new Set(variables.map((variable) => this.kindOf(variable)));
    // The greatest sum that breaks the side. With fractions, the tolerances of the new row and of an LP are left room.
    let upper = coefficients.every(Number.isInteger)
      ? Math.ceil(lower - TOLERANCE) - 1
      : lower - 3 * TOLERANCE;
    if (kinds.has('continuous'))
      upper = lower - 10 * TOLERANCE * Math.max(1, Math.abs(lower), ...coefficients.map(Math.abs));
    else if (!kinds.has('integer')) {
      const least = coefficients.reduce((sum, coefficient) => sum + Math.min(coefficient, 0), 0);
      if (least > upper) return 'follows';
      // Where only the least sum breaks it, the side is a clause.
      if (coefficients.every((coefficient) => least + Math.abs(coefficient) > upper))
        return this.findWith(
          variables.map((variable, k) => literalOf(variable, Number(coefficients[k] < 0))),
          limits,
        );
    }
    return this.findIn({ variables, coefficients, upper }, limits);
  }
}
