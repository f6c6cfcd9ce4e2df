/** The problem that a certificate must state, in whole numbers. Nothing in this folder imports from outside it. */

export interface Sum {
  readonly variables: readonly number[];
  readonly coefficients: readonly bigint[];
}

/** The sum is at least (G), at most (L) or equal to (E) the side. */
export interface Constraint extends Sum {
  readonly name: string;
  readonly sense: 'G' | 'L' | 'E';
  readonly side: bigint;
  /** The power of ten that made its numbers whole. */
  readonly scale?: bigint;
}

export interface Statement {
  /** The names of the variables. All are integers. */
  readonly variables: readonly string[];
  /** The lower and the upper bound of each variable in turn, where it has them. */
  readonly bounds: readonly Constraint[];
  readonly rows: readonly Constraint[];
  /** Its true coefficients are these divided by `scale`. */
  readonly objective: Sum & { readonly scale: bigint; readonly maximize: boolean };
}

const UNIT = [1n];

export function bound(variable: number, sense: 'G' | 'L', side: bigint, name = ''): Constraint {
  return { name, sense, side, variables: [variable], coefficients: UNIT };
}

export function valueAt({ variables, coefficients }: Sum, values: readonly bigint[]): bigint {
  return variables.reduce((total, variable, k) => total + coefficients[k] * values[variable], 0n);
}

export function holdsAt(row: Constraint, values: readonly bigint[]): boolean {
  const value = valueAt(row, values);
  return value === row.side || row.sense === (value > row.side ? 'G' : 'L');
}
