import type { Model } from '../bnc/index.js';
import { valueAt, type Statement } from '../verify/statement.js';

/** The values and the objective as numbers of JavaScript. */
export function optimumAt(
  { constant = 0 }: Partial<Model>,
  { objective }: Statement,
  values: readonly bigint[],
) {
  const places = `${objective.scale}`.length - 1;
  return {
    values: values.map(Number),
    objective: constant + Number(`${valueAt(objective, values)}e-${places}`),
  };
}
