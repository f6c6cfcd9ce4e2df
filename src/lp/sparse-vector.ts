/** A vector that lists its nonzeros, so that work on it is proportional to their number and not to its length. */
import { ZERO_TOLERANCE } from './tolerances.js';

/** Stands in for a listed entry that has cancelled, so that `0` always means "not listed". */
const CANCELLED = 1e-100;

export class SparseVector {
  readonly values: Float64Array;
  /** The first `count` of these are the places of the nonzeros. */
  readonly indices: Int32Array;
  count = 0;

  constructor(length: number) {
    this.values = new Float64Array(length);
    this.indices = new Int32Array(length);
  }

  add(index: number, amount: number): void {
    const old = this.values[index];
    if (old === 0) this.indices[this.count++] = index;
    const sum = old + amount;
    this.values[index] = sum === 0 ? CANCELLED : sum;
  }

  clear(): void {
    const { values, indices, count } = this;
    for (let k = 0; k < count; k++) values[indices[k]] = 0;
    this.count = 0;
  }

  copy(source: SparseVector): void {
    this.clear();
    for (let k = 0; k < source.count; k++) {
      const index = (this.indices[k] = source.indices[k]);
      this.values[index] = source.values[index];
    }
    this.count = source.count;
  }

  /** Unlists the entries that have cancelled. */
  dropZeros(): void {
    const { values, indices, count } = this;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const index = indices[k];
      if (Math.abs(values[index]) > ZERO_TOLERANCE) indices[kept++] = index;
      else values[index] = 0;
    }
    this.count = kept;
  }

  divideBy(divisors: Float64Array): void {
    const { values, indices, count } = this;
    for (let k = 0; k < count; k++) values[indices[k]] /= divisors[indices[k]];
  }
}
