/** The flags and help of `hashi paper`. */
import type { Command } from 'commander';
import { BOARDS_PER_GROUP } from '../../hashi/generator/suite.js';
import { addExperimentFlags, addGeneratedBoardFlags, MAX_COUNT } from '../flags/experiment.js';
import type { ExperimentFlags, GeneratedBoardFlags } from '../flags/experiment.js';
import { examples } from '../flags/help.js';
import { wholeNumber } from '../flags/numbers.js';
import { addSearchFlags } from '../flags/search.js';

export type PaperFlags = ExperimentFlags & GeneratedBoardFlags;

export function declarePaper(program: Command): void {
  const countHelp = `the boards of each group (default: all of the folder, or ${BOARDS_PER_GROUP} generated ones)`;
  const command = program
    .command('paper')
    .description("repeat the paper's experiment, and print its two tables beside ours")
    .argument('[folder]', "the paper's files, or others named like them (default: a generated suite)")
    .optionsGroup('Boards:')
    .option('--count <n>', countHelp, wholeNumber(1, MAX_COUNT));
  addGeneratedBoardFlags(command, 'published');
  addSearchFlags(command, 'branch-and-cut');
  // The experiment is to try both.
  for (const option of command.options) if (option.attributeName() === 'weakConnectivity') option.hideHelp();
  addExperimentFlags(command);
  command
    .addHelpText(
      'after',
      examples(
        'hashi paper --count 3',
        'hashi paper instances/ --seeds 3 --jobs 4 --csv runs.csv',
        'hashi paper instances/ --rules none --markdown',
      ),
    )
    .action(async (folder: string | undefined, flags: PaperFlags) =>
      (await import('../actions/paper.js')).run(folder, flags),
    );
}
