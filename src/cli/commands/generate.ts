/** `hashi generate`: plans the boards and their files, refuses what can't work, and then makes them one by one. */
import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { DIFFICULTIES } from '../../hashi/analysis/difficulty.js';
import { grade } from '../../hashi/analysis/grade.js';
import type { OutputFormat } from '../../hashi/formats/write.js';
import { generating, StoppedError, type Generated } from '../../hashi/generator/index.js';
import { MAX_SEED, resolveRequest, type GenerateOptions } from '../../hashi/generator/options.js';
import { RECIPES, type RecipeName } from '../../hashi/generator/recipes.js';
import { BOARDS_PER_GROUP, paperSuite, seededBoards, type NamedBoard } from '../../hashi/generator/suite.js';
import { MAX_ISLANDS, MAX_SIDE } from '../../hashi/puzzle/validate.js';
import { counted } from '../../hashi/puzzle/words.js';
import {
  LONGEST_TITLE,
  MOST_PER_PAGE,
  renderBooklet,
  type BookletEntry,
  type BookletOptions,
} from '../../hashi/render/booklet.js';
import { runTaskInSlices, unlessStopped } from '../../support/task.js';
import { MAX_COUNT } from '../flags/experiment.js';
import { addRuleFlags, rulesOf, type RuleFlags } from '../flags/input.js';
import {
  addExamples,
  addOutputFlags,
  extensionOf,
  formatOfPath,
  formatOption,
  jsonOption,
  PUZZLE_EXTENSIONS,
  type OutputFlags,
} from '../flags/output.js';
import { fraction, seconds, wholeNumber } from '../flags/values.js';
import { deliver, refuseToOverwrite } from '../io/files.js';
import { refuseMisleadingFile, refuseMisleadingFolder } from '../io/out-names.js';
import { EXIT, raiseExitStatus } from '../terminal/exit-status.js';
import { interruptSignal, isInterrupted } from '../terminal/interrupt.js';
import { DRAWINGS, writeToFit } from '../terminal/marked-board.js';
import { CommandError, note, reportError, warn } from '../terminal/messages.js';
import { showProgress } from '../terminal/screen.js';
import { formatCount } from '../terminal/table.js';

interface GenerateFlags
  extends Partial<Omit<GenerateOptions, 'rules' | 'timeLimitMs'>>, RuleFlags, OutputFlags, BookletOptions {
  timeLimit?: number;
  recipe: RecipeName;
  count?: number;
  suite?: boolean;
  solution?: boolean;
  to?: OutputFormat;
  json?: boolean;
}

const FIXED_BY_SUITE = [
  'islands',
  'rows',
  'cols',
  'alpha',
  'beta',
  'maxBridges',
  'allowDisconnected',
  'loops',
  'unique',
  'difficulty',
  'touching',
];

const DEFAULT_SIDE = 13;

const ONE_LINE_FORMATS: readonly OutputFormat[] = ['json', 'puzzlink', 'tatham'];

