/** A solver's run as a task. It stands apart so that a bundle of `solve` alone does without tasks. */
import type { SearchStatus } from '../../bnc/zero-one.js';
import type { Solver } from './solver.js';
import { SLICE_MS, Stopped, type Task } from '../../support/task.js';

/** It is `paused` only if `work` runs out: at a limit of the options it throws `Stopped`. */
export function* searching(solver: Solver, work = Infinity): Task<SearchStatus> {
  const { search, allowance } = solver;
  const lastWork = search.work + work;
  for (;;) {
    yield;
    const status = solver.run({ timeMs: SLICE_MS, work: Math.max(lastWork - search.work, 0) });
    if (status !== 'paused') return status;
    const isSpent = search.pausedBy === 'nodes' ? allowance.nodesLeft === 0 : allowance.deadline.hasPassed();
    if (isSpent) throw new Stopped();
    if (search.pausedBy === 'work') return status;
  }
}

/** The next solution, as the value of each variable, or undefined if there is none. */
export function* nextSolution(solver: Solver): Task<ArrayLike<number> | undefined> {
  return (yield* searching(solver)) === 'solution' ? solver.search.values : undefined;
}
