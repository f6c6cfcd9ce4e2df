/** `hashi compare`: plans the configurations, gathers the boards, runs them all, and reports. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { ABLATIONS } from '../../compare/ablation.js';
import { figureFiles, figureNames } from '../../compare/figures.js';
import { asLatex } from '../../compare/latex.js';
import { comparisonHtml } from '../../compare/report.js';
import { evenlySpaced } from '../../compare/runs.js';
import { ruleTables, summaryTables } from '../../compare/tables.js';
import { resolveRequest } from '../../hashi/generator/options.js';
import { seededBoards } from '../../hashi/generator/suite.js';
import { MAX_ISLANDS } from '../../hashi/puzzle/validate.js';
import { STRATEGIES } from '../../hashi/solver/options.js';
import { generatedSource, sourcesOfInputs, type BoardSource } from '../experiment/boards.js';
import { planSetups, type ConfigurationFlags } from '../experiment/configurations.js';
import { checkOutputPaths, printTables } from '../experiment/results.js';
import { reportEnding, runExperiment } from '../experiment/runner.js';
import { addAuditFlags, auditBudgetOf, type AuditFlags } from '../flags/audit.js';
import {
  addExperimentFlags,
  addGeneratedBoardFlags,
  MAX_COUNT,
  type ExperimentFlags,
  type GeneratedBoardFlags,
} from '../flags/experiment.js';
import { addInputFlags, INPUT_HELP, rulesOf, type InputFlags } from '../flags/input.js';
import { addExamples } from '../flags/output.js';
import { addSearchFlags, minimizeOption } from '../flags/search.js';
import { collect, fraction, listOf, oneOf, wholeNumber } from '../flags/values.js';
import { writeWholeFile } from '../io/files.js';
import { isFolder } from '../io/folders.js';
import { resolveInputs } from '../io/inputs.js';
import { jsonLine, print } from '../io/output.js';
import { CommandError, warn } from '../terminal/messages.js';

interface CompareFlags
  extends ConfigurationFlags, InputFlags, ExperimentFlags, GeneratedBoardFlags, AuditFlags {
  generate?: number[];
  alpha?: number;
  beta?: number;
  sample?: number;
  html?: string;
  svg?: string;
  latex?: string;
  stats?: boolean;
  timeShares: boolean;
}

const BOARDS_PER_SIZE = 10;

export function declareCompare(program: Command): void {
  const strategies = new Option('--strategies <list>', 'a comma list of strategies (default: all)');
  const command = program
    .command('compare')
    .description('compare strategies, rules and plug-ins on the same boards or programs')
    .argument('[input...]', `${INPUT_HELP}; a .jsonl file holds a puzzle a line`)
    .optionsGroup('Configurations (the search flags apply to all of them):')
    .addOption(strategies.argParser(listOf(oneOf(Object.keys(STRATEGIES)))).conflicts('strategy'))
    .option('--config <spec>', 'add one, as "NAME: SEARCH FLAGS", where --plugin may stand too', collect)
    .option(
      '--ablate <modes>',
      `vary the rules: a comma list of ${ABLATIONS.join(', ')}`,
      listOf(oneOf(ABLATIONS)),
    )
    .option('--plugin <module>', "add one with the plug-ins of this module's default export", collect)
    .option('--baseline <name>', 'the one that ratios are taken to (default: the first)')
    .optionsGroup('Boards:')
    .option('--sample <n>', 'take only so many boards, evenly spaced among the inputs', wholeNumber(1))
    .option(
      '--generate <islands>',
      'add generated boards of these sizes, such as 100,200',
      listOf(wholeNumber(2, MAX_ISLANDS)),
    )
    .option('--count <n>', `the boards of each size (default: ${BOARDS_PER_SIZE})`, wholeNumber(1, MAX_COUNT))
    .option('--alpha <a>', 'as in hashi generate', fraction)
    .option('--beta <b>', 'as in hashi generate', fraction);
  addGeneratedBoardFlags(command, 'paper');
  addInputFlags(command);
  addSearchFlags(command, 'auto', true);
  command.optionsGroup('Search of a board:').addOption(minimizeOption());
  addExperimentFlags(command);
  command
    .option('--html <file>', 'write a report with plots, and how it was made')
    .option('--svg <folder>', "write the report's plots as files")
    .option('--latex <file>', 'write the summary tables as LaTeX')
    .option('--stats', 'show what each rule did in every configuration, not only in the baseline')
    .option('--no-time-shares', "leave out the pass that finds each rule's share of the time");
  addAuditFlags(command);
  addExamples(
    command,
    'hashi compare boards/ --strategies auto,learn --seeds 3 --html report.html',
    'hashi compare --generate 200 --count 30 --ablate leave-one-out --jobs 4 --csv runs.csv',
    'hashi compare boards/ --config "root LP: --lp-schedule root" --config "no LP: --lp-schedule never"',
    'hashi compare boards/ --strategy learn --plugin my-rule.js --audit',
    'hashi compare programs/ --plugin my-cuts.js --svg figures --latex table.tex',
  );
  command.action(run);
}

async function run(args: string[], flags: CompareFlags, command: Command): Promise<void> {
  const inputs = await inputSources(args, flags);
  const arePrograms = inputs.some(({ isProgram }) => isProgram);
  if (arePrograms && flags.generate)
    throw new CommandError('--generate makes boards, and the inputs are programs.');
  const setups = await planSetups(flags, command.getOptionValueSource('strategy') === 'cli', arePrograms);
  const audit = auditBudgetOf(flags);
  if (audit && setups.every(({ plugin }) => plugin === undefined))
    warn('No configuration has a plug-in, so there is nothing to audit.');
  const { svg, latex, html, force } = flags;
  const figures = svg === undefined ? [] : figureNames(setups.length).map((name) => join(svg, name));
  if (svg !== undefined && existsSync(svg) && !isFolder(svg))
    throw new CommandError(`--svg takes a folder, and ${svg} is a file.`);
  checkOutputPaths([flags.csv, flags.jsonl, html, latex, ...figures], force);
  const sources = [...inputs, ...generatedSources(flags)];
  if (sources.length === 0) throw new CommandError('Name some files or folders, or ask for --generate.');

  const { comparison, errors } = await runExperiment(sources, setups, flags, {
    timeShares: flags.timeShares,
    audit,
  });

  const detailed = comparison.configurations.filter((_, k) => flags.stats || k === 0 || setups[k].plugin);
  try {
    if (flags.json) await print(jsonLine({ ...comparison, errors }));
    else
      await printTables(
        [
          ...summaryTables(comparison),
          ...detailed.flatMap((summary) => ruleTables(summary, comparison.kind)),
        ],
        flags.markdown,
      );
  } finally {
    // A reader of the tables who leaves early costs neither the errors nor the report.
    reportEnding(comparison);
    if (html !== undefined) await writeWholeFile(html, comparisonHtml(comparison), force);
    if (latex !== undefined)
      await writeWholeFile(latex, summaryTables(comparison).map(asLatex).join('\n'), force);
    const plots = svg === undefined ? [] : figureFiles(comparison);
    for (const [k, plot] of plots.entries()) await writeWholeFile(figures[k], `${plot}\n`, force);
  }
}

/** An input that is named twice runs once. */
async function inputSources(args: readonly string[], flags: CompareFlags): Promise<BoardSource[]> {
  const inputs = new Map(resolveInputs(args).map((input) => [input.source, input]));
  const sources = await sourcesOfInputs([...inputs.values()], flags);
  return evenlySpaced(sources, flags.sample ?? Infinity);
}

function generatedSources(flags: CompareFlags): BoardSource[] {
  const { generate: sizes = [], count, alpha, beta, recipe, boardSeed } = flags;
  if (sizes.length === 0 && [count, alpha, beta, recipe, boardSeed].some((value) => value !== undefined)) {
    throw new CommandError('--count, --alpha, --beta, --recipe and --board-seed need --generate.');
  }
  return sizes.flatMap((islands) => {
    const options = { islands, alpha, beta, recipe, rules: rulesOf(flags) };
    // A request that can't be met is refused once, not for each board.
    resolveRequest(options);
    return seededBoards(options, boardSeed ?? 1, count ?? BOARDS_PER_SIZE).map(generatedSource);
  });
}
