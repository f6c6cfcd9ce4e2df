/**
 * Bound propagation on rows with any kinds of variables. A continuous variable is taken at whichever bound helps the row
 * most. If only 0-1 variables are left, the row is a knapsack like any other. Otherwise, what the other terms add at
 * the least leaves each general integer only so much room.
 */
import type { Assignment, Rule } from '../model/incremental.js';
import { sidesOf } from '../model/knapsack.js';
import { not, variableOf, type Literal } from '../model/literal.js';
import { toleranceOf, type FullRow } from '../model/rows.js';
import { ROUNDING } from '../model/whole-numbers.js';
import { RowPropagator } from '../propagation/row-propagator.js';
import type { Trail } from '../propagation/trail.js';
import type { MixedDomains } from './mixed-domains.js';

/** Subjects from here on name a row of this class, and those below one of the knapsacks. */
const FIRST_SUBJECT = 2 ** 30;
/** Each new bound is a new literal, and two rows can push each other one step at a time. So a wide range must shrink by much. */
const NARROW = 16;
const LEAST_SHRINKAGE = 0.75;
const LARGEST_BOUND = 1e9;

/** Σ coefficient·x ≤ most. */
interface Inequality {
  readonly variables: readonly number[];
  readonly coefficients: readonly number[];
  readonly most: number;
  readonly subject: number;
  isQueued: boolean;
}

export class MixedRows extends RowPropagator {
  private readonly inequalities: Inequality[] = [];
  /** By variable. */
  private usedBy: (Inequality[] | undefined)[] = [];
  private readonly waiting: Inequality[] = [];
  /** Those that were added below the root. They may have something to say higher up too. */
  private readonly recent: Inequality[] = [];

  constructor(
    protected override readonly trail: Trail,
    rule: Rule,
    private readonly domains: MixedDomains,
  ) {
    super(trail, rule, domains.count);
  }

  override add(given: FullRow, tolerance = toleranceOf(given)): void {
    const row = this.withoutContinuous(given);
    if (!row) return;
    if (row.variables.every((variable) => this.domains.isBinary(variable))) return super.add(row, tolerance);
    for (const sign of sidesOf(row)) {
      const inequality = {
        variables: row.variables,
        coefficients: row.coefficients.map((coefficient) => sign * coefficient),
        most: (sign > 0 ? row.upper : -row.lower) + tolerance,
        subject: FIRST_SUBJECT + this.inequalities.length,
        isQueued: false,
      };
      this.inequalities.push(inequality);
      this.recent.push(inequality);
      for (const variable of row.variables) (this.usedBy[variable] ??= []).push(inequality);
      this.queueUp(inequality);
    }
  }

  override replaceAll(row: FullRow, tolerance: number): void {
    this.usedBy = [];
    this.waiting.length = this.recent.length = 0;
    super.replaceAll(row, tolerance);
  }

  override propagate(from: number, to: number): void {
    const { trail, waiting } = this;
    super.propagate(from, to);
    if (this.inequalities.length === 0) return;
    if (trail.level === 0) this.recent.length = 0;
    for (let position = from; position < to; position++) {
      const uses = this.usedBy[this.domains.ownerOf(trail.literalAt(position))];
      if (uses) for (const inequality of uses) this.queueUp(inequality);
    }
    while (waiting.length > 0 && !trail.conflict) this.tighten(waiting.pop() as Inequality);
  }

  override undo(from: number, to: number): void {
    super.undo(from, to);
    for (const inequality of this.recent) this.queueUp(inequality);
  }

  /** The bounds of the other variables. */
  override explain(literal: Literal | undefined, subject: number, then: Assignment): Literal[] {
    if (subject < FIRST_SUBJECT) return super.explain(literal, subject, then);
    const { trail, domains } = this;
    const { variables, coefficients } = this.inequalities[subject - FIRST_SUBJECT];
    const own = literal === undefined ? undefined : domains.ownerOf(literal);
    const length =
      literal !== undefined && trail.isTrue(literal) ? trail.positionOf(variableOf(literal)) : trail.length;
    return variables.flatMap((variable, k) =>
      variable === own ? [] : (domains.boundLiteral(variable, coefficients[k], length) ?? []),
    );
  }

  /** Undefined if the row then says nothing about integers. */
  private withoutContinuous({ variables, coefficients, lower, upper }: FullRow): FullRow | undefined {
    const { domains } = this;
    const row = { variables: [] as number[], coefficients: [] as number[], lower, upper };
    let isMixed = false;
    variables.forEach((variable, k) => {
      if (coefficients[k] === 0) return;
      if (domains.isInteger(variable)) {
        row.variables.push(variable);
        return void row.coefficients.push(coefficients[k]);
      }
      const ends = [domains.lower(variable), domains.upper(variable)].map((bound) => coefficients[k] * bound);
      const [least, most] = coefficients[k] > 0 ? ends : ends.reverse();
      row.lower -= most + 1e-9 * Math.abs(most);
      row.upper -= least - 1e-9 * Math.abs(least);
      isMixed = true;
    });
    return isMixed && (row.variables.length === 0 || sidesOf(row).length === 0) ? undefined : row;
  }

  private queueUp(inequality: Inequality): void {
    if (!inequality.isQueued) this.waiting.push(inequality);
    inequality.isQueued = true;
  }

  private tighten(inequality: Inequality): void {
    const { domains, rule } = this;
    const { variables, coefficients, subject } = inequality;
    inequality.isQueued = false;
    let room = inequality.most;
    let noise = 0;
    let endless = -1;
    for (let k = 0; k < variables.length; k++) {
      const least =
        coefficients[k] * (coefficients[k] > 0 ? domains.lower(variables[k]) : domains.upper(variables[k]));
      if (least > -Infinity) room -= least;
      else if (endless >= 0) return;
      else endless = k;
      if (k !== endless && !Number.isSafeInteger(least)) noise += Math.abs(least);
    }
    room += variables.length * ROUNDING * noise;
    rule.spend(variables.length >> 2);
    if (endless >= 0) return this.limit(variables[endless], coefficients[endless], room, subject);
    if (room < 0) return rule.fail(subject);
    for (let k = 0; k < variables.length; k++) {
      const lower = domains.lower(variables[k]);
      const upper = domains.upper(variables[k]);
      if (Math.abs(coefficients[k]) * (upper - lower) <= room) continue;
      this.limit(
        variables[k],
        coefficients[k],
        room + coefficients[k] * (coefficients[k] > 0 ? lower : upper),
        subject,
      );
    }
  }

  /** Deduces coefficient·x ≤ most, if that is worth a literal. */
  private limit(variable: number, coefficient: number, most: number, subject: number): void {
    const { domains } = this;
    const sign = Math.sign(coefficient);
    const [lower, upper] = [domains.lower(variable), domains.upper(variable)];
    const [near, far] = sign > 0 ? [lower, upper] : [-upper, -lower];
    const quotient = most / Math.abs(coefficient);
    const bound = Math.floor(quotient + 4 * ROUNDING * Math.abs(quotient));
    const isMuch = far === Infinity || far - near <= NARROW || bound - near < LEAST_SHRINKAGE * (far - near);
    if (bound >= far || !isMuch || Math.abs(bound) > LARGEST_BOUND) return;
    this.rule.imply(
      sign > 0 ? not(domains.atLeast(variable, bound + 1)) : domains.atLeast(variable, 0 - bound),
      subject,
    );
  }
}
