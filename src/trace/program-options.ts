/** The options of a program's search as plain data, which a command line, a link or a worker can carry. */
import { bestBound, depthFirst, plunging } from '../bnc/index.js';
import type { Model, OptimizeOptions, Plugins, Program, SearchOptions } from '../bnc/index.js';
import { asOptimized, SEARCH_OPTIONS, settingsOf } from '../bnc/internals.js';
import { validator } from '../hashi/puzzle/errors.js';
import { OPTIONS } from '../hashi/solver/options.js';
import { PLUGINS, type Specs } from '../support/validation.js';

const NODE_SELECTORS = { 'depth-first': depthFirst, 'best-bound': bestBound, plunging };
const SETTINGS = [
  'propagation',
  'learning',
  'lpSchedule',
  'branching',
  'cuts',
  'heuristics',
  'reducedCostFixing',
] as const;
const PASSED_ON = ['strategy', ...SETTINGS, 'gap', 'seed', 'lpBackend'] as const;

/** What a strategy settles. */
export type ProgramSettings = Required<Pick<SearchOptions, (typeof SETTINGS)[number]>> & {
  nodeSelection: keyof typeof NODE_SELECTORS;
};

export interface ProgramOptions extends Pick<
  OptimizeOptions,
  (typeof PASSED_ON)[number] | 'presolve' | 'timeLimitMs' | 'nodeLimit'
> {
  nodeSelection?: ProgramSettings['nodeSelection'];
  plugins?: (program: Program) => Plugins;
}

/** Those that a link may have. */
export const PROGRAM_OPTIONS: Specs = {
  ...pick(SEARCH_OPTIONS, PASSED_ON),
  ...pick(OPTIONS, ['nodeSelection', 'timeLimitMs', 'nodeLimit']),
};

export function searchOptionsOf(options: ProgramOptions): SearchOptions {
  const { nodeSelection } = options;
  return { ...pick(options, PASSED_ON), nodeSelector: nodeSelection && NODE_SELECTORS[nodeSelection] };
}

export function optimizeOptionsOf(options: ProgramOptions): OptimizeOptions {
  return { ...searchOptionsOf(options), ...pick(options, ['presolve', 'timeLimitMs', 'nodeLimit']) };
}

export function withPlugins(program: Program, options: ProgramOptions): Model {
  const plugins = options.plugins?.(program) ?? {};
  validator.fields('plugins', plugins, PLUGINS);
  return { ...program, ...plugins };
}

/** The defaults depend on the program: on its objective, and on the kinds of its variables. */
export function programSettings(program: Program, given: ProgramOptions): ProgramSettings {
  const { model, options } = asOptimized(program, searchOptionsOf(given));
  const settings = settingsOf(model, options);
  const nodeSelection = settings.nodeSelector.name as ProgramSettings['nodeSelection'];
  return { ...pick(settings, SETTINGS), propagation: settings.propagation ?? true, nodeSelection };
}

function pick<Fields, Name extends keyof Fields>(fields: Fields, names: readonly Name[]): Pick<Fields, Name> {
  return Object.fromEntries(names.map((name) => [name, fields[name]])) as Pick<Fields, Name>;
}
