/** The flags of a search of a mixed-integer program. Their choices come from the engine's own tables. */
import { Option, type Command } from 'commander';
import { validator } from '../../hashi/puzzle/errors.js';
import { PROGRAM_OPTIONS, type ProgramOptions } from '../../trace/program-options.js';
import { flagOf } from '../terminal/flag-names.js';
import { CommandError } from '../terminal/messages.js';
import {
  addLimitFlags,
  addProgramOnlyFlags,
  listOption,
  SEARCH_GROUP,
  sharedOptionsOf,
  type SearchFlags,
} from './search.js';

const BOARDS_ONLY = ['rules', 'weakConnectivity', 'fractionalCuts', 'minimize'] as const;

export function addProgramFlags(command: Command): void {
  const choice = (name: string, help: string) =>
    new Option(`${flagOf(name)} <name>`, help).choices(PROGRAM_OPTIONS[name].choices ?? []);
  command
    .optionsGroup(SEARCH_GROUP)
    .addOption(choice('strategy', 'textbook is plain LP branch-and-bound').default('auto'));
  addLimitFlags(command)
    .addOption(choice('branching', 'which variable to branch on'))
    .addOption(choice('nodeSelection', 'which open node is next'))
    .addOption(listOption('cuts', PROGRAM_OPTIONS.cuts.choices))
    .addOption(listOption('heuristics', PROGRAM_OPTIONS.heuristics.choices))
    .option('--learning', 'learn a clause from each conflict');
  addProgramOnlyFlags(command);
}

/** Throws if a flag is only for boards. */
export async function programOptionsOf(flags: SearchFlags): Promise<ProgramOptions> {
  const stray = BOARDS_ONLY.find((name) => flags[name] !== undefined);
  if (stray) throw new CommandError(`${flagOf(stray)} is for boards, and this is a program.`);
  const given = Object.keys(PROGRAM_OPTIONS).flatMap((name) => {
    const value = flags[name as keyof SearchFlags];
    return value === undefined ? [] : [[name, value] as const];
  });
  const options = { ...Object.fromEntries(given), ...(await sharedOptionsOf(flags)) };
  validator.fields('options', options, PROGRAM_OPTIONS);
  return { ...options, ...(flags.presolve !== undefined && { presolve: flags.presolve }) };
}
