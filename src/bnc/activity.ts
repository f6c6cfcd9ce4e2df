import type { IntList } from './int-list.js';
import { literalOf, valueOf, variableOf, type Literal } from './literal.js';
import type { Trail } from './trail.js';

const X = ((globalThis as any).X ??= {});
const ABSENT = -1;

export class Activity {
  readonly scores: Float64Array;
  readonly phases: Uint8Array;
  private readonly heap: Int32Array;
  private readonly placeOf: Int32Array;
  private size = 0;
  private reward = 1;
  private cursor = 0;
  private readonly rank: Int32Array;

  constructor(
    private readonly trail: Trail,
    private readonly order: Int32Array,
    phases: Uint8Array,
  ) {
    const n = trail.variables;
    this.scores = new Float64Array(n);
    this.phases = phases;
    this.heap = new Int32Array(n);
    this.placeOf = new Int32Array(n).fill(ABSENT);
    this.rank = new Int32Array(n);
    for (let k = 0; k < n; k++) this.rank[order[k]] = k;
    trail.addFollower(this);
  }

  choose(): Literal {
    const { trail, order } = this;
    while (this.size > 0) {
      const variable = this.pop();
      if (trail.isFree(variable)) return literalOf(variable, this.phases[variable]);
    }
    while (!trail.isFree(order[this.cursor])) this.cursor++;
    return literalOf(order[this.cursor], this.phases[order[this.cursor]]);
  }

  bump(variables: IntList): void {
    const { scores } = this;
    for (let k = 0; k < variables.length; k++) {
      const variable = variables.items[k];
      scores[variable] += this.reward;
      if (this.placeOf[variable] !== ABSENT) this.siftUp(variable, this.placeOf[variable]);
    }
    this.reward /= X.decay ?? 0.95;
    if (this.reward > 1e100) {
      for (let v = 0; v < scores.length; v++) scores[v] *= 1e-100;
      this.reward *= 1e-100;
    }
  }

  undo(length: number): void {
    const { trail, scores, placeOf, rank } = this;
    for (let position = length; position < trail.length; position++) {
      const literal = trail.literals[position];
      const variable = variableOf(literal);
      if (!X.nosave) this.phases[variable] = valueOf(literal);
      if (scores[variable] === 0) this.cursor = Math.min(this.cursor, rank[variable]);
      else if (placeOf[variable] === ABSENT) this.siftUp(variable, this.size++);
    }
  }

  private siftUp(variable: number, place: number): void {
    const { heap, scores, placeOf } = this;
    while (place > 0) {
      const parent = heap[(place - 1) >> 1];
      if (scores[parent] >= scores[variable]) break;
      heap[place] = parent;
      placeOf[parent] = place;
      place = (place - 1) >> 1;
    }
    heap[place] = variable;
    placeOf[variable] = place;
  }

  private pop(): number {
    const { heap, scores, placeOf } = this;
    const top = heap[0];
    const last = heap[--this.size];
    let place = 0;
    for (let child = 1; child < this.size; child = 2 * place + 1) {
      if (child + 1 < this.size && scores[heap[child + 1]] > scores[heap[child]]) child++;
      if (scores[heap[child]] <= scores[last]) break;
      heap[place] = heap[child];
      placeOf[heap[child]] = place;
      place = child;
    }
    heap[place] = last;
    placeOf[last] = place;
    placeOf[top] = ABSENT;
    return top;
  }
}
