/** The whole job in one call: presolve, search, and bring the answer back to the model as it was given. */
import { Allowance } from '../support/allowance.js';
import { runTask, runTaskInSlices, SLICE_MS, unlessStopped, type Task } from '../support/task.js';
import { AMOUNT, BOOLEAN, FUNCTION, OBJECT, PLUGINS, type Specs } from '../support/validation.js';
import { Search, validateStart } from './mixed-search.js';
import { faultOf, variablesOf, type FullVariable } from './mixed/variables.js';
import type { Model } from './model/model.js';
import type { SearchOptions } from './model/options.js';
import { activity, gapBetween } from './model/rows.js';
import type { SearchStats } from './model/statistics.js';
import { validateModel, validator } from './model/validation.js';
import { presolve, type Presolved } from './presolve/presolve.js';
import type { SearchStatus } from './search.js';
import { SEARCH_OPTIONS, withStrategy } from './settings.js';

/** The options of `optimize`. */
export interface OptimizeOptions extends SearchOptions {
  readonly timeLimitMs?: number;
  readonly nodeLimit?: number;
  /** Whether to make the model smaller first. It is skipped where a plug-in, a listener or the duals would show it. Default: true, with an objective or a list of variables. */
  readonly presolve?: boolean;
}

/** How far a search has come. */
export interface OptimizeProgress {
  /** The objective's value at the best solution. With no solution it is the worst there is, ±Infinity. */
  objective: number;
  /** No solution is better. It equals `objective` unless the search was stopped or a gap was allowed. */
  bound: number;
  /** Their difference as a share of the larger in size: 0 once they meet, Infinity with no solution yet. */
  gap: number;
  stats: SearchStats;
}

/** How `optimize` ended. After `stopped` only `bound` is proved, and `values` is the best solution so far, if any. */
export type OptimizeResult = OptimizeProgress & {
  values: number[] | undefined;
  /** For a solved LP, by row: how the objective changes for each unit that the row's side rises. */
  duals?: number[];
  /** For a solved LP, by variable: how the objective changes for each unit that the variable rises. */
  reducedCosts?: number[];
} & ({ status: 'solved'; values: number[] } | { status: 'infeasible' | 'unbounded' | 'stopped' });

const OPTIONS: Specs<OptimizeOptions> = {
  ...SEARCH_OPTIONS,
  timeLimitMs: AMOUNT,
  nodeLimit: AMOUNT,
  presolve: BOOLEAN,
};
const STATUSES = {
  solution: 'solved',
  exhausted: 'solved',
  unbounded: 'unbounded',
  paused: 'stopped',
} as const;

/** Finds a best solution, or any solution if the model has no objective. */
export function optimize(model: Model, options: OptimizeOptions = {}): OptimizeResult {
  validator.fields('options', options, OPTIONS);
  return runTask(new Optimization(model, options).run(Infinity));
}

/** Like `optimize`, and with the same result, but it lets the event loop run about every 5 ms. An abort ends it as `stopped`. */
export async function optimizeAsync(
  model: Model,
  options: OptimizeOptions & {
    readonly signal?: { readonly aborted: boolean };
    readonly onProgress?: (progress: OptimizeProgress) => void;
  } = {},
): Promise<OptimizeResult> {
  validator.fields('options', options, { ...OPTIONS, signal: OBJECT, onProgress: FUNCTION });
  const { signal, onProgress, ...others } = options;
  const optimization = new Optimization(model, others);
  return runTaskInSlices(optimization.run(SLICE_MS), signal, () => onProgress?.(optimization.progress()));
}

/** The same as a task, for options that are known to be valid. */
export function optimizing(model: Model, options: OptimizeOptions): Task<OptimizeResult> {
  return new Optimization(model, options).run(SLICE_MS);
}

/** A file must have an objective, so one that asks for any solution has zeros. No bound can then prune, but clauses can. */
export function asOptimized(model: Model, chosen: SearchOptions): { model: Model; options: SearchOptions } {
  const options = withStrategy(chosen);
  if (typeof model.variables === 'number' || model.objective?.some((cost) => cost !== 0))
    return { model, options };
  const { learning = true, heuristics = ['diving'] } = options;
  return { model: { ...model, objective: undefined }, options: { ...options, learning, heuristics } };
}

class Optimization {
  private readonly model: Model;
  private readonly allowance: Allowance;
  private readonly variables: FullVariable[];
  private readonly searchOptions: SearchOptions;
  private presolved: Presolved | undefined;
  private search: Search;
  private values: number[] | undefined = undefined;

