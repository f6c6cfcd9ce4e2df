/** The pieces of work of an experiment, as plain data, so that they can be done here or in another process. */
import { now } from '../support/clock.js';
import { auditRun, type AuditBudget } from './audits.js';
import type { RunAudit } from './audit/auditor.js';
import type { Contender } from './contender.js';
import { evenlySpaced, type Instance, type Outcome } from './runs.js';
import { timeRules, type TimeShare } from './time-shares.js';

/** `configuration` is an index into the experiment's list. */
export type Job = { configuration: number } & (
  | { kind: 'warm-up'; problems: unknown[]; ms: number }
  | { kind: 'measure'; problem: unknown; seed: number }
  | { kind: 'time-rules'; problem: unknown; seed: number }
  | { kind: 'audit'; problem: unknown; seed: number; nodes?: number; budget: AuditBudget }
);

interface Results {
  'warm-up': object;
  measure: Outcome;
  'time-rules': { shares: TimeShare[] };
  audit: RunAudit;
}

export type Crash = Extract<Outcome, { status: 'crashed' }>;
export type ResultOf<Asked extends Job> = Results[Asked['kind']] | Crash;

/** Does one job at a time. It gives undefined once the experiment is cancelled. */
export type Performer = <Asked extends Job>(job: Asked) => Promise<ResultOf<Asked> | undefined>;

const WARM_UP_BOARDS = 16;
const WARM_UP_ROUNDS = 4;

/** Whatever is thrown is the job's result. */
export function doJob<Asked extends Job>(job: Asked, contender: Contender): ResultOf<Asked> {
  try {
    return resultOf(job, contender) as ResultOf<Asked>;
  } catch (error) {
    return { status: 'crashed', message: String(error) };
  }
}

export function isCrash(result: object): result is Crash {
  return 'status' in result && result.status === 'crashed';
}

/** The configurations take turns, so that the compiler has seen them all before any is timed. */
export function warmUpJobs(boards: readonly Instance[], configurations: number, msEach: number): Job[] {
  const sample = evenlySpaced(boards, WARM_UP_BOARDS).map(({ problem }) => problem);
  const jobs: Job[] = [];
  for (let round = 0; round < WARM_UP_ROUNDS && msEach > 0; round++) {
    const first = Math.floor((round * sample.length) / WARM_UP_ROUNDS);
    const problems = [...sample.slice(first), ...sample.slice(0, first)];
    for (let configuration = 0; configuration < configurations; configuration++)
      jobs.push({ kind: 'warm-up', configuration, problems, ms: msEach / WARM_UP_ROUNDS });
  }
  return jobs;
}

function resultOf(job: Job, contender: Contender): ResultOf<Job> {
  switch (job.kind) {
    case 'warm-up':
      warmUp(contender, job.problems, job.ms);
      return {};
    case 'measure':
      return contender.prepare(job.problem, { seed: job.seed })();
    case 'time-rules':
      return { shares: timeRules(contender, job.problem, job.seed) };
    case 'audit':
      return auditRun(contender, job.problem, { seed: job.seed, nodeLimit: job.nodes }, job.budget);
  }
}

/** Solves one problem after another for about so long, and records nothing. */
function warmUp(contender: Contender, problems: readonly unknown[], ms: number): void {
  const end = now() + ms;
  let solves = 0;
  do contender.prepare(problems[solves++ % problems.length], { timeLimitMs: ms })();
  while (now() < end);
}
