/**
 * The steps of a proof, as VIPR has them. Each claims a row in whole numbers, and points to the steps that it follows from.
 *
 * A nogood is a set of literals that can't all hold. It is the row 0 ≥ 1 under one assumption for each literal, so
 * joining the two cases of a literal (`uns`) is resolution. That also works for general integers, whose clauses are no rows.
 */
import type { Constraint } from '../../verify/statement.js';
import type { Literal } from '../model/literal.js';

export interface Step {
  readonly claim: Constraint;
  readonly rule: 'stated' | 'asm' | 'lin' | 'rnd' | 'uns';
  readonly premises: readonly Step[];
  /** For a sum: they add the premises up to a ≥ row, once that is divided by `divisor`. */
  readonly multipliers: readonly bigint[];
  readonly divisor: bigint;
  /** The literals that it rests on. */
  readonly assumed: readonly Literal[];
  /** Steps are numbered as they are made, so premises come first. */
  readonly number: number;
}

/** Steps with their multipliers: positive for a ≥ row, and negative for a ≤ row. */
export type Combination = Map<Step, bigint>;

export const ABSURD: Constraint = { name: '', sense: 'G', side: 1n, variables: [], coefficients: [] };
const NONE: readonly never[] = [];

export class Steps {
  private count = 0;

  stated(claim: Constraint): Step {
    return this.make(claim, 'stated', NONE, NONE);
  }

  assume(claim: Constraint, literal?: Literal): Step {
    return this.make(claim, 'asm', NONE, literal === undefined ? NONE : [literal]);
  }

  sum(claim: Constraint, premises: readonly Step[], multipliers: readonly bigint[], divisor = 1n): Step {
    let assumed: readonly Literal[] = NONE;
    for (const premise of premises) if (premise.assumed.length > 0) assumed = assumed.concat(premise.assumed);
    if (assumed.length > 1) assumed = [...new Set(assumed)];
    return this.make(claim, divisor === 1n ? 'lin' : 'rnd', premises, assumed, multipliers, divisor);
  }

  /** A combination that is divided and rounded. VIPR rounds only an inequality, so a sum of equations is weakened first. */
  combine(claim: Constraint, combination: Combination, divisor = 1n): Step {
    const premises = [...combination.keys()];
    if (divisor === 1n || premises.some((premise) => premise.claim.sense !== 'E'))
      return this.sum(claim, premises, [...combination.values()], divisor);
    return this.sum(claim, [this.combine(totalOf(combination), combination)], [1n], divisor);
  }

  /** Each case is a step with the assumption that it is rid of. The caller knows which literals are left. */
  join(
    claim: Constraint,
    cases: readonly [Step, Step, Step, Step],
    assumed: readonly Literal[] = NONE,
  ): Step {
    return this.make(claim, 'uns', cases, assumed);
  }

  private make(
    claim: Constraint,
    rule: Step['rule'],
    premises: readonly Step[],
    assumed: readonly Literal[],
    multipliers: readonly bigint[] = NONE,
    divisor = 1n,
  ): Step {
    return { claim, rule, premises, multipliers, divisor, assumed, number: this.count++ };
  }
}

export function add<Key>(sum: Map<Key, bigint>, key: Key, amount: bigint): void {
  const total = (sum.get(key) ?? 0n) + amount;
  if (total === 0n) sum.delete(key);
  else sum.set(key, total);
}

/** The ≥ row that a combination adds up to. */
export function totalOf(combination: Combination): Constraint {
  const terms = new Map<number, bigint>();
  let side = 0n;
  for (const [{ claim }, multiplier] of combination) {
    side += multiplier * claim.side;
    claim.variables.forEach((variable, k) => add(terms, variable, multiplier * claim.coefficients[k]));
  }
  return { name: '', sense: 'G', side, variables: [...terms.keys()], coefficients: [...terms.values()] };
}