export function declareGenerate(program: Command): void {
  const recipe = new Option('--recipe <name>', "follow the paper's text, or imitate its published files");
  const suite = new Option('--suite', `the paper's 48 groups, of ${BOARDS_PER_GROUP} or --count boards each`);
  const sideDefault = (other: string) =>
    `(default: what fits --islands, else ${other}, else ${DEFAULT_SIDE})`;
  const command = program
    .command('generate')
    .description('make random solvable puzzles: as the paper does, or with one solution')
    .option(
      '--islands <n>',
      'the number of islands (default: what suits the grid and the grade)',
      wholeNumber(2, MAX_ISLANDS),
    )
    .option('--rows <r>', `the height of the grid ${sideDefault('--cols')}`, wholeNumber(1, MAX_SIDE))
    .option('--cols <c>', `the width of the grid ${sideDefault('--rows')}`, wholeNumber(1, MAX_SIDE))
    .option('--unique', 'exactly one solution, on an evenly filled board (default without --islands)')
    .addOption(new Option('--difficulty <d>', 'the grade to reach; implies --unique').choices(DIFFICULTIES))
    .option('--touching', 'with --unique, let islands stand side by side')
    .option('--alpha <a>', 'cycles for each island, from 0 to 1 (default: 0.1)', fraction)
    .option(
      '--beta <b>',
      'the chance of a double bridge; in published, the share of single ones (default: 0.5, or what suits the grade)',
      fraction,
    )
    .addOption(recipe.choices(Object.keys(RECIPES)).default('paper'))
    .option(
      '--seed <k>',
      'one seed gives one board (default: a random one, which is shown)',
      wholeNumber(0, MAX_SEED),
    )
    .option('--count <n>', 'make this many boards, from consecutive seeds', wholeNumber(1, MAX_COUNT))
    .option('--time-limit <seconds>', 'give a board up after this long', seconds)
    .addOption(suite.conflicts(FIXED_BY_SUITE))
    .optionsGroup('Output:')
    .addOption(formatOption('the format to write (default: grid; text with --solution; has with --suite)'))
    .addOption(jsonOption('the same as --to json').conflicts('to'))
    .option('--solution', 'include the solution that the board was built around')
    .option('--title <text>', 'the title of a booklet (default: Hashi)', parseTitle)
    .option(
      '--per-page <n>',
      'puzzles on a page of a booklet (default: what suits their size)',
      wholeNumber(1, MOST_PER_PAGE),
    );
  addOutputFlags(
    command,
    'write to this file; with --count or --suite, to this folder; to a .html file, a booklet',
  );
  addRuleFlags(command);
  addExamples(
    command,
    'hashi generate --count 3 | hashi grade -',
    'hashi generate --islands 30 --seed 1 --solution',
    'hashi generate --rows 13 --cols 13 --difficulty hard --out puzzle.svg',
    'hashi generate --rows 9 --cols 9 --difficulty easy --count 20 --out book.html',
    'hashi generate --islands 400 --beta 0.25 --count 20 --out boards',
    'hashi generate --suite --recipe published --out suite',
  );
  command.action(run);
}

async function run(flags: GenerateFlags): Promise<void> {
  const seed = flags.seed ?? Math.floor(Math.random() * (MAX_SEED + 1));
  const isBooklet = /\.html?$/i.test(flags.out ?? '') && !flags.to && !flags.json && !flags.suite;
  if (isBooklet) return writeBooklet({ ...flags, unique: true }, seed);
  if (flags.title !== undefined || flags.perPage !== undefined) {
    throw new CommandError('--title and --per-page are for a booklet. Ask for one with --out book.html.');
  }
  return writeBoards(flags, seed);
}

async function writeBoards(flags: GenerateFlags, seed: number): Promise<void> {
  const { out, force } = flags;
  const boards = planBoards(flags, seed);
  const intoFolder = out !== undefined && (flags.suite || flags.count !== undefined);
  const format = chooseFormat(flags, intoFolder ? undefined : out);
  if (out === undefined && (flags.suite || (format === 'svg' && boards.length > 1))) {
    throw new CommandError('Each of these boards needs a file of its own. Name a folder with --out.');
  }
  if (intoFolder) refuseMisleadingFolder(out, extensionOf(format));
  else
    refuseMisleadingFile(out, flags.to || flags.json ? PUZZLE_EXTENSIONS : [...PUZZLE_EXTENSIONS, '.html']);
  const pathOf = ({ name }: NamedBoard) => (intoFolder ? join(out, name + extensionOf(format)) : out);
  for (const board of boards) refuseToOverwrite(pathOf(board), force);
  if (flags.seed === undefined) note(`Seed: ${seed}`);

  const render = renderer(format, flags);
  // One blank line may be part of a drawing.
  const blankLines = DRAWINGS.includes(format) ? '\n\n' : '\n';
  const gap = out === undefined && !ONE_LINE_FORMATS.includes(format) ? blankLines : '';
  const signal = interruptSignal();
  let made = 0;
  for await (const { board, generated } of makeEach(boards, flags, signal)) {
    await deliver((made++ > 0 ? gap : '') + render(generated), { out: pathOf(board), force });
  }
  if (intoFolder && !signal.aborted)
    note(`Wrote ${formatCount(made)} ${made === 1 ? 'board' : 'boards'} to ${out}.`);
}

