/**
 * The one interface through which the search sees a linear program:
 *
 *     minimise Σ cost·x   subject to   lower ≤ Σ coefficient·x ≤ upper for each row,  lower ≤ x ≤ upper.
 *
 * A missing bound or side is ±Infinity, and so is any from ±1e20 on.
 */

/** A variable of the LP. */
export interface LpColumn {
  readonly lower: number;
  readonly upper: number;
  readonly cost: number;
}

/** A constraint `lower ≤ Σ coefficients[k]·x[columns[k]] ≤ upper`. */
export interface LpRow {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

/**
 * How a solve ended. After `paused` (the pivot budget ran out) the next solve goes on where this one stopped.
 * `numerical-trouble` proves nothing, and is never reported as `infeasible`.
 */
export type LpStatus = 'optimal' | 'infeasible' | 'unbounded' | 'paused' | 'numerical-trouble';

/**
 * A proof of infeasibility. Take each row's lower side where its multiplier is positive and its upper side where
 * it is negative. The rows then add up to `Σ a·x ≥ b`, which no x within the column bounds can reach.
 */
export interface FarkasRay {
  readonly rows: readonly number[];
  readonly multipliers: readonly number[];
}

/** An LP that is edited and solved again and again. */
export interface LinearProgram {
  /** Pivots made by all solves so far. */
  readonly pivots: number;
  /** A rough count of the numbers that all solves so far have gone through. Unlike time, it is the same anywhere. */
  readonly work: number;
  /** Adds a row and returns its handle: a small whole number, which a later row may reuse after removal. */
  addRow(row: LpRow): number;
  /** Removes rows by handle. The other handles stay valid. */
  removeRows(rows: readonly number[]): void;
  /** Changes a column's bounds. */
  setBounds(column: number, lower: number, upper: number): void;
  /** Solves from the last basis, making at most `pivotBudget` pivots. */
  solve(pivotBudget?: number): LpStatus;
  /** A column's value, after `optimal`. */
  value(column: number): number;
  /** The objective's value, after `optimal`. After `paused` it is an estimate, and so are the duals. */
  objective(): number;
  /**
   * A row's dual value after `optimal`, signed as a ray's multipliers are, so that a column's reduced cost is
   * `cost − Σ dual·coefficient`. Undefined when the backend has none.
   */
  dual(row: number): number | undefined;
  /** A column's reduced cost, after `optimal`. */
  reducedCost?(column: number): number;
  /** After `unbounded`: by column, a direction in which a point stays feasible and its cost falls for ever. */
  unboundedRay?(): number[] | undefined;
  /** The proof, after `infeasible`. Undefined when the backend has none. */
  farkasRay(): FarkasRay | undefined;
  /** After `optimal`: the multiples of the rows that add up to a basic column's row of the simplex tableau. */
  tableauRow?(
    column: number,
  ): { readonly rows: readonly number[]; readonly multipliers: readonly number[] } | undefined;
  /** Returns a function that brings this basis back, or the nearest to it if rows have come or gone. */
  saveBasis?(): () => void;
}

/** Makes an LP that has these columns and no rows yet. */
export type LpBackend = (columns: readonly LpColumn[]) => LinearProgram;
