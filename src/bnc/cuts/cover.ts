/**
 * Knapsack cover cuts (Crowder, Johnson and Padberg). A cover is a set of literals that together overfill a knapsack,
 * so one of them is false. Lifting then gives each other literal the largest coefficient that keeps the cut valid.
 * The order of lifting is that of Gu, Nemhauser and Savelsbergh.
 */
import type { DerivedRow } from '../model/events.js';
import { knapsackOf, rowOf, sidesOf, truthAt, type Knapsack } from '../model/knapsack.js';
import type { NodeLp, Separator } from '../model/model.js';
import { withBothSides, type Row } from '../model/rows.js';
import { isInWholeNumbers } from '../model/whole-numbers.js';

/** Lifting takes time in proportion to the cut's side. */
const LARGEST_SIDE = 200;

export type SideOfRow = Knapsack & { readonly row: Row };

/** The knapsacks of the rows that are in whole numbers, and have a fractional variable. */
export function fractionalKnapsacks(rows: readonly Row[], point: ArrayLike<number>): SideOfRow[] {
  return rows
    .filter((row) => row.variables.some((variable) => !Number.isInteger(point[variable])))
    .map(withBothSides)
    .filter(isInWholeNumbers)
    .flatMap((row) => sidesOf(row).map((sign) => ({ ...knapsackOf(row, sign), row })));
}

export const coverCuts: Separator = {
  name: 'cover',
  separate: (point, lp: NodeLp) =>
    fractionalKnapsacks(lp.modelRows(), point)
      .filter(({ weights }) => weights[0] > weights[weights.length - 1])
      .flatMap((knapsack) => liftedCover(knapsack, point) ?? []),
};

function liftedCover(
  { literals, weights, capacity, row }: SideOfRow,
  point: ArrayLike<number>,
): DerivedRow | undefined {
  const truth = literals.map((literal) => truthAt(literal, point));
  const truestFirst = [...literals.keys()].sort((j, k) => truth[k] - truth[j]);
  const cover = minimalCover(
    truestFirst.filter((k) => truth[k] > 0),
    weights,
    capacity,
  );
  // The cut starts from the fractional part of the cover, with the rest taken as packed.
  const packed = cover.filter((k) => truth[k] === 1);
  const core = cover.filter((k) => truth[k] < 1);
  if (core.length === 0) return undefined;

  const coefficients = literals.map(() => 0);
  /** By value of the cut's left side: the least weight that reaches it. */
  const lightest = [0];
  const mostWithin = (weight: number) => lightest.findLastIndex((least) => least <= weight);
  const include = (k: number, coefficient: number) => {
    coefficients[k] = coefficient;
    for (let value = lightest.length, end = value + coefficient; value < end; value++)
      lightest.push(Infinity);
    for (let value = lightest.length - 1; coefficient > 0 && value > 0; value--) {
      lightest[value] = Math.min(lightest[value], lightest[Math.max(value - coefficient, 0)] + weights[k]);
    }
  };
  let room = packed.reduce((left, k) => left - weights[k], capacity);
  let side = core.length - 1;
  const waiting = new Set(truestFirst);
  for (const k of cover) waiting.delete(k);
  const liftUp = (k: number) => {
    if (weights[k] <= room && waiting.delete(k)) include(k, side - mostWithin(room - weights[k]));
  };

  for (const k of core) include(k, 1);
  for (const k of waiting) if (truth[k] > 0) liftUp(k);
  for (const k of packed) {
    room += weights[k];
    const gain = mostWithin(room) - side;
    side += gain;
    if (side > LARGEST_SIDE) return undefined;
    include(k, gain);
  }
  for (const k of waiting) liftUp(k);
  const used = [...literals.keys()].filter((k) => coefficients[k] > 0);
  const cut = rowOf({
    literals: used.map((k) => literals[k]),
    weights: used.map((k) => coefficients[k]),
    capacity: side,
  });
  return { ...cut, origin: () => ({ type: 'overfilled', rows: [row] }) };
}

/** Takes candidates until they overfill the knapsack, and then drops, latest first, those that are not needed. */
function minimalCover(candidates: readonly number[], weights: readonly number[], capacity: number): number[] {
  let excess = -capacity;
  let taken = 0;
  while (taken < candidates.length && excess <= 0) excess += weights[candidates[taken++]];
  if (excess <= 0) return [];
  const cover: number[] = [];
  for (const k of candidates.slice(0, taken).reverse()) {
    if (weights[k] < excess) excess -= weights[k];
    else cover.push(k);
  }
  return cover;
}