async function writeBooklet(flags: GenerateFlags, seed: number): Promise<void> {
  const boards = planBoards(flags, seed);
  refuseToOverwrite(flags.out, flags.force);
  if (flags.seed === undefined) note(`Seed: ${seed}`);
  const signal = interruptSignal();
  const entries: BookletEntry[] = [];
  for await (const { generated } of makeEach(boards, flags, signal)) {
    entries.push({ ...generated, difficulty: flags.difficulty ?? grade(generated.puzzle).difficulty });
  }
  if (entries.length === 0 || signal.aborted) return;
  await deliver(renderBooklet(entries, flags), flags);
  note(`Wrote ${counted(entries.length, 'puzzle')} to ${flags.out}.`);
}

/** Makes the boards in turn until Ctrl-C. One that can't be had is reported, and the rest go on. */
async function* makeEach(
  boards: readonly NamedBoard[],
  { timeLimit = Infinity }: GenerateFlags,
  signal: AbortSignal,
) {
  for (const [k, board] of boards.entries()) {
    const progress = () => showProgress(() => `${k + 1}/${boards.length}  ${board.name}`);
    progress();
    let generated: Generated | undefined;
    try {
      const task = unlessStopped(
        generating(resolveRequest({ ...board.options, timeLimitMs: 1000 * timeLimit })),
      );
      if (!(await isInterrupted(signal))) generated = await runTaskInSlices(task, signal, progress);
    } catch (error) {
      if (error instanceof StoppedError) {
        note(`${board.name}: Stopped at the time limit.`);
        raiseExitStatus(EXIT.stopped);
        continue;
      }
      // If the first board fails, the request is at fault. A later one was unlucky with its seed.
      if (k === 0) throw error;
      reportError(error, board.name);
      continue;
    }
    if (!generated) {
      note(`Interrupted after ${k} of ${boards.length} boards.`);
      return raiseExitStatus(EXIT.stopped);
    }
    yield { board, generated };
  }
}

function planBoards(flags: GenerateFlags, firstSeed: number): NamedBoard[] {
  const { islands, rows, cols, alpha, beta, recipe, count, unique, difficulty, touching } = flags;
  if (flags.suite) return paperSuite(recipe, firstSeed, count);
  const shape = { alpha, beta, recipe, unique, difficulty, touching, rules: rulesOf(flags) };
  if (islands !== undefined) return seededBoards({ ...shape, islands, rows, cols }, firstSeed, count ?? 1);
  const side = rows ?? cols ?? DEFAULT_SIDE;
  return seededBoards({ ...shape, unique: true, rows: side, cols: cols ?? side }, firstSeed, count ?? 1);
}

function parseTitle(text: string): string {
  if (text.trim() !== '' && text.length <= LONGEST_TITLE) return text;
  throw new InvalidArgumentError(`Expected a text of 1 to ${LONGEST_TITLE} characters.`);
}

function chooseFormat({ to, json, solution, suite }: GenerateFlags, file: string | undefined): OutputFormat {
  if (json) return 'json';
  return to ?? formatOfPath(file) ?? (solution ? 'text' : suite ? 'has' : 'grid');
}

/** Writes boards. What a format loses is the same for all of them, so each warning is given once. */
function renderer(format: OutputFormat, flags: GenerateFlags): (board: Generated) => string {
  const warned = new Set<string>();
  const onWarning = (message: string) => {
    if (!warned.has(message)) warn(message);
    warned.add(message);
  };
  return ({ puzzle, solution }) =>
    writeToFit(puzzle, format, { bridges: flags.solution ? solution : undefined, onWarning }, flags.out);
}
