/** What `count`, `check`, `hint`, `explain` and `grade` declare alike. */
import type { Command } from 'commander';
import { examples, INPUT_HELP } from './help.js';
import { addInputFlags, type InputFlags } from './input.js';
import { jsonOption } from './output.js';
import { addSearchFlags, type SearchFlags } from './search.js';

export interface AnalysisFlags extends InputFlags, SearchFlags {
  json?: boolean;
  ascii?: boolean;
}

export const ASCII_HELP = 'draw with ASCII characters alone';

/** Call it after the command's own flags, which then stand first in the help. */
export function addAnalysisFlags(command: Command, ...exampleCommands: string[]): Command {
  command.argument('<input...>', INPUT_HELP).addOption(jsonOption());
  addInputFlags(command);
  addSearchFlags(command);
  return command.addHelpText('after', examples(...exampleCommands));
}
