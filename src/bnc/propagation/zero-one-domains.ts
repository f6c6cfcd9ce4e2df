/** The bounds of variables that are all 0 or 1. Each is one variable of the trail. mixed/ extends this to other kinds. */
import { truthAt } from '../model/knapsack.js';
import { literalOf, one, valueOf, variableOf, zero, type Literal } from '../model/literal.js';
import type { Domains } from '../model/model.js';
import type { Row } from '../model/rows.js';
import { isIndex } from '../model/validation.js';
import type { Trail } from './trail.js';

export class ZeroOneDomains implements Domains {
  readonly count: number;
  readonly areAllBinary: boolean = true;
  readonly hasContinuous: boolean = false;

  constructor(protected readonly trail: Trail) {
    this.count = trail.variables;
  }

  isInteger(variable: number): boolean {
    return this.isBinary(variable);
  }

  isBinary(variable: number): boolean {
    return variable < this.count;
  }

  lower(variable: number, length = this.trail.length): number {
    return this.trail.wasTrue(one(variable), length) ? 1 : 0;
  }

  upper(variable: number, length = this.trail.length): number {
    return this.trail.wasTrue(zero(variable), length) ? 0 : 1;
  }

  /** The literal that gives a variable its lower bound (side 1) or its upper bound (side −1), unless the model does. */
  boundLiteral(variable: number, side: number, length: number): Literal | undefined {
    const literal = literalOf(variable, +(side > 0));
    return this.trail.wasTrue(literal, length) ? literal : undefined;
  }

  atLeast(variable: number, least: number): Literal {
    if (isIndex(variable, this.count) && least === 1) return one(variable);
    throw new RangeError(`There is no literal for variable ${variable} being at least ${least}`);
  }

  meaningOf(literal: Literal): { variable: number; lower?: number; upper?: number } {
    return { variable: variableOf(literal), ...(valueOf(literal) === 1 ? { lower: 1 } : { upper: 0 }) };
  }

  /** How true a literal is at a point, from 0 to 1. */
  truthAt(literal: Literal, point: ArrayLike<number>): number {
    return truthAt(literal, point);
  }

  /** Whether only the LP enforces a row in full. Among 0-1 variables, propagation always does. */
  leavesToLp?(row: Row, isCut: boolean): boolean;

  /** Whether every integer variable has its value. */
  areAllFixed(): boolean {
    return this.trail.isComplete();
  }

  /** Literals that are not yet true, and that together give a variable this value. */
  literalsThatFix(variable: number, value: number): Literal[] {
    return this.trail.isFree(variable) ? [literalOf(variable, value)] : [];
  }

  /** A literal that splits the values left to some variable, once the trail has no free variable of the model's. */
  split(): Literal {
    throw new Error('A fault in the search: there is nothing left to branch on.');
  }
}
