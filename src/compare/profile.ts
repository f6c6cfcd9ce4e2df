/** Performance profiles, after Dolan and Moré (2002): how often each configuration is within some factor of the best. */
import { groupBy, hasVerdict, isMeasured, type MeasuredRun, type Run } from './runs.js';

/**
 * For each configuration, its cost over the least cost, on each board and seed that all have run. A run with no verdict
 * is within no factor, and has Infinity.
 */
export function factorsOfBest(
  runs: readonly Run[],
  names: readonly string[],
  cost: (run: MeasuredRun) => number,
): number[][] {
  const cases = [...groupBy(runs, ({ board, seed }) => `${seed} ${board}`).values()];
  const costOf = (run?: Run) => (run && isMeasured(run) && hasVerdict(run) ? cost(run) : Infinity);
  const factors = cases
    .filter((ofCase) => ofCase.length === names.length)
    .map((ofCase) => {
      const costs = names.map((name) => costOf(ofCase.find((run) => run.configuration === name)));
      const least = Math.min(...costs);
      // A coarse clock can give a time of 0.
      return costs.map((cost) => (cost === Infinity ? Infinity : cost === least ? 1 : cost / least));
    });
  return names.map((_, k) => factors.map((ofCase) => ofCase[k]));
}
