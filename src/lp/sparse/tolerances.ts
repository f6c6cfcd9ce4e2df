/** Each question that rounding blurs has its own tolerance. Rows are scaled first, to coefficients below 2. */

/** How far a value may lie outside its bounds. */
export const PRIMAL_TOLERANCE = 1e-9;
/** The same for an LP whose violations prove to be rounding errors. */
export const LOOSEST_PRIMAL_TOLERANCE = 1e-7;
/** How far a reduced cost may have the wrong sign, for costs near 1. */
export const DUAL_TOLERANCE = 1e-9;
/** The smallest entry that may be a pivot. */
export const PIVOT_TOLERANCE = 1e-11;
/** The same for a variable with a missing bound, which the ratio test can't pass over. */
export const OPEN_PIVOT_TOLERANCE = 1e-9;
/** How far, relatively, the pivot computed by row may differ from the pivot computed by column. */
export const PIVOT_AGREEMENT = 1e-7;
/** A computed entry smaller than this is taken for a zero. */
export const ZERO_TOLERANCE = 1e-14;
/** Moving to a bound beyond this would drown the other values in rounding, so it is avoided as if it were missing. */
export const FAR = 1e7;
