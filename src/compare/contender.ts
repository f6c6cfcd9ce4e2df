/** One configuration, ready to run. An experiment knows boards and programs only through this. */
import type { Listener, Plugins } from '../bnc/zero-one.js';
import type { Puzzle } from '../hashi/puzzle/puzzle.js';
import type { SolveOptions } from '../hashi/solver/options.js';
import { Solver } from '../hashi/solver/solver.js';
import { BoardJudge } from './audit/board-judge.js';
import type { Judge } from './audit/judge.js';
import type { Outcome } from './runs.js';

/** What one run does otherwise than its configuration. */
export interface RunOptions {
  seed?: number;
  timeLimitMs?: number;
  nodeLimit?: number;
  /** Gives the plug-ins a monitor. */
  watch?: (plugins: Plugins) => Plugins;
  listener?: Listener;
}

export interface Contender<Problem = unknown> {
  /** Sets a run up, and returns the rest of it. Its clock runs from building the model to checking the answer. */
  prepare(problem: Problem, options: RunOptions): () => Outcome;
  judge(problem: Problem): Judge;
}

export function boardContender(own: SolveOptions): Contender<Puzzle> {
  return {
    prepare(puzzle, { watch, listener, ...changes }) {
      const plugins: SolveOptions['plugins'] = watch
        ? (board) => watch(own.plugins?.(board) ?? {})
        : own.plugins;
      const solver = new Solver(puzzle, { ...own, ...changes, plugins }, listener);
      return () => {
        const { status, stats, objective } = solver.result(solver.run());
        return { status, stats, ...(objective !== undefined && { objective }) };
      };
    },
    judge: (puzzle) => new BoardJudge(puzzle),
  };
}
