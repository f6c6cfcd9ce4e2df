/** A model's variables with their defaults filled in, and the test of whether values satisfy the model. */
import { boundOf, isRange } from '../../support/bounds.js';
import { BOOLEAN, printable, STRING, type Spec, type Specs } from '../../support/validation.js';
import type { Model, Variable } from '../model/model.js';
import { activity, slack, TOLERANCE, toleranceOf, withBothSides, type FullRow } from '../model/rows.js';
import { validator } from '../model/validation.js';

export interface FullVariable extends Variable {
  readonly lower: number;
  readonly upper: number;
  readonly integer: boolean;
}

const BOUND: Spec = {
  expected: 'a number',
  accepts: (value) => typeof value === 'number' && !Number.isNaN(value),
};
const VARIABLE: Specs<Variable> = { name: STRING, lower: BOUND, upper: BOUND, integer: BOOLEAN };
const BINARY: FullVariable = { lower: 0, upper: 1, integer: true };
/** Beyond this, floating point no longer has every whole number, so an integer's bound counts as missing. */
export const LARGEST_INTEGER = 1e15;
/** With large values, a row may also be missed by this share of its terms' sizes. */
const RELATIVE_TOLERANCE = 1e-10;

/** An integer's bounds are rounded inward. Bounds that cross are no error: the model then has no solution. */
export function variablesOf({ variables }: Model): FullVariable[] {
  if (typeof variables === 'number') return Array<FullVariable>(variables).fill(BINARY);
  return Array.from(variables, (variable, index) => {
    validator.fields(`variables[${index}]`, variable, VARIABLE);
    const { name, lower = 0, upper = Infinity, integer = false } = variable;
    const reach = integer ? LARGEST_INTEGER : Infinity;
    if (!isRange(lower, Infinity) || !isRange(-Infinity, upper) || lower > reach || upper < -reach)
      throw new RangeError(`${describe('variable', name, index)} can't lie between ${lower} and ${upper}`);
    if (!integer) return { name, lower: boundOf(lower), upper: boundOf(upper), integer };
    const [least, most] = [Math.ceil(lower - 1e-9) + 0, Math.floor(upper + 1e-9) + 0];
    return {
      name,
      lower: least < -reach ? -Infinity : least,
      upper: most > reach ? Infinity : most,
      integer,
    };
  });
}

export function isBinary({ lower, upper, integer }: FullVariable): boolean {
  return integer && lower === 0 && upper === 1;
}

export function holds(row: FullRow, values: ArrayLike<number>): boolean {
  const miss = -slack(row, activity(row, values));
  if (miss <= 0) return true;
  let size = 0;
  // A whole value adds no error of its own.
  row.variables.forEach(
    (v, k) =>
      (size += Number.isInteger(values[v] * row.coefficients[k])
        ? 0
        : Math.abs(values[v] * row.coefficients[k])),
  );
  return miss <= toleranceOf(row) + RELATIVE_TOLERANCE * size;
}

/** The first bound or row that the values break, in words. */
export function faultOf(
  model: Model,
  variables: readonly FullVariable[],
  values: ArrayLike<number>,
): string | undefined {
  for (const [index, { name, lower, upper, integer }] of variables.entries()) {
    const value = values[index];
    const isWithin = value >= lower - TOLERANCE && value <= upper + TOLERANCE && Number.isFinite(value);
    if (!isWithin || (integer && !Number.isInteger(value)))
      return `${describe('variable', name, index)} can't be ${value}`;
  }
  const broken = model.rows?.findIndex((row) => !holds(withBothSides(row), values)) ?? -1;
  return broken < 0 ? undefined : `${describe('row', model.rows?.[broken].name, broken)} is broken`;
}

function describe(kind: string, name: string | undefined, index: number): string {
  return typeof name === 'string' ? `The ${kind} "${printable(name)}"` : `${kind}s[${index}]`;
}
