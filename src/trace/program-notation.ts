/** How a program's variables and numbers are written: in its own names, and in fractions where those are simple. */
import type { Literal, Program, Row } from '../bnc/index.js';
import { commonStep, variablesOf } from '../bnc/internals.js';
import { printable } from '../support/validation.js';
import { Notation, type Bound, type Domain, type Objective } from './notation.js';
import { rounded, translateRow, type Vocabulary } from './translate.js';

const LARGEST_DENOMINATOR = 1000;
/** The side of a cut gives way by less than this, which is not worth showing. */
const NOISE = 1e-7;

/** The least denominator that a number has as a simple fraction. */
export function denominatorOf(value: number): number | undefined {
  for (let denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
    const numerator = Math.round(value * denominator);
    const noise = numerator === 0 ? 1e-11 : NOISE;
    if (Math.abs(value - numerator / denominator) < noise) return denominator;
  }
  return undefined;
}

/** Such as −5/4. A number that is no simple fraction is written as a decimal. */
export function formatFraction(value: number): string {
  const denominator = denominatorOf(value);
  if (!denominator) return formatDecimal(value);
  return formatDecimal(Math.round(value * denominator)) + (denominator > 1 ? `/${denominator}` : '');
}

/** To three places, or to three digits if that shows more. */
function formatDecimal(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  const shown = Math.abs(value) < 0.1 && Math.abs(value) > 1e-11 ? value.toPrecision(3) : value.toFixed(3);
  return String(Number(shown)).replace(/^-/, '−');
}

export class ProgramNotation extends Notation {
  readonly program: Program;
  readonly variables: ReturnType<typeof variablesOf>;
  readonly objective: Objective | undefined;
  readonly value = formatDecimal;

  /** Only a search that propagates counts on the objective's steps. */
  constructor(program: Program, propagates = true) {
    super();
    this.program = program;
    this.variables = variablesOf(program);
    const { objective: coefficients, maximize, constant = 0 } = program;
    if (!coefficients) return;
    const isStepped =
      propagates && coefficients.every((cost, variable) => cost === 0 || this.isInteger(variable));
    const step = (isStepped && commonStep(coefficients)) || 0;
    this.objective = {
      noun: 'objective',
      better: 'better',
      sign: maximize ? -1 : 1,
      coefficients,
      constant,
      step,
    };
  }

  domain(): Domain {
    return {
      lo: Float64Array.from(this.variables, ({ lower }) => lower),
      hi: Float64Array.from(this.variables, ({ upper }) => upper),
    };
  }

  boundOf(literal: Literal): Bound {
    return this.meaningOf(literal);
  }

  rangeOf(variable: number, { lo, hi }: Domain): [number, number] {
    return [lo[variable], hi[variable]];
  }

  isInteger(variable: number): boolean {
    return this.variables[variable].integer;
  }

  variable(variable: number): string {
    return printable(this.program.variables[variable].name);
  }

  quantity(variable: number): string {
    return this.variable(variable);
  }

  bound(literal: Literal): string {
    const { index, relation, value } = this.boundOf(literal);
    const { lower, upper } = this.variables[index];
    const isChoice = upper - lower === 1 && value === (relation === '>=' ? upper : lower);
    return `${this.variable(index)} ${isChoice ? '=' : relation === '>=' ? '≥' : '≤'} ${formatDecimal(value)}`;
  }

  claim(literal: Literal): string {
    return this.bound(literal);
  }

  decision(literal: Literal): string {
    return this.bound(literal);
  }

  /** A short decimal stays as the file has it. */
  coefficient(value: number): string {
    const isShort = Math.abs(100 * value - Math.round(100 * value)) < 100 * NOISE;
    return isShort ? formatDecimal(value) : formatFraction(value);
  }

  override nameOf(row: Row): string {
    return printable(super.nameOf(row));
  }

  vocabulary(): Vocabulary {
    const { rows = [], objective, maximize = false, constant = 0 } = this.program;
    const term = (variable: number) => ({ variable: this.variable(variable) });
    const point = (values: readonly number[]) => ({
      values: Object.fromEntries(values.map((value, variable) => [this.variable(variable), rounded(value)])),
    });
    const program = {
      variables: this.variables.map((variable, k) => ({ ...variable, name: this.variable(k) })),
      rows: rows.map((row) => ({ name: row.name && printable(row.name), ...translateRow(row, term) })),
      ...(objective && { objective, maximize, constant }),
    };
    const bound = (literal: Literal) => {
      const { index, relation, value } = this.boundOf(literal);
      return { ...term(index), relation, value };
    };
    return {
      problem: { program },
      hasObjective: objective !== undefined,
      bound,
      term,
      point,
      solution: point,
    };
  }
}
