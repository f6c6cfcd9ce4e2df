/** The flags and help of `hashi solve`. */
import { Option, type Command } from 'commander';
import type { OutputFormat } from '../../hashi/formats/write.js';
import { ASCII_HELP } from '../flags/analysis.js';
import { examples, INPUT_HELP } from '../flags/help.js';
import { addInputFlags, type InputFlags } from '../flags/input.js';
import { wholeNumber } from '../flags/numbers.js';
import { formatOption, jsonOption } from '../flags/output.js';
import { addSearchFlags, type SearchFlags } from '../flags/search.js';

export interface SolveFlags extends InputFlags, SearchFlags {
  to?: OutputFormat;
  ascii?: boolean;
  json?: boolean;
  stats?: boolean;
  log?: boolean;
  all?: boolean;
  limit?: number;
}

export function declareSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('solve puzzles, or prove that they have no solution')
    .argument('<input...>', INPUT_HELP)
    .addOption(formatOption('write the solution in this format instead of drawing it as text'))
    .addOption(new Option('--ascii', ASCII_HELP).conflicts('to'))
    .addOption(jsonOption().conflicts(['to', 'ascii']))
    .option('--all', 'give every solution, each as soon as it is found')
    .option('--limit <n>', 'give at most this many solutions; implies --all', wholeNumber(1))
    .option('--stats', 'show what the search did, with a row for each plug-in')
    .addOption(new Option('--log', 'print a solver log in columns on standard error').conflicts('all'));
  addInputFlags(command);
  addSearchFlags(command);
  command
    .addHelpText(
      'after',
      examples(
        'hashi solve puzzle.txt',
        'hashi solve 3x3m2:2a3c1a2 --to svg > solution.svg',
        'hashi solve boards/ --json --time-limit 10',
        'hashi solve puzzle.txt --strategy branch-and-cut --rules -isolation,+parity --stats',
      ),
    )
    .action(async (inputs: string[], flags: SolveFlags) => {
      const action =
        flags.all || flags.limit ? import('../actions/solve-all.js') : import('../actions/solve.js');
      return (await action).run(inputs, flags);
    });
}
