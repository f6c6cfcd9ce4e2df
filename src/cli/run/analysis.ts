/** What `count`, `check`, `hint`, `explain` and `grade` share: their flags, and a run that Ctrl-C ends with what it has. */
import type { Command } from 'commander';
import type { AnalysisOptions } from '../../hashi/analysis/budget.js';
import type { Position } from '../../hashi/puzzle/puzzle.js';
import { runTaskInSlices, type Task } from '../../support/task.js';
import { addInputFlags, INPUT_HELP, type InputFlags } from '../flags/input.js';
import { addExamples, jsonOption } from '../flags/output.js';
import { addSearchFlags, searchOptionsOf, type SearchFlags } from '../flags/search.js';
import { resolveInputs } from '../io/inputs.js';
import type { ExitStatus } from '../terminal/exit-status.js';
import { runBatch } from './batch.js';
import type { PluginHost } from './plugin-host.js';

export interface AnalysisFlags extends InputFlags, SearchFlags {
  json?: boolean;
  ascii?: boolean;
}

/** Call it after the command's own flags, which then stand first in the help. */
export function addAnalysisFlags(command: Command, ...examples: string[]): Command {
  command.argument('<input...>', INPUT_HELP).addOption(jsonOption());
  addInputFlags(command);
  addSearchFlags(command);
  addExamples(command, ...examples);
  return command;
}

export interface Analysis<Result> {
  /** What the progress line says. */
  doing: string;
  task: (position: Position, options: AnalysisOptions) => Task<Result>;
  status: (result: Result) => ExitStatus;
  rulesOut?: (result: Result) => boolean;
  /** The paragraphs to print without `--json`, each of whole lines. Empty ones are left out. */
  text: (result: Result, position: Position) => string[];
}

export async function runAnalysis<Result extends object>(
  args: string[],
  flags: AnalysisFlags,
  { doing, task, status, rulesOut, text }: Analysis<Result>,
  host?: PluginHost,
): Promise<void> {
  const options = await searchOptionsOf(flags);
  await runBatch(resolveInputs(args), { ...flags, host }, async (position, { signal, progress }) => {
    const result = await runTaskInSlices(task(position, options), signal, () => progress(() => doing));
    return {
      status: status(result),
      json: result,
      rulesOut: rulesOut?.(result),
      text: () => text(result, position).filter(Boolean).join('\n'),
    };
  });
}
