/** A comparison as tables of text, which the terminal, Markdown and the HTML report each lay out in their own way. */
import { counted } from '../hashi/puzzle/words.js';
import type { Audit } from './audits.js';
import type { Provenance } from './provenance.js';
import { FEWEST_BOARDS, RESAMPLES, sum, type Estimate } from './statistics.js';
import { METRICS, type Comparison, type Metric, type Summary } from './summary.js';

export interface Table {
  title: string;
  header: string[];
  rows: string[][];
  /** How many columns, from the left, hold words and not figures. */
  labels: number;
  /** Sentences that say how to read it. */
  notes: string[];
}

export const NO_FIGURE = '-';

const METRIC_NAMES: Readonly<Record<Metric, string>> = {
  timeMs: 'time',
  nodes: 'nodes',
  conflicts: 'conflicts',
  cuts: 'cuts',
  lpPivots: 'pivots',
};

export function nounOf(kind: Comparison['kind']): string {
  return kind ? 'program' : 'board';
}

export function describeSize({ runs, kind }: Pick<Comparison, 'runs' | 'kind'>): string {
  const boards = new Set(runs.map((run) => run.board)).size;
  const seeds = new Set(runs.map((run) => run.seed)).size;
  return `${counted(runs.length, 'run')} on ${counted(boards, nounOf(kind))} with ${counted(seeds, 'seed')}`;
}

/** The means, the ratios if there is anything to compare, and the audit if there was one. */
export function summaryTables(comparison: Comparison): Table[] {
  const tables = [meansTable(comparison)];
  if (comparison.configurations.length > 1) tables.push(ratiosTable(comparison));
  if (comparison.audit) tables.push(auditTable(comparison.audit));
  return tables;
}

/** The figures of an unsound configuration must not be read, or copied, without that word. */
function markedName(name: string, { audit }: Comparison): string {
  return audit?.unsound.some(({ configuration }) => configuration === name) ? `${name} (unsound)` : name;
}

function meansTable(comparison: Comparison): Table {
  const { configurations, shifts, kind } = comparison;
  const occurs = (status: keyof Summary['counts']) => configurations.some(({ counts }) => counts[status]);
  const rare = (['infeasible', 'unbounded', 'stopped', 'crashed'] as const).filter(occurs);
  const names = METRICS.map((metric) => (metric === 'timeMs' ? 'time (ms)' : METRIC_NAMES[metric]));
  const rows = configurations.map(({ name, counts, means, decidedAtRoot }) => [
    markedName(name, comparison),
    `${counts.solved}/${sum(Object.values(counts))}`,
    ...rare.map((status) => String(counts[status] ?? 0)),
    ...METRICS.map((metric) => formatFigure(means[metric])),
    ...(kind ? [] : [decidedAtRoot === null ? NO_FIGURE : formatShare(decidedAtRoot)]),
  ]);
  const notes = [
    `Shifted geometric means. Shifts: ${METRICS.map((metric, k) => `${names[k]} ${shifts[metric]}`).join(', ')}.`,
  ];
  if (!kind) notes.push('"At root" is the mean share of edges decided before the first branch.');
  if (occurs('stopped'))
    notes.push('A stopped run counts with what it had spent, so its means are lower bounds.');
  if (occurs('crashed')) notes.push('A crashed run has no figures, so the means leave it out.');
  const header = ['configuration', 'solved', ...rare, ...names, ...(kind ? [] : ['at root'])];
  return { title: `Means of ${describeSize(comparison)}`, header, rows, labels: 1, notes };
}

function ratiosTable(comparison: Comparison): Table {
  const { configurations, baseline, kind } = comparison;
  const others = configurations.slice(1);
  const shown = METRICS.filter(
    (metric) => metric === 'timeMs' || others.some(({ ratios }) => ratios[metric]),
  );
  return {
    title: `Ratios to ${baseline}`,
    header: ['configuration', ...shown.map((metric) => METRIC_NAMES[metric])],
    rows: others.map(({ name, ratios }) => [
      markedName(name, comparison),
      ...shown.map((metric) => formatEstimate(ratios[metric])),
    ]),
    labels: 1,
    notes: [
      'Below 1 is less than the baseline.',
      `In brackets: the 95% interval of a paired bootstrap over ${nounOf(kind)}s (${RESAMPLES} resamples, given ${counted(FEWEST_BOARDS, nounOf(kind))} or more).`,
    ],
  };
}

