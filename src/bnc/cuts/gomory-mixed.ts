/**
 * Gomory's mixed-integer cuts. A fractional variable's row of the simplex tableau is a sum of rows in which every other
 * variable and slack is at a bound. So rounding it (mixed-rounding.ts) always cuts the point off, whatever the model is about.
 */
import type { DerivedRow } from '../model/events.js';
import type { NodeLp, Separator } from '../model/model.js';
import { MixedRounding } from './mixed-rounding.js';
import { RowSum } from './row-sum.js';

const MOST_TRIED = 100;
/** Dense cuts slow down every later pivot. A cut may have this many variables, and this share of all besides. */
const SHORT = 15;
const DENSITY = 0.03;
const LEAST_MULTIPLIER = 1e-10;

export const gomoryMixedCuts: Separator & { leastDepth: number } = {
  name: 'gomory-mixed',
  leastDepth: 0.002,
  separate(point, lp: NodeLp) {
    const sum = new RowSum(point, lp);
    const rounding = new MixedRounding(sum);
    const fraction = (variable: number) => Math.abs(point[variable] - Math.round(point[variable]));
    const cuts: DerivedRow[] = [];
    for (const variable of lp.fractional.toSorted((a, b) => fraction(b) - fraction(a)).slice(0, MOST_TRIED)) {
      sum.clear();
      const rows = lp
        .tableauRow(variable)
        .filter(({ multiplier }) => Math.abs(multiplier) > LEAST_MULTIPLIER);
      for (const { row, multiplier } of rows) sum.add(row, multiplier);
      const equation = sum.equation(1);
      const cut = equation && rounding.cutOf(equation, 1, true);
      if (cut && cut.variables.length <= SHORT + DENSITY * point.length)
        cuts.push({ ...cut, origin: () => ({ type: 'rounded', rows, variable }) });
    }
    return cuts;
  },
};
