/**
 * Presolve makes a model smaller and tighter before the search sees it (Savelsbergh; Achterberg et al.). Each kind of
 * step opens the way for others, so they take turns until little changes. draft.ts keeps the way back.
 */
import type { Deadline } from '../../support/clock.js';
import { faultOf, variablesOf, type FullVariable } from '../mixed/variables.js';
import type { Model } from '../model/model.js';
import { magnitude, withBothSides } from '../model/rows.js';
import type { PluginStats } from '../model/statistics.js';
import { GREATEST_TOTAL_COST, LARGEST_ROW } from '../model/validation.js';
import { commonStep } from '../model/whole-numbers.js';
import { dropDearerTwins, fixColumns, substitute } from './column-reductions.js';
import { Draft } from './draft.js';
import { mergeEqualRows, putInWholeNumbers, tightenBounds, tightenCoefficients } from './row-reductions.js';

const CHEAP_STEPS = [tightenBounds, fixColumns, tightenCoefficients, substitute];
/** These look at the whole model at once, so they wait until the others have run dry. */
const DEAR_STEPS = [mergeEqualRows, dropDearerTwins];
const MOST_TURNS = 30;
/** A turn that changes less than this share of the model is the last of its kind. */
const LEAST_SHARE = 0.002;

export interface Presolved {
  /** It minimises. */
  readonly model: Model;
  readonly start: ArrayLike<number> | undefined;
  readonly stats: PluginStats[];
  /** A solution of the given model, from one of the smaller. */
  restore(values: ArrayLike<number>): number[];
  /** A value of the given objective, from one of the smaller model's. */
  readonly ownValueOf: (cost: number) => number;
}

/** Undefined where the model is better left as it is. */
export function presolve(
  given: Model,
  variables: readonly FullVariable[],
  start: ArrayLike<number> | undefined,
  deadline: Deadline,
): Presolved | undefined {
  // Costs are counted in their common step, if they have one, so that sums of them stay exact.
  const objective = Array.from(given.objective ?? variables.map(() => 0));
  const isOfIntegers = variables.every(({ integer }) => integer);
  const step = isOfIntegers ? commonStep(objective) : undefined;
  const unit = (given.maximize ? -1 : 1) * (step ?? 1);
  const draft = new Draft(
    variables,
    objective.map((cost) => (step ? Math.round(cost / unit) : cost / unit) + 0),
  );
  draft.constant = (given.constant ?? 0) / unit;
  const all = [...draft.columns];
  for (const { variables: places, coefficients, lower, upper } of given.rows?.map(withBothSides) ?? [])
    draft.addRow(
      Array.from(places, (variable, k) => [all[variable], coefficients[k]]),
      lower,
      upper,
    );
  const inexact = [...draft.rows].filter((row) => !putInWholeNumbers(draft, row));
  if (variables.some(({ lower, upper }) => lower > upper) || (isOfIntegers && inexact.length > 0))
    return undefined;

  const stats = { name: 'presolve', calls: 0, deductions: 0, conflicts: 0, cuts: 0 };
  const apply = (steps: typeof CHEAP_STEPS) =>
    steps.reduce((sum, reduce) => sum + (draft.isInfeasible ? 0 : reduce(draft)), 0);
  for (
    let isWorthwhile = true;
    isWorthwhile && stats.calls < MOST_TURNS && !deadline.hasPassed();
    stats.calls++
  ) {
    const least = LEAST_SHARE * (draft.columns.size + draft.rows.size);
    let changes = apply(CHEAP_STEPS);
    if (changes <= least) changes += apply(DEAR_STEPS);
    stats.deductions += changes;
    isWorthwhile = changes > least;
  }
  stats.conflicts = +draft.isInfeasible;

  const kept = [...draft.columns];
  const model = modelOf(draft, given.objective !== undefined);
  const smallerStart = start && kept.map(({ index }) => start[index]);
  if (!isWithinLimits(model) || (smallerStart && faultOf(model, variablesOf(model), smallerStart)))
    return undefined;
  return {
    model,
    start: smallerStart,
    stats: [stats],
    restore(found) {
      const values = variables.map(() => 0);
      kept.forEach(({ index }, place) => (values[index] = found[place]));
      draft.restore(values);
      return values;
    },
    ownValueOf: (cost) => cost * unit + 0,
  };
}

function modelOf({ columns, rows, constant, isInfeasible }: Draft, hasObjective: boolean): Model {
  if (isInfeasible) return { variables: 0, rows: [{ variables: [], coefficients: [], lower: 1 }] };
  const places = new Map([...columns].map((column, place) => [column, place]));
  return {
    variables: [...columns].map(({ lower, upper, integer }) => ({ lower, upper, integer })),
    rows: [...rows].map(({ terms, lower, upper }) => ({
      variables: [...terms.keys()].map((column) => places.get(column) ?? 0),
      coefficients: [...terms.values()],
      lower,
      upper,
    })),
    objective: hasObjective ? [...columns].map(({ cost }) => cost) : undefined,
    constant,
  };
}

/** Counting in steps and substituting can both make numbers larger. */
function isWithinLimits({ objective = [], rows = [] }: Model): boolean {
  return (
    magnitude(objective) <= GREATEST_TOTAL_COST &&
    rows.every((row) => magnitude(row.coefficients) <= LARGEST_ROW)
  );
}
