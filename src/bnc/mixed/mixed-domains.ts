/**
 * General integer and continuous variables, on a trail that knows only true and false.
 *
 * An integer is one column of the LP, and has a literal x ≥ k for each k that the search has needed so far, as in
 * CP-SAT. Its own number on the trail stands for x ≥ 1, and the others are added as they are first asked for. Each
 * literal implies the next weaker one. A continuous variable has no literals, and lives only in the LP.
 */
import type { Follower, Rule } from '../model/incremental.js';
import { not, one, valueOf, variableOf, zero, type Literal } from '../model/literal.js';
import type { Row } from '../model/rows.js';
import type { SearchOptions } from '../model/options.js';
import { isIndex } from '../model/validation.js';
import type { Trail } from '../propagation/trail.js';
import { ZeroOneDomains } from '../propagation/zero-one-domains.js';
import { LARGEST_INTEGER, type FullVariable } from './variables.js';

/** The variable of the trail that stands for `variable ≥ least`, in a list that is in order of `least`. */
interface Threshold {
  readonly variable: number;
  readonly least: number;
  readonly literal: Literal;
  below?: Threshold;
  above?: Threshold;
}

/** A bound, and the literal that set it. The model's own bounds have none. */
interface Bound {
  readonly value: number;
  readonly literal: Literal | undefined;
  readonly position: number;
  readonly previous: Bound | undefined;
}

export class MixedDomains extends ZeroOneDomains implements Follower {
  override readonly areAllBinary = false;
  override readonly hasContinuous: boolean;
  readonly integers: number[] = [];
  private readonly binary: Uint8Array;
  /** By variable of the trail. */
  private readonly thresholds: Threshold[];
  private readonly lowers: Bound[];
  private readonly uppers: Bound[];

  constructor(
    trail: Trail,
    private readonly rule: Rule,
    private readonly declared: readonly FullVariable[],
    private readonly options: SearchOptions,
  ) {
    super(trail);
    const given = (value: number) => ({ value, literal: undefined, position: -1, previous: undefined });
    this.lowers = declared.map(({ lower }) => given(lower));
    this.uppers = declared.map(({ upper }) => given(upper));
    this.thresholds = declared.map((_, variable) => ({ variable, least: 1, literal: one(variable) }));
    this.binary = Uint8Array.from(
      declared,
      ({ lower, upper, integer }) => +(integer && lower === 0 && upper === 1),
    );
    declared.forEach(({ lower, upper, integer }, variable) => {
      if (lower > upper) rule.fail([]);
      if (!integer) return trail.leaveOut(variable);
      this.integers.push(variable);
      if (lower >= 1 || upper <= 0) rule.imply(lower >= 1 ? one(variable) : zero(variable), []);
    });
    this.hasContinuous = this.integers.length < this.count;
  }

  override isInteger(variable: number): boolean {
    return this.declared[variable].integer;
  }

  override isBinary(variable: number): boolean {
    return this.binary[variable] === 1;
  }

  override lower(variable: number, length = Infinity): number {
    return asOf(this.lowers[variable], length).value;
  }

  override upper(variable: number, length = Infinity): number {
    return asOf(this.uppers[variable], length).value;
  }

  override boundLiteral(variable: number, side: number, length: number): Literal | undefined {
    return asOf((side > 0 ? this.lowers : this.uppers)[variable], length).literal;
  }

  override atLeast(variable: number, least: number): Literal {
    if (!isIndex(variable, this.count) || !this.isInteger(variable) || !Number.isSafeInteger(least))
      throw new RangeError(`There is no literal for variable ${variable} being at least ${least}`);
    let next = this.thresholds[variable];
    while (next.above && next.above.least <= least) next = next.above;
    while (next.below && next.below.least >= least) next = next.below;
    if (next.least === least) return next.literal;
    const [below, above] = next.least < least ? [next, next.above] : [next.below, next];
    const threshold = { variable, least, literal: one(this.trail.addVariable()), below, above };
    if (below) below.above = threshold;
    if (above) above.below = threshold;
    this.thresholds.push(threshold);
    this.options.listener?.({ type: 'literal', literal: threshold.literal, variable, lower: least });
    return threshold.literal;
  }

