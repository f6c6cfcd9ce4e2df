/**
 * Mixed-integer rounding on aggregated rows (Marchand and Wolsey). Start from one row of the model, and look for a divisor
 * with which rounding it (mixed-rounding.ts) cuts the point off. A continuous variable that is far from its bounds spoils
 * that. So if no cut is found, add a row that cancels the worst such variable, and try again.
 */
import type { NodeLp, Separator } from '../model/model.js';
import type { Row } from '../model/rows.js';
import { depthOfCut, MixedRounding } from './mixed-rounding.js';
import { RowSum, type Equation } from './row-sum.js';

const MOST_ROWS_IN_A_SUM = 6;
const MOST_DIVISORS = 8;
const LEAST_DEPTH = 1e-4;
const LONGEST_SUM = 500;
/** A value below this is at its bound. */
const NEAR = 1e-6;
const LARGEST_MULTIPLIER = 1e4;

export const mixedIntegerRounding: Separator & { leastDepth: number } = {
  name: 'mir',
  leastDepth: 0.002,
  separate(point, lp: NodeLp) {
    const sum = new RowSum(point, lp);
    const rounding = new MixedRounding(sum);
    const rows = lp
      .modelRows()
      .filter((row) => !sum.isVariableBound(row) && row.variables.length <= LONGEST_SUM);
    const uses = usesOfLooseVariables(sum, rows);
    const cuts: Row[] = [];
    for (const first of rows) {
      if (
        sum.slackOf(first).value > NEAR &&
        first.variables.every((variable) => sum.distance(variable) <= NEAR)
      )
        continue;
      const used = [first];
      sum.clear();
      sum.add(first, 1);
      for (;;) {
        const cut = bestCut(sum, rounding);
        if (cut) cuts.push(cut);
        if (cut || used.length === MOST_ROWS_IN_A_SUM || !cancelLooseVariable(sum, uses, used)) break;
      }
    }
    return cuts;
  },
};

type Uses = Map<number, { row: Row; coefficient: number }[]>;

/** For each continuous variable that is off its bounds, its rows: the tightest first, and of those the shortest. */
function usesOfLooseVariables(sum: RowSum, rows: readonly Row[]): Uses {
  const uses: Uses = new Map();
  const looseness = (row: Row) => Math.max(sum.slackOf(row).value, NEAR);
  for (const row of rows.toSorted(
    (a, b) => looseness(a) - looseness(b) || a.variables.length - b.variables.length,
  )) {
    row.variables.forEach((variable, k) => {
      if (sum.domains.isInteger(variable) || sum.distance(variable) <= NEAR) return;
      if (!uses.has(variable)) uses.set(variable, []);
      uses.get(variable)?.push({ row, coefficient: row.coefficients[k] });
    });
  }
  return uses;
}

/** Returns false if there is no such variable, or no row left for it. */
function cancelLooseVariable(sum: RowSum, uses: Uses, used: Row[]): boolean {
  const { variables, of } = sum.coefficients;
  let best: { row: Row; multiplier: number; distance: number } | undefined;
  for (const variable of variables) {
    const use = uses.get(variable)?.find(({ row }) => !used.includes(row));
    if (!use || (best && sum.distance(variable) <= best.distance)) continue;
    const multiplier = -of[variable] / use.coefficient;
    if (Math.abs(multiplier) > LARGEST_MULTIPLIER || Math.abs(multiplier) < 1 / LARGEST_MULTIPLIER) continue;
    best = { row: use.row, multiplier, distance: sum.distance(variable) };
  }
  if (!best || variables.length > LONGEST_SUM) return false;
  used.push(best.row);
  sum.add(best.row, best.multiplier);
  return true;
}

function bestCut(sum: RowSum, rounding: MixedRounding): Row | undefined {
  let best: { equation: Equation; divisor: number; depth: number } | undefined;
  for (const times of [1, -1]) {
    const equation = sum.equation(times);
    const found = equation && bestRounding(sum, equation);
    if (found && found.depth > (best?.depth ?? LEAST_DEPTH)) best = { equation, ...found };
  }
  return best && rounding.cutOf(best.equation, best.divisor, false);
}

/** Tries the coefficients of the integers that are off their bounds, then halves the best, and then complements them. */
function bestRounding(sum: RowSum, equation: Equation): { divisor: number; depth: number } | undefined {
  const loose = equation.terms.filter(({ isInteger, value, slack }) => isInteger && value > NEAR && !slack);
  if (loose.length === 0) return undefined;
  const best = { divisor: 1, depth: 0 };
  const improves = (divisor: number) => {
    const depth = depthOfCut(equation, divisor);
    if (depth <= best.depth + 1e-9) return false;
    [best.divisor, best.depth] = [divisor, depth];
    return true;
  };
  const sizes = [...new Set(loose.map(({ coefficient }) => Math.abs(coefficient)))].slice(0, MOST_DIVISORS);
  for (const divisor of [...sizes, Math.max(...sizes) + 1, 1]) improves(divisor);
  if (best.depth === 0) return undefined;
  const { divisor } = best;
  for (const parts of [2, 4, 8]) improves(divisor / parts);
  for (const term of loose)
    if (sum.complement(equation, term) && !improves(best.divisor)) sum.complement(equation, term);
  return best;
}
