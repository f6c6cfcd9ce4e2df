/** The flags and help of `hashi convert`. */
import type { Command } from 'commander';
import type { OutputFormat } from '../../hashi/formats/write.js';
import { examples, INPUT_HELP } from '../flags/help.js';
import { addInputFlags, type InputFlags } from '../flags/input.js';
import { addOutputFlags, formatOption, type OutputFlags } from '../flags/output.js';

export interface ConvertFlags extends InputFlags, OutputFlags {
  to?: OutputFormat;
  bridges: boolean;
}

export function declareConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('write a puzzle in another format')
    .argument('<input>', INPUT_HELP)
    .addOption(formatOption('the format to write, unless the name of --out tells it'))
    .option('--no-bridges', 'leave out the bridges that the input carries');
  addOutputFlags(command);
  addInputFlags(command);
  command
    .addHelpText(
      'after',
      examples('hashi convert puzzle.txt --to puzzlink', 'hashi convert 3x3m2:2a3c1a2 --out puzzle.svg'),
    )
    .action(async (input: string, flags: ConvertFlags) =>
      (await import('../actions/convert.js')).run(input, flags),
    );
}
