/** A vector that lists its nonzeros, so that work on it is proportional to their number and not to its length. */
import { ZERO_TOLERANCE } from './tolerances.js';

export class SparseVector {
  readonly values: Float64Array;
  /** The first `count` of these are the places of the nonzeros. */
  readonly indices: Int32Array;
  count = 0;
  readonly isListed: Uint8Array;

  constructor(length: number) {
    this.values = new Float64Array(length);
    this.indices = new Int32Array(length + 1);
    this.isListed = new Uint8Array(length);
  }

  /** It has no branch, since a processor could not predict one here. */
  add(index: number, amount: number): void {
    this.indices[this.count] = index;
    this.count += 1 - this.isListed[index];
    this.isListed[index] = 1;
    this.values[index] += amount;
  }

  clear(): void {
    const { values, indices, isListed, count } = this;
    for (let k = 0; k < count; k++) values[indices[k]] = isListed[indices[k]] = 0;
    this.count = 0;
  }

  copy(source: SparseVector): void {
    this.clear();
    for (let k = 0; k < source.count; k++) {
      const index = (this.indices[k] = source.indices[k]);
      this.values[index] = source.values[index];
      this.isListed[index] = 1;
    }
    this.count = source.count;
  }

  /** Unlists the entries that have cancelled. */
  dropZeros(): void {
    const { values, indices, isListed, count } = this;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const index = indices[k];
      const stays = +(Math.abs(values[index]) > ZERO_TOLERANCE);
      values[index] *= stays;
      isListed[index] = stays;
      indices[kept] = index;
      kept += stays;
    }
    this.count = kept;
  }

  divideBy(divisors: Float64Array): void {
    const { values, indices, count } = this;
    for (let k = 0; k < count; k++) values[indices[k]] /= divisors[indices[k]];
  }
}
