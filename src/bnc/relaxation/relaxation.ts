/**
 * The LP relaxation of a node: the same rows, with each variable anywhere between its bounds. If even that has no
 * solution, or none that beats the incumbent, the node is pruned. Otherwise its point shows where to cut or branch.
 *
 * One LP serves many nodes. Between them only bounds and a few rows change, so the dual simplex needs only a few pivots.
 */
import type { FarkasRay, LinearProgram, LpBackend, LpStatus } from '../../lp/index.js';
import { TOLERANCE, type FullRow } from '../model/rows.js';
import type { Meter } from '../model/meter.js';
import { ROUNDING } from '../model/whole-numbers.js';
import type { Trail } from '../propagation/trail.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';
import { LpRows, NO_COLUMN } from './lp-rows.js';
import { Proof, type Costs, type Term } from './proof.js';

const ROWS_PER_BURST = 500;

export class Relaxation {
  /** The value of every variable at the last solve. That of an integer is rounded where it is nearly whole. */
  readonly point: Float64Array;
  /** The integer variables that are not whole numbers there. */
  fractional: number[] = [];
  readonly rows: LpRows;
  /** The variable of each column. */
  readonly variableAt: number[] = [];
  /** The LP has the bounds that the trail had at this length. */
  length: number;

  private readonly lp: LinearProgram;
  private readonly columnOf: Int32Array;
  /** By column. */
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly costs: Costs | undefined;

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
    readonly domains: ZeroOneDomains,
    backend: LpBackend,
    costOf: readonly number[] | undefined,
    private readonly modelRows: Iterator<FullRow>,
    tighten: ((row: FullRow, slop: number) => FullRow) | undefined,
  ) {
    const { variableAt } = this;
    const root = (this.length = trail.endOfLevel(0));
    this.columnOf = new Int32Array(domains.count).fill(NO_COLUMN);
    this.point = new Float64Array(domains.count);
    for (let variable = 0; variable < domains.count; variable++) {
      const lower = domains.lower(variable, root);
      if (lower < domains.upper(variable, root)) this.columnOf[variable] = variableAt.push(variable) - 1;
      else this.point[variable] = lower;
    }
    const lower = (this.lower = Float64Array.from(variableAt, (variable) => domains.lower(variable, root)));
    const upper = (this.upper = Float64Array.from(variableAt, (variable) => domains.upper(variable, root)));
    const costs = (this.costs = costOf && this.costsOfColumns(costOf));
    this.lp = backend(
      variableAt.map((_, k) => ({ lower: lower[k], upper: upper[k], cost: costs?.ofColumn[k] ?? 0 })),
    );
    this.rows = new LpRows(this.lp, domains, root, this.columnOf, this.point, tighten);
    meter.engine += domains.count;
  }

  /** Takes in a burst of the model's rows. Returns false once none are left. */
  loadRows(): boolean {
    for (let count = 0; count < ROWS_PER_BURST; count++) {
      const next = this.modelRows.next();
      if (next.done) return false;
      this.rows.addModelRow(next.value);
      this.meter.engine += 10;
    }
    return true;
  }

  /** Gives the LP the bounds that hold up to this level. */
  moveTo(level: number): void {
    const { lp, domains, variableAt } = this;
    const length = (this.length = this.trail.endOfLevel(level));
    for (let column = 0; column < variableAt.length; column++) {
      const lower = domains.lower(variableAt[column], length);
      const upper = domains.upper(variableAt[column], length);
      if (lower === this.lower[column] && upper === this.upper[column]) continue;
      lp.setBounds(column, (this.lower[column] = lower), (this.upper[column] = upper));
    }
    this.meter.engine += variableAt.length >> 3;
  }

  solve(pivotBudget: number): LpStatus {
    return solveCounted(this.lp, pivotBudget, this.meter);
  }

  /** The LP's own figure for the cost of its point. It may be off, so nothing is pruned by it alone. */
  objective(): number {
    return this.costs ? this.costs.constant + this.lp.objective() : 0;
  }

  /** Takes the LP's point as the node's. */
  readPoint(): void {
    this.read(TOLERANCE);
    // A point such as y = 10⁻⁷ looks whole, and yet it may need that much to satisfy x ≤ 10⁷y.
    if (this.fractional.length === 0 && !this.domains.areAllBinary && !this.rows.allHold()) this.read(0);
  }

  /** The LP's point, leaving the node's as it is. */
  peekAtPoint(): Float64Array {
    const point = this.point.slice();
    for (let column = 0; column < this.variableAt.length; column++)
      point[this.variableAt[column]] = this.valueOf(column, TOLERANCE);
    return point;
  }

  /** Undefined if the backend gives no ray. */
  proveInfeasible(): Proof | undefined {
    const ray = this.lp.farkasRay();
    return ray && this.proofFrom(this.termsOf(ray));
  }

  /** Undefined if the LP has no costs, or the backend gives no duals. */
  proveBound(): Proof | undefined {
    if (!this.costs) return undefined;
    const terms = [];
    for (const entry of this.rows.inLp) {
      const multiplier = this.lp.dual(entry.handle);
      if (multiplier === undefined) return undefined;
      if (multiplier !== 0) terms.push({ entry, multiplier });
    }
    return this.proofFrom(terms, this.costs);
  }

  tableauRow(variable: number): Term[] {
    const column = this.columnOf[variable] ?? NO_COLUMN;
    const sum = column === NO_COLUMN ? undefined : this.lp.tableauRow?.(column);
    return sum ? this.termsOf(sum) : [];
  }

  /** Returns the way back to the present basis, if the backend has one. */
  saveBasis(): (() => void) | undefined {
    return this.lp.saveBasis?.();
  }

  /** So far, `point` holds only the variables that have no column. */
  private costsOfColumns(costOf: readonly number[]): Costs {
    let [constant, size, count] = [0, 0, 0];
    this.point.forEach((value, variable) => {
      if (value === 0) return;
      constant += costOf[variable] * value;
      size += Math.abs(costOf[variable] * value);
      count++;
    });
    const ofColumn = Float64Array.from(this.variableAt, (variable) => costOf[variable]);
    return { ofColumn, constant, slop: count * ROUNDING * size };
  }

  private termsOf({ rows, multipliers }: FarkasRay): Term[] {
    return rows.map((handle, k) => ({ entry: this.rows.entry(handle), multiplier: multipliers[k] }));
  }

  private proofFrom(terms: Term[], costs?: Costs): Proof {
    for (const { entry } of terms) this.meter.engine += entry.row.variables.length >> 1;
    return new Proof(terms, this, costs);
  }

  private read(tolerance: number): void {
    const { point, variableAt } = this;
    this.fractional = [];
    for (let column = 0; column < variableAt.length; column++) {
      const variable = variableAt[column];
      const value = this.valueOf(column, tolerance);
      if (Math.floor(value) !== value && this.domains.isInteger(variable)) this.fractional.push(variable);
      if (value === point[variable]) continue;
      this.rows.moved(column, value - point[variable]);
      point[variable] = value;
    }
    this.meter.engine += variableAt.length >> 3;
  }

  private valueOf(column: number, tolerance: number): number {
    const value = this.lower[column] === this.upper[column] ? -Infinity : this.lp.value(column);
    if (value <= this.lower[column]) return this.lower[column];
    if (value >= this.upper[column]) return this.upper[column];
    const nearest = Math.round(value) + 0;
    return Math.abs(value - nearest) < tolerance && this.domains.isInteger(this.variableAt[column])
      ? nearest
      : value;
  }
}

export function solveCounted(lp: LinearProgram, pivotBudget: number, meter: Meter): LpStatus {
  const { pivots, work } = lp;
  const status = lp.solve(pivotBudget);
  meter.stats.lpPivots += lp.pivots - pivots;
  meter.engine += 1 + lp.work - work;
  return status;
}
