/** `hashi solve`: solves each input, and shows its solution or says why there is none to show. */
import { Option, type Command } from 'commander';
import { Enumeration } from '../../hashi/analysis/count.js';
import { write, type OutputFormat } from '../../hashi/formats/write.js';
import type { Bridge, Puzzle } from '../../hashi/puzzle/puzzle.js';
import type { SolveOptions } from '../../hashi/solver/options.js';
import type { Bounds, Result, Stats } from '../../hashi/solver/result.js';
import { solveAsync } from '../../hashi/solver/solve.js';
import { runTaskInSlices } from '../../support/task.js';
import { printable } from '../../support/validation.js';
import { addInputFlags, INPUT_HELP, type InputFlags } from '../flags/input.js';
import { addExamples, asciiOption, formatOption, jsonOption } from '../flags/output.js';
import { addSearchFlags, minimizeOption, searchOptionsOf, type SearchFlags } from '../flags/search.js';
import { wholeNumber } from '../flags/values.js';
import { resolveInputs, type Input } from '../io/inputs.js';
import { print } from '../io/output.js';
import { runBatch, type BatchOptions, type JobContext } from '../run/batch.js';
import { addPluginFlags, withPlugin, type PluginFlags } from '../run/plugin.js';
import { EXIT, EXIT_OF_VERDICT, type ExitStatus } from '../terminal/exit-status.js';
import { isInterrupted } from '../terminal/interrupt.js';
import { DRAWINGS, writeToFit } from '../terminal/marked-board.js';
import { CommandError, note, warn } from '../terminal/messages.js';
import { solveWithLog } from '../terminal/solver-log.js';
import { formatStats, formatStatsLine } from '../terminal/statistics.js';
import { formatCount } from '../terminal/table.js';
import { describeTally, exitStatusOf } from './count.js';

interface SolveFlags extends InputFlags, SearchFlags, PluginFlags {
  to?: OutputFormat;
  ascii?: boolean;
  json?: boolean;
  stats?: boolean;
  log?: boolean;
  all?: boolean;
  limit?: number;
}

const LIST_FORMATS: readonly OutputFormat[] = [...DRAWINGS, 'json', 'pzprv3'];

export function declareSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('solve puzzles, or prove that they have no solution')
    .argument('<input...>', INPUT_HELP)
    .addOption(formatOption('write the solution in this format instead of drawing it as text'))
    .addOption(asciiOption().conflicts('to'))
    .addOption(jsonOption().conflicts(['to', 'ascii']))
    .option('--all', 'give every solution, each as soon as it is found')
    .option('--limit <n>', 'give at most this many solutions; implies --all', wholeNumber(1))
    .option('--stats', 'show what the search did, with a row for each plug-in')
    .addOption(new Option('--log', 'print a solver log in columns on standard error').conflicts('all'));
  addInputFlags(command);
  addSearchFlags(command);
  command.addOption(minimizeOption().conflicts(['all', 'limit']));
  addPluginFlags(command);
  addExamples(
    command,
    'hashi solve puzzle.txt',
    'hashi solve 3x3m2:2a3c1a2 --to svg > solution.svg',
    'hashi solve boards/ --json --time-limit 10',
    'hashi solve puzzle.txt --strategy branch-and-cut --rules -isolation,+parity --stats',
  );
  command.action(async (args: string[], flags: SolveFlags) => {
    const options = await searchOptionsOf(flags);
    const format = flags.to ?? (flags.ascii ? 'ascii' : 'text');
    const solveEach = flags.all || flags.limit ? solveAll : solveOnce;
    await withPlugin(flags, (host) =>
      solveEach(resolveInputs(args), { ...flags, host }, { ...options, plugins: host?.plugins }, format),
    );
  });
}

async function solveOnce(
  inputs: Input[],
  flags: SolveFlags & BatchOptions,
  options: SolveOptions,
  format: OutputFormat,
): Promise<void> {
  const onlyOne = format === 'svg' ? 'An SVG file holds one board' : undefined;
  const batch = { ...flags, headings: format !== 'json', onlyOne };
  const statuses = await runBatch(inputs, batch, async ({ puzzle }, context) => {
    const settings = { ...options, signal: context.signal };
    const onProgress = (stats: Stats & Bounds) => context.progress(() => formatStatsLine(stats));
    const result = flags.log
      ? await solveWithLog(puzzle, settings, note)
      : await solveAsync(puzzle, { ...settings, onProgress });
    const text = () => {
      const remarks = [verdictOf(result, options, context)];
      if (flags.stats || context.signal.aborted) remarks.push(formatStats(result.stats));
      return present(solutionOf(puzzle, result, format, context), remarks, format, context);
    };
    return {
      status: EXIT_OF_VERDICT[result.status],
      json: result,
      rulesOut: result.bound !== undefined,
      text,
    };
  });
  if (Math.max(inputs.length, statuses.length) > 1 && !flags.json) note(`\n${summaryOf(statuses)}`);
}

