/** The arithmetic of rows and bounds, done afresh from the events so that a caption can show it. */
import { literalOf, type Literal, type Row, type WeightedRow } from '../../bnc/zero-one.js';
import { activity } from '../../bnc/internals.js';
import type { Domain, Notation, Sum } from '../../trace/notation.js';
import type { EventOf } from '../../trace/stream.js';

export { activity };
export const TOLERANCE = 1e-6;
const NOISE = 1e-9;

/** Leaves out each bound that another of the list implies. */
export function strongest(notation: Notation, literals: readonly Literal[]): Literal[] {
  const kept = new Map<string, Literal>();
  for (const literal of literals) {
    const { index, relation, value } = notation.boundOf(literal);
    const rival = kept.get(relation + index);
    const gain =
      rival === undefined ? 1 : (value - notation.boundOf(rival).value) * (relation === '>=' ? 1 : -1);
    if (gain > 0) kept.set(relation + index, literal);
  }
  return [...kept.values()];
}

/** How far a point is inside a row: 0 if the row is tight, and negative if it is violated. */
export function slack(row: Row, point: ArrayLike<number>): number {
  const value = activity(row, point);
  return Math.min(value - (row.lower ?? -Infinity), (row.upper ?? Infinity) - value);
}

/** The side of a row that a point is nearer to. With `sign`, the row reads sum + sign·slack = side. */
export function nearerSide(row: Row, point: ArrayLike<number>): { side: number; sign: number } {
  const { lower = -Infinity, upper = Infinity } = row;
  const value = activity(row, point);
  return upper - value <= value - lower ? { side: upper, sign: 1 } : { side: lower, sign: -1 };
}

/** The values of 0-1 variables that each add to the left side of a row `sum ≤ upper`. */
export function choicesOf({ variables, coefficients }: Sum): Literal[] {
  return variables.map((variable, k) => literalOf(variable, Number(coefficients[k] > 0)));
}

/** The least and the most that a sum can be within the bounds. */
function reachOf(notation: Notation, { variables, coefficients }: Sum, domain: Domain): [number, number] {
  let [least, most] = [0, 0];
  variables.forEach((variable, k) => {
    if (coefficients[k] === 0) return;
    const ends = notation.rangeOf(variable, domain).map((end) => coefficients[k] * end);
    least += Math.min(...ends);
    most += Math.max(...ends);
  });
  return [least, most];
}

/** Whether no values within the bounds meet a row. */
export function isOutOfReach(notation: Notation, row: Row, domain: Domain): boolean {
  const [least, most] = reachOf(notation, row, domain);
  return most < (row.lower ?? -Infinity) - TOLERANCE || least > (row.upper ?? Infinity) + TOLERANCE;
}

/** The left side of a sum of rows, without the terms that cancel. */
export function addUp(rows: readonly WeightedRow[]): Sum {
  const sum = new Map<number, number>();
  for (const { row, multiplier } of rows)
    row.variables.forEach((variable, k) =>
      sum.set(variable, (sum.get(variable) ?? 0) + multiplier * row.coefficients[k]),
    );
  const terms = [...sum].filter(([, coefficient]) => Math.abs(coefficient) > NOISE).sort(([a], [b]) => a - b);
  return {
    variables: terms.map(([variable]) => variable),
    coefficients: terms.map(([, coefficient]) => coefficient),
  };
}

function sideOfSum(rows: readonly WeightedRow[]): number {
  return rows.reduce(
    (sum, { row, multiplier }) => sum + multiplier * ((multiplier > 0 ? row.lower : row.upper) ?? 0),
    0,
  );
}

/** The rows of a proof add up to `total`, a row with a lower side, whose sum is at most `most` within the bounds. */
export interface Refutation {
  rows: WeightedRow[];
  total: Row & { lower: number };
  most: number;
  /** Where the first row says that the incumbent must be beaten: the best objective that the other rows allow. */
  bestValue: number | undefined;
}

export function refutationOf(
  notation: Notation,
  { source, proof = [] }: EventOf<'conflict'>,
  domain: Domain,
): Refutation {
  const objective = source === 'bound' ? notation.objective : undefined;
  const used = proof.filter(({ multiplier }) => Math.abs(multiplier) > NOISE);
  // A Farkas ray has no scale of its own, and whole multipliers are the easiest to check.
  const unit = objective
    ? 1
    : used.reduce((least, row) => Math.min(least, Math.abs(row.multiplier)), Infinity);
  const rows = used.map(({ row, multiplier }) => ({ row, multiplier: multiplier / unit }));
  const total = { ...addUp(rows), lower: sideOfSum(rows) };
  const [, most] = reachOf(notation, total, domain);
  const bestValue = objective && objective.constant + objective.sign * (sideOfSum(rows.slice(1)) - most);
  return { rows, total, most, bestValue };
}

/** What each step of a variable away from its bound at the LP's point adds to the cost, at the least. By variable. */
export function reducedCostsOf({ objective }: Notation, { proof = [] }: EventOf<'lp'>): number[] {
  const costs = objective?.coefficients.map((coefficient) => objective.sign * coefficient) ?? [];
  const { variables, coefficients } = addUp(proof);
  variables.forEach((variable, k) => (costs[variable] -= coefficients[k]));
  return costs.map((cost) => (Math.abs(cost) > NOISE ? cost : 0));
}
