/**
 * Where nothing else points to a variable, the search sweeps through them in the model's order. A variable first tries
 * the value that it had last (phase saving), so going back loses little work.
 */
import { int32s, int8s } from '../../support/arrays.js';
import { literalOf, valueOf, variableOf, type Literal } from '../model/literal.js';
import type { Model } from '../model/model.js';
import { isIndex } from '../model/validation.js';
import type { Trail } from '../propagation/trail.js';

/** A seed other than 0 turns this share of the first guesses round, unless the model insists on them. */
const SEED_NOISE = 1 / 32;
const NO_PHASE = -1;
/** The search has stalled after so many conflicts, and one for each so many variables, with no longer trail. */
const PATIENCE = 200;
const VARIABLES_PER_CONFLICT = 50;
const LEAST_PROGRESS = 20;
const GROWTH_OF_PATIENCE = 1.2;

export class Sweeper {
  private readonly phases: Int8Array;
  private readonly order: Int32Array;
  private readonly placeOf: Int32Array;
  /** All variables before this place are fixed. */
  private next = 0;
  private longestTrail = 0;
  private conflictsAtProgress = 0;
  private patience: number;

  constructor(
    private readonly trail: Trail,
    private readonly model: Model,
    private readonly seed: number,
    count: number,
  ) {
    this.phases = int8s(count).fill(NO_PHASE);
    this.order = int32s(count);
    this.placeOf = int32s(count);
    this.patience = PATIENCE + count / VARIABLES_PER_CONFLICT;
    this.arrange(model.sweep?.order(undefined));
    trail.beforeUndo.push((length) => this.undo(length));
  }

  /** The first free variable of the model, if there is one. */
  nextVariable(): number | undefined {
    const { trail, order } = this;
    if (trail.length > this.longestTrail + LEAST_PROGRESS) {
      this.longestTrail = trail.length;
      this.conflictsAtProgress = trail.stats.conflicts;
    }
    while (this.next < order.length && !trail.isFree(order[this.next])) this.next++;
    return this.next < order.length ? order[this.next] : undefined;
  }

  firstTry(variable: number): Literal {
    const last = this.phases[variable];
    if (last !== NO_PHASE) return literalOf(variable, this.guess(variable, last));
    const guess = this.guess(variable, undefined);
    const isTurned = noise(variable, this.seed) < SEED_NOISE;
    return literalOf(variable, isTurned ? this.guess(variable, 1 - guess) : guess);
  }

  /** The model has the last word on a value. */
  guess(variable: number, last: number | undefined): number {
    return this.model.sweep?.guess(variable, last) ?? last ?? (isRefinement(variable, this.model) ? 0 : 1);
  }

  inOrder(variables: readonly number[]): number[] {
    return [...variables].sort((a, b) => this.placeOf[a] - this.placeOf[b]);
  }

  /** Makes the search head for a point. A tie goes the way of the first guess. */
  aimAt(point: ArrayLike<number>): void {
    for (let variable = 0; variable < point.length; variable++) {
      const value = point[variable];
      if (!this.trail.isFree(variable)) continue;
      this.phases[variable] = value > 0.501 || (value > 0.499 && !isRefinement(variable, this.model)) ? 1 : 0;
    }
  }

  /** If the search has stalled, lets the model start the sweep from the trouble. Returns whether it did. */
  startAgainIfStalled(): boolean {
    const { trail } = this;
    if (!this.model.sweep || trail.stats.conflicts <= this.conflictsAtProgress + this.patience) return false;
    this.patience *= GROWTH_OF_PATIENCE;
    this.longestTrail = 0;
    this.conflictsAtProgress = trail.stats.conflicts;
    const trouble = variableOf(trail.literalAt(trail.length - 1));
    const order = trouble < this.order.length ? this.model.sweep.order(trouble) : undefined;
    if (order) this.arrange(order);
    return order !== undefined;
  }

  private arrange(given: ArrayLike<number> | undefined): void {
    const { order, placeOf } = this;
    placeOf.fill(-1);
    for (let place = 0; place < order.length; place++) {
      const variable = given ? given[place] : place;
      if (!isIndex(variable, order.length) || placeOf[variable] >= 0)
        throw new RangeError("The sweep's order must list each variable once");
      order[place] = variable;
      placeOf[variable] = place;
    }
    this.next = 0;
  }

  private undo(length: number): void {
    const { trail, phases, placeOf } = this;
    // The last level has just failed, so its values are not worth trying again.
    const trusted = trail.endOfLevel(trail.level - 1);
    let { next } = this;
    for (let position = length; position < trail.length; position++) {
      const literal = trail.literalAt(position);
      if (variableOf(literal) >= phases.length) continue;
      if (position < trusted) phases[variableOf(literal)] = valueOf(literal);
      next = Math.min(next, placeOf[variableOf(literal)]);
    }
    this.next = next;
  }
}

export function isRefinement(variable: number, { branchAfter }: Model): boolean {
  return branchAfter !== undefined && branchAfter(variable) !== variable;
}

/** A number from 0 to 1 that looks random and depends only on the seed and the variable. Always 1 for seed 0. */
export function noise(variable: number, seed: number): number {
  if (seed === 0) return 1;
  const mixed = Math.imul(variable ^ Math.imul(seed, 0x9e3779b1), 0x85ebca6b);
  return (Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 0) / 2 ** 32;
}
