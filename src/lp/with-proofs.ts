/** A search prunes only by duals and rays. Where a backend gives none, our own simplex solves the same LP to supply them. */
import type { FarkasRay, LinearProgram, LpBackend, LpRow, LpStatus } from './program/linear-program.js';
import { dualSimplex } from './simplex/general-simplex.js';

export function withProofs(backend: LpBackend): LpBackend {
  return backend === dualSimplex
    ? backend
    : (columns) => new Confirmed(backend(columns), dualSimplex(columns));
}

class Confirmed implements LinearProgram {
  readonly tableauRow: LinearProgram['tableauRow'];
  readonly saveBasis: LinearProgram['saveBasis'];
  /** Our handle for each of the backend's, and the other way round. */
  private readonly ownHandles: number[] = [];
  private readonly handles: number[] = [];
  private ownStatus: LpStatus | undefined = undefined;

  constructor(
    private readonly given: LinearProgram,
    private readonly own: LinearProgram,
  ) {
    this.tableauRow = given.tableauRow?.bind(given);
    this.saveBasis = given.saveBasis?.bind(given);
  }

  get pivots(): number {
    return this.given.pivots;
  }

  get work(): number {
    return this.given.work;
  }

  addRow(row: LpRow): number {
    const handle = this.given.addRow(row);
    this.handles[(this.ownHandles[handle] = this.own.addRow(row))] = handle;
    return handle;
  }

  removeRows(rows: readonly number[]): void {
    this.given.removeRows(rows);
    this.own.removeRows(rows.map((row) => this.ownHandles[row]));
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.given.setBounds(column, lower, upper);
    this.own.setBounds(column, lower, upper);
  }

  /** `infeasible` is said only with a ray. */
  solve(pivotBudget?: number): LpStatus {
    const status = this.given.solve(pivotBudget);
    this.ownStatus = undefined;
    if (status !== 'infeasible' || this.given.farkasRay()) return status;
    return this.solveOwn() === 'infeasible' ? status : 'numerical-trouble';
  }

  value(column: number): number {
    return this.given.value(column);
  }

  objective(): number {
    return this.given.objective();
  }

  dual(row: number): number | undefined {
    return (
      this.given.dual(row) ??
      (this.solveOwn() === 'optimal' ? this.own.dual(this.ownHandles[row]) : undefined)
    );
  }

  farkasRay(): FarkasRay | undefined {
    const ray = this.ownStatus === 'infeasible' && this.own.farkasRay();
    return ray ? { ...ray, rows: ray.rows.map((row) => this.handles[row]) } : this.given.farkasRay();
  }

  private solveOwn(): LpStatus {
    return (this.ownStatus ??= this.own.solve());
  }
}
