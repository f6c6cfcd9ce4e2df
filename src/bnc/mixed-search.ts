/**
 * The search that users get. It is the one loop of search.ts, with the parts that general integer and continuous
 * variables need, and with figures in the model's own sense. Inside, the search always minimises and has no constant.
 */
import { dualSimplex } from '../lp/index.js';
import { withProofs } from '../lp/with-proofs.js';
import { gomoryMixedCuts } from './cuts/gomory-mixed.js';
import { mixedIntegerRounding } from './cuts/mixed-integer-rounding.js';
import type { Listener, SearchEvent } from './model/events.js';
import type { Model } from './model/model.js';
import type { SearchOptions, Settings } from './model/options.js';
import { validateModel } from './model/validation.js';
import { ZERO_ONE_PARTS, type Parts } from './parts.js';
import { ZeroOneSearch } from './search.js';
import { resolveSettings, validateOptions, withStrategy } from './settings.js';
import { RowPropagator } from './propagation/row-propagator.js';
import { reliabilityBranching } from './tree/reliability-branching.js';
import { textbookBranching } from './tree/textbook-branching.js';
import { onBinaryRows } from './mixed/binary-rows.js';
import { MixedDomains } from './mixed/mixed-domains.js';
import { MixedLeaves } from './mixed/mixed-leaves.js';
import { MixedRows } from './mixed/mixed-rows.js';
import { faultOf, isBinary, variablesOf, type FullVariable } from './mixed/variables.js';

const FAMILIES = {
  ...Object.fromEntries(
    Object.entries(ZERO_ONE_PARTS.families).map(([name, family]) => [name, onBinaryRows(family)]),
  ),
  mir: mixedIntegerRounding,
  'gomory-mixed': gomoryMixedCuts,
};

/** One search of one model. */
export class Search extends ZeroOneSearch {
  private readonly given: Model;

  constructor(model: Model, options: SearchOptions = {}) {
    validateModel(model);
    validateOptions(options);
    const variables = variablesOf(model);
    if (options.start) validateStart(model, variables, options.start);
    const settings = {
      ...withDefaults(model, variables, options),
      listener: options.listener && inOwnSense(model, options.listener),
      lpBackend: options.lpBackend && withProofs(options.lpBackend),
    };
    super(asMinimization(model, variables.length), settings, partsFor(variables, settings));
    this.given = model;
  }

  /** The objective's value at `values`. Before the first solution it is the worst there is, ±Infinity. */
  override get objective(): number {
    return valueOfCost(this.given, super.objective);
  }

  /** No solution is better. It comes nearer to `objective` as the search goes on. */
  override get bound(): number {
    return valueOfCost(this.given, super.bound);
  }

  /** For an LP that is solved: how the objective changes with each row's side, and with each variable. */
  get prices(): { duals: number[]; reducedCosts: number[] } | undefined {
    const { leaves, domains, given } = this;
    const lp = leaves instanceof MixedLeaves ? leaves.completion : undefined;
    if (lp?.status !== 'optimal' || (domains as MixedDomains).integers.length > 0) return undefined;
    const { duals, reducedCosts } = lp.prices();
    const signed = (price: number) => (given.maximize ? -price : price) + 0;
    return {
      duals: duals.slice(0, given.rows?.length ?? 0).map(signed),
      reducedCosts: reducedCosts.map(signed),
    };
  }
}

function asMinimization(model: Model, count: number): Model {
  const { objective, maximize, constant = 0 } = model;
  if (!maximize) return { ...model, variables: count };
  const costs = objective && Array.from(objective, (cost) => 0 - cost);
  return { ...model, variables: count, objective: costs, constant: -constant, maximize: false };
}

function valueOfCost({ maximize, constant = 0 }: Model, cost: number): number {
  return constant + (maximize ? -cost : cost);
}

/** The options, with those defaults that differ from a 0-1 program's. */
function withDefaults({ objective }: Model, variables: FullVariable[], given: SearchOptions): SearchOptions {
  const options = withStrategy(given);
  if (variables.every(isBinary)) return options;
  // With no integers there is no tree, and the LP need be solved only once, as the one leaf.
  if (!variables.some(({ integer }) => integer))
    return { ...options, lpSchedule: options.lpSchedule ?? 'never' };
  if (!objective) return options;
  const { cuts = ['mir', 'gomory-mixed', 'cover', 'clique', 'zero-half'] } = options;
  return {
    ...options,
    cuts,
    branching: options.branching ?? (options.learning ? 'activity' : 'reliability'),
  };
}

/** Without propagation, even a 0-1 program needs the mixed leaves, which check each solution against the rows. */
function partsFor(variables: readonly FullVariable[], options: SearchOptions): Parts {
  const { propagation = true } = options;
  const shared: Parts = {
    ...ZERO_ONE_PARTS,
    families: FAMILIES,
    branching: (name, ...rest) =>
      name === 'textbook' ? textbookBranching : reliabilityBranching(name, ...rest),
  };
  if (propagation && variables.every(isBinary)) return shared;
  return {
    ...shared,
    simplex: dualSimplex,
    domains: (_, running) =>
      running.add({
        name: 'bounds',
        start: (trail, rule) => new MixedDomains(trail, rule, variables, options),
      }),
    rows: (trail, rule, domains) =>
      propagation ? new MixedRows(trail, rule, domains as MixedDomains) : new IdleRows(trail, rule, 0),
    leaves: (...parts) => new MixedLeaves(...parts),
  };
}

/** Stands in for the propagation of rows where that is off. */
class IdleRows extends RowPropagator {
  override add(): void {}
}

/** What a search of this model would run with: every option, given or not. */
export function settingsOf(model: Model, options: SearchOptions): Settings {
  return resolveSettings(withDefaults(model, variablesOf(model), options), model, dualSimplex);
}

export function validateStart(
  model: Model,
  variables: readonly FullVariable[],
  start: ArrayLike<number>,
): void {
  if (start.length !== variables.length)
    throw new RangeError(`The start must have a value for each of the ${variables.length} variables`);
  const fault = faultOf(model, variables, start);
  if (fault) throw new RangeError(`The start is no solution. ${fault}`);
}

function inOwnSense(model: Model, listener: Listener): Listener {
  if (!model.maximize && !model.constant) return listener;
  const convert = (event: SearchEvent): SearchEvent => {
    if (event.type === 'prune') return { ...event, bound: valueOfCost(model, event.bound) };
    if (event.type !== 'lp' && event.type !== 'trial') return event;
    return { ...event, objective: valueOfCost(model, event.objective) };
  };
  return (event) => listener(convert(event));
}
