/**
 * An integer program with names, as the two file formats need it. It has no objective: any feasible point will do. A large
 * board has millions of rows, so the program holds only the families that make them, and makes each when it is asked for.
 */

/** A variable from 0 to `upper`. */
export interface Variable {
  name: string;
  upper: number;
  integer: boolean;
}

/** A variable is known by its number. */
export type Term = readonly [coefficient: number, variable: number];

export interface Constraint {
  terms: readonly Term[];
  sense: '<=' | '=' | '>=';
  bound: number;
}

/** Members that are numbered from `first`. Each function takes a member's place in its family. */
interface Family {
  first: number;
  count: number;
  name: (k: number) => string;
}

export class IntegerProgram {
  variableCount = 0;
  private readonly variableFamilies: (Family & Omit<Variable, 'name'>)[] = [];
  private readonly rowFamilies: (Family & { make: (k: number) => Constraint | undefined })[] = [];
  private zero: number | undefined;

  constructor(readonly comments: () => Iterable<string>) {}

  /** Returns the number of the first. */
  addVariables(count: number, name: Family['name'], kind: 'integer' | 'continuous', upper: number): number {
    const first = this.variableCount;
    this.variableFamilies.push({ first, count, name, upper, integer: kind === 'integer' });
    this.variableCount += count;
    return first;
  }

  /** `make` may leave a member out. */
  addRows(count: number, name: Family['name'], make: (k: number) => Constraint | undefined): void {
    const { first = 0, count: before = 0 } = this.rowFamilies.at(-1) ?? {};
    this.rowFamilies.push({ first: first + before, count, name, make });
  }

  /** An LP file must have a row, and can't hold an empty sum such as the bridges of a lone island. A variable fixed at 0 stands in. */
  finish(): this {
    if (this.rows().next().done)
      this.addRows(
        1,
        () => 'nothing_to_decide',
        () => ({ terms: [], sense: '=', bound: 0 }),
      );
    for (const { terms } of this.rows())
      if (terms.length === 0) this.zero ??= this.addVariables(1, () => 'zero', 'integer', 0);
    return this;
  }

  variable(number: number): Variable {
    const { first, name, upper, integer } = familyOf(this.variableFamilies, number);
    return { name: name(number - first), upper, integer };
  }

  *variables(): Generator<Variable & { number: number }> {
    for (let number = 0; number < this.variableCount; number++) yield { number, ...this.variable(number) };
  }

  rowName(number: number): string {
    const { first, name } = familyOf(this.rowFamilies, number);
    return name(number - first);
  }

  *rows(): Generator<Constraint & { number: number }> {
    for (const { first, count, make } of this.rowFamilies) {
      for (let k = 0; k < count; k++) {
        const row = make(k);
        if (!row) continue;
        const terms: readonly Term[] =
          row.terms.length === 0 && this.zero !== undefined ? [[1, this.zero]] : row.terms;
        yield { number: first + k, terms, sense: row.sense, bound: row.bound };
      }
    }
  }
}

function familyOf<Some extends Family>(families: readonly Some[], number: number): Some {
  return families.findLast(({ first }) => first <= number) as Some;
}

/** The terms of a plain sum. */
export function sum(variables: readonly number[]): Term[] {
  return variables.map((variable) => [1, variable]);
}
