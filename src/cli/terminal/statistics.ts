/** The statistics of a search, as tables and as a progress line. */
import type { SearchStats } from '../../bnc/index.js';
import type { Bounds, Stats } from '../../hashi/solver/result.js';
import { formatCount, formatDuration, formatTable } from './table.js';

/** A program has no edges. */
export function formatStats(stats: SearchStats & Pick<Stats, 'timeMs'> & Partial<Stats>): string {
  const { edges, edgesDecidedAtRoot = 0 } = stats;
  const totals = formatTable([
    ['time', formatDuration(stats.timeMs)],
    ...(edges === undefined
      ? []
      : [
          ['edges', edges],
          ['decided at the root', edgesDecidedAtRoot],
        ]),
    ['nodes', stats.nodes],
    ['conflicts', stats.conflicts],
    ['restarts', stats.restarts],
    ['propagations', stats.propagations],
    ['cuts', stats.cuts],
    ['LP solves', stats.lpSolves],
    ['LP pivots', stats.lpPivots],
  ]);
  if (stats.plugins.length === 0) return totals;
  const hasHeuristics = stats.plugins.some(({ solutions }) => solutions !== undefined);
  const plugins = formatTable([
    ['plug-in', 'calls', 'deductions', 'conflicts', 'cuts', ...(hasHeuristics ? ['solutions'] : [])],
    ...stats.plugins.map(({ name, calls, deductions, conflicts, cuts, solutions = 0 }) => [
      name,
      calls,
      deductions,
      conflicts,
      cuts,
      ...(hasHeuristics ? [solutions] : []),
    ]),
  ]);
  return `${totals}\n${plugins}`;
}

export function formatStatsLine(stats: Stats & Bounds): string {
  const { timeMs, nodes, conflicts, cuts, lpPivots } = stats;
  const counts = Object.entries({ nodes, conflicts, cuts, pivots: lpPivots }).map(
    ([name, count]) => `${name} ${formatCount(count)}`,
  );
  const bounds = Object.entries(stats.bound === undefined ? {} : formatBounds(stats)).map((entry) =>
    entry.join(' '),
  );
  return [formatDuration(timeMs), ...counts, ...bounds].join('  ');
}

export function formatBounds({ objective, bound, gap }: Bounds): Record<'bound' | 'best' | 'gap', string> {
  const length = (value?: number) => (value === undefined ? '-' : formatCount(value));
  return {
    bound: length(bound),
    best: length(objective),
    gap: gap === undefined ? '-' : `${(100 * gap).toFixed(1)}%`,
  };
}