  override meaningOf(literal: Literal): { variable: number; lower?: number; upper?: number } {
    const { variable, least } = this.thresholds[variableOf(literal)];
    return valueOf(literal) === 1 ? { variable, lower: least } : { variable, upper: least - 1 };
  }

  /** The variable of the model that a literal bounds. */
  ownerOf(literal: Literal): number {
    return this.thresholds[variableOf(literal)].variable;
  }

  override truthAt(literal: Literal, point: ArrayLike<number>): number {
    const { variable, least } = this.thresholds[variableOf(literal)];
    const truth = Math.min(Math.max(point[variable] - (least - 1), 0), 1);
    return valueOf(literal) === 1 ? truth : 1 - truth;
  }

  override leavesToLp({ variables }: Row, isCut: boolean): boolean {
    if (this.options.propagation === false) return true;
    return this.hasContinuous && (isCut || !variables.every((variable) => this.isInteger(variable)));
  }

  override areAllFixed(): boolean {
    return this.firstOpen() === undefined;
  }

  override literalsThatFix(variable: number, value: number): Literal[] {
    if (!this.isInteger(variable)) return [];
    const literals = value > this.lower(variable) ? [this.atLeast(variable, value)] : [];
    return value < this.upper(variable) ? [...literals, not(this.atLeast(variable, value + 1))] : literals;
  }

  /** Halves the values, or doubles the reach where they have no end. The part nearer to 0 goes first. */
  override split(): Literal {
    const variable = this.firstOpen() ?? 0;
    const [lower, upper] = [this.lower(variable), this.upper(variable)];
    if (Math.max(lower, -upper) > LARGEST_INTEGER)
      throw new RangeError(`The search has taken variable ${variable} beyond ±1e15. Give it bounds`);
    if (lower >= 1) return not(this.atLeast(variable, Math.ceil((lower + Math.min(upper, 3 * lower)) / 2)));
    return this.atLeast(variable, Math.ceil((upper + Math.max(lower, 3 * upper - 2)) / 2));
  }

  propagate(from: number, to: number): void {
    const { trail, rule, lowers, uppers } = this;
    for (let position = from; position < to; position++) {
      const literal = trail.literalAt(position);
      const { variable, least, below, above } = this.thresholds[variableOf(literal)];
      if (valueOf(literal) === 1) {
        const previous = lowers[variable];
        if (least > previous.value) lowers[variable] = { value: least, literal, position, previous };
        if (below) rule.imply(below.literal, literal);
        if (least > this.declared[variable].upper) rule.fail(literal);
      } else {
        const previous = uppers[variable];
        if (least <= previous.value) uppers[variable] = { value: least - 1, literal, position, previous };
        if (above) rule.imply(not(above.literal), literal);
        if (least <= this.declared[variable].lower) rule.fail(literal);
      }
    }
  }

  undo(from: number, to: number): void {
    for (let position = from; position < to; position++) {
      const variable = this.ownerOf(this.trail.literalAt(position));
      this.lowers[variable] = asOf(this.lowers[variable], from);
      this.uppers[variable] = asOf(this.uppers[variable], from);
    }
  }

  /** The subject of each step is the one literal that it follows from. */
  explain(_literal: Literal | undefined, subject: number): Literal[] {
    return [subject];
  }

  private firstOpen(): number | undefined {
    return this.integers.find((variable) => this.lowers[variable].value < this.uppers[variable].value);
  }
}

/** The bound that held when the trail had this length. */
function asOf(latest: Bound, length: number): Bound {
  let bound = latest;
  while (bound.position >= length && bound.previous) bound = bound.previous;
  return bound;
}
