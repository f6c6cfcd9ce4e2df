/** The values that each option takes, and its default: what pays on the model's kind. */
import type { LpBackend } from '../lp/index.js';
import {
  AMOUNT,
  BOOLEAN,
  FUNCTION,
  INTEGER,
  OBJECT,
  oneOf,
  someOf,
  type Specs,
} from '../support/validation.js';
import type { Model } from './model/model.js';
import {
  BRANCHINGS,
  CUT_FAMILIES,
  HEURISTIC_NAMES,
  LP_SCHEDULES,
  PROBING_TIMES,
  type SearchOptions,
  type Settings,
} from './model/options.js';
import { NUMBERS, validatePlugin, validator } from './model/validation.js';
import { depthFirst, plunging } from './tree/node-selection.js';

export const SEARCH_OPTIONS: Specs<SearchOptions> = {
  strategy: oneOf(['auto', 'textbook']),
  propagation: BOOLEAN,
  lpSchedule: oneOf(LP_SCHEDULES),
  lpBackend: FUNCTION,
  learning: BOOLEAN,
  nodeSelector: OBJECT,
  branching: oneOf(BRANCHINGS),
  cuts: someOf(CUT_FAMILIES),
  heuristics: someOf(HEURISTIC_NAMES),
  reducedCostFixing: BOOLEAN,
  tightening: BOOLEAN,
  probing: oneOf(PROBING_TIMES),
  seed: INTEGER,
  gap: { expected: 'a number from 0 to 1', accepts: (value) => AMOUNT.accepts(value) && Number(value) <= 1 },
  start: NUMBERS,
  listener: FUNCTION,
};

/** Depth first, on the most fractional variable, with no propagation, cut or heuristic. */
const TEXTBOOK: SearchOptions = {
  propagation: false,
  nodeSelector: depthFirst,
  branching: 'textbook',
  learning: false,
  cuts: [],
  heuristics: [],
  reducedCostFixing: false,
  tightening: false,
};

/** The options, and what their strategy settles besides. */
export function withStrategy(options: SearchOptions): SearchOptions {
  if (options.strategy !== 'textbook') return options;
  return {
    ...TEXTBOOK,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  };
}

export function validateOptions(options: SearchOptions): void {
  validator.fields('options', options, SEARCH_OPTIONS);
  if (options.nodeSelector) validatePlugin('nodeSelector', options.nodeSelector, 'compare');
}

export function resolveSettings(options: SearchOptions, { objective }: Model, simplex: LpBackend): Settings {
  const optimizes = objective !== undefined;
  const { learning = false } = options;
  return {
    lpSchedule: options.lpSchedule ?? 'every-node',
    lpBackend: options.lpBackend ?? simplex,
    learning,
    nodeSelector: options.nodeSelector ?? (optimizes && !learning ? plunging : depthFirst),
    branching: options.branching ?? (learning ? 'activity' : optimizes ? 'pseudocost' : 'most-fractional'),
    cuts: options.cuts ?? (optimizes ? ['cover', 'clique', 'zero-half'] : []),
    heuristics: options.heuristics ?? (optimizes ? HEURISTIC_NAMES : []),
    reducedCostFixing: options.reducedCostFixing ?? true,
    tightening: options.tightening ?? optimizes,
    propagation: options.propagation,
    probing: options.probing,
    seed: options.seed ?? 0,
    gap: options.gap ?? 0,
    start: options.start,
    listener: options.listener,
  };
}
