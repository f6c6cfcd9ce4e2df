/** The log of a program's search, in columns as MIP solvers keep it, and its progress line. */
import type { OptimizeProgress, Program } from '../../bnc/index.js';
import { formatLogLine } from './solver-log.js';
import { formatCount, formatDuration, formatTable } from './table.js';

const WIDTHS = { time: 9, nodes: 10, cuts: 7, pivots: 11, bound: 16, best: 16, gap: 8 };
const LINES_BETWEEN_HEADERS = 20;
/** Lines come at first this often, and then ever more seldom, up to the longest silence. */
const SHORTEST_SILENCE_MS = 20;
const LONGEST_SILENCE_MS = 5000;
/** Of more variables than this, those that are 0 are not listed. */
const MOST_WITH_ZEROS = 50;

export class ProgramLog {
  private lines = 0;
  private lastMs = 0;
  private best: number | undefined = undefined;

  constructor(private readonly write: (line: string) => void) {}

  start({ variables, rows = [], maximize }: Program): void {
    const integers = variables.filter(({ integer }) => integer).length;
    const counts = Object.entries({ variables: variables.length, integer: integers, rows: rows.length });
    this.write(
      `${maximize ? 'maximise' : 'minimise'}: ${counts.map(([name, count]) => `${name} ${formatCount(count)}`).join(', ')}`,
    );
  }

  /** Writes a line for a better solution, or after a silence. */
  follow(progress: OptimizeProgress, ms: number): void {
    const isBetter = Number.isFinite(progress.objective) && progress.objective !== this.best;
    const silence = Math.min(Math.max(this.lastMs / 2, SHORTEST_SILENCE_MS), LONGEST_SILENCE_MS);
    if (isBetter) this.line('solution', progress, ms);
    else if (ms - this.lastMs >= silence)
      this.line(progress.stats.nodes === 1 ? 'root' : 'branch', progress, ms);
  }

  line(what: string, progress: OptimizeProgress, ms: number): void {
    if (this.lines++ % LINES_BETWEEN_HEADERS === 0)
      this.write(formatLogLine('event', Object.keys(WIDTHS), WIDTHS));
    this.write(formatLogLine(what, Object.values(cellsOf(progress, ms)), WIDTHS));
    [this.lastMs, this.best] = [ms, progress.objective];
  }
}

export function formatProgress(progress: OptimizeProgress, ms: number): string {
  const { time, nodes, bound, best, gap } = cellsOf(progress, ms);
  return `${time}  nodes ${nodes}  bound ${bound}  best ${best}  gap ${gap}`;
}

/** To ten digits, which hides the rounding of the LP. A whole number keeps all of its digits. */
export function formatValue(value: number): string {
  return Number.isFinite(value)
    ? String(Number.isInteger(value) ? value : Number(value.toPrecision(10)))
    : '-';
}

function cellsOf(
  { objective, bound, gap, stats }: OptimizeProgress,
  ms: number,
): Record<keyof typeof WIDTHS, string> {
  return {
    time: formatDuration(ms),
    nodes: formatCount(stats.nodes),
    cuts: formatCount(stats.cuts),
    pivots: formatCount(stats.lpPivots),
    bound: formatValue(bound),
    best: formatValue(objective),
    gap: Number.isFinite(gap) ? `${(100 * gap).toFixed(2)}%` : '-',
  };
}

/** A table of a solution, by name. */
export function formatValues({ variables }: Program, values: readonly number[]): string {
  const rows = values.map((value, index) => [variables[index].name, formatValue(value)]);
  const shown = rows.filter(([, value]) => value !== '0' || rows.length <= MOST_WITH_ZEROS);
  const zeros =
    shown.length < rows.length ? `${shown.length > 0 ? 'The other' : 'All'} variables are 0.\n` : '';
  return formatTable(shown) + zeros;
}
