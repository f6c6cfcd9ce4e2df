/**
 * From runs to figures. The unit is the board: its seeds are averaged first, since they are not independent. A run that
 * stopped at a limit counts with what it had spent, so a mean with such runs is a lower bound.
 */
import type { PluginStats } from '../bnc/zero-one.js';
import type { Audit } from './audits.js';
import type { Provenance } from './provenance.js';
import { groupBy, isMeasured, pairsByBoard, type MeasuredRun, type Run } from './runs.js';
import { bootstrap, fromLogScale, mean, meanFigures, sum, toLogScale, type Estimate } from './statistics.js';

/** A shift keeps the easiest boards from ruling a geometric mean, and lets a count be 0. */
export const SHIFTS = { timeMs: 1, nodes: 10, conflicts: 10, cuts: 1, lpPivots: 100 } as const;
export type Metric = keyof typeof SHIFTS;
export const METRICS = /* @__PURE__ */ Object.keys(SHIFTS) as readonly Metric[];

/** Objectives that differ by less than this share agree. */
const TOLERANCE = 1e-6;

/** What one configuration did. A figure is null where there is nothing to compute it from. */
export interface Summary {
  name: string;
  /** How many runs ended in each way. */
  counts: Record<Exclude<Run['status'], 'unbounded'>, number> & { unbounded?: number };
  /** Shifted geometric means. */
  means: Record<Metric, number | null>;
  /** Each mean over the baseline's, on the boards and seeds that both have. */
  ratios: Record<Metric, Estimate | null>;
  /** The mean share of a board's edges that were decided before the first branch, from 0 to 1. */
  decidedAtRoot: number | null;
  /** Totals over all runs, for each rule and other plug-in. */
  rules: PluginStats[];
  /**
   * Where the time went, in a pass of its own over so many boards: the mean share of a run, from 0 to 1. Where one
   * propagator serves several rules, the share is that of all, and `sharedWith` names the others.
   */
  timeShares?: { boards: number; rules: { name: string; sharedWith: string[]; share: number }[] };
}

/** A board that some runs solved and others called infeasible. Solutions are checked, so the latter are wrong. */
export interface Disagreement {
  board: string;
  solvedBy: string[];
  refutedBy: string[];
  /** If the dispute is about the best solution: the objective that `solvedBy` found, and `refutedBy` ruled out. */
  objective?: number;
}

/** The result of `compare`, as plain data. */
export interface Comparison {
  /** Only the command compares programs. A run's `board` is then the name of a program. */
  kind?: 'programs';
  baseline: string;
  /** False if it was cancelled before its last run, timed or audited. */
  complete: boolean;
  shifts: Record<Metric, number>;
  configurations: Summary[];
  disagreements: Disagreement[];
  runs: Run[];
  /** Errors that belong to no timed run. `compare` always gives this and `provenance`. */
  faults?: string[];
  provenance?: Provenance;
  /** Only if it was asked for. */
  audit?: Audit;
}

/** The baseline is the first of the names. */
export function summarize(runs: Run[], names: readonly string[], complete: boolean): Comparison {
  const [baseline] = names;
  const configurations = names.map((name) => summarizeOne(runs, name, baseline));
  const disagreements = findDisagreements(runs);
  return { baseline, complete, shifts: { ...SHIFTS }, configurations, disagreements, runs };
}

function summarizeOne(runs: readonly Run[], name: string, baseline: string): Summary {
  const own = runs.filter((run) => run.configuration === name);
  const counts: Summary['counts'] = { solved: 0, infeasible: 0, stopped: 0, crashed: 0 };
  for (const { status } of own) counts[status] = (counts[status] ?? 0) + 1;

  const measured = own.filter(isMeasured);
  const boards = [...groupBy(measured, (run) => run.board).values()];
  const logs = boards.map((ofBoard) => meanFigures(ofBoard.map(logFigures)));
  const shares = boards.map((ofBoard) => mean(ofBoard.map(shareDecidedAtRoot)));
  return {
    name,
    counts,
    means: byMetric(boards.length > 0 ? geometricMeans(meanFigures(logs)) : []),
    ratios: byMetric(name === baseline ? [] : ratiosTo(baseline, name, runs)),
    decidedAtRoot: measured.some(({ stats }) => 'edges' in stats) ? mean(shares) : null,
    rules: totalsByRule(measured),
  };
}

