/** Enumeration. One search goes on from each solution to the next, and keeps what it has learned on the way. */
import { LIMIT, OPTIONS, type SolveOptions } from '../solver/options.js';
import type { Bridge, Cell, Puzzle } from '../puzzle/puzzle.js';
import { validatePuzzle } from '../puzzle/validate.js';
import { searching } from '../solver/searching.js';
import type { Solver } from '../solver/solver.js';
import { Budget, type AnalysisOptions } from './budget.js';
import { runTask, unlessStopped, type Task } from '../../support/task.js';

/** The options of `count` and `solutions`. */
export interface CountOptions extends AnalysisOptions {
  /** Ends at this many solutions. With 2, a count is the test for uniqueness. */
  limit?: number;
  /** As in `solve`. */
  plugins?: SolveOptions['plugins'];
}

/** How many solutions were found. */
export interface CountResult {
  count: number;
  /** Whether it is proved that there are no more. A count that reaches `limit` does not look, and is not complete. */
  complete: boolean;
  /** Whether a time limit, a node limit or a cancellation cut the count short. */
  stopped: boolean;
  /** The pairs on which the first two solutions differ, with the bridges of each. Empty if there are no two. */
  difference: { from: Cell; to: Cell; counts: [number, number] }[];
}

/** One puzzle's solutions, one after another. */
export class Enumeration {
  readonly solver: Solver;
  readonly result: CountResult = { count: 0, complete: false, stopped: false, difference: [] };
  private readonly limit: number;
  private first: ArrayLike<number> | undefined = undefined;

  constructor(puzzle: Puzzle, options: CountOptions) {
    validatePuzzle(puzzle);
    this.solver = new Budget(options, { limit: LIMIT, plugins: OPTIONS.plugins }).solver(puzzle);
    this.limit = options.limit ?? Infinity;
  }

  /** Moves the solver to the next solution. After false, `result` is final. */
  *advance(): Task<boolean> {
    const { result, solver } = this;
    if (result.count >= this.limit) return false;
    const status = yield* unlessStopped(searching(solver));
    result.stopped = status === undefined;
    result.complete = status === 'exhausted';
    if (status !== 'solution') return false;
    if (++result.count === 1) this.first = solver.search.values;
    if (result.count === 2)
      result.difference = differenceOf(solver, this.first ?? [], solver.search.values ?? []);
    return true;
  }

  *count(): Task<CountResult> {
    while (yield* this.advance());
    return this.result;
  }
}

/** Counts the distinct solutions of a puzzle. Throws an `InputError` if an argument is malformed. */
export function count(puzzle: Puzzle, options: CountOptions = {}): CountResult {
  return runTask(new Enumeration(puzzle, options).count());
}

/**
 * Yields each solution once, and searches for the next only when asked. At its end it returns what `count` would.
 * A time limit runs from this call on.
 */
export function solutions(
  puzzle: Puzzle,
  options: CountOptions = {},
): Generator<Bridge[], CountResult, void> {
  const enumeration = new Enumeration(puzzle, options);
  return (function* () {
    while (runTask(enumeration.advance())) yield enumeration.solver.solution();
    return enumeration.result;
  })();
}

function differenceOf(
  { graph, variables }: Solver,
  first: ArrayLike<number>,
  second: ArrayLike<number>,
): CountResult['difference'] {
  const difference: CountResult['difference'] = [];
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const counts: [number, number] = [variables.x(edge, first), variables.x(edge, second)];
    if (counts[0] === counts[1]) continue;
    const { from, to } = graph.bridge(edge, 0);
    difference.push({ from, to, counts });
  }
  return difference;
}
