/** `hashi export`: writes the paper's model, after a solve to collect its cuts if those are asked for. */
import { Option, type Command } from 'commander';
import { modelLines, type ExportOptions } from '../../hashi/export/index.js';
import { findCuts } from '../../hashi/solver/solve.js';
import { addInputFlags, INPUT_HELP, type InputFlags } from '../flags/input.js';
import { addExamples, addOutputFlags, type OutputFlags } from '../flags/output.js';
import { addSearchFlags, SEARCH_GROUP, searchOptionsOf, type SearchFlags } from '../flags/search.js';
import { inChunks } from '../io/files.js';
import { refuseMisleadingFile } from '../io/out-names.js';
import { runOnSingleInput } from '../run/single-input.js';
import { EXIT, raiseExitStatus } from '../terminal/exit-status.js';
import { warn } from '../terminal/messages.js';

interface ExportFlags extends InputFlags, OutputFlags, SearchFlags {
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
  addExamples(
    command,
    'hashi export puzzle.txt --out model.lp',
    'hashi export puzzle.txt --to mps --connectivity cuts',
  );
  command.action(run);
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

async function run(input: string, flags: ExportFlags, command: Command): Promise<void> {
  const { connectivity, weakConnectivity } = flags;
  if (connectivity === 'flow') refuseSearchFlags(command);
  refuseMisleadingFile(flags.out, ['.lp', '.mps']);
  const format = flags.to ?? (flags.out?.toLowerCase().endsWith('.mps') ? 'mps' : 'lp');
  const options = await searchOptionsOf(flags);
  await runOnSingleInput(input, flags, ({ puzzle }, source) => {
    let cuts: number[][] = [];
    if (connectivity === 'cuts' && puzzle.rules.connected) {
      const found = findCuts(puzzle, options);
      cuts = found.cuts;
      if (found.status === 'stopped') {
        warn('The search for cuts stopped at a limit. The model has those found by then.', source);
        raiseExitStatus(EXIT.stopped);
      }
      warn(`The cuts found (${cuts.length}) do not force connectivity. --connectivity flow does.`, source);
    }
    return inChunks(modelLines(puzzle, { format, connectivity, cuts, weakConnectivity }), '\n');
  });
}
