/** The flags and help of `hashi export`. */
import { Option, type Command } from 'commander';
import type { ExportOptions } from '../../hashi/export/index.js';
import { examples, INPUT_HELP } from '../flags/help.js';
import { addInputFlags, type InputFlags } from '../flags/input.js';
import { addOutputFlags, type OutputFlags } from '../flags/output.js';
import { addSearchFlags, SEARCH_GROUP, type SearchFlags } from '../flags/search.js';

export interface ExportFlags extends InputFlags, OutputFlags, SearchFlags {
  to?: ExportOptions['format'];
  connectivity: ExportOptions['connectivity'];
}

export function declareExport(program: Command): void {
  const connectivityHelp =
    'flow is exact; cuts writes those that a solve finds, which do not force connectivity';
  const command = program
    .command('export')
    .description("write the paper's integer program for other solvers")
    .argument('<input>', INPUT_HELP)
    .addOption(
      new Option('--to <format>', 'CPLEX LP, or free MPS; lp unless --out ends in .mps').choices([
        'lp',
        'mps',
      ]),
    )
    .addOption(
      new Option('--connectivity <model>', connectivityHelp).choices(['flow', 'cuts']).default('flow'),
    );
  addOutputFlags(command);
  addInputFlags(command);
  addSearchFlags(command, 'branch-and-cut');
  command
    .addHelpText(
      'after',
      examples(
        'hashi export puzzle.txt --out model.lp',
        'hashi export puzzle.txt --to mps --connectivity cuts',
      ),
    )
    .action(async (input: string, flags: ExportFlags) => {
      if (flags.connectivity === 'flow') refuseSearchFlags(command);
      await (await import('../actions/export.js')).run(input, flags);
    });
}

/** The flow model is written without a search. Of the search flags, only the weak constraint has a say in it. */
function refuseSearchFlags(command: Command): void {
  for (const option of command.options) {
    const name = option.attributeName();
    if (option.helpGroupHeading !== SEARCH_GROUP || name === 'weakConnectivity') continue;
    if (command.getOptionValueSource(name) === 'cli') {
      command.error(`error: --${option.name()} steers the search for cuts, so it needs --connectivity cuts`);
    }
  }
}
