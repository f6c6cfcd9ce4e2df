/** A program of integers, with each row multiplied by the power of ten that makes its numbers whole. */
import { bound, type Constraint, type Statement, type Sum } from './statement.js';

interface Range {
  readonly name?: string;
  readonly lower?: number;
  readonly upper?: number;
}

interface Program {
  readonly variables: number | readonly Range[];
  readonly rows?: readonly (Range & { variables: readonly number[]; coefficients: readonly number[] })[];
  readonly objective?: ArrayLike<number>;
  readonly maximize?: boolean;
}

/** A side or a bound from here on is none. */
const INFINITE = 1e20;
/** A number of JavaScript keeps so many digits of any decimal. Those after them are noise, as in 0.1 + 0.2. */
const DIGITS = 15;

export function programStatement({
  variables,
  rows = [],
  objective = [],
  maximize = false,
}: Program): Statement {
  const ranges = typeof variables === 'number' ? Array<Range>(variables).fill({ upper: 1 }) : variables;
  const names = ranges.map(({ name }, k) => asWord(name, `x${k}`));
  const costs = Array.from(objective);
  const { wholes, scale } = inWholeNumbers(costs);
  return {
    variables: names,
    bounds: ranges.flatMap(({ lower = 0, upper = Infinity }, k) => [
      ...(lower > -INFINITE ? [bound(k, 'G', BigInt(Math.ceil(denoised(lower))), `low_${names[k]}`)] : []),
      ...(upper < INFINITE ? [bound(k, 'L', BigInt(Math.floor(denoised(upper))), `high_${names[k]}`)] : []),
    ]),
    rows: rows.flatMap(({ name, variables, coefficients, lower = -Infinity, upper = Infinity }, k) => {
      const row = (sense: Constraint['sense'], side: number): Constraint[] => {
        if (Math.abs(side) >= INFINITE) return [];
        const { wholes, scale } = inWholeNumbers([...coefficients, side]);
        return [
          {
            name: asWord(name, `row${k}`),
            sense,
            side: wholes[variables.length],
            scale,
            ...sumOf(variables, wholes),
          },
        ];
      };
      return lower === upper ? row('E', lower) : [...row('G', lower), ...row('L', upper)];
    }),
    objective: { ...sumOf([...costs.keys()], wholes), scale, maximize },
  };
}

function sumOf(variables: readonly number[], coefficients: readonly bigint[]): Sum {
  const places = [...variables.keys()].filter((k) => coefficients[k] !== 0n);
  return { variables: places.map((k) => variables[k]), coefficients: places.map((k) => coefficients[k]) };
}

function inWholeNumbers(numbers: readonly number[]): { wholes: bigint[]; scale: bigint } {
  const decimals = numbers.map((number) => {
    const [mantissa, exponent] = denoised(number).toExponential().split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    return { digits: BigInt(whole + fraction), places: fraction.length - Number(exponent) };
  });
  const most = decimals.reduce((most, { places }) => Math.max(most, places), 0);
  return {
    wholes: decimals.map(({ digits, places }) => digits * 10n ** BigInt(most - places)),
    scale: 10n ** BigInt(most),
  };
}

function denoised(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(DIGITS));
}

/** A name in the file is one word of ASCII, and does not start a comment. */
function asWord(name: string | undefined, otherwise: string): string {
  return name?.slice(0, 255).replace(/[^!-~]|%/g, '_') || otherwise;
}
