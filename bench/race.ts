/** Runs contenders on the same instances, one at a time and once each, and accepts a time only with a right answer. */
import { evenlySpaced } from '../src/compare/runs.js';
import type { Group, Instance } from './boards.js';
import { Unavailable, type Answer } from './contenders/contender.js';
import { ContenderProcess } from './contenders/process.js';
import { PEERS, type JobName } from './contenders/roster.js';
import { JOBS } from './jobs.js';
import { notice } from './report.js';

export interface Entrant {
  name: string;
  /** How many instances of each group it gets. Default: all. */
  sample?: number;
  /** Leaves out the warming: one new process takes all the instances, or each has its own. */
  cold?: 'one process' | 'a process each';
}

export interface Outcome {
  ms: number;
  /** What the answer is worth: Infinity for "no solution", NaN if it is broken, and undefined if there is none. */
  value: number | undefined;
  peakMb?: number;
}

/** One entrant's run through one group. */
export interface Lane {
  entrant: Entrant;
  outcomes: Map<Instance, Outcome>;
}

/** A group's lanes. The first is ours, with which the others are compared. */
export interface Heat {
  group: Group;
  lanes: Lane[];
}

export async function race(
  job: JobName,
  groups: Group[],
  entrants: Entrant[],
  timeLimitMs: number,
): Promise<Heat[]> {
  const warmUps = JOBS[job].warmUps();
  const processes = entrants.map(({ name, cold }) => new ContenderProcess(job, name, cold ? [] : warmUps));
  const heats: Heat[] = [];
  const skipped = new Set<string>();
  try {
    for (const group of groups) {
      const lanes: Lane[] = [];
      for (const [k, entrant] of entrants.entries()) {
        try {
          lanes.push(await runLane(job, group, entrant, processes[k], timeLimitMs));
        } catch (error) {
          if (!(error instanceof Unavailable)) throw error;
          if (!skipped.has(entrant.name)) notice(`Skipping ${entrant.name}: ${error.message}.`);
          skipped.add(entrant.name);
        }
      }
      for (const instance of group.boards) judge(job, instance, lanes, timeLimitMs);
      heats.push({ group, lanes });
    }
  } finally {
    for (const contender of processes) contender.end();
  }
  return heats;
}

async function runLane(
  job: JobName,
  { boards }: Group,
  entrant: Entrant,
  contender: ContenderProcess,
  timeLimitMs: number,
): Promise<Lane> {
  const outcomes = new Map<Instance, Outcome>();
  const answers = new Map<Instance, Answer>();
  for (const instance of evenlySpaced(boards, entrant.sample ?? Infinity)) {
    const answer = await contender.solve(instance.text, timeLimitMs).catch((error: Error): Answer => {
      if (error instanceof Unavailable) throw error;
      const failure = `${entrant.name} failed on ${instance.name}: ${error.message}`;
      if (!isPeer(entrant)) throw new Error(failure);
      notice(`${failure}. It counts as unsolved.`);
      return { status: 'stopped', ms: timeLimitMs };
    });
    answers.set(instance, answer);
    if (entrant.cold === 'a process each') contender.end();
  }
  // Checking between solves would give the contender's compiler and garbage collector time for nothing.
  for (const [instance, answer] of answers) {
    outcomes.set(instance, {
      ms: answer.ms,
      peakMb: answer.peakMb,
      value: await valueOf(job, instance, answer),
    });
  }
  return { entrant, outcomes };
}

async function valueOf(job: JobName, { text }: Instance, answer: Answer): Promise<number | undefined> {
  if (answer.status !== 'solved') return answer.status === 'infeasible' ? Infinity : undefined;
  const value = await JOBS[job].valueOf(text, answer);
  return agree(value, answer.value ?? value) ? value : NaN;
}

/**
 * The right value is the known one, or else the least that any checked solution has. A wrong answer counts as none, and
 * fails the benchmark if it is ours.
 */
export function judge(job: JobName, instance: Instance, lanes: Lane[], timeLimitMs: number): void {
  const claims = lanes.flatMap(({ entrant, outcomes }) => {
    const outcome = outcomes.get(instance);
    return outcome?.value === undefined ? [] : [{ entrant, outcome, value: outcome.value }];
  });
  const right =
    instance.known ?? Math.min(...claims.map(({ value }) => value).filter((value) => !Number.isNaN(value)));
  for (const { entrant, outcome, value } of claims.filter(({ value }) => !agree(value, right))) {
    const fault = Number.isNaN(value) ? 'a broken answer' : `${describe(value)}, not ${describe(right)}`;
    notice(`WRONG: on ${instance.name}, ${entrant.name} gives ${fault}. It counts as unsolved.`);
    Object.assign(outcome, { ms: timeLimitMs, value: undefined });
    if (!isPeer(entrant)) process.exitCode = 1;
  }
  // A solution can be checked, but that there is none, or no better one, takes a second opinion.
  const backers = claims.filter(({ value }) => agree(value, right)).map(({ entrant }) => entrant);
  const needsBacking = instance.known === undefined && (job !== 'solve' || right === Infinity);
  if (needsBacking && backers.length > 0 && !backers.some(isPeer)) {
    notice(`No peer confirms our answer on ${instance.name}: ${describe(right)}.`);
  }

  function describe(value: number): string {
    if (value === Infinity) return '"no solution"';
    return job === 'solve' ? 'a solution' : String(value);
  }
}

export function isPeer({ name }: Entrant): boolean {
  return PEERS.includes(name);
}

/** Costs that come of continuous variables are known to fewer digits. */
function agree(a: number, b: number): boolean {
  const share = Number.isInteger(a) && Number.isInteger(b) ? 0 : 1e-7;
  return a === b || Math.abs(a - b) <= 1e-6 + share * Math.min(Math.abs(a), Math.abs(b));
}
