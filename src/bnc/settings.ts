/** The defaults of the options: what pays on the model's kind. */
import { dualSimplex } from '../lp/index.js';
import type { Model } from './model/model.js';
import { HEURISTIC_NAMES, type SearchOptions, type Settings } from './model/options.js';
import { depthFirst, plunging } from './tree/node-selection.js';

export function withDefaults(options: SearchOptions, { objective }: Model): Settings {
  const optimizes = objective !== undefined;
  const { learning = false } = options;
  return {
    lpSchedule: options.lpSchedule ?? 'every-node',
    lpBackend: options.lpBackend ?? dualSimplex,
    learning,
    nodeSelector: options.nodeSelector ?? (optimizes && !learning ? plunging : depthFirst),
    branching: options.branching ?? (learning ? 'activity' : optimizes ? 'pseudocost' : 'most-fractional'),
    cuts: options.cuts ?? (optimizes ? ['cover', 'clique', 'zero-half'] : []),
    heuristics: options.heuristics ?? (optimizes ? HEURISTIC_NAMES : []),
    reducedCostFixing: options.reducedCostFixing ?? true,
    tightening: options.tightening ?? optimizes,
    probing: options.probing,
    seed: options.seed ?? 0,
    listener: options.listener,
  };
}
