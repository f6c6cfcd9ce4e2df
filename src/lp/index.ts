/** Linear programs: the interface that the search sees, and our own simplex behind it. */
export { dualSimplex } from './simplex/general-simplex.js';
export type * from './program/linear-program.js';
