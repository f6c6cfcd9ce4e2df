/**
 * Decides which rows the LP holds. A small LP is a fast LP, and most inequalities never bind. So equalities enter at
 * once, an inequality enters when the LP's point violates it, and it leaves when it has been slack for a while.
 * Beyond 0-1 variables all rows enter at first, since the LP needs them for its scaling and may be unbounded without.
 * Variables that were fixed at the root when the LP was built are not in it at all.
 */
import type { LinearProgram, LpRow } from '../../lp/index.js';
import {
  activity,
  magnitude,
  slack,
  TOLERANCE,
  toleranceOf,
  violation,
  withoutInfiniteSides,
  type FullRow,
  type Row,
} from '../model/rows.js';
import { isInWholeNumbers, ROUNDING } from '../model/whole-numbers.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';

/** The column of a variable that is not in the LP. */
export const NO_COLUMN = -1;
const OUTSIDE = -1;

export interface Entry {
  /** For a listener: the row as it was given, or as it was tightened. */
  readonly shown: Row;
  /** The same without the variables that have no column. */
  readonly row: FullRow;
  readonly lpRow: LpRow;
  /** How far a solution may miss `row`. */
  readonly slop: number;
  /** How far the LP's point may miss it while it is outside. */
  readonly tolerance: number;
  /** The LP's handle for the row. */
  handle: number;
  /** The row's value at the LP's point. Kept up to date for the model's inequalities only. */
  activity: number;
  wasSlack: boolean;
  suspect: boolean;
}

export class LpRows {
  inLp: Entry[] = [];
  readonly ofModel: Entry[] = [];
  /** The cuts that are in the LP, as they were given. */
  readonly cuts = new Map<Entry, FullRow>();
  private readonly byHandle: Entry[] = [];
  /** For each column, the model's inequalities that it is in and its coefficients there. */
  private readonly uses: { entry: Entry; coefficient: number }[][] = [];
  private readonly suspects: Entry[] = [];

  /** `point` holds the value of each variable that has no column, and 0 for the others until they move. */
  constructor(
    private readonly lp: LinearProgram,
    private readonly domains: ZeroOneDomains,
    private readonly rootLength: number,
    private readonly columnOf: Int32Array,
    private readonly point: Float64Array,
    private readonly tighten: ((row: FullRow, slop: number) => FullRow) | undefined,
  ) {}

  addModelRow(row: FullRow): void {
    const entry = this.entryFor(row, false);
    if (!entry) return;
    this.ofModel.push(entry);
    if (row.lower === row.upper) return this.enter(entry);
    const { columns, coefficients } = entry.lpRow;
    columns.forEach((column, k) => (this.uses[column] ??= []).push({ entry, coefficient: coefficients[k] }));
    if (this.domains.areAllBinary) this.suspect(entry);
    else this.enter(entry);
  }

  /** A cut that leaves is gone from here. The pool or its lazy constraint gives it again if need be. */
  addCut(row: FullRow): void {
    const entry = this.entryFor(row, true);
    if (!entry) return;
    this.cuts.set(entry, row);
    this.enter(entry);
  }

  /** Follows a change in the LP's point. */
  moved(column: number, change: number): void {
    const uses = this.uses[column];
    if (uses === undefined) return;
    for (let k = 0; k < uses.length; k++) {
      const { entry, coefficient } = uses[k];
      entry.activity += coefficient * change;
      this.suspect(entry);
    }
  }

  /** Lets in the model's rows that the point violates. Returns whether there were any. */
  addViolated(): boolean {
    const before = this.inLp.length;
    for (let entry = this.suspects.pop(); entry; entry = this.suspects.pop()) {
      entry.suspect = false;
      if (entry.handle === OUTSIDE && slack(entry.row, entry.activity) < -entry.tolerance) this.enter(entry);
    }
    return this.inLp.length > before;
  }

