/** `hashi trace`: streams a search as it runs, or writes the playground with the board or the program loaded. */
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { Option, type Command } from 'commander';
import type { Program } from '../../bnc/index.js';
import type { Puzzle } from '../../hashi/puzzle/puzzle.js';
import { escapeMarkup } from '../../hashi/render/markup.js';
import { encodeLesson, programOfLesson, type Setup } from '../../trace/lesson.js';
import { programStream } from '../../trace/program-stream.js';
import { encodeRecording, record, type Report } from '../../trace/recording.js';
import type { StreamEvent } from '../../trace/stream.js';
import { boardStream } from '../../trace/trace.js';
import { writeTrace } from '../../trace/writers.js';
import { addInputFlags, INPUT_HELP, type InputFlags } from '../flags/input.js';
import { addExamples, addOutputFlags, type OutputFlags } from '../flags/output.js';
import { programOptionsOf } from '../flags/program-search.js';
import { addSearchFlags, minimizeOption, searchOptionsOf, type SearchFlags } from '../flags/search.js';
import { adviseOnRules } from '../io/advice.js';
import { deliver, inChunks, refuseToOverwrite } from '../io/files.js';
import { refuseMisleadingFile } from '../io/out-names.js';
import type { PluginHost } from '../run/plugin-host.js';
import { pluginOption, withPlugin, type PluginFlags } from '../run/plugin.js';
import { withSingleProblem } from '../run/single-input.js';
import { EXIT, EXIT_OF_VERDICT, raiseExitStatus } from '../terminal/exit-status.js';
import { interruptSignal, isInterrupted } from '../terminal/interrupt.js';
import { advise, CommandError } from '../terminal/messages.js';

const TRACE_FORMATS = ['jsonl', 'dot', 'vbc', 'html'] as const;
const EXTENSIONS = TRACE_FORMATS.map((name) => `.${name}`);

interface TraceFlags extends InputFlags, OutputFlags, SearchFlags, PluginFlags {
  to?: (typeof TRACE_FORMATS)[number];
}

export function declareTrace(program: Command): void {
  const formatHelp =
    'every event as JSON Lines, the tree for Graphviz or VBCTOOL, or the playground; jsonl unless --out ends in another';
  const command = program
    .command('trace')
    .description('write out the search of a board or a program, step by step')
    .argument('<input>', INPUT_HELP)
    .addOption(new Option('--to <format>', formatHelp).choices(TRACE_FORMATS))
    .addOption(pluginOption());
  addOutputFlags(command);
  addInputFlags(command);
  addSearchFlags(command, 'auto', true);
  command.optionsGroup('Search of a board:').addOption(minimizeOption());
  addExamples(
    command,
    'hashi trace puzzle.txt | head',
    'hashi trace model.lp --strategy textbook --to dot | dot -Tsvg > tree.svg',
    'hashi trace puzzle.txt --plugin my-rule.js --out lesson.html',
  );
  command.action((arg: string, flags: TraceFlags) => withPlugin(flags, (host) => run(arg, flags, host)));
}

async function run(arg: string, flags: TraceFlags, host: PluginHost | undefined): Promise<void> {
  refuseMisleadingFile(flags.out, EXTENSIONS);
  const extension = extname(flags.out ?? '').toLowerCase();
  const format = flags.to ?? TRACE_FORMATS.find((name) => `.${name}` === extension) ?? 'jsonl';
  if (format === 'html' && flags.lp === 'javascript-lp-solver')
    throw new CommandError('The playground has only our own simplex. Leave --lp out.');
  if (flags.presolve)
    throw new CommandError('A trace shows the program as it is written. Leave --presolve out.');
  refuseToOverwrite(flags.out, flags.force);

  const traced = await withSingleProblem(arg, flags, async (problem, name, text) => {
    // After Ctrl-C the trace ends itself, so that what is written is still a whole document.
    const signal = interruptSignal();
    const { options, stream } = await searchOf(problem, flags, host, signal);
    if (format !== 'html')
      return { name, problem, document: inChunks(writeTrace(settingExitStatus(stream()), format)) };
    if (text !== undefined) programOfLesson(text);
    const lesson = encodeLesson({
      name: basename(name),
      problem: text ?? (problem as Puzzle),
      setups: [{ options }],
    });
    const report = host && (await recordAll(settingExitStatus(stream()), signal));
    const recording = report && encodeRecording({ plugin: basename(flags.plugin ?? ''), report });
    return { name, problem, document: playgroundWith(lesson, recording) };
  });
  if (!traced) return;
  const { name, problem, document } = traced;
  await deliver(document, flags);
  if (process.exitCode !== EXIT.failed) return;
  const doubt = host?.doubt('Run solve or optimize with --audit to check each step.');
  if (doubt) advise(doubt, name);
  else if ('islands' in problem) await adviseOnRules(problem, name);
}

async function searchOf(
  problem: Puzzle | Program,
  flags: TraceFlags,
  host: PluginHost | undefined,
  signal: AbortSignal,
): Promise<{ options: Setup['options']; stream: () => Iterable<StreamEvent> }> {
  const plugins = host?.plugins;
  if ('islands' in problem) {
    const options = await searchOptionsOf(flags);
    return { options, stream: () => boardStream(problem, { ...options, plugins, signal }) };
  }
  const options = await programOptionsOf({ ...flags, presolve: undefined });
  return { options, stream: () => programStream(problem, { ...options, plugins }, signal) };
}

function* settingExitStatus(events: Iterable<StreamEvent>): Generator<StreamEvent> {
  for (const event of events) {
    if (event.type === 'end') raiseExitStatus(EXIT_OF_VERDICT[event.status]);
    yield event;
  }
}

/** In a file, rows are not shared between events, so the budget counts each event's whole text. */
async function recordAll(stream: Iterable<StreamEvent>, signal: AbortSignal): Promise<Report> {
  const reports: Report[] = [];
  for (const report of record(stream, (event) => JSON.stringify(event).length / 8)) {
    reports.push(report);
    await isInterrupted(signal);
  }
  return { ...reports[reports.length - 1], events: reports.flatMap(({ events }) => events) };
}

function playgroundWith(lesson: string, recording = ''): string {
  return readFileSync(new URL('../playground.html', import.meta.url), 'utf8')
    .replace('type="application/json">', (opening) => opening + recording)
    .replace('data-lesson=""', () => `data-lesson="${escapeMarkup(lesson)}"`);
}
