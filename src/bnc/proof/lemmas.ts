/** Proves what a propagator or the LP says: that some literals can't all hold. */
import { abs } from '../../verify/fraction.js';
import { bound, type Constraint, type Statement } from '../../verify/statement.js';
import { not, valueOf, variableOf, type Literal } from '../model/literal.js';
import type { WeightedRow } from '../model/model.js';
import type { Row } from '../model/rows.js';
import { ExactBounds } from './exact-bounds.js';
import { allBounds } from './implied-bounds.js';
import { ABSURD, add, Steps, totalOf, type Combination, type Step } from './steps.js';

/** What a proof needs to know of its problem. */
export interface Subject {
  readonly statement: Statement;
  /** The row of the proof that a row of the search is `factor` times. */
  originOf(row: Row): { constraint: Constraint; factor: number };
  /**
   * Asked when the rows so far allow the bounds, though a propagator says that nothing does. The answer is a further row
   * that they break, or equations whose sum has the wrong parity. `variables` are those that the propagator named.
   */
  explain?(
    bounds: Pick<ExactBounds, 'lower' | 'upper'>,
    variables: number[],
  ): { row: Constraint } | { odd: Constraint[] } | undefined;
}

/** The LP's multipliers are rounded to whole numbers, with ever more bits until the sum is a contradiction. */
const PRECISIONS = [10, 20, 40, 80, 160, 640];

export class Lemmas {
  readonly steps = new Steps();
  /** The step 0 ≥ 1 that rests on no literal, once there is one. */
  contradiction: Step | undefined = undefined;
  readonly bounds: ExactBounds;
  /** The steps of the rows, in the order in which they became known. */
  readonly rows = new Map<Constraint, Step>();
  readonly statedBounds: readonly Step[];
  /** By variable of the trail, where it does not stand for "its own variable ≥ 1". */
  private readonly thresholds = new Map<number, { variable: number; lower: number }>();
  /** By literal. */
  private readonly assumptions: Step[];

  constructor(private readonly subject: Subject) {
    const { variables, bounds, rows } = subject.statement;
    const { steps } = this;
    this.assumptions = new Array<Step>(2 * variables.length);
    this.statedBounds = bounds.map((claim) => steps.stated(claim));
    const statedRows = rows.map((claim) => steps.stated(claim));
    this.bounds = new ExactBounds(steps, allBounds(steps, variables.length, this.statedBounds, statedRows));
    for (const step of statedRows) this.stepOf(step.claim, step);
    this.settle();
  }

  /** A row that holds for the whole search. It is stated, unless a step is given. */
  addRow(row: Constraint, step?: Step): void {
    this.stepOf(row, step);
    this.settle();
  }

  defineLiteral(literal: Literal, threshold: { variable: number; lower: number }): void {
    this.thresholds.set(variableOf(literal), threshold);
  }

  assumption(literal: Literal): Step {
    if (this.assumptions[literal]) return this.assumptions[literal];
    const { variable, lower } = this.thresholds.get(variableOf(literal)) ?? {
      variable: variableOf(literal),
      lower: 1,
    };
    const claim =
      valueOf(literal) === 1 ? bound(variable, 'G', BigInt(lower)) : bound(variable, 'L', BigInt(lower - 1));
    return (this.assumptions[literal] = this.steps.assume(claim, literal));
  }

  isProved(literal: Literal): boolean {
    return this.bounds.holds(this.meaningOf(literal));
  }

  /** The nogood of some of these literals. `proof` is the LP's, if it found the conflict. */
  refute(literals: readonly Literal[], proof?: readonly WeightedRow[]): Step {
    const { bounds } = this;
    const assumptions = literals
      .filter((literal) => !this.isProved(literal))
      .map((literal) => this.assumption(literal));
    const contradiction = bounds.supposing(
      assumptions,
      () => (proof && this.addUp(proof)) ?? bounds.propagate() ?? this.askSubject(literals),
    );
    if (!contradiction)
      throw new RangeError(
        'A step of the search does not hold in exact numbers. The rows may be badly scaled',
      );
    return this.steps.combine(ABSURD, contradiction);
  }

