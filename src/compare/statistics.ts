/** Means, and the bootstrap that says how far to trust a ratio of them. */
import { randomStreams } from '../hashi/generator/random.js';

/** A figure with its 95% confidence interval, which is null when there are too few boards to give one. */
export interface Estimate {
  value: number;
  interval: [low: number, high: number] | null;
}

export const RESAMPLES = 2000;
export const FEWEST_BOARDS = 5;
const TAIL = 0.025;
const SEED = 1;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The shifted geometric mean is `fromLogScale` of the mean of `toLogScale`. Zeros stay exactly 0 both ways. */
export function toLogScale(value: number, shift: number): number {
  return Math.log1p(value / shift);
}

export function fromLogScale(logarithm: number, shift: number): number {
  return shift * Math.expm1(logarithm);
}

/** What was measured on one board. Its figures are drawn together, which is what pairs them. */
type Figures = readonly number[];

/**
 * A seeded percentile bootstrap. Boards are drawn with replacement within each group, and `statistics` gets each
 * group's mean figures. It may return several ratios, which then share the draws. One that divides by 0 is null.
 */
export function bootstrap(
  groups: readonly (readonly Figures[])[],
  statistics: (means: Figures[]) => number[],
): (Estimate | null)[] {
  const values = statistics(groups.map(meanFigures));
  const sizes = groups.map((boards) => boards.length);
  const enough = sum(sizes) >= FEWEST_BOARDS && sizes.every((size) => size > 1);
  const random = randomStreams(SEED)();
  // Drawing n of n understates the variance of a mean by (n − 1)/n, which matters in small groups. n − 1 does not.
  const redraw = (boards: readonly Figures[]) =>
    meanFigures(boards.slice(1).map(() => boards[random.between(0, boards.length - 1)]));
  const resamples = Array.from({ length: enough ? RESAMPLES : 0 }, () => statistics(groups.map(redraw)));
  return values.map((value, k) =>
    Number.isFinite(value) ? { value, interval: middleOf(resamples.map((ratios) => ratios[k])) } : null,
  );
}

export function meanFigures(boards: readonly Figures[]): number[] {
  const totals = new Float64Array(boards[0].length);
  for (const figures of boards) for (let k = 0; k < totals.length; k++) totals[k] += figures[k];
  return Array.from(totals, (total) => total / boards.length);
}

function middleOf(values: readonly number[]): Estimate['interval'] {
  const sorted = Float64Array.from(values).sort();
  const cut = Math.floor(TAIL * sorted.length);
  const high = sorted[sorted.length - 1 - cut];
  return Number.isFinite(high) ? [sorted[cut], high] : null;
}
