/**
 * The audit of plug-ins. An unsound rule prunes more, so it looks like a better one, and it seldom changes a verdict:
 * it loses some solutions and the search finds another. So each of its steps is checked, not the answer.
 */
import { not } from '../../bnc/zero-one.js';
import { Deadline } from '../../support/clock.js';
import type { Bridge, Puzzle } from '../puzzle/puzzle.js';
import { counted } from '../puzzle/words.js';
import type { SolveOptions } from '../solver/options.js';
import { Solver } from '../solver/solver.js';
import { CleanSearch, type Verdict } from './clean-search.js';
import { groupBy, type Run } from './runs.js';
import { sum } from './statistics.js';
import { overhear } from './overhear.js';
import { describeStep, type Step } from './steps.js';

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
    /** The steps that were neither proved nor refuted within the budget. */
    undecidedSteps: number;
  }[];
  /** The first of each run that has one. The audit of a run ends there. */
  unsound: UnsoundStep[];
}

export type AuditBudget = Audit['budget'];

export interface RunAudit {
  steps: number;
  undecidedSteps: number;
  isUnfinished: boolean;
  unsound?: Omit<UnsoundStep, 'configuration' | 'board' | 'seed'>;
}

export const DEFAULT_AUDIT_BUDGET: AuditBudget = { nodeLimit: 10_000, timeLimitMs: 60_000 };
const WORK_PER_SLICE = 1000;

/** Searches in slices, and checks the new steps after each. The budget's time limit replaces that of the options. */
export function auditRun(puzzle: Puzzle, options: SolveOptions, budget: AuditBudget): RunAudit {
  const deadline = new Deadline(budget.timeLimitMs);
  const clean = new CleanSearch(puzzle, budget.nodeLimit, deadline);
  const heard: Step[] = [];
  const solver = new Solver(puzzle, {
    ...options,
    timeLimitMs: Infinity,
    plugins: (board) => overhear(options.plugins?.(board) ?? {}, (step) => heard.push(step)),
  });

  const result: RunAudit = { steps: 0, undecidedSteps: 0, isUnfinished: false };
  const seen = new Set<string>();
  for (;;) {
    const isOver = solver.run({ work: WORK_PER_SLICE }) !== 'paused' || solver.search.pausedBy === 'nodes';
    for (const step of heard.splice(0)) {
      const key = JSON.stringify(step);
      if (seen.has(key)) continue;
      if (deadline.hasPassed()) return { ...result, isUnfinished: true };
      seen.add(key);
      result.steps++;
      const verdict = refute(step, clean);
      if (verdict === 'undecided') result.undecidedSteps++;
      if (!Array.isArray(verdict)) continue;
      const { plugin, kind } = step;
      return {
        ...result,
        unsound: { plugin, kind, claim: describeStep(step, solver), puzzle, solution: verdict },
      };
    }
    if (isOver || deadline.hasPassed()) return { ...result, isUnfinished: !isOver };
  }
}

function refute(step: Step, clean: CleanSearch): Verdict {
  if (step.kind === 'cut') return clean.refuteRow(step.row);
  return clean.refuteConflict(step.kind === 'conflict' ? step.because : [...step.because, not(step.literal)]);
}

export function totalAudit(
  audited: readonly (RunAudit & { run: Run })[],
  names: readonly string[],
  budget: AuditBudget,
): Audit {
  const configurations = names.map((name) => {
    const own = audited.filter(({ run }) => run.configuration === name);
    return {
      name,
      runs: own.length,
      unfinishedRuns: own.filter(({ isUnfinished }) => isUnfinished).length,
      steps: sum(own.map(({ steps }) => steps)),
      undecidedSteps: sum(own.map(({ undecidedSteps }) => undecidedSteps)),
    };
  });
  const unsound = audited.flatMap(({ run: { configuration, board, seed }, unsound }) =>
    unsound ? { configuration, board, seed, ...unsound } : [],
  );
  return { budget, configurations, unsound };
}

/** For each unsound plug-in of each configuration, its step on the smallest board, which is the easiest to follow. */
export function clearestFindings(audit: Audit | undefined): { step: UnsoundStep; message: string }[] {
  const groups = groupBy(audit?.unsound ?? [], (step) => JSON.stringify([step.configuration, step.plugin]));
  return [...groups.values()].map((steps) => {
    const step = steps.reduce((a, b) => (b.puzzle.islands.length < a.puzzle.islands.length ? b : a));
    const message =
      `The plug-in "${step.plugin}" of "${step.configuration}" is unsound in ${counted(steps.length, 'run')}. ` +
      `On ${step.board} with seed ${step.seed}, its ${step.kind} claims that ${step.claim}. A solution breaks that.`;
    return { step, message };
  });
}
