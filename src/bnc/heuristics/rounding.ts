/**
 * Rounding. Each integer in turn gets its nearest whole value, or the next if propagation objects. The largest go
 * first, since a 1 usually settles more than a 0. An LP is solved only at the end, for the continuous variables.
 */
import { not } from '../model/literal.js';
import type { Heuristic, NodeLp } from '../model/model.js';
import { betterPoint } from './diving.js';

export const rounding: Heuristic = {
  name: 'rounding',
  propose: (point, _node, lp) => point && lp && roundAndPropagate(point, lp),
};

function roundAndPropagate(point: ArrayLike<number>, lp: NodeLp): ArrayLike<number> | undefined {
  const { domains } = lp;
  const variables = Array.from(point, (_, variable) => variable);
  const isOpen = (variable: number) =>
    domains.isInteger(variable) && domains.lower(variable) < domains.upper(variable);
  for (const variable of variables.filter(isOpen).sort((a, b) => point[b] - point[a])) {
    // A literal that is refused moves a bound past the nearest value, so each turn leaves fewer values.
    for (let refusals = 0; isOpen(variable);) {
      const lower = domains.lower(variable);
      const nearest = Math.min(Math.max(Math.round(point[variable]), lower), domains.upper(variable));
      const literal =
        nearest > lower ? domains.atLeast(variable, nearest) : not(domains.atLeast(variable, nearest + 1));
      if (!lp.suppose(literal) && (++refusals > 2 || !lp.suppose(not(literal)))) return undefined;
    }
  }
  return domains.hasContinuous ? betterPoint(lp) : variables.map((variable) => domains.lower(variable));
}
