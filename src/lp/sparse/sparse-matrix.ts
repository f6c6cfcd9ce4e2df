/**
 * A sparse matrix that can be walked by row and by column, and edited in constant time an entry. Each entry is on
 * two doubly linked lists (Knuth's orthogonal lists), so even a dense row costs nothing until it is walked:
 *
 *     for (let entry = matrix.rows.first[row]; entry !== END; entry = matrix.rows.next[entry]) ...
 */
import { grown } from '../../support/arrays.js';
import type { SparseVector } from './sparse-vector.js';

/** Ends a list. Entries are numbered from 1, so that a new array is a set of empty lists. */
export const END = 0;

/** The rows of a matrix, or its columns. */
export class Lines {
  first: Int32Array;
  next: Int32Array;
  previous: Int32Array;
  /** An entry's place along its line: its column within a row, its row within a column. */
  place: Int32Array;

  constructor(lineCount: number, entryCapacity: number) {
    this.first = new Int32Array(lineCount);
    this.next = new Int32Array(entryCapacity);
    this.previous = new Int32Array(entryCapacity);
    this.place = new Int32Array(entryCapacity);
  }

  link(entry: number, line: number, place: number): void {
    const second = this.first[line];
    this.first[line] = this.previous[second] = entry;
    this.next[entry] = second;
    this.place[entry] = place;
  }

  unlink(entry: number, line: number): void {
    const after = this.next[entry];
    if (this.first[line] === entry) this.first[line] = after;
    else this.next[this.previous[entry]] = after;
    this.previous[after] = this.previous[entry];
  }

  reserve(entryCapacity: number): void {
    this.next = grown(this.next, entryCapacity);
    this.previous = grown(this.previous, entryCapacity);
    this.place = grown(this.place, entryCapacity);
  }
}

export class SparseMatrix {
  readonly rows: Lines;
  readonly columns: Lines;
  values: Float64Array;
  /** The number of entries. */
  size = 0;
  /** Removed entries wait for reuse on a list that runs through `rows.next`. */
  private firstFree = END;

  constructor(rowCount: number, columnCount: number, entryCapacity: number) {
    this.rows = new Lines(rowCount, entryCapacity);
    this.columns = new Lines(columnCount, entryCapacity);
    this.values = new Float64Array(entryCapacity);
  }

  /** Inserts an entry at a place that has none. */
  insert(row: number, column: number, value: number): void {
    let entry = ++this.size;
    if (this.firstFree !== END) {
      entry = this.firstFree;
      this.firstFree = this.rows.next[entry];
    } else if (entry >= this.values.length) {
      this.values = grown(this.values, 2 * entry);
      this.rows.reserve(2 * entry);
      this.columns.reserve(2 * entry);
    }
    this.values[entry] = value;
    this.rows.link(entry, row, column);
    this.columns.link(entry, column, row);
  }

  /** Empties one of `this.rows` or `this.columns`. */
  clearLine(lines: Lines, line: number): void {
    for (let entry = lines.first[line]; entry !== END; entry = lines.first[line]) {
      this.rows.unlink(entry, this.columns.place[entry]);
      this.columns.unlink(entry, this.rows.place[entry]);
      this.rows.next[entry] = this.firstFree;
      this.firstFree = entry;
      this.size--;
    }
  }

  clear(): void {
    this.rows.first.fill(END);
    this.columns.first.fill(END);
    this.size = 0;
    this.firstFree = END;
  }

  /** Adds a multiple of one line to `target`. This is the innermost loop of the simplex, so `add` is written out. */
  addLineTo(target: SparseVector, { first, next, place }: Lines, line: number, multiple: number): void {
    const coefficients = this.values;
    const { values, indices, isListed } = target;
    let { count } = target;
    for (let entry = first[line]; entry !== END; entry = next[entry]) {
      const index = (indices[count] = place[entry]);
      count += 1 - isListed[index];
      isListed[index] = 1;
      values[index] += multiple * coefficients[entry];
    }
    target.count = count;
  }

  /** The same for a row, at the columns whose `direction` is not 0. */
  addMovablePartTo(target: SparseVector, row: number, multiple: number, direction: Int8Array): void {
    const coefficients = this.values;
    const { first, next, place } = this.rows;
    const { values, indices, isListed } = target;
    let { count } = target;
    for (let entry = first[row]; entry !== END; entry = next[entry]) {
      const index = (indices[count] = place[entry]);
      const moves = direction[index] & 1;
      count += moves - isListed[index];
      isListed[index] = moves;
      values[index] += moves * multiple * coefficients[entry];
    }
    target.count = count;
  }

  /** The scalar product of one line and the dense vector that starts at `vector[offset]`. */
  dot({ first, next, place }: Lines, line: number, vector: Float64Array, offset = 0): number {
    let sum = 0;
    for (let entry = first[line]; entry !== END; entry = next[entry]) {
      sum += this.values[entry] * vector[offset + place[entry]];
    }
    return sum;
  }
}
