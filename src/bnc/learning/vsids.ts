/**
 * A variable's VSIDS score grows each time it takes part in a conflict, and recent conflicts count most (from Chaff).
 * Branching on the highest score keeps the search at the place where the trouble is.
 */
import { float64s, int32s } from '../../support/arrays.js';
import { IntList } from '../../support/int-list.js';

/** Each conflict weighs this much beside the next. Letting the reward grow is cheaper than shrinking all scores. */
const DECAY = 0.9;
const RESCALE_AT = 1e100;

export class Vsids {
  readonly scores: Float64Array;
  /** The variables whose score is not 0. */
  private readonly scored = new IntList();
  /** A heap by score. It holds all scored variables that are free, and perhaps some that are not. */
  private readonly heap: Int32Array;
  /** Places in the heap count from 1, and 0 is outside. */
  private readonly placeOf: Int32Array;
  private size = 0;
  private reward = 1;

  constructor(variables: number) {
    this.scores = float64s(variables);
    this.heap = int32s(variables + 1);
    this.placeOf = int32s(variables);
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Rewards the variables of one conflict. */
  bump(variables: IntList): void {
    const { scores, placeOf } = this;
    for (let k = 0; k < variables.length; k++) {
      const variable = variables.items[k];
      // The further literals of general integers have no scores.
      if (variable >= scores.length) continue;
      if (scores[variable] === 0) this.scored.push(variable);
      scores[variable] += this.reward;
      if (placeOf[variable] > 0) this.siftUp(variable, placeOf[variable]);
    }
    this.reward /= DECAY;
    if (this.reward > RESCALE_AT) this.rescale();
  }

  /** Makes a variable a candidate again, if it has a score. */
  offer(variable: number): void {
    if (this.scores[variable] > 0 && this.placeOf[variable] === 0) this.siftUp(variable, ++this.size);
  }

  takeHighest(): number {
    const { heap, scores, placeOf } = this;
    const top = heap[1];
    const last = heap[this.size--];
    let place = 1;
    for (let child = 2; child <= this.size; child = 2 * place) {
      if (child < this.size && scores[heap[child + 1]] > scores[heap[child]]) child++;
      if (scores[heap[child]] <= scores[last]) break;
      this.put(heap[child], place);
      place = child;
    }
    this.put(last, place);
    placeOf[top] = 0;
    return top;
  }

  forget(): void {
    while (this.scored.length > 0) {
      const variable = this.scored.pop();
      this.scores[variable] = this.placeOf[variable] = 0;
    }
    this.size = 0;
    this.reward = 1;
  }

  private siftUp(variable: number, place: number): void {
    const { heap, scores } = this;
    for (; place > 1 && scores[heap[place >> 1]] < scores[variable]; place >>= 1)
      this.put(heap[place >> 1], place);
    this.put(variable, place);
  }

  private put(variable: number, place: number): void {
    this.heap[place] = variable;
    this.placeOf[variable] = place;
  }

  private rescale(): void {
    for (let k = 0; k < this.scored.length; k++) {
      const variable = this.scored.items[k];
      this.scores[variable] = Math.max(this.scores[variable] / RESCALE_AT, Number.MIN_VALUE);
    }
    this.reward /= RESCALE_AT;
  }
}
