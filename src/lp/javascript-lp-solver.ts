/**
 * The `javascript-lp-solver` package as a backend, for comparison. It has an entry point of its own, since the
 * package imports Node's modules. Editing its models is unsafe, so each solve builds a new one. Its tableau is
 * dense and takes a row for each upper bound, so fixed columns, and rows that cannot be violated, are left out.
 */
import untypedSolver from 'javascript-lp-solver';
import { boundOf } from '../support/bounds.js';
import * as check from './program/input-checks.js';
import type { LinearProgram, LpBackend, LpColumn, LpRow, LpStatus } from './program/linear-program.js';
import { withProofs } from './with-proofs.js';

/**
 * The package's variables start at 0, so each stands for a column less its lower bound. A column with no such bound is the
 * difference of two, since the package can loop for ever on its own unrestricted variables.
 */
interface Model {
  optimize: 'cost';
  opType: 'min';
  constraints: Record<string, { min?: number; max?: number }>;
  variables: Record<string, Record<string, number>>;
  options: { presolve: false };
}

/** What we use of the package, whose own declarations do not resolve under Node's module rules. */
interface Solver {
  Solve(
    model: Model,
    precision: number,
  ): { feasible: boolean; bounded: boolean } & Record<`${'x' | 'minus'}${number}`, number | undefined>;
  lastSolvedModel: { messages: string[] };
}

/** The package's tolerance, to which it also rounds its values. */
const PRECISION = 1e-9;
/** How far an answer may miss a bound or, relative to the size of its terms, a row. */
const ANSWER_TOLERANCE = 1e-6;

/** Solves from scratch each time. It ignores pivot budgets and counts no pivots. Its duals and rays are our simplex's. */
export const javascriptLpSolver: LpBackend = withProofs((columns) => new JavascriptLpSolver(columns));

class JavascriptLpSolver implements LinearProgram {
  readonly pivots = 0;
  work = 0;
  private readonly columns: LpColumn[];
  private readonly rows: (LpRow | undefined)[] = [];
  private readonly freeHandles: number[] = [];
  private values: number[];

  constructor(columns: readonly LpColumn[]) {
    check.columns(columns);
    this.columns = columns.map(({ lower, upper, cost }) => ({
      lower: boundOf(lower),
      upper: boundOf(upper),
      cost,
    }));
    this.values = this.columns.map(originOf);
  }

  addRow(row: LpRow): number {
    check.row(row, this.columns.length);
    const { columns, coefficients, lower, upper } = row;
    const handle = this.freeHandles.pop() ?? this.rows.length;
    this.rows[handle] = {
      columns: [...columns],
      coefficients: [...coefficients],
      lower: boundOf(lower),
      upper: boundOf(upper),
    };
    return handle;
  }

  removeRows(rows: readonly number[]): void {
    for (const row of rows) check.handle(row, this.rows);
    for (const row of new Set(rows)) {
      this.rows[row] = undefined;
      this.freeHandles.push(row);
    }
  }

  setBounds(column: number, lower: number, upper: number): void {
    check.bounds(column, lower, upper, this.columns.length);
    this.columns[column] = { lower: boundOf(lower), upper: boundOf(upper), cost: this.columns[column].cost };
  }

  solve(pivotBudget = Infinity): LpStatus {
    check.budget(pivotBudget);
    this.work += this.columns.length * (this.columns.length + this.rows.length);
    const solver = untypedSolver as unknown as Solver;
    const answer = solver.Solve(this.buildModel(), PRECISION);
    // The package calls a cycle infeasible, and tells the two apart only in its messages.
    const hasCycled = solver.lastSolvedModel.messages.some((message) => message.startsWith('Cycle'));
    if (hasCycled || !answer.bounded) return 'numerical-trouble';
    if (!answer.feasible) return 'infeasible';
    this.values = this.columns.map(
      (bounds, column) => originOf(bounds) + (answer[`x${column}`] ?? 0) - (answer[`minus${column}`] ?? 0),
    );
    return this.isFeasible() ? 'optimal' : 'numerical-trouble';
  }

  value(column: number): number {
    check.column(column, this.columns.length);
    return this.values[column];
  }

  objective(): number {
    return this.columns.reduce((sum, { cost }, column) => sum + cost * this.values[column], 0);
  }

  dual(row: number): undefined {
    check.handle(row, this.rows);
  }

  farkasRay(): undefined {
    return undefined;
  }

  private buildModel(): Model {
    const constraints: Model['constraints'] = {};
    const variables: Model['variables'] = {};
    this.columns.forEach((bounds, column) => {
      const { lower, upper, cost } = bounds;
      if (lower === upper) return;
      variables[`x${column}`] = { cost, [`upper${column}`]: 1 };
      if (upper < Infinity) constraints[`upper${column}`] = { max: upper - originOf(bounds) };
    });
    this.rows.forEach((row, handle) => {
      if (!row) return;
      const name = `row${handle}`;
      let atLower = 0;
      let mostDown = 0;
      let mostUp = 0;
      row.columns.forEach((column, k) => {
        const { lower, upper } = this.columns[column];
        const coefficient = row.coefficients[k];
        const origin = originOf(this.columns[column]);
        atLower += coefficient * origin;
        if (lower === upper || coefficient === 0) return;
        mostDown += coefficient * ((coefficient > 0 ? lower : upper) - origin);
        mostUp += coefficient * ((coefficient > 0 ? upper : lower) - origin);
        const terms = variables[`x${column}`];
        terms[name] = (terms[name] ?? 0) + coefficient;
      });
      constraints[name] = {};
      if (row.lower - atLower > mostDown) constraints[name].min = row.lower - atLower;
      if (row.upper - atLower < mostUp) constraints[name].max = row.upper - atLower;
    });
    this.columns.forEach(({ lower }, column) => {
      if (lower > -Infinity) return;
      const terms = Object.entries(variables[`x${column}`]);
      variables[`minus${column}`] = Object.fromEntries(
        terms.map(([name, coefficient]) => [name, -coefficient]),
      );
    });
    // With its presolve on, the package can give wrong answers.
    return {
      optimize: 'cost',
      opType: 'min',
      constraints,
      variables,
      options: { presolve: false },
    };
  }

  private isFeasible(): boolean {
    const isWithin = (value: number, { lower, upper }: LpRow | LpColumn, size: number) =>
      value >= lower - ANSWER_TOLERANCE * size && value <= upper + ANSWER_TOLERANCE * size;
    const holds = (row: LpRow) => {
      const terms = row.columns.map((column, k) => row.coefficients[k] * this.values[column]);
      const size = terms.reduce((sum, term) => sum + Math.abs(term), 1);
      const activity = terms.reduce((sum, term) => sum + term, 0);
      return isWithin(activity, row, size);
    };
    return (
      this.columns.every((column, k) => isWithin(this.values[k], column, 1)) &&
      this.rows.every((row) => !row || holds(row))
    );
  }
}

function originOf({ lower }: LpColumn): number {
  return lower === -Infinity ? 0 : lower;
}
