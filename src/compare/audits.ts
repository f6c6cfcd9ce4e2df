/** The audit of a comparison: each run's, and what they come to. */
import type { Bridge, Puzzle } from '../hashi/puzzle/puzzle.js';
import { counted } from '../hashi/puzzle/words.js';
import { Deadline } from '../support/clock.js';
import { runTask } from '../support/task.js';
import type { Contender } from './contender.js';
import { groupBy, type Run } from './runs.js';
import { sum } from './statistics.js';
import { Auditor, LEAST_EVIDENCE, type Finding, type RunAudit } from './audit/auditor.js';

/** A step of a plug-in that some solution breaks. */
export interface UnsoundStep {
  configuration: string;
  board: string;
  seed: number;
  plugin: string;
  kind: 'deduction' | 'conflict' | 'cut';
  /** What the step says, in words. */
  claim: string;
  puzzle: Puzzle;
  /** The solution that the step loses. It has passed the independent checker. */
  solution: Bridge[];
}

/** What the audit of a comparison found. */
export interface Audit {
  /** The most nodes for the check of one step, and the most time for one run with all its checks. */
  budget: { nodeLimit: number; timeLimitMs: number };
  /** For each configuration with plug-ins. A step that a run repeats counts once. */
  configurations: {
    name: string;
    runs: number;
    /** The runs that were not followed to their end, for lack of time. */
    unfinishedRuns: number;
    steps: number;
    /** Only below the root can a reason that leaves something out be found wrong. */
    stepsBelowRoot: number;
    /** The steps that were neither proved nor refuted within the budget. */
    undecidedSteps: number;
    /** The plug-ins that took too few steps to be judged by. */
    untested: string[];
  }[];
  /** The first of each run that has one. The audit of a run ends there. */
  unsound: UnsoundStep[];
}

export type AuditBudget = Audit['budget'];

export const DEFAULT_AUDIT_BUDGET: AuditBudget = { nodeLimit: 10_000, timeLimitMs: 60_000 };

/** The run may take half of the budget's time, whatever its own limit. */
export function auditRun(
  contender: Contender,
  problem: unknown,
  run: { seed: number; nodeLimit?: number },
  budget: AuditBudget,
): RunAudit {
  const deadline = new Deadline(budget.timeLimitMs);
  const [auditor, judge] = [new Auditor(), contender.judge(problem)];
  const options = {
    ...run,
    timeLimitMs: budget.timeLimitMs / 2,
    watch: auditor.watch,
    listener: judge.listener,
  };
  const outcome = contender.prepare(problem, options)();
  const audit = runTask(auditor.check(judge, budget.nodeLimit, deadline));
  const isCutShort = outcome.status === 'stopped' && outcome.stats.nodes < (run.nodeLimit ?? Infinity);
  return { ...audit, isUnfinished: audit.isUnfinished || (isCutShort && !audit.unsound) };
}

export function tally(runs: readonly RunAudit[]): Omit<Audit['configurations'][number], 'name'> {
  const total = (figure: (run: RunAudit) => number) => sum(runs.map(figure));
  const plugins = new Set(runs.flatMap(({ evidence }) => [...evidence.keys()]));
  return {
    runs: runs.length,
    unfinishedRuns: total(({ isUnfinished }) => Number(isUnfinished)),
    steps: total(({ steps }) => steps),
    stepsBelowRoot: total(({ stepsBelowRoot }) => stepsBelowRoot),
    undecidedSteps: total(({ undecidedSteps }) => undecidedSteps),
    untested: runs.some(({ unsound }) => unsound)
      ? []
      : [...plugins].filter((name) => total(({ evidence }) => evidence.get(name) ?? 0) < LEAST_EVIDENCE),
  };
}

export function totalAudit(
  audited: readonly (RunAudit & { run: Run })[],
  names: readonly string[],
  budget: AuditBudget,
): Audit {
  const configurations = names.map((name) => ({
    name,
    ...tally(audited.filter(({ run }) => run.configuration === name)),
  }));
  // Only the command compares programs, and its steps have `values` in the place of a puzzle and its solution.
  const unsound = audited.flatMap(({ run: { configuration, board, seed }, unsound }) =>
    unsound ? ({ configuration, board, seed, ...unsound } as UnsoundStep) : [],
  );
  return { budget, configurations, unsound };
}

/** For each unsound plug-in of each configuration, its step with the smallest solution, which is the easiest to follow. */
export function clearestFindings(audit: Audit | undefined): { step: Finding; message: string }[] {
  const sizeOf = (step: Finding) =>
    ('puzzle' in step ? step.puzzle.islands : Object.keys(step.values)).length;
  const groups = groupBy(audit?.unsound ?? [], (step) => JSON.stringify([step.configuration, step.plugin]));
  return [...groups.values()].map((steps) => {
    const step = steps.reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a));
    const message =
      `The plug-in "${step.plugin}" of "${step.configuration}" is unsound in ${counted(steps.length, 'run')}. ` +
      `On ${step.board} with seed ${step.seed}, its ${step.kind} claims that ${step.claim}. A solution breaks that.`;
    return { step, message };
  });
}

/** A program's lost solution, in words. */
export function describeValues({ values, objective }: Extract<Finding, { values: object }>): string {
  const pairs = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
  const listing = pairs.length > 0 ? `${pairs.join(', ')}. Any other variable is 0.` : 'Every variable is 0.';
  return objective === undefined ? listing : `${listing} Its objective is ${objective}.`;
}
