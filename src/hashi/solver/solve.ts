/** The functions that run one search to its first answer. */
import { FRACTIONAL_SUBTOUR, SUBTOUR } from '../model/subtour-cuts.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { asyncOptionSpecs, validateCall, type AsyncOptions, type SolveOptions } from './options.js';
import type { Result } from './result.js';
import { searching } from './searching.js';
import { Solver } from './solver.js';
import { runTaskInSlices, unlessStopped } from '../../support/task.js';

/**
 * Solves a puzzle, or proves that it has no solution. Every answer has passed an independent check of the rules.
 * Throws an `InputError` if the puzzle or the options are malformed.
 */
export function solve(puzzle: Puzzle, options: SolveOptions = {}): Result {
  validateCall(puzzle, options);
  const solver = new Solver(puzzle, options);
  return solver.result(solver.run());
}

/** Like `solve`, and with the same result, but it lets the event loop run about every 5 ms. */
export async function solveAsync(puzzle: Puzzle, options: SolveOptions & AsyncOptions = {}): Promise<Result> {
  validateCall(puzzle, options, asyncOptionSpecs());
  return solveInSlices(() => new Solver(puzzle, options), options);
}

/** Setting up a large board is a slice in itself, so it is part of the task. */
export async function solveInSlices(
  setUp: () => Solver,
  { signal, onProgress }: AsyncOptions,
): Promise<Result> {
  let solver: Solver;
  function* solving() {
    solver = setUp();
    return solver.result((yield* unlessStopped(searching(solver))) ?? 'paused');
  }
  return runTaskInSlices(solving(), signal, () => onProgress?.({ ...solver.stats(), ...solver.bounds() }));
}

/**
 * The distinct strong connectivity cuts that a solve makes, each as a list of edges, and how that solve ended. After
 * `stopped` the cuts are valid, but only those made before the limit. The default strategy is `branch-and-cut`, since
 * the others mostly keep the board connected by deduction. Throws an `InputError` if an argument is malformed.
 */
export function findCuts(
  puzzle: Puzzle,
  options: SolveOptions = {},
): { status: Result['status']; cuts: number[][] } {
  validateCall(puzzle, options);
  const cuts = new Map<string, number[]>();
  const strategy = options.strategy ?? 'branch-and-cut';
  const solver: Solver = new Solver(puzzle, { ...options, strategy }, (event) => {
    if (event.type !== 'cut' || (event.source !== SUBTOUR && event.source !== FRACTIONAL_SUBTOUR)) return;
    const edges = event.row.variables.map((y) => solver.variables.edgeOf(y));
    cuts.set(edges.join(), edges);
  });
  const { status } = solver.result(solver.run());
  return { status, cuts: [...cuts.values()] };
}
