/** The whole search in one call, for those who don't need to pause it. */
import { Allowance } from '../support/allowance.js';
import { AMOUNT } from '../support/validation.js';
import type { Model } from './model/model.js';
import type { SearchOptions } from './model/options.js';
import type { SearchStats } from './model/statistics.js';
import { validator } from './model/validation.js';
import { Search } from './search.js';
import { SEARCH_OPTIONS } from './settings.js';

/** How `optimize` ended. After `stopped` only `bound` is proved, and `values` is the best solution so far, if any. */
export type OptimizeResult = {
  values: number[] | undefined;
  /** The cost of `values`, or Infinity if there are none. */
  objective: number;
  /** No solution costs less. It equals `objective` unless the search was stopped. */
  bound: number;
  /** Their difference as a share of the larger in size: 0 once the search has ended, Infinity with no solution yet. */
  gap: number;
  stats: SearchStats;
} & ({ status: 'solved'; values: number[] } | { status: 'infeasible' } | { status: 'stopped' });

/** Finds a cheapest solution, or any solution if the model has no objective. */
export function optimize(
  model: Model,
  options: SearchOptions & { readonly timeLimitMs?: number; readonly nodeLimit?: number } = {},
): OptimizeResult {
  validator.fields('options', options, { ...SEARCH_OPTIONS, timeLimitMs: AMOUNT, nodeLimit: AMOUNT });
  const { timeLimitMs, nodeLimit, ...searchOptions } = options;
  const allowance = new Allowance({ timeLimitMs, nodeLimit });
  const search = new Search(model, searchOptions);
  let last = allowance.run(search);
  while (last === 'solution' && model.objective) last = allowance.run(search);
  const { objective, bound, gap, stats } = search;
  const values = search.values && Array.from(search.values);
  const figures = { objective, bound, gap, stats };
  if (last === 'paused') return { status: 'stopped', values, ...figures };
  return values ? { status: 'solved', values, ...figures } : { status: 'infeasible', values, ...figures };
}
