/** `hashi paper`: runs each board with and without the weak connectivity constraint, and reports as the paper does. */
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { groupOf, WITH_WEAK, WITHOUT_WEAK } from '../../compare/paper/groups.js';
import { reproduce, reproductionTables } from '../../compare/paper/reproduction.js';
import { groupBy } from '../../compare/runs.js';
import { describeSize } from '../../compare/tables.js';
import { BOARDS_PER_GROUP, paperSuite } from '../../hashi/generator/suite.js';
import { counted } from '../../hashi/puzzle/words.js';
import { resolveSettings } from '../../hashi/solver/options.js';
import { generatedSource, sourcesOfInputs, type BoardSource } from '../experiment/boards.js';
import { checkOutputPaths, printTables } from '../experiment/results.js';
import { reportEnding, runExperiment } from '../experiment/runner.js';
import {
  addExperimentFlags,
  addGeneratedBoardFlags,
  MAX_COUNT,
  type ExperimentFlags,
  type GeneratedBoardFlags,
} from '../flags/experiment.js';
import { addExamples } from '../flags/output.js';
import { addSearchFlags, searchOptionsOf } from '../flags/search.js';
import { wholeNumber } from '../flags/values.js';
import { resolveInputs } from '../io/inputs.js';
import { jsonLine, print } from '../io/output.js';
import { CommandError, warn } from '../terminal/messages.js';

type PaperFlags = ExperimentFlags & GeneratedBoardFlags;

const NAMING = 'Hs_<side>_<n>_<100β>_<100α>_<k>.has';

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
  addExamples(
    command,
    'hashi paper --count 3',
    'hashi paper instances/ --seeds 3 --jobs 4 --csv runs.csv',
    'hashi paper instances/ --rules none --markdown',
  );
  command.action(run);
}

async function run(folder: string | undefined, flags: PaperFlags): Promise<void> {
  if (flags.weakConnectivity !== undefined) {
    throw new CommandError('This command runs with and without the weak constraint. Leave that flag out.');
  }
  if (resolveSettings(await searchOptionsOf(flags)).lpSchedule === 'never') {
    warn(
      'The weak constraint is a row of the LP, and these settings solve no LP. Both tables will count the same.',
    );
  }
  checkOutputPaths([flags.csv, flags.jsonl], flags.force);
  const sources =
    folder === undefined
      ? paperSuite(flags.recipe ?? 'published', flags.boardSeed ?? 1, flags.count).map(generatedSource)
      : await folderSources(folder, flags);
  const setups = [
    { name: WITH_WEAK, flags: { ...flags, weakConnectivity: true } },
    { name: WITHOUT_WEAK, flags: { ...flags, weakConnectivity: false } },
  ];

  const chosen = takeInTurns(sources, flags.count);
  const { comparison, errors } = await runExperiment(chosen, setups, flags, { timeShares: false });
  const { runs, complete, disagreements, provenance } = comparison;
  const reproduction = reproduce(runs);
  const infeasible = runs.find(({ status }) => status === 'infeasible');
  if (infeasible) warn("It has no solution, but all of the paper's boards have one.", infeasible.board);

  try {
    if (flags.json) {
      await print(
        jsonLine({ complete, runs: runs.length, ...reproduction, disagreements, errors, provenance }),
      );
    } else {
      await print(`${describeSize({ runs })}, strategy ${flags.strategy}.\n\n`);
      await printTables(reproductionTables(reproduction), flags.markdown);
    }
  } finally {
    reportEnding(comparison);
  }
}

async function folderSources(folder: string, { recipe, boardSeed }: PaperFlags): Promise<BoardSource[]> {
  if (recipe !== undefined || boardSeed !== undefined) {
    throw new CommandError(
      '--recipe and --board-seed are for a generated suite. Leave them or the folder out.',
    );
  }
  if (!existsSync(folder)) throw new CommandError(`There is no folder ${folder}.`);
  const inputs = resolveInputs([folder]);
  const named = inputs.filter(({ source }) => groupOf(source));
  if (named.length === 0)
    throw new CommandError(`${folder} has no file of the paper's groups, named ${NAMING}.`);
  if (named.length < inputs.length) {
    warn(
      `Left out ${counted(inputs.length - named.length, 'file')} not named ${NAMING} for a group of the paper.`,
    );
  }
  return sourcesOfInputs(named, { loops: true });
}

/** The groups take turns, so that a machine that slows down does not look like growth with n. */
function takeInTurns(sources: readonly BoardSource[], perGroup?: number): BoardSource[] {
  const groups = [...groupBy(sources, ({ name }) => JSON.stringify(groupOf(name))).values()];
  const ranked = groups.flatMap((group) =>
    group.slice(0, perGroup).map((source, rank) => ({ source, rank })),
  );
  return ranked.sort((a, b) => a.rank - b.rank).map(({ source }) => source);
}
