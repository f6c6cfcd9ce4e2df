/**
 * Hypersparse substitution. The matrix has ones on its diagonal, and is upper triangular once rows and columns are
 * put in order of rank. Most solves in a simplex touch a handful of rows, so instead of visiting every rank we keep
 * the ranks that are waiting in a bit set, and jump from one to the next.
 */
import { END, SparseMatrix, type Lines } from './sparse-matrix.js';
import type { SparseVector } from './sparse-vector.js';
import { ZERO_TOLERANCE } from './tolerances.js';

export class TriangularMatrix {
  /** The entries off the diagonal. */
  readonly entries: SparseMatrix;
  /** A row's rank is its own number until it is moved last. */
  private readonly rank: Int32Array;
  private readonly rowAtRank: Int32Array;
  private readonly waiting: Int32Array;
  private nextRank = 0;

  /** Between two calls of `clear`, `moveLast` may be called `moveLimit` times. */
  constructor(size: number, moveLimit: number) {
    this.entries = new SparseMatrix(size, size, size);
    this.rank = new Int32Array(size);
    this.rowAtRank = new Int32Array(size + moveLimit);
    this.waiting = new Int32Array((size + moveLimit + 31) >> 5);
  }

  /** Becomes the identity. */
  clear(): void {
    const { rank, rowAtRank } = this;
    this.entries.clear();
    for (let row = 0; row < rank.length; row++) rank[row] = rowAtRank[row] = row;
    this.nextRank = rank.length;
  }

  moveLast(row: number): void {
    this.rank[row] = this.nextRank;
    this.rowAtRank[this.nextRank++] = row;
  }

  /** Back substitution, in place. */
  solve(vector: SparseVector): void {
    this.substitute(vector, this.entries.columns, -1);
  }

  /** Forward substitution with the transpose, in place. */
  solveTransposed(vector: SparseVector): void {
    this.substitute(vector, this.entries.rows, 1);
  }

  private substitute(vector: SparseVector, lines: Lines, direction: number): void {
    const { rank, rowAtRank, waiting } = this;
    const { values, indices } = vector;
    const { first } = lines;
    let word = direction > 0 ? waiting.length : 0;
    let waitingCount = 0;
    for (let seen = 0; ; waitingCount--) {
      // Each new nonzero waits for its turn, unless its line is empty and it has nothing to pass on.
      for (; seen < vector.count; seen++) {
        if (first[indices[seen]] === END) continue;
        const newRank = rank[indices[seen]];
        waiting[newRank >> 5] |= 1 << (newRank & 31);
        waitingCount++;
        if (((newRank >> 5) - word) * direction < 0) word = newRank >> 5;
      }
      if (waitingCount === 0) break;

      while (waiting[word] === 0) word += direction;
      const bits = waiting[word];
      const bit = 31 - Math.clz32(direction > 0 ? bits & -bits : bits);
      waiting[word] = bits ^ (1 << bit);

      const line = rowAtRank[32 * word + bit];
      const value = values[line];
      if (Math.abs(value) > ZERO_TOLERANCE) this.entries.addLineTo(vector, lines, line, -value);
    }
    vector.dropZeros();
  }
}