  constructor(given: Model, { timeLimitMs, nodeLimit, presolve: asked, ...chosen }: OptimizeOptions) {
    this.allowance = new Allowance({ timeLimitMs, nodeLimit });
    validateModel(given);
    const { model, options } = asOptimized(given, chosen);
    [this.model, this.searchOptions] = [model, options];
    this.variables = variablesOf(model);
    if (options.start) validateStart(model, this.variables, options.start);
    const isWanted =
      asked ?? (options.strategy !== 'textbook' && (model !== given || model.objective !== undefined));
    if (isWanted && !options.listener && !hasPlugins(model) && this.variables.some(({ integer }) => integer))
      this.presolved = presolve(model, this.variables, options.start, this.allowance.deadline);
    const { model: smaller = model, start = options.start } = this.presolved ?? {};
    const probing = options.probing ?? (this.presolved && 'brief');
    this.search = new Search({ ...smaller, monitor: model.monitor }, { ...options, start, probing });
  }

  *run(sliceMs: number): Task<OptimizeResult> {
    const last = (yield* unlessStopped(this.searching(sliceMs))) ?? 'paused';
    const status = STATUSES[last];
    if (status !== 'unbounded') this.polish();
    const { values, search } = this;
    if (status !== 'solved') return { status, values, ...this.progress() };
    if (!values) return { status: 'infeasible', values, ...this.progress() };
    return { status, values, ...this.progress(), ...(!this.presolved && search.prices) };
  }

  progress(): OptimizeProgress {
    const { search, presolved, model, values } = this;
    const plugins = [...(presolved?.stats ?? []), ...search.stats.plugins].map((row) => ({ ...row }));
    const stats = { ...search.stats, plugins };
    const valueOf = presolved?.ownValueOf ?? ((value: number) => value);
    const row = {
      variables: [...this.variables.keys()],
      coefficients: model.objective ?? this.variables.map(() => 0),
    };
    const isKnown = values && Number.isFinite(search.objective);
    const objective = isKnown ? activity(row, values, model.constant) : valueOf(search.objective);
    const bound = search.gap === 0 ? objective : valueOf(search.bound);
    return { objective, bound, gap: gapBetween(objective, bound), stats };
  }

  private *searching(sliceMs: number): Task<SearchStatus> {
    const { allowance, model } = this;
    for (;;) {
      yield;
      const { search } = this;
      const status = allowance.run(search, { timeMs: sliceMs });
      if (
        status === 'exhausted' ||
        (status === 'paused' && (search.pausedBy === 'nodes' || allowance.deadline.hasPassed()))
      )
        return status;
      if (status !== 'paused' && this.takeSolution() && (status === 'unbounded' || !model.objective))
        return status;
    }
  }

  /** Cuts and presolve leave traces of rounding in the continuous values. One LP with the integers fixed removes them. */
  private polish(): void {
    const { model, variables, values } = this;
    const integers = variables.filter(({ integer }) => integer).length;
    if (!values || integers === 0 || integers === variables.length || hasPlugins(model)) return;
    const fixed = variables.map((variable, k) =>
      variable.integer ? { lower: values[k], upper: values[k] } : variable,
    );
    const lp = new Search({ ...model, variables: fixed, monitor: undefined });
    if (lp.run({ timeMs: this.allowance.deadline.leftMs() }) === 'solution')
      this.values = Array.from(lp.values ?? values);
  }

  /** Returns false if rounding on the way back from presolve has spoilt it. The search then starts again without. */
  private takeSolution(): boolean {
    const { presolved, model } = this;
    const found = this.search.values ?? [];
    const values = presolved ? presolved.restore(found) : Array.from(found);
    if (presolved && faultOf(model, this.variables, values)) {
      this.presolved = undefined;
      this.search = new Search(model, {
        ...this.searchOptions,
        start: this.values ?? this.searchOptions.start,
      });
      return false;
    }
    this.values = values;
    return true;
  }
}

/** Whether the model has parts that speak of its variables by number. */
export function hasPlugins(model: Model): boolean {
  const fields = [...Object.keys(PLUGINS), 'branchAfter', 'sweep', 'relaxedRows'] as (keyof Model)[];
  return fields.some((field) => field !== 'monitor' && [model[field] ?? []].flat().length > 0);
}
