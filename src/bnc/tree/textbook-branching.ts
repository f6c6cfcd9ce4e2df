/** The textbook's rule: the most fractional variable, the first of equals, and its lower child first. No seed varies it. */
import type { BranchingRule } from '../model/model.js';
import { DOWN } from './pseudocosts.js';
import { firstChild } from './reliability-branching.js';

/** Fractions that differ by less than this differ only by the LP's noise. */
const TIE = 1e-7;

export const textbookBranching: BranchingRule = {
  name: 'textbook',
  choose(_node, point, lp) {
    if (!point || !lp?.fractional.length) return undefined;
    const fraction = (variable: number) => Math.abs(point[variable] - Math.round(point[variable]));
    const chosen = lp.fractional.reduce((best, next) =>
      fraction(next) > fraction(best) + TIE ? next : best,
    );
    return firstChild(lp.domains, chosen, point[chosen], DOWN);
  },
};
