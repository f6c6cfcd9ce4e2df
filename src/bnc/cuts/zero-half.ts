/**
 * {0,½} cuts (Caprara and Fischetti). If some rows add up to even coefficients and an odd side, half of the sum can be
 * rounded down. On a graph these are the odd-set inequalities: a set whose degrees add up to an odd number has an edge
 * that leaves it. The cut is violated if the rows' slacks, and the values of the variables that stay odd, add up to
 * less than 1. So we eliminate the most fractional variables, by Gauss's method modulo 2 (Koster, Zymolka and Kutschka).
 */
import type { NodeLp, Separator } from '../model/model.js';
import { TOLERANCE, withBothSides, type Row } from '../model/rows.js';
import { isInWholeNumbers } from '../model/whole-numbers.js';
import { nearerSide, roundedSum } from './rounding.js';

const MOST_CUTS = 50;
/** What is left of 1 is the violation, and a small one is not worth a row. */
const MOST_LOSS = 0.95;

/** A sum of rows, modulo 2. Variables count from their nearer bound. */
interface Sum {
  readonly rows: Set<Row>;
  /** The fractional variables whose coefficient is odd. */
  readonly odd: Set<number>;
  isSideOdd: boolean;
  readonly slack: number;
}

export const zeroHalfCuts: Separator = {
  name: 'zero-half',
  separate(point, lp: NodeLp) {
    const fraction = (variable: number) => Math.min(point[variable], 1 - point[variable]);
    const loss = ({ odd, slack }: Sum) =>
      [...odd].reduce((total, variable) => total + fraction(variable), slack);
    const sums = lp.rows().flatMap((row) => modulo2(row, point) ?? []);
    const variables = [...lp.fractional].sort((a, b) => fraction(b) - fraction(a));
    eliminate(sums, variables);
    return sums
      .filter((sum) => sum.isSideOdd && loss(sum) < MOST_LOSS)
      .sort((a, b) => loss(a) - loss(b) || a.rows.size - b.rows.size)
      .slice(0, MOST_CUTS)
      .flatMap(
        ({ rows }) =>
          roundedSum(
            Array.from(rows, (row) => ({ row, times: 1 })),
            2,
            point,
          ) ?? [],
      );
  },
};

function modulo2(given: Row, point: ArrayLike<number>): Sum | undefined {
  const row = withBothSides(given);
  const { side, slack } = nearerSide(row, point);
  if (slack >= MOST_LOSS || !isInWholeNumbers(row)) return undefined;
  const oddVariables = row.variables.filter((_, k) => row.coefficients[k] % 2 !== 0);
  const nearOne = oddVariables.filter((variable) => point[variable] > 0.5).length;
  const odd = new Set(oddVariables.filter((variable) => !Number.isInteger(point[variable])));
  return { rows: new Set([given]), odd, isSideOdd: (side - nearOne) % 2 !== 0, slack };
}

/** Only a sum with no slack is added to others, so that they lose nothing by it. */
function eliminate(sums: readonly Sum[], variables: readonly number[]): void {
  const oddIn = new Map(variables.map((variable) => [variable, new Set<Sum>()]));
  for (const sum of sums) for (const variable of sum.odd) oddIn.get(variable)?.add(sum);
  const pivots = new Set<Sum>();
  for (const variable of variables) {
    const holders = [...(oddIn.get(variable) ?? [])];
    const free = holders.filter((sum) => sum.slack <= TOLERANCE && !pivots.has(sum));
    if (free.length === 0) continue;
    const pivot = free.reduce((best, sum) => (sum.rows.size < best.rows.size ? sum : best));
    pivots.add(pivot);
    for (const sum of holders) {
      if (pivots.has(sum)) continue;
      sum.isSideOdd = sum.isSideOdd !== pivot.isSideOdd;
      for (const row of pivot.rows) toggle(sum.rows, row);
      for (const other of pivot.odd) {
        toggle(sum.odd, other);
        toggle(oddIn.get(other), sum);
      }
    }
  }
}

function toggle<Item>(set: Set<Item> | undefined, item: Item): void {
  if (!set?.delete(item)) set?.add(item);
}
