/** Turns the flags of `hashi compare` into its list of configurations, with the baseline first. */
import { parse as parsePath } from 'node:path';
import { Command, CommanderError } from 'commander';
import { ablation, type Ablation } from '../../compare/ablation.js';
import { refuseRepeats } from '../../compare/runs.js';
import { STRATEGIES, type Strategy } from '../../hashi/solver/options.js';
import { PROGRAM_OPTIONS } from '../../trace/program-options.js';
import { addSearchFlags, minimizeOption, searchOptionsOf, type SearchFlags } from '../flags/search.js';
import { CommandError } from '../terminal/messages.js';
import type { Setup } from './setup.js';

export interface ConfigurationFlags extends SearchFlags {
  strategies?: Strategy[];
  config?: string[];
  ablate?: Ablation[];
  plugin?: string[];
  baseline?: string;
}

/** `hasStrategy` says whether `--strategy` was given, and is not just its default. */
export async function planSetups(
  flags: ConfigurationFlags,
  hasStrategy: boolean,
  areForPrograms: boolean,
): Promise<Setup[]> {
  const { strategies = [], config = [], ablate = [], plugin = [] } = flags;
  if (areForPrograms && ablate.length > 0)
    throw new CommandError('--ablate varies the rules of boards. For programs, use --config.');
  const ofStrategy = (strategy: Strategy): Setup => ({ name: strategy, flags: { ...flags, strategy } });

  // Several of these may start from the same plain strategy, which then runs once.
  const standard = new Map<string, Setup>(strategies.map((strategy) => [strategy, ofStrategy(strategy)]));
  for (const mode of ablate) {
    for (const { name, options } of ablation(mode, await searchOptionsOf(flags))) {
      standard.set(name, { name, flags: { ...flags, rules: [{ sign: '', names: options.rules ?? [] }] } });
    }
  }
  const added = [
    ...config.map((spec) => parseConfig(spec, flags)),
    ...plugin.map((path) => ({ name: `with ${parsePath(path).name}`, flags, plugin: path })),
  ];
  const setups = [...standard.values(), ...added];
  if (setups.length === 0 && !hasStrategy) {
    setups.push(
      ...(
        (areForPrograms ? (PROGRAM_OPTIONS.strategy.choices ?? []) : Object.keys(STRATEGIES)) as Strategy[]
      ).map(ofStrategy),
    );
  } else if ((plugin.length > 0 || setups.length < 2) && strategies.length === 0) {
    if (!setups.some(({ name }) => name === flags.strategy)) setups.unshift(ofStrategy(flags.strategy));
  }

  const names = setups.map(({ name }) => name);
  refuseRepeats('configuration', names);
  const baseline = names.indexOf(flags.baseline ?? names[0]);
  if (baseline < 0) {
    throw new CommandError(`There is no configuration "${flags.baseline}". They are: ${names.join(', ')}.`);
  }
  const ordered = [...setups.splice(baseline, 1), ...setups];
  return areForPrograms ? forPrograms(ordered) : ordered;
}

/** A plug-in speaks of the program as it is written, so it gets no presolve. To be fair, neither do its rivals by default. */
function forPrograms(setups: readonly Setup[]): Setup[] {
  const hasPlugin = setups.some(({ plugin }) => plugin !== undefined);
  return setups.map((setup) => {
    const presolve =
      setup.plugin === undefined ? (setup.flags.presolve ?? (hasPlugin ? false : undefined)) : false;
    return { ...setup, isForPrograms: true, flags: { ...setup.flags, presolve } };
  });
}

/** Reads "NAME: FLAGS". With no name, the flags are the name. */
function parseConfig(spec: string, shared: SearchFlags): Setup {
  const [, label, text = spec] = /^\s*([^-\s][^:]*):(.*)$/s.exec(spec) ?? [];
  const name = (label ?? text).trim();
  const words = (text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) =>
    word.replace(/(["'])(.*?)\1/g, '$2'),
  );
  const refuse = (cause: string) =>
    new CommandError(`--config "${spec}": ${cause} Expected a form such as "no LP: --lp-schedule never".`);
  if (name === '') throw refuse('It is empty.');

  const parser = new Command()
    .exitOverride()
    .helpOption(false)
    .option('--plugin <module>')
    .addOption(minimizeOption());
  addSearchFlags(parser.configureOutput({ outputError: () => {} }), shared.strategy, true);
  try {
    parser.parse(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.code === 'commander.excessArguments') throw refuse(`"${parser.args[0]}" is not a flag.`);
    throw refuse(
      error.message
        .replace(/^error: /, '')
        .replace('\n', ' ')
        .replace(/\.?$/, '.'),
    );
  }
  const { plugin, ...own } = parser.opts<SearchFlags & { plugin?: string }>();
  if (own.seed !== undefined) throw refuse('All configurations get the same seeds, so --seed goes outside.');
  // A list that starts with + or - changes the shared rules. Any other replaces them.
  if (own.rules?.[0].sign) own.rules = [...(shared.rules ?? []), ...own.rules];
  return { name, flags: { ...shared, ...own }, plugin };
}
