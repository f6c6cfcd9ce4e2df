/**
 * Gomory's cuts. A fractional variable's row of the simplex tableau is a sum of the LP's rows in which every other
 * variable and slack is 0 at the LP's point. Rounding that sum always gives a cut, whatever the problem is about.
 */
import type { NodeLp, Separator } from '../model/model.js';
import { PARTS, roundedSum } from './rounding.js';

/** The multipliers are rounded to whole numbers of this part of 1. Most are simple fractions, and so stay exact. */
const MODULUS = 1024 * PARTS;
const MOST_CUTS = 30;
/** A value nearer than this to a whole number gives a weak cut with wild coefficients. */
const LEAST_FRACTION = 0.02;

export const gomoryCuts: Separator = {
  name: 'gomory',
  separate(point, lp: NodeLp) {
    const fraction = (variable: number) => Math.min(point[variable], 1 - point[variable]);
    return lp.fractional
      .filter((variable) => fraction(variable) >= LEAST_FRACTION)
      .sort((a, b) => fraction(b) - fraction(a))
      .slice(0, MOST_CUTS)
      .flatMap((variable) => {
        const multiples = lp
          .tableauRow(variable)
          .map(({ row, multiplier }) => ({ row, times: Math.round(multiplier * MODULUS) }));
        return roundedSum(multiples, MODULUS, point, variable) ?? [];
      });
  },
};
