/** A position laid out cell by cell, which is how drawings and most file formats go through it. */
import { InputError } from '../puzzle/errors.js';
import { describeCell } from '../puzzle/puzzle.js';
import type { Bridge, Puzzle } from '../puzzle/puzzle.js';
import { validateBridges, validatePuzzle } from '../puzzle/validate.js';

/** In `clues`. */
export const WATER = -1;
export const ANY_CLUE = -2;
/** In `across` and `down`. */
export const CROSSED_OUT = -1;

/** Each array is indexed by `row * cols + col`. */
export class Raster {
  readonly clues: Int8Array;
  /** The bridges between a cell and the one to its right. */
  readonly across: Int8Array;
  /** The bridges between a cell and the one below it. */
  readonly down: Int8Array;

  /** Bridges may cross or overload an island, but each must join two islands that see each other. */
  constructor(
    readonly puzzle: Puzzle,
    bridges: readonly Bridge[] = [],
  ) {
    validatePuzzle(puzzle);
    validateBridges(puzzle, bridges);
    const { rows, cols, islands } = puzzle;
    this.clues = new Int8Array(rows * cols).fill(WATER);
    this.across = new Int8Array(rows * cols);
    this.down = new Int8Array(rows * cols);
    for (const { row, col, clue } of islands) this.clues[row * cols + col] = clue ?? ANY_CLUE;
    for (const bridge of bridges) this.lay(bridge);
  }

  /** One line for each of the first `rows` rows, made of the first `cols` cells. */
  lines(textOf: (index: number) => string, rows = this.puzzle.rows, cols = this.puzzle.cols): string[] {
    return Array.from({ length: rows }, (_, row) =>
      Array.from({ length: cols }, (_, col) => textOf(row * this.puzzle.cols + col)).join(''),
    );
  }

  private lay({ from, to, count }: Bridge): void {
    const refuse = (why: string): never => {
      throw new InputError(
        `The bridge from ${describeCell(from)} to ${describeCell(to)} can't be drawn: ${why}.`,
        'unwritable',
      );
    };
    const { cols } = this.puzzle;
    const [first, last] = [from.row * cols + from.col, to.row * cols + to.col].sort((a, b) => a - b);
    const [counts, step] = from.row === to.row ? [this.across, 1] : [this.down, cols];
    if ((from.row === to.row) === (from.col === to.col)) refuse('it runs along no row or column');
    if (this.clues[first] === WATER || this.clues[last] === WATER) refuse('it ends in water');
    if (count > 4) refuse('a pair has at most 4 bridges');
    if (counts[first] !== 0) refuse('the pair is listed twice');
    for (let index = first; index < last; index += step) {
      if (index > first && this.clues[index] !== WATER) refuse('it passes over an island');
      counts[index] = count || CROSSED_OUT;
    }
  }
}