function solutionOf(
  puzzle: Puzzle,
  { status, bridges, objective }: Result,
  format: OutputFormat,
  { source }: JobContext,
): string {
  return status === 'solved' || objective !== undefined
    ? writeToFit(puzzle, format, { bridges, onWarning: (message) => warn(message, source) })
    : '';
}

function verdictOf(
  { status, stats, objective, bound }: Result,
  { nodeLimit }: SolveOptions,
  { signal }: JobContext,
): string {
  if (status === 'solved')
    return objective === undefined ? '' : `Length ${objective}. No solution is shorter.\n`;
  if (status === 'infeasible') return 'No solution.\n';
  const limit = stats.nodes >= (nodeLimit ?? Infinity) ? 'node' : 'time';
  const found =
    objective === undefined
      ? 'There may still be a solution.'
      : `The best solution so far has length ${objective}.`;
  const proved = bound === undefined ? '' : ` None is shorter than ${bound}.`;
  return `${signal.aborted ? 'Interrupted' : `Stopped at the ${limit} limit`}. ${found}${proved}\n`;
}

/** Remarks stand under a drawing. They would spoil a format that programs read, so there they go to standard error. */
function present(solution: string, remarks: string[], format: OutputFormat, { source }: JobContext): string {
  const paragraphs = (texts: string[]) => texts.filter(Boolean).join('\n');
  if (DRAWINGS.includes(format)) return paragraphs([solution, ...remarks]);
  if (paragraphs(remarks)) note(`# ${source}\n${paragraphs(remarks)}`);
  return solution;
}

function summaryOf(statuses: readonly ExitStatus[]): string {
  const kinds = {
    solved: EXIT.done,
    'with no solution': EXIT.failed,
    stopped: EXIT.stopped,
    'in error': EXIT.error,
  };
  const parts = Object.entries(kinds).flatMap(([words, kind]) => {
    const count = statuses.filter((status) => status === kind).length;
    return count > 0 || kind === EXIT.done ? `${formatCount(count)} ${words}` : [];
  });
  return `${parts.join(', ')}.`;
}

/** Writes each solution as soon as it is found. */
async function solveAll(
  inputs: Input[],
  flags: SolveFlags & BatchOptions,
  options: SolveOptions,
  format: OutputFormat,
): Promise<void> {
  if (!LIST_FORMATS.includes(format)) {
    throw new CommandError(
      `The ${format} format can't list solutions. These can: ${LIST_FORMATS.join(', ')}.`,
    );
  }
  const isDrawing = DRAWINGS.includes(format);
  let gap = '';

  await runBatch(inputs, { ...flags, headings: false }, async ({ puzzle }, context) => {
    const { source, several, signal, progress } = context;
    const enumeration = new Enumeration(puzzle, { ...options, limit: flags.limit });
    const { solver, result } = enumeration;
    const showProgress = () => progress(() => formatStatsLine(solver.stats()));
    const heading = several ? `# ${printable(source)}\n` : '';
    if (heading && isDrawing && !flags.json) await print(gap + heading);
    gap = '\n';

    let first: Bridge[] | undefined;
    while (await runTaskInSlices(enumeration.advance(), signal, showProgress)) {
      const bridges = solver.solution();
      first ??= bridges;
      if (flags.json) await context.stream('solutions', bridges);
      else if (isDrawing)
        await print(`# Solution ${result.count}\n${writeToFit(puzzle, format, { bridges })}\n`);
      else await print(write(puzzle, format, { bridges }));
      await isInterrupted(signal);
    }

    const { count, complete, stopped } = result;
    const stats = solver.stats();
    const status = stopped ? 'stopped' : count > 0 ? 'solved' : 'infeasible';
    const bridges = status === 'solved' ? (first ?? []) : [];
    const remarks = describeTally(result) + (flags.stats ? `\n${formatStats(stats)}` : '');
    if (!isDrawing) note(heading + remarks);
    const json = { status, bridges, stats, count, complete, ...(!first && { solutions: [] }) };
    return { status: exitStatusOf(result), json, rulesOut: complete, text: () => (isDrawing ? remarks : '') };
  });
}