  /** Makes a literal true for good, from a nogood of its opposite alone. */
  establish(literal: Literal, nogood: Step): void {
    if (nogood.assumed.length === 0) this.contradiction ??= nogood;
    else this.bounds.tighten(this.withoutAssumption(literal, nogood));
    this.settle();
  }

  /** Where the opposite is just one term of a sum, the other terms add up to the literal. Else it takes two cases. */
  private withoutAssumption(literal: Literal, nogood: Step): Step {
    const claim = this.meaningOf(literal);
    const opposite = this.assumption(not(literal));
    const others = new Map(nogood.multipliers.map((multiplier, k) => [nogood.premises[k], multiplier]));
    const multiplier = others.get(opposite);
    others.delete(opposite);
    if (multiplier && [...others.keys()].every(({ assumed }) => assumed.length === 0))
      return this.steps.combine(claim, others, abs(multiplier));
    return this.steps.join(claim, [nogood, opposite, this.assumption(literal), this.assumption(literal)]);
  }

  private meaningOf(literal: Literal): Constraint {
    return this.assumption(literal).claim;
  }

  private stepOf(row: Constraint, given?: Step): Step {
    let step = this.rows.get(row);
    if (!step) {
      this.rows.set(row, (step = given ?? this.steps.stated(row)));
      this.bounds.addRow(step);
    }
    return step;
  }

  private settle(): void {
    const broken = this.bounds.propagate();
    if (broken) this.contradiction ??= this.steps.combine(ABSURD, broken);
  }

  /** Whatever the rounding leaves over of a variable is made up for by its bound. */
  private addUp(proof: readonly WeightedRow[]): Combination | undefined {
    const terms = proof.map(({ row, multiplier }) => {
      const { constraint, factor } = this.subject.originOf(row);
      return { step: this.stepOf(constraint), weight: multiplier * factor };
    });
    const sizes = terms.map(({ weight }) => Math.abs(weight)).sort((a, b) => a - b);
    const largest = sizes.at(-1) ?? 1;
    const simplest = sizes.find((size) => size > largest / 100) ?? 1;
    for (const unit of [simplest, ...PRECISIONS.map((bits) => largest / 2 ** bits)]) {
      const combination: Combination = new Map();
      for (const { step, weight } of terms) add(combination, step, BigInt(Math.round(weight / unit)));
      if (this.bounds.refute(combination)) return combination;
    }
    return undefined;
  }

  private askSubject(literals: readonly Literal[]): Combination | undefined {
    const variables = literals.map((literal) => this.meaningOf(literal).variables[0]);
    const answer = this.subject.explain?.(this.bounds, variables);
    if (!answer) return undefined;
    if ('odd' in answer) return this.refuteByParity(answer.odd.map((row) => this.stepOf(row)));
    this.stepOf(answer.row);
    return this.bounds.propagate();
  }

  /** The variables that are odd in the sum are fixed. Half the sum is rounded up, and twice that exceeds the sum itself. */
  private refuteByParity(equations: readonly Step[]): Combination | undefined {
    const even: Combination = new Map(equations.map((step) => [step, 1n]));
    const sum = totalOf(even);
    sum.variables.forEach((variable, k) => {
      if (sum.coefficients[k] % 2n !== 0n) add(even, this.bounds.lowerStep(variable), 1n);
    });
    const total = totalOf(even);
    const half = {
      ...total,
      side: (total.side + 1n) >> 1n,
      coefficients: total.coefficients.map((each) => each / 2n),
    };
    const excess: Combination = new Map(equations.map((step) => [step, -1n]));
    return this.bounds.refute(excess.set(this.steps.combine(half, even, 2n), 2n));
  }
}
