/** The board while it is read. Every reader fills one, so all formats share its limits, checks and messages. */
import type { Bridge, Cell, Island, Puzzle, Rules } from '../../puzzle/puzzle.js';
import { describeCell } from '../../puzzle/puzzle.js';
import { clueTooLarge, MAX_ISLANDS, MAX_SIDE, placeOf, resolveRules } from '../../puzzle/validate.js';
import { cellOf } from '../../puzzle/words.js';
import type { Source } from './source.js';

/** Each method takes `at`, the offset to blame. */
export class Board {
  rows = 0;
  cols = 0;
  rules: Rules;
  readonly islands: Island[] = [];
  readonly bridges: Bridge[] = [];
  /** In a picture of one character a cell, islands that touch can't show their bridges. */
  hidesBridges = false;
  /** The places taken, in formats that list islands in any order. */
  private taken?: Set<number>;
  /** Judged last, so that other rules are advised only for a board that they let us read. */
  private largest = { clue: 0, at: 0 };

  constructor(
    private readonly source: Source,
    private readonly overrides: Partial<Rules> | undefined,
  ) {
    this.rules = resolveRules(overrides);
  }

  /** Takes the rules that the input carries, except where the caller chose others. */
  carryRules(carried: Partial<Rules>): void {
    this.rules = resolveRules(this.overrides, resolveRules(carried, this.rules));
  }

  setSize(rows: number, cols: number, at: number): void {
    const side = [rows, cols].find((side) => side < 1 || side > MAX_SIDE);
    if (side !== undefined) this.source.fail(at, `A side must have 1 to ${MAX_SIDE} cells, not ${side}.`);
    this.rows = rows;
    this.cols = cols;
  }

  growToFit({ row, col }: Cell, at: number): void {
    this.setSize(Math.max(this.rows, row + 1), Math.max(this.cols, col + 1), at);
  }

  /** Adds an island of a format that goes through the board in reading order. */
  add(row: number, col: number, clue: number | null, at: number): void {
    if (clue !== null && clue > this.largest.clue) this.largest = { clue, at };
    if (this.islands.length === MAX_ISLANDS)
      this.source.fail(at, `A board may have at most ${MAX_ISLANDS} islands.`);
    this.islands.push({ row, col, clue });
  }

  /** Adds an island of a format that gives coordinates. */
  addListed(cell: Cell, clue: number | null, at: number): void {
    this.expectInside(cell, at);
    this.taken ??= new Set();
    if (this.taken.has(placeOf(cell)))
      this.source.fail(at, `The island at ${describeCell(cell)} is listed twice.`);
    this.taken.add(placeOf(cell));
    this.add(cell.row, cell.col, clue, at);
  }

  addBridge(from: Cell, to: Cell, count: number, at: number): void {
    this.expectInside(from, at);
    this.expectInside(to, at);
    if (this.bridges.length === 2 * MAX_ISLANDS)
      this.source.fail(at, 'There are more bridges than any board has.');
    if (placeOf(from) > placeOf(to)) [from, to] = [to, from];
    this.bridges.push({ from: cellOf(from), to: cellOf(to), count });
  }

  expectIslands(count: number | undefined, at: number): void {
    if (count !== undefined && count !== this.islands.length)
      this.source.fail(at, `The header says ${count} islands, but the board has ${this.islands.length}.`);
  }

  finish(at: number): Puzzle {
    const { rows, cols, islands, rules, largest } = this;
    if (largest.clue > 4 * rules.maxBridges) this.source.fail(largest.at, clueTooLarge(largest.clue, rules));
    if (islands.length === 0) this.source.fail(at, 'The board has no islands. Expected at least one.');
    const sorted = this.taken ? islands.toSorted((a, b) => placeOf(a) - placeOf(b)) : islands;
    return { rows, cols, islands: sorted, rules };
  }

  private expectInside(cell: Cell, at: number): void {
    const { rows, cols } = this;
    if (cell.row >= 0 && cell.row < rows && cell.col >= 0 && cell.col < cols) return;
    this.source.fail(at, `The island at ${describeCell(cell)} is outside the board of ${rows} by ${cols}.`);
  }
}