  /** The same for a point that is only being tried. */
  addViolatedBy(point: ArrayLike<number>): boolean {
    const violated = this.ofModel.filter(
      ({ handle, row, tolerance }) => handle === OUTSIDE && violation(row, point) > tolerance,
    );
    for (const entry of violated) this.enter(entry);
    return violated.length > 0;
  }

  /** Lets in all of the model's rows. Returns whether any were outside. */
  addAll(): boolean {
    const outside = this.ofModel.filter(({ handle }) => handle === OUTSIDE);
    for (const entry of outside) this.enter(entry);
    return outside.length > 0;
  }

  /** Whether the point satisfies the rows that the LP holds. */
  allHold(): boolean {
    return this.inLp.every(({ row }) => violation(row, this.point) <= toleranceOf(row));
  }

  /** Ageing: removes the rows that are slack now and were at the last call too. */
  removeIdle(): void {
    const idle: number[] = [];
    this.inLp = this.inLp.filter((entry) => {
      const { row, wasSlack } = entry;
      entry.wasSlack = row.lower !== row.upper && violation(row, this.point) < -TOLERANCE;
      if (!wasSlack || !entry.wasSlack) return true;
      idle.push(entry.handle);
      entry.handle = OUTSIDE;
      this.cuts.delete(entry);
      return false;
    });
    if (idle.length > 0) this.lp.removeRows(idle);
  }

  entry(handle: number): Entry {
    return this.byHandle[handle];
  }

  /** Undefined if no values of the columns can violate the row. */
  private entryFor(given: FullRow, isCut: boolean): Entry | undefined {
    const { domains, rootLength, columnOf, point } = this;
    const variables: number[] = [];
    const coefficients: number[] = [];
    let [fixed, least, most] = [0, 0, 0];
    given.variables.forEach((variable, k) => {
      const coefficient = given.coefficients[k];
      if (columnOf[variable] === NO_COLUMN) return void (fixed += coefficient * point[variable]);
      variables.push(variable);
      coefficients.push(coefficient);
      if (coefficient === 0) return;
      const atLower = coefficient * domains.lower(variable, rootLength);
      const atUpper = coefficient * domains.upper(variable, rootLength);
      least += Math.min(atLower, atUpper);
      most += Math.max(atLower, atUpper);
    });
    const { name } = given;
    const reduced = { name, variables, coefficients, lower: given.lower - fixed, upper: given.upper - fixed };
    if (least >= reduced.lower && most <= reduced.upper) return undefined;

    const rounding = (given.variables.length + 2) * ROUNDING * magnitude(given.coefficients);
    // Only a row that propagation enforces lets solutions pass within its tolerance.
    const isOfLp = domains.leavesToLp?.(given, isCut);
    const slop = isOfLp || isInWholeNumbers(given) ? 0 : toleranceOf(given) + rounding;
    const isBinary =
      !isOfLp && (domains.areAllBinary || variables.every((variable) => domains.isBinary(variable)));
    const row = (isBinary && this.tighten?.(reduced, slop)) || reduced;
    const { lower, upper } = row;
    return {
      shown: withoutInfiniteSides(row === reduced ? given : row),
      row,
      lpRow: {
        columns: row.variables.map((variable) => columnOf[variable]),
        coefficients: row.coefficients,
        lower,
        upper,
      },
      slop: row === reduced ? slop : 0,
      tolerance: toleranceOf(row) / (isOfLp ? 100 : 1),
      handle: OUTSIDE,
      activity: activity(row, point),
      wasSlack: false,
      suspect: false,
    };
  }

  private suspect(entry: Entry): void {
    if (entry.suspect || entry.handle !== OUTSIDE) return;
    entry.suspect = true;
    this.suspects.push(entry);
  }

  private enter(entry: Entry): void {
    entry.handle = this.lp.addRow(entry.lpRow);
    entry.wasSlack = false;
    this.byHandle[entry.handle] = entry;
    this.inLp.push(entry);
  }
}
