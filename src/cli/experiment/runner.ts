/**
 * Runs an experiment on worker processes. Even one job gets one: so every figure is measured in the same way, no plug-in
 * runs in the command's own process, and Ctrl-C ends a run that would never look up from its work.
 */
import { clearestFindings } from '../../compare/audits.js';
import { Experiment, type Plan } from '../../compare/experiment.js';
import { warmUpJobs, type Job } from '../../compare/jobs.js';
import { groupBy, type Run } from '../../compare/runs.js';
import { describeDisagreement, type Comparison } from '../../compare/summary.js';
import type { Puzzle } from '../../hashi/puzzle/puzzle.js';
import { counted } from '../../hashi/puzzle/words.js';
import type { ExperimentFlags } from '../flags/experiment.js';
import { adviseOnRules } from '../io/advice.js';
import { reportGaps, showLostSolution } from '../terminal/audit-report.js';
import { EXIT, raiseExitStatus } from '../terminal/exit-status.js';
import { interruptSignal } from '../terminal/interrupt.js';
import { advise, CommandError, note, reportError } from '../terminal/messages.js';
import { clearProgress, showProgress } from '../terminal/screen.js';
import { loadBoards, type BoardSource, type LoadedBoards } from './boards.js';
import { provenanceOfCommand } from './provenance.js';
import { openRowFiles } from './results.js';
import type { Setup } from './setup.js';
import { Worker } from './worker.js';

const BAR_WIDTH = 24;
const TICK_MS = 200;
const DOINGS: Partial<Record<Job['kind'], string>> = {
  'time-rules': 'timing the rules',
  audit: 'auditing',
};

export async function runExperiment(
  sources: readonly BoardSource[],
  setups: readonly Setup[],
  flags: ExperimentFlags,
  passes: Pick<Plan, 'timeShares' | 'audit'>,
): Promise<{ comparison: Comparison; errors: LoadedBoards['errors'] }> {
  // Flags that contradict each other are refused here, and not by every worker.
  const provenance = await provenanceOfCommand(setups, flags);
  provenance.jobs = Math.min(flags.jobs, sources.length * setups.length * flags.seeds);
  const workers = Array.from({ length: provenance.jobs }, () => new Worker(setups));
  const closeAll = () => workers.forEach((worker) => worker.close());
  const signal = interruptSignal();
  signal.addEventListener('abort', closeAll);
  let ticker: NodeJS.Timeout | undefined;
  try {
    const failure = await workers[0].start();
    if (failure) throw new CommandError(failure.message);
    const { boards, errors } = await loadBoards(sources, signal);
    const warmUp = warmUpJobs(boards, setups.length, provenance.warmUpMs);
    for (const worker of workers) worker.warmUp = warmUp;

    const writeRow = await openRowFiles(flags);
    const reportCrash = crashReporter();
    let progress = () => '';
    ticker = setInterval(() => showProgress(progress), TICK_MS);
    const performers = workers.map(({ perform }) => perform);
    const kind = setups[0].isForPrograms ? 'programs' : undefined;
    const comparison = await new Experiment({ boards, kind, provenance, ...passes }, performers, {
      onRun(run) {
        writeRow(run);
        reportCrash(run);
      },
      onProgress: (...state) => (progress = () => progressBar(...state)),
    }).conduct();
    comparison.faults?.push(...new Set(workers.flatMap(({ faults }) => [...faults])));
    const plain = setups.flatMap(({ name, plugin }) => (plugin === undefined ? name : []));
    const refutations = groupBy(
      comparison.runs.filter(({ status }) => status === 'infeasible'),
      (run) => run.board,
    );
    for (const { name, problem } of boards) {
      const runs = refutations.get(name) ?? [];
      if (runs.some((run) => plain.includes(run.configuration))) {
        if (!kind) await adviseOnRules(problem as Puzzle, name, signal);
      } else if (runs.length > 0 && !passes.audit)
        advise('Only searches with a plug-in found no solution. Add --audit to check each step.', name);
    }
    if (signal.aborted) raiseExitStatus(EXIT.stopped);
    return { comparison, errors };
  } finally {
    closeAll();
    clearInterval(ticker);
    clearProgress();
  }
}

/** Sets the exit status. Call it after the tables, so that an error is the last thing on the screen. */
export function reportEnding({ runs, complete, disagreements, faults = [], audit }: Comparison): void {
  const crashes = runs.filter(({ status }) => status === 'crashed').length;
  if (!complete) note(`Interrupted after ${counted(runs.length, 'run')}.`);
  reportGaps(audit?.configurations ?? []);
  if (!complete || runs.some(({ status }) => status === 'stopped')) raiseExitStatus(EXIT.stopped);

  if (crashes > 0) fail(`${counted(crashes, 'run')} crashed.`);
  for (const message of [...faults, ...disagreements.map(describeDisagreement)]) fail(message);
  for (const { step, message } of clearestFindings(audit)) {
    fail(message);
    showLostSolution(step);
  }
}

function fail(message: string, source?: string): void {
  reportError(new CommandError(message), source);
}

/** Tells of each configuration's first crash at once. The rest are mostly the same, and are in the rows. */
function crashReporter(): (run: Run) => void {
  const told = new Set<string>();
  return (run) => {
    if (run.status !== 'crashed' || told.has(run.configuration)) return;
    told.add(run.configuration);
    fail(`"${run.configuration}" crashed with seed ${run.seed}: ${run.message}`, run.board);
  };
}

function progressBar(kind: Job['kind'], finished: number, total: number): string {
  const bar = '█'.repeat(Math.floor((BAR_WIDTH * finished) / total)).padEnd(BAR_WIDTH, '░');
  const doing = DOINGS[kind] ?? (finished === 0 ? 'warming up' : '');
  return `${bar}  ${finished}/${total} runs  ${Math.floor(process.uptime())} s  ${doing}`;
}
