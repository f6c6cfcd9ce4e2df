/** Runs one job on each puzzle of each input in turn. One that fails is reported, and the rest still run. */
import type { Position } from '../../hashi/puzzle/puzzle.js';
import { ParseError } from '../../hashi/formats/index.js';
import { printable } from '../../support/validation.js';
import type { InputFlags } from '../flags/input.js';
import { adviseOnRules } from '../io/advice.js';
import type { Input } from '../io/inputs.js';
import { ClosedPipe, JsonLine, OutputError, print } from '../io/output.js';
import { puzzlesOf, type InputPuzzle } from '../io/puzzles.js';
import { EXIT, raiseExitStatus, type ExitStatus } from '../terminal/exit-status.js';
import { interruptSignal, isInterrupted } from '../terminal/interrupt.js';
import { advise, CommandError, describeError, note, reportError } from '../terminal/messages.js';
import { paint, showProgress } from '../terminal/screen.js';
import type { PluginHost } from './plugin-host.js';

/** What a job made of one puzzle. */
export interface Outcome {
  status: ExitStatus;
  /** The line that `--json` prints, after the input's `source`. */
  json: object;
  /** Whether it says that there is no other solution, or no better one. */
  rulesOut?: boolean;
  /** What is printed without `--json`: whole lines, or nothing. */
  text: () => string;
}

export interface JobContext {
  source: string;
  /** Whether the batch has other puzzles too. */
  several: boolean;
  /** Aborted by Ctrl-C. The job should then end soon, with what it has. */
  signal: AbortSignal;
  /** Says on the progress line how the job is going. */
  progress: (describe: () => string) => void;
  /** Writes an item of a list in the puzzle's line of JSON at once, so that the list need not be held. */
  stream: (field: string, item: unknown) => Promise<void>;
}

export type Job = (position: Position, context: JobContext) => Outcome | Promise<Outcome>;

export interface BatchOptions extends InputFlags {
  json?: boolean;
  /** Whether each result of several gets its source as a heading. Default true. */
  headings?: boolean;
  /** Why there may be only one puzzle, if so. */
  onlyOne?: string;
  host?: PluginHost;
}

/** Prints the results in input order and sets the exit status. Returns the status of each puzzle that ran. */
export async function runBatch(
  inputs: readonly Input[],
  options: BatchOptions,
  job: Job,
): Promise<ExitStatus[]> {
  const signal = interruptSignal();
  const statuses: ExitStatus[] = [];
  let total = inputs.length;
  let gap = '';

  batch: for (const input of inputs) {
    const puzzles = await puzzlesOf(input, options, signal);
    total += puzzles.length - 1;
    const several = total > 1;
    if (several && options.onlyOne) throw new CommandError(`${options.onlyOne}, but there are ${total}.`);

    for (const puzzle of puzzles) {
      const source = puzzle.name;
      const place = several ? [`${statuses.length + 1}/${total}`] : [];
      const progress = (describe: () => string) => showProgress(() => [...place, describe()].join('  '));
      if (several) progress(() => source);
      const line = new JsonLine(source);
      const stream = (field: string, item: unknown) => print(line.add(field, item));
      const show = async ({ status, json, text }: Outcome) => {
        let output = options.json ? line.end(json) : text();
        statuses.push(status);
        raiseExitStatus(status);
        if (output && several && !options.json && options.headings !== false) {
          output = `${gap}${paint(process.stdout, 'bold', `# ${printable(source)}`)}\n${output}`;
          gap = '\n';
        }
        await print(output);
      };

      try {
        await runJob(job, puzzle, { source, several, signal, progress, stream }, show, options);
      } catch (error) {
        if (error instanceof ClosedPipe || error instanceof OutputError) throw error;
        if (signal.aborted) break batch;
        // A line and a column are a place in the whole input.
        reportError(error, error instanceof ParseError ? input.source : source);
        await show({
          status: EXIT.error,
          json: { status: 'error', message: describeError(error) },
          text: () => '',
        });
      }
      if (await isInterrupted(signal)) break batch;
    }
  }

  if (statuses.length < total) {
    note(total > 1 ? `Interrupted after ${statuses.length} of ${total} inputs.` : 'Interrupted.');
    raiseExitStatus(EXIT.stopped);
  }
  return statuses;
}

/**
 * An answer that rests on a plug-in says so. Otherwise a puzzle with no solution gets advice on the rules. Either follows
 * a verdict in text, and is part of one in JSON.
 */
async function runJob(
  job: Job,
  { read }: InputPuzzle,
  context: JobContext,
  show: (outcome: Outcome) => Promise<void>,
  { json: isJson, host }: BatchOptions,
): Promise<void> {
  const { source, signal } = context;
  const position = read();
  const outcome = await job(position, context);
  const review = await host?.review(source, signal);
  if (review?.isUnsound) return show({ status: EXIT.error, json: review.json, text: () => '' });
  if (!isJson) await show(outcome);

  const { status = 'infeasible' } = outcome.json as { status?: string };
  const hasNone = outcome.status === EXIT.failed && status === 'infeasible';
  let advice: string[] = [];
  if (review?.doubt && (hasNone || outcome.rulesOut)) {
    advice = [review.doubt];
    advise(review.doubt, source);
  } else if (hasNone) advice = await adviseOnRules(position.puzzle, source, signal);
  if (isJson)
    await show({
      ...outcome,
      json: { ...outcome.json, ...review?.json, ...(advice.length > 0 && { advice }) },
    });
}
