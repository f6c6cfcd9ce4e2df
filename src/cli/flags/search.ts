/** The flags of every command that searches. Their help and choices come from the solver's own tables. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { RULE_NAMES, type RuleName } from '../../hashi/rules/names.js';
import { OPTION_HELP } from '../../hashi/solver/option-help.js';
import {
  OPTIONS,
  resolveSettings,
  SETTING_NAMES,
  STRATEGIES,
  type Settings,
  type SolveOptions,
  type Strategy,
} from '../../hashi/solver/options.js';
import { validator } from '../../hashi/puzzle/errors.js';
import { PROGRAM_OPTIONS } from '../../trace/program-options.js';
import { flagFor, flagOf } from '../terminal/flag-names.js';
import { CommandError } from '../terminal/messages.js';
import { fraction, seconds, wholeNumber } from './values.js';

/** One item of `--rules`. */
interface RuleChange {
  sign: '+' | '-' | '';
  names: readonly RuleName[];
}

export interface SearchFlags extends Partial<Omit<Settings, 'rules'>> {
  strategy: Strategy;
  rules?: RuleChange[];
  lp?: 'simplex' | 'javascript-lp-solver';
  timeLimit?: number;
  nodeLimit?: number;
  seed?: number;
  gap?: number;
  presolve?: boolean;
  propagation?: boolean;
}

export const SEARCH_GROUP = 'Search:';

const PROGRAMS_ONLY = ['gap', 'presolve', 'propagation'] as const;

/** A command that `takesPrograms` too gets the flags and the choices of both kinds. */
export function addSearchFlags(
  command: Command,
  defaultStrategy: Strategy = 'auto',
  takesPrograms = false,
): void {
  const choicesOf = (name: 'branching' | 'cuts' | 'heuristics') => [
    ...new Set([
      ...(OPTIONS[name].choices ?? []),
      ...((takesPrograms && PROGRAM_OPTIONS[name].choices) || []),
    ]),
  ];
  const rulesHelp =
    `${OPTION_HELP.rules}: a comma list of all, none, ${RULE_NAMES.join(', ')}. ` +
    "A list that starts with +name or -name changes the strategy's rules";
  addLimitFlags(
    command.optionsGroup(SEARCH_GROUP).addOption(choiceOption('strategy').default(defaultStrategy)),
  )
    .option('--rules <list>', rulesHelp, parseRuleChanges)
    .addOption(backendOption())
    .addOption(choiceOption('lpSchedule'))
    .addOption(choiceOption('branching').choices(choicesOf('branching')))
    .addOption(choiceOption('nodeSelection'));
  for (const name of ['cuts', 'heuristics'] as const) command.addOption(listOption(name, choicesOf(name)));
  // With both forms declared, a switch that is not given stays undefined and the strategy decides.
  for (const name of ['learning', 'weakConnectivity', 'fractionalCuts', 'reducedCostFixing'] as const) {
    command
      .option(flagFor(name, 'true'), OPTION_HELP[name])
      .option(flagFor(name, 'false'), `the opposite of ${flagOf(name)}`);
  }
  if (takesPrograms) addProgramOnlyFlags(command.optionsGroup('Search of a program:'));
}

export function addLimitFlags(command: Command): Command {
  return command
    .option('--time-limit <seconds>', `${OPTION_HELP.timeLimitMs}, for each input`, seconds)
    .option('--node-limit <n>', OPTION_HELP.nodeLimit, wholeNumber(1))
    .option('--seed <k>', OPTION_HELP.seed, wholeNumber(0));
}

export function addProgramOnlyFlags(command: Command): void {
  command
    .option('--gap <share>', 'end once no solution can be better by more than this share', fraction)
    .option('--presolve', 'make the program smaller first, unless a plug-in or a trace would show that')
    .option('--no-presolve', 'search the program as it is written')
    .option('--propagation', 'let the rows narrow the bounds at each node')
    .option('--no-propagation', 'let the rows prune only through the LP');
}

/** Throws if the flags contradict each other, so call it before any input is read. */
export async function searchOptionsOf(flags: SearchFlags): Promise<SolveOptions> {
  const stray = PROGRAMS_ONLY.find((name) => flags[name] !== undefined);
  if (stray) throw new CommandError(`${flagOf(stray)} is for programs, and this is a board.`);
  const { strategy, nodeLimit, seed } = flags;
  const rules = flags.rules && applyRuleChanges(STRATEGIES[strategy].rules, flags.rules);
  const given = SETTING_NAMES.filter((name) => flags[name] !== undefined);
  const settings = Object.fromEntries(given.map((name) => [name, flags[name]]));
  const options: SolveOptions = {
    strategy,
    ...settings,
    rules,
    nodeLimit,
    seed,
    ...(await sharedOptionsOf(flags)),
  };
  validator.fields('options', options, OPTIONS);
  resolveSettings(options);
  return options;
}

/** The options that a flag does not give as they are. */
export async function sharedOptionsOf({
  timeLimit,
  lp,
}: SearchFlags): Promise<Pick<SolveOptions, 'timeLimitMs' | 'lpBackend'>> {
  const backend = lp === 'javascript-lp-solver' && (await import('../../lp/javascript-lp-solver.js'));
  return {
    ...(timeLimit !== undefined && { timeLimitMs: 1000 * timeLimit }),
    ...(backend && { lpBackend: backend.javascriptLpSolver }),
  };
}

function parseRuleChanges(list: string, earlier: RuleChange[] = []): RuleChange[] {
  const changes = list.split(',').map((item): RuleChange => {
    const text = item.trim();
    if (text === 'none') return { sign: '-', names: RULE_NAMES };
    const sign = text[0] === '+' || text[0] === '-' ? text[0] : '';
    const name = text.slice(sign.length);
    const names = RULE_NAMES.filter((rule) => name === 'all' || name === rule);
    if (names.length > 0) return { sign, names };
    throw new InvalidArgumentError(`There is no rule "${name}". The rules are ${RULE_NAMES.join(', ')}.`);
  });
  return [...earlier, ...changes];
}

function applyRuleChanges(ofStrategy: readonly RuleName[], changes: readonly RuleChange[]): RuleName[] {
  let rules = changes[0].sign === '' ? [] : ofStrategy;
  for (const { sign, names } of changes) {
    rules = sign === '-' ? rules.filter((rule) => !names.includes(rule)) : [...rules, ...names];
  }
  return RULE_NAMES.filter((rule) => rules.includes(rule));
}

export function backendOption(): Option {
  return new Option('--lp <backend>', OPTION_HELP.lpBackend).choices(['simplex', 'javascript-lp-solver']);
}

/** Only the commands that search for one solution take this. */
export function minimizeOption(): Option {
  return choiceOption('minimize');
}

export function listOption(name: 'cuts' | 'heuristics', choices: readonly string[] = []): Option {
  const help = `${OPTION_HELP[name]}: none, or a comma list of ${choices.join(', ')}`;
  return new Option(`${flagOf(name)} <list>`, help).argParser((list) => {
    const items = list === 'none' ? [] : list.split(',').map((item) => item.trim());
    if (items.every((item) => choices.includes(item))) return items;
    throw new InvalidArgumentError(`Give none, or a comma list of ${choices.join(', ')}.`);
  });
}

function choiceOption(name: keyof SolveOptions): Option {
  return new Option(`${flagOf(name)} <name>`, OPTION_HELP[name]).choices(OPTIONS[name].choices ?? []);
}