function ratiosTo(baseline: string, name: string, runs: readonly Run[]): (Estimate | null)[] {
  const boards = pairsByBoard(runs, name, baseline).map((pairs) =>
    meanFigures(pairs.map((pair) => pair.flatMap(logFigures))),
  );
  if (boards.length === 0) return [];
  return bootstrap([boards], ([logs]) => {
    const ofBaseline = geometricMeans(logs.slice(METRICS.length));
    return geometricMeans(logs).map((value, k) => value / ofBaseline[k]);
  });
}

function logFigures({ stats }: MeasuredRun): number[] {
  return METRICS.map((metric) => toLogScale(stats[metric], SHIFTS[metric]));
}

function geometricMeans(meanLogs: readonly number[]): number[] {
  return METRICS.map((metric, k) => fromLogScale(meanLogs[k], SHIFTS[metric]));
}

function byMetric<Value>(values: readonly Value[]): Record<Metric, Value | null> {
  const entries = METRICS.map((metric, k) => [metric, values[k] ?? null]);
  return Object.fromEntries(entries) as Record<Metric, Value | null>;
}

function shareDecidedAtRoot({ stats }: MeasuredRun): number {
  return stats.edges === 0 ? 1 : stats.edgesDecidedAtRoot / stats.edges;
}

function totalsByRule(runs: readonly MeasuredRun[]): PluginStats[] {
  const allRows = runs.flatMap(({ stats }) => stats.plugins);
  return [...groupBy(allRows, (row) => row.name)].map(([name, rows]) => ({
    name,
    calls: sum(rows.map((row) => row.calls)),
    deductions: sum(rows.map((row) => row.deductions)),
    conflicts: sum(rows.map((row) => row.conflicts)),
    cuts: sum(rows.map((row) => row.cuts)),
  }));
}

function findDisagreements(runs: readonly Run[]): Disagreement[] {
  const namesOf = (some: readonly Run[]) => [...new Set(some.map((run) => run.configuration))];
  return [...groupBy(runs.filter(isMeasured), (run) => run.board)].flatMap(([board, ofBoard]) => {
    const solved = ofBoard.filter(
      (run) => ['solved', 'unbounded'].includes(run.status) || run.objective !== undefined,
    );
    const refuted = ofBoard.filter((run) => run.status === 'infeasible');
    if (solved.length > 0 && refuted.length > 0)
      return { board, solvedBy: namesOf(solved), refutedBy: namesOf(refuted) };
    const sign = ofBoard[0].maximize ? -1 : 1;
    const costOf = ({ status, objective }: MeasuredRun) =>
      status === 'unbounded' ? -Infinity : sign * (objective ?? sign * Infinity);
    const least = Math.min(...ofBoard.map(costOf));
    const wrong = ofBoard.filter((run) => {
      const bound = run.bound ?? (run.status === 'solved' ? run.objective : undefined);
      return bound !== undefined && sign * bound > least + TOLERANCE * Math.max(1, Math.abs(bound));
    });
    const best = ofBoard.filter((run) => costOf(run) === least);
    return wrong.length > 0
      ? { board, solvedBy: namesOf(best), refutedBy: namesOf(wrong), objective: sign * least }
      : [];
  });
}

export function describeDisagreement({ board, solvedBy, refutedBy, objective }: Disagreement): string {
  if (objective !== undefined) {
    return `The optima disagree on ${board}: ${solvedBy.join(', ')} found a solution with the objective ${objective}, but ${refutedBy.join(', ')} ruled that out.`;
  }
  return (
    `The verdicts disagree on ${board}: solved by ${solvedBy.join(', ')}, but called infeasible by ` +
    `${refutedBy.join(', ')}. The solution was checked, so "infeasible" is wrong.`
  );
}
