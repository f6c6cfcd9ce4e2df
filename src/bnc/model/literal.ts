/**
 * A literal says that a 0-1 variable has a certain value. It is a plain number, so that it can index an array:
 * 2v for "v = 1" and 2v + 1 for "v = 0".
 */
export type Literal = number;

/** The literal "variable = 1". */
export function one(variable: number): Literal {
  return variable << 1;
}

/** The literal "variable = 0". */
export function zero(variable: number): Literal {
  return (variable << 1) | 1;
}

/** The opposite literal. */
export function not(literal: Literal): Literal {
  return literal ^ 1;
}

/** The variable that a literal speaks of. */
export function variableOf(literal: Literal): number {
  return literal >> 1;
}

/** The value, 0 or 1, that a literal gives its variable. */
export function valueOf(literal: Literal): number {
  return ~literal & 1;
}

/** The literal "variable = value", for a value of 0 or 1. */
export function literalOf(variable: number, value: number): Literal {
  return one(variable) | +(value === 0);
}
