/**
 * The bounds of the variables, each with the step that proves it. The search says only that some literals can't all hold.
 * To find out why, they are assumed here and followed through the rows, in exact numbers, until a row can't be met.
 */
import { abs } from '../../verify/fraction.js';
import { bound, type Constraint } from '../../verify/statement.js';
import { add, totalOf, type Combination, type Step, type Steps } from './steps.js';

/** A longer row fixes nothing here, since each bound would repeat it. It still shows when it can't be met. */
const LONGEST_FIXING_ROW = 16;

const SIGNS = { G: [1n], L: [-1n], E: [1n, -1n] };

/** One side of a row, as sign·sum ≥ sign·side. `slack` is by how much it holds at the bounds that suit it best. */
interface Side {
  readonly step: Step;
  readonly sign: bigint;
  slack: bigint;
}

export class ExactBounds {
  /** By slot. */
  private readonly uses: { side: Side; weight: bigint }[][];
  private readonly replaced: Step[] = [];
  private readonly tight: Side[] = [];
  private broken: Combination | undefined = undefined;

  constructor(
    private readonly steps: Steps,
    private readonly bounds: Step[],
  ) {
    this.uses = bounds.map(() => []);
    for (let slot = 0; slot < bounds.length; slot += 2) this.noteIfCrossed(slot);
  }

  lower(variable: number): bigint {
    return this.bounds[2 * variable].claim.side;
  }

  upper(variable: number): bigint {
    return this.bounds[2 * variable + 1].claim.side;
  }

  lowerStep(variable: number): Step {
    return this.bounds[2 * variable];
  }

  holds({ sense, side, variables }: Constraint): boolean {
    return sense === 'G' ? this.lower(variables[0]) >= side : this.upper(variables[0]) <= side;
  }

  addRow(step: Step): void {
    for (const sign of signsOf(step.claim)) this.addSide(step, sign);
  }

  tighten(step: Step): void {
    if (this.broken || this.holds(step.claim)) return;
    const slot = slotOf(step.claim);
    this.replaced.push(this.bounds[slot]);
    this.move(slot, step);
    this.noteIfCrossed(slot);
    for (const { side } of this.uses[slot]) this.look(side);
  }

  /** Follows the rows that have no slack left. Returns the contradiction, if there is one. */
  propagate(): Combination | undefined {
    const { tight } = this;
    for (let next = 0; next < tight.length && !this.broken; next++) this.fixAllOf(tight[next]);
    tight.length = 0;
    return this.broken;
  }

  /** What `argue` makes of the bounds while these hold too. Bounds that were only found on the way are written out in it. */
  supposing(assumptions: readonly Step[], argue: () => Combination | undefined): Combination | undefined {
    const { replaced, bounds } = this;
    const start = replaced.length;
    for (const assumption of assumptions) this.tighten(assumption);
    const contradiction = this.broken ?? argue();
    while (replaced.length > start) {
      const earlier = replaced.pop() as Step;
      const slot = slotOf(earlier.claim);
      if (contradiction) writeOut(bounds[slot], contradiction);
      this.move(slot, earlier);
    }
    this.broken = undefined;
    this.tight.length = 0;
    return contradiction;
  }

  /** Adds the bounds that cancel every variable of a combination. Returns it if that leaves 0 ≥ something positive. */
  refute(combination: Combination): Combination | undefined {
    const { variables, coefficients, side } = totalOf(combination);
    let excess = side;
    variables.forEach((variable, k) => {
      const best = this.bestFor(variable, coefficients[k]);
      excess -= coefficients[k] * best.claim.side;
      add(combination, best, -coefficients[k]);
    });
    return excess > 0n ? combination : undefined;
  }

  private bestFor(variable: number, coefficient: bigint): Step {
    return this.bounds[bestSlot(variable, coefficient)];
  }

  private addSide(step: Step, sign: bigint): void {
    const { variables, coefficients } = step.claim;
    const side = { step, sign, slack: -sign * step.claim.side };
    variables.forEach((variable, k) => {
      const weight = sign * coefficients[k];
      const { claim } = this.bestFor(variable, weight);
      side.slack += weight * claim.side;
      this.uses[slotOf(claim)].push({ side, weight });
    });
    this.look(side);
  }

  private move(slot: number, step: Step): void {
    const change = step.claim.side - this.bounds[slot].claim.side;
    this.bounds[slot] = step;
    for (const { side, weight } of this.uses[slot]) side.slack += weight * change;
  }

  private look(side: Side): void {
    if (side.slack < 0n) this.broken ??= this.refute(new Map([[side.step, side.sign]]));
    else if (side.slack === 0n && side.step.claim.variables.length <= LONGEST_FIXING_ROW)
      this.tight.push(side);
  }

  private noteIfCrossed(slot: number): void {
    const lower = this.bounds[slot & ~1];
    const upper = this.bounds[slot | 1];
    if (lower.claim.side > upper.claim.side)
      this.broken ??= new Map([
        [lower, 1n],
        [upper, -1n],
      ]);
  }

  /** With no slack, each variable must be at its best bound. Only a coefficient of ±1 shows that with no division. */
  private fixAllOf({ step, sign }: Side): void {
    const { variables, coefficients } = step.claim;
    for (let k = 0; k < variables.length && !this.broken; k++) {
      const variable = variables[k];
      if (this.lower(variable) === this.upper(variable) || abs(coefficients[k]) !== 1n) continue;
      const premises = [step];
      const multipliers = [sign];
      for (let j = 0; j < variables.length; j++) {
        if (j === k) continue;
        const weight = sign > 0n ? coefficients[j] : -coefficients[j];
        premises.push(this.bestFor(variables[j], weight));
        multipliers.push(-weight);
      }
      const claim =
        sign === coefficients[k]
          ? bound(variable, 'G', this.upper(variable))
          : bound(variable, 'L', this.lower(variable));
      this.tighten(this.steps.sum(claim, premises, multipliers));
    }
  }
}

/** The signs by which a row is a ≥ row. */
export function signsOf({ sense }: Constraint): readonly bigint[] {
  return SIGNS[sense];
}

/** The slot of the bound at which a term is greatest. */
export function bestSlot(variable: number, coefficient: bigint): number {
  return coefficient > 0n ? 2 * variable + 1 : 2 * variable;
}

/** A bound's slot is twice its variable for a lower bound, and one more for an upper. */
export function slotOf({ variables, sense }: Constraint): number {
  return sense === 'G' ? 2 * variables[0] : 2 * variables[0] + 1;
}

/** Replaces a step that is a plain sum by its premises. */
function writeOut(step: Step, combination: Combination): void {
  const multiplier = combination.get(step);
  if (multiplier === undefined || step.rule !== 'lin') return;
  combination.delete(step);
  step.premises.forEach((premise, k) => add(combination, premise, abs(multiplier) * step.multipliers[k]));
}
