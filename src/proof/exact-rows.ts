/** The search takes a row for met within a tolerance, and a proof has none. This file deals with the values in between. */
import type { Domains, Plugins, Rule, TrailView } from '../bnc/index.js';
import { abs } from '../verify/fraction.js';
import { holdsAt, valueAt, type Constraint } from '../verify/statement.js';
import { refuse } from './scope.js';

/** A miss below this share of a row's largest coefficient is more likely rounding in its numbers than what was meant. */
const NOISE_SHARE = 10n ** 11n;

/** Whether values meet the rows exactly. If only noise is against them, either verdict might mislead, so it throws. */
export function areMet(rows: readonly Constraint[], values: readonly bigint[]): boolean {
  const broken = rows.filter((row) => !holdsAt(row, values));
  const isNoise = (row: Constraint) => {
    const miss = abs(valueAt(row, values) - row.side) * NOISE_SHARE;
    return (row.scale ?? 1n) > 1n && row.coefficients.some((coefficient) => abs(coefficient) > miss);
  };
  if (broken.length > 0 && broken.every(isNoise))
    refuse(
      `a solution misses the row "${broken[0].name}" only by rounding in its numbers. Write those with fewer digits`,
    );
  return broken.length === 0;
}

/** Keeps a search from values that break a row within its tolerance. No cut could do that, so a propagator does. */
export function exactRows(rows: readonly Constraint[], domainsOf: () => Domains, count: number): Plugins {
  const variables = [...Array(count).keys()];
  const failIfBroken = (trail: TrailView, rule: Rule) => {
    const domains = domainsOf();
    if (variables.some((variable) => domains.lower(variable) < domains.upper(variable))) return;
    const values = variables.map((variable) => BigInt(domains.lower(variable)));
    if (!areMet(rows, values))
      rule.fail(Array.from({ length: trail.length }, (_, position) => trail.literalAt(position)));
  };
  // The search tries a whole point by fixing the literals that there are, so those that pin it down must exist.
  const makeLiterals = (values: ArrayLike<number>) => {
    const domains = domainsOf();
    if (areMet(rows, Array.from(values, BigInt))) return [];
    for (const variable of variables.filter((each) => !domains.isBinary(each))) {
      domains.atLeast(variable, values[variable]);
      domains.atLeast(variable, values[variable] + 1);
    }
    return [];
  };
  return {
    incrementalPropagators: [
      { name: 'exact-rows', start: (trail, rule) => ({ propagate: () => failIfBroken(trail, rule) }) },
    ],
    lazyConstraints: [{ name: 'exact-point', check: makeLiterals }],
  };
}
