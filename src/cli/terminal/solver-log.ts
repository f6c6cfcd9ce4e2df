/** A solve that keeps a log in columns, as MIP solvers do: a line at each notable event, and fewer as they add up. */
import type { SearchEvent } from '../../bnc/zero-one.js';
import type { AsyncOptions, SolveOptions } from '../../hashi/solver/options.js';
import type { Puzzle } from '../../hashi/puzzle/puzzle.js';
import type { Result } from '../../hashi/solver/result.js';
import { solveInSlices } from '../../hashi/solver/solve.js';
import { Solver } from '../../hashi/solver/solver.js';
import { formatBounds } from './statistics.js';
import { formatCount, formatDuration } from './table.js';

const WIDTHS = {
  time: 9,
  nodes: 10,
  depth: 6,
  fixed: 6,
  conflicts: 10,
  cuts: 7,
  LPs: 8,
  pivots: 10,
  frac: 5,
};
/** Only when minimising. */
const WIDTHS_OF_BOUNDS = { bound: 8, best: 8, gap: 7 };
const EVENT_WIDTH = 10;
const LINES_BETWEEN_HEADERS = 20;
const LONGEST_SILENCE_MS = 5000;
const NOTABLE: Partial<Record<SearchEvent['type'], string>> = {
  lp: 'LP',
  cut: 'cut',
  decision: 'branch',
  conflict: 'conflict',
  restart: 'restart',
};

/** Like `solveAsync`, for a puzzle and options that are valid. `write` gets one line at a time. */
export async function solveWithLog(
  puzzle: Puzzle,
  options: SolveOptions & AsyncOptions,
  write: (line: string) => void,
): Promise<Result> {
  const seen = new Map<string, number>();
  const widths = options.minimize ? { ...WIDTHS, ...WIDTHS_OF_BOUNDS } : WIDTHS;
  let lines = 0;
  let lastLineMs = 0;

  const log = (what: string, point?: number[]) => {
    const { timeMs, nodes, conflicts, cuts, lpSolves, lpPivots } = solver.stats();
    const { node } = solver.search;
    const { count } = solver.variables;
    const fixed = `${Math.floor(count ? (100 * node.length) / count : 100)}%`;
    const fractional = point?.filter((value) => !Number.isInteger(value)).length ?? '-';
    const cells = [
      formatDuration(timeMs),
      nodes,
      node.level,
      fixed,
      conflicts,
      cuts,
      lpSolves,
      lpPivots,
      fractional,
      ...Object.values(formatBounds(solver.bounds())),
    ];
    if (lines++ % LINES_BETWEEN_HEADERS === 0) write(formatLogLine('event', Object.keys(widths), widths));
    write(formatLogLine(what, cells, widths));
    lastLineMs = timeMs;
  };

  const solver: Solver = new Solver(puzzle, options, (event) => {
    if (event.type === 'solution' && options.minimize) log(event.heuristic ?? 'leaf');
    const what = NOTABLE[event.type];
    if (!what) return;
    const count = (seen.get(what) ?? 0) + 1;
    seen.set(what, count);
    if (isRound(count)) log(what, event.type === 'lp' ? event.point : undefined);
  });
  log('start');
  const result = await solveInSlices(() => solver, {
    signal: options.signal,
    onProgress: ({ timeMs }) => {
      if (timeMs - lastLineMs >= LONGEST_SILENCE_MS) log('searching');
    },
  });
  log(result.status);
  return result;
}

/** 1 to 5, then 10, 20, 50, 100, 200, 500 and so on. */
function isRound(count: number): boolean {
  return count <= 5 || /^[125]0+$/.test(String(count));
}

export function formatLogLine(
  what: string,
  cells: readonly (string | number)[],
  widths: Record<string, number>,
): string {
  const texts = Object.values(widths).map((width, column) => {
    const cell = cells[column];
    return ` ${typeof cell === 'number' ? formatCount(cell) : cell}`.padStart(width);
  });
  return what.padEnd(EVENT_WIDTH - 1) + texts.join('');
}
