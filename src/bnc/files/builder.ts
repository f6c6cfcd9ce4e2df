/** A model while it is read. Every reader fills one, so all formats share its limits and checks. */
import { boundOf, isRange } from '../../support/bounds.js';
import { magnitude } from '../model/rows.js';
import { GREATEST_TOTAL_COST, LARGEST_ROW } from '../model/validation.js';
import { ProgramError, quoted } from './program-error.js';

const MOST_VARIABLES = 1_000_000;
const MOST_ROWS = 1_000_000;

export interface DraftVariable {
  readonly name: string;
  readonly index: number;
  lower: number;
  upper: number;
  integer: boolean;
}

export interface DraftRow {
  readonly name: string | undefined;
  readonly line: number | undefined;
  /** By the variable's index. */
  readonly terms: Map<number, number>;
  lower: number;
  upper: number;
}

export class Builder {
  /** The line that is being read, which errors name. */
  line: number | undefined = undefined;
  readonly variables = new Map<string, DraftVariable>();
  /** By the variable's index. */
  readonly costs = new Map<number, number>();
  constant = 0;
  maximize = false;
  private readonly rows: DraftRow[] = [];

  fail(cause: string): never {
    throw new ProgramError(cause, this.line);
  }

  refuse(what: string): never {
    this.fail(`${what} are not supported. The model must be linear, in continuous and integer variables.`);
  }

  /** The variable of this name, which is made if it is new. */
  variable(name: string): DraftVariable {
    const { variables } = this;
    let variable = variables.get(name);
    if (variable) return variable;
    if (variables.size === MOST_VARIABLES)
      this.fail(`A program may have at most ${MOST_VARIABLES} variables.`);
    variables.set(
      name,
      (variable = { name, index: variables.size, lower: 0, upper: Infinity, integer: false }),
    );
    return variable;
  }

  addRow(name: string | undefined): DraftRow {
    if (this.rows.length === MOST_ROWS) this.fail(`A program may have at most ${MOST_ROWS} rows.`);
    const row = { name, line: this.line, terms: new Map(), lower: -Infinity, upper: Infinity };
    this.rows.push(row);
    return row;
  }

  addTerm(terms: Map<number, number>, { index, name }: DraftVariable, coefficient: number): void {
    if (!(Math.abs(coefficient) <= (terms === this.costs ? GREATEST_TOTAL_COST : LARGEST_ROW)))
      this.fail(
        `The coefficient of ${quoted(name)} is too large. The limits are 1e15 in a row and 1e12 in the objective.`,
      );
    terms.set(index, (terms.get(index) ?? 0) + coefficient);
  }

  setBounds(variable: DraftVariable, lower = variable.lower, upper = variable.upper): void {
    if (!isRange(lower, Infinity) || !isRange(-Infinity, upper))
      this.fail(`No number lies within this bound of ${quoted(variable.name)}.`);
    [variable.lower, variable.upper] = [boundOf(lower), boundOf(upper)];
  }

  finish() {
    const variables = [...this.variables.values()].map(({ name, lower, upper, integer }) => ({
      name,
      lower,
      upper,
      integer,
    }));
    const objective = variables.map((_, index) => this.costs.get(index) ?? 0);
    const rows = this.rows.flatMap((row) => this.finishRow(row));
    this.line = undefined;
    if (magnitude(objective) > GREATEST_TOTAL_COST || !Number.isFinite(this.constant))
      this.fail("The sizes of the objective's coefficients must add up to at most 1e12.");
    const { maximize, constant } = this;
    return { variables, rows, objective, ...(maximize && { maximize }), ...(constant !== 0 && { constant }) };
  }

  /** Sides that cross become two rows, since a program with no solution is still a program. */
  private finishRow({ name, line, terms, lower, upper }: DraftRow) {
    const used = [...terms].filter(([, coefficient]) => coefficient !== 0);
    const row = {
      ...(name !== undefined && { name }),
      variables: used.map(([index]) => index),
      coefficients: used.map(([, coefficient]) => coefficient),
    };
    this.line = line;
    if (magnitude(row.coefficients) > LARGEST_ROW)
      this.fail("The sizes of a row's coefficients must add up to at most 1e15.");
    if (!isRange(lower, Infinity) || !isRange(-Infinity, upper))
      this.fail('No number lies within the sides of this row.');
    const least = boundOf(lower) > -Infinity && { lower };
    const most = boundOf(upper) < Infinity && { upper };
    return lower > upper
      ? [
          { ...row, ...least },
          { ...row, ...most },
        ]
      : [{ ...row, ...least, ...most }];
  }
}
