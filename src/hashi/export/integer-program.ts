/** An integer program with names, as the two file formats need it. It has no objective: any feasible point will do. */

/** A variable from 0 to `upper`. */
export interface Variable {
  name: string;
  upper: number;
  integer: boolean;
}

export type Term = readonly [coefficient: number, variable: Variable];

export interface Constraint {
  name: string;
  terms: readonly Term[];
  sense: '<=' | '=' | '>=';
  bound: number;
}

export class IntegerProgram {
  readonly comments: string[] = [];
  readonly variables: Variable[] = [];
  readonly constraints: Constraint[] = [];
  private zero: Variable | undefined;

  variable(name: string, kind: 'integer' | 'continuous', upper: number): Variable {
    const variable = { name, upper, integer: kind === 'integer' };
    this.variables.push(variable);
    return variable;
  }

  /** An LP file can't hold an empty sum, such as the bridges of a lone island, so a variable fixed at 0 stands in. */
  constrain(name: string, terms: readonly Term[], sense: Constraint['sense'], bound: number): void {
    if (terms.length === 0) terms = [[1, (this.zero ??= this.variable('zero', 'integer', 0))]];
    this.constraints.push({ name, terms, sense, bound });
  }
}

/** The terms of a plain sum. */
export function sum(variables: readonly Variable[]): Term[] {
  return variables.map((variable) => [1, variable]);
}