function auditTable({ budget, configurations, unsound }: Audit): Table {
  const rows = configurations.map(({ name, runs, unfinishedRuns, steps, stepsBelowRoot, undecidedSteps }) => {
    const unsoundRuns = unsound.filter(({ configuration }) => configuration === name).length;
    return [
      name,
      ...[runs, unsoundRuns, unfinishedRuns, steps, stepsBelowRoot, undecidedSteps].map(formatWhole),
    ];
  });
  return {
    title: 'Audit of the plug-ins',
    header: [
      'configuration',
      'runs',
      'unsound runs',
      'unfinished runs',
      'steps',
      'below the root',
      'undecided steps',
    ],
    rows,
    labels: 1,
    notes: [
      'For each distinct deduction, conflict and cut, a search with no plug-in looked for a solution that breaks it.',
      `Budget: ${formatWhole(budget.nodeLimit)} nodes for a step, ${budget.timeLimitMs / 1000} s for a run. Audited runs are not timed.`,
      ...configurations.flatMap(({ name, untested }) =>
        untested.map((plugin) => `"${plugin}" of "${name}" took too few steps to be judged by.`),
      ),
    ],
  };
}

/** The totals of each rule, and its share of the time if that was measured. */
export function ruleTables(summary: Summary, kind: Comparison['kind']): Table[] {
  const { name, timeShares } = summary;
  if (!timeShares) return [totalsTable(summary)];
  const shared = timeShares.rules.filter(({ sharedWith }) => sharedWith.length > 0);
  const shares = {
    title: `Time of ${name}, mean shares on ${counted(timeShares.boards, nounOf(kind))}`,
    header: ['part', 'time'],
    rows: timeShares.rules.map((row) => [
      shared.includes(row) ? `${row.name} and ${row.sharedWith.length} more` : row.name,
      formatShare(row.share),
    ]),
    labels: 1,
    notes: [
      'From a pass of its own, with a clock around each call.',
      ...shared.map(
        (row) => `One propagator, timed as a whole: ${[row.name, ...row.sharedWith].join(', ')}.`,
      ),
    ],
  };
  return [totalsTable(summary), shares];
}

function totalsTable({ name, rules }: Summary): Table {
  return {
    title: `Rules of ${name}, totals over all runs`,
    header: ['rule', 'calls', 'deductions', 'conflicts', 'cuts'],
    rows: rules.map((row) => [
      row.name,
      ...[row.calls, row.deductions, row.conflicts, row.cuts].map(formatWhole),
    ]),
    labels: 1,
    notes: [],
  };
}

/** What all configurations share, and then what differs. Options have the library's names. */
export function provenanceTable(provenance: Provenance): Table {
  const { command, version, runtime, processor, seeds, warmUpMs, jobs, configurations } = provenance;
  const settings = configurations.map(({ options, lpBackend, plugins }) =>
    Object.entries({
      timeLimitMs: null,
      nodeLimit: null,
      ...options,
      lpBackend: lpBackend ?? 'simplex',
      plugins,
    }).map(([option, value]) => `${option}: ${[value].flat().join(', ') || 'none'}`),
  );
  const shared = settings[0].filter((setting) => settings.every((own) => own.includes(setting)));
  const rows = [
    ['Command', command ?? 'None: a program called compare'],
    ['Package', `hashi-bnc ${version}`],
    ['Runtime', runtime ?? 'Not recorded'],
    ['Processor', processor ?? 'Not recorded'],
    ['Seeds', seeds.join(', ')],
    ['Warm-up', `${warmUpMs} ms for each configuration`],
    ['Jobs', String(jobs)],
    ['Options of all', shared.join('; ')],
    ...configurations.map(({ name }, k) => [
      `Options of ${name}`,
      settings[k].filter((setting) => !shared.includes(setting)).join('; ') || 'No others',
    ]),
  ];
  return { title: 'How this was made', header: [], rows, labels: 2, notes: [] };
}

export function formatEstimate(estimate: Estimate | null): string {
  if (!estimate) return NO_FIGURE;
  const { value, interval } = estimate;
  return formatFigure(value) + (interval ? ` [${interval.map(formatFigure).join(', ')}]` : '');
}

/** About three significant digits. */
export function formatFigure(value: number | null): string {
  if (value === null) return NO_FIGURE;
  if (value === 0 || value >= 99.95) return formatWhole(value);
  return value.toFixed(value >= 9.995 ? 1 : value >= 0.0995 ? 2 : 3);
}

function formatShare(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

function formatWhole(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 0 });
}
