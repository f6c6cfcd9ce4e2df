/** `hashi optimize`: solves each mixed-integer program, and prints its variables' values by name. */
import { Option, type Command } from 'commander';
import { optimizeAsync, type OptimizeResult, type Program } from '../../bnc/index.js';
import { printable } from '../../support/validation.js';
import { optimizeOptionsOf, withPlugins, type ProgramOptions } from '../../trace/program-options.js';
import { addExamples, jsonOption } from '../flags/output.js';
import { addProgramFlags, programOptionsOf } from '../flags/program-search.js';
import type { SearchFlags } from '../flags/search.js';
import { resolveInputs } from '../io/inputs.js';
import { ClosedPipe, jsonLine, OutputError, print } from '../io/output.js';
import { readProgram } from '../io/programs.js';
import type { PluginHost } from '../run/plugin-host.js';
import { addPluginFlags, withPlugin, type PluginFlags } from '../run/plugin.js';
import { EXIT, EXIT_OF_VERDICT, raiseExitStatus } from '../terminal/exit-status.js';
import { interruptSignal, isInterrupted } from '../terminal/interrupt.js';
import { advise, describeError, note, reportError, rethrowRefusal } from '../terminal/messages.js';
import { formatProgress, formatValue, formatValues, ProgramLog } from '../terminal/program-log.js';
import { paint, showProgress } from '../terminal/screen.js';
import { formatStats } from '../terminal/statistics.js';

interface OptimizeFlags extends SearchFlags, PluginFlags {
  json?: boolean;
  stats?: boolean;
  log?: boolean;
}

type Timed = OptimizeResult & { stats: { timeMs: number } };

export function declareOptimize(program: Command): void {
  const command = program
    .command('optimize')
    .description('solve linear and mixed-integer programs')
    .argument('<file...>', 'an LP, MPS or JSON file, perhaps gzipped; a folder; or - for standard input')
    .addOption(jsonOption())
    .option('--stats', 'show what the search did, with a row for each of its parts')
    .addOption(new Option('--log', 'print a solver log in columns on standard error'));
  addProgramFlags(command);
  addPluginFlags(command);
  addExamples(
    command,
    'hashi optimize model.lp',
    'hashi optimize model.mps.gz --time-limit 60 --gap 0.01 --log',
    'hashi optimize model.lp --plugin my-cuts.js --audit',
  );
  command.action((args: string[], flags: OptimizeFlags) =>
    withPlugin(flags, (host) => optimizeEach(args, flags, host)),
  );
}

async function optimizeEach(
  args: string[],
  flags: OptimizeFlags,
  host: PluginHost | undefined,
): Promise<void> {
  const inputs = resolveInputs(args);
  const options = await programOptionsOf(flags);
  const signal = interruptSignal();
  for (const [place, input] of inputs.entries()) {
    const { source } = input;
    try {
      const model = await readProgram(input, signal);
      const result = await solve(model, options, host, signal, flags.log ? new ProgramLog(note) : undefined);
      const { json, isUnsound, doubt } = (await host?.review(source, signal)) ?? {};
      const advice = doubt && result.status !== 'unbounded' ? [doubt] : undefined;
      const heading = `${place > 0 ? '\n' : ''}${paint(process.stdout, 'bold', `# ${printable(source)}`)}\n`;
      raiseExitStatus(EXIT_OF_VERDICT[result.status]);
      if (flags.json)
        await print(jsonLine({ source, ...(!isUnsound && jsonOf(model, result)), ...json, advice }));
      else if (!isUnsound)
        await print((inputs.length > 1 ? heading : '') + textOf(model, result, flags, signal));
      if (advice) advise(advice[0], source);
    } catch (error) {
      if (error instanceof ClosedPipe || error instanceof OutputError) throw error;
      if (!signal.aborted) reportError(error, source);
      if (!signal.aborted && flags.json)
        await print(jsonLine({ source, status: 'error', message: describeError(error) }));
    }
    if (await isInterrupted(signal)) return raiseExitStatus(EXIT.stopped);
  }
}

async function solve(
  model: Program,
  options: ProgramOptions,
  host: PluginHost | undefined,
  signal: AbortSignal,
  log?: ProgramLog,
): Promise<Timed> {
  const startedAt = performance.now();
  const elapsed = () => performance.now() - startedAt;
  log?.start(model);
  const result = await optimizeAsync(withPlugins(model, { plugins: host?.plugins }), {
    ...optimizeOptionsOf(options),
    listener: host?.listener,
    signal,
    onProgress(progress) {
      log?.follow(progress, elapsed());
      showProgress(() => formatProgress(progress, elapsed()));
    },
  }).catch(rethrowRefusal);
  log?.line(result.status, result, elapsed());
  return { ...result, stats: { timeMs: elapsed(), ...result.stats } };
}

/** JSON has no infinity, so a figure that is not known is null. */
function jsonOf({ variables }: Program, { status, objective, bound, gap, values, stats }: Timed) {
  const byName = values && Object.fromEntries(variables.map(({ name }, index) => [name, values[index]]));
  return { status, objective, bound, gap, values: byName ?? null, stats };
}

function textOf(model: Program, result: Timed, flags: OptimizeFlags, signal: AbortSignal): string {
  const { status, values = [], stats } = result;
  const paragraphs = [
    formatValues(model, status === 'unbounded' ? [] : values),
    verdictOf(result, flags, signal),
    flags.stats ? formatStats(stats) : '',
  ];
  return paragraphs.filter(Boolean).join('\n');
}

function verdictOf(
  { status, values, objective, bound, gap, stats }: Timed,
  flags: OptimizeFlags,
  signal: AbortSignal,
): string {
  if (status === 'infeasible') return 'No solution.\n';
  if (status === 'unbounded')
    return 'Unbounded: there are solutions, and the objective can improve without end.\n';
  const proved = Number.isFinite(bound)
    ? ` No solution is better${gap === 0 ? '' : ` than ${formatValue(bound)}`}.`
    : '';
  if (status === 'solved') return `Objective ${formatValue(objective)}.${proved}\n`;
  const limit = stats.nodes >= (flags.nodeLimit ?? Infinity) ? 'node' : 'time';
  const found = values
    ? `The best objective so far is ${formatValue(objective)}.`
    : 'There may still be a solution.';
  return `${signal.aborted ? 'Interrupted' : `Stopped at the ${limit} limit`}. ${found}${proved}\n`;
}
