/** The whole solution as steps for a player, or the reason why there is none. */
import type { Puzzle } from '../puzzle/puzzle.js';
import { validatePuzzle } from '../puzzle/validate.js';
import { Budget, STOPPED_MESSAGE, type AnalysisOptions } from './budget.js';
import { Deducer } from './deducer.js';
import { findReason, type Reason } from './reasons.js';
import { StepWriter, type Step } from './steps.js';
import { suggestClue, type Suggestion } from './suggestion.js';
import { nextSolution } from '../solver/searching.js';
import { runTask, unlessStopped, type Task } from '../../support/task.js';
import { walkThrough } from './walkthrough.js';
import { counted } from '../puzzle/words.js';

/** How a puzzle is solved, or why it can't be. */
export type ExplainResult = {
  message: string;
  /** When solved. Each step before the first `choice` holds in every solution. */
  steps: Step[];
  /** When solved: whether this is the only solution. */
  unique?: boolean;
  /** When infeasible. */
  reason?: Reason;
  /** When infeasible, if a change of one clue was found that makes the puzzle solvable. */
  suggestion?: Suggestion;
} & (
  { status: 'solved'; unique: boolean } | { status: 'infeasible'; reason: Reason } | { status: 'stopped' }
);

/** Explains a puzzle from the empty board. Throws an `InputError` if an argument is malformed. */
export function explain(puzzle: Puzzle, options: AnalysisOptions = {}): ExplainResult {
  return runTask(explaining(puzzle, options));
}

export function* explaining(puzzle: Puzzle, options: AnalysisOptions): Task<ExplainResult> {
  validatePuzzle(puzzle);
  const explanation = yield* unlessStopped(findExplanation(puzzle, new Budget(options)));
  return explanation ?? { status: 'stopped', message: STOPPED_MESSAGE, steps: [] };
}

function* findExplanation(puzzle: Puzzle, budget: Budget): Task<ExplainResult> {
  const solver = budget.solver(puzzle);
  const solution = yield* nextSolution(solver);
  if (!solution) {
    const { reason, suspects } = yield* findReason(solver.graph, budget);
    const suggestion = yield* unlessStopped(suggestClue(puzzle, suspects, budget));
    const message = `The puzzle has no solution. ${reason.message}${suggestion ? ` ${suggestion.message}` : ''}`;
    return { status: 'infeasible', message, steps: [], reason, ...(suggestion && { suggestion }) };
  }

  const other = yield* nextSolution(solver);
  const deducer = new Deducer(solver.graph);
  const writer = new StepWriter(deducer);
  const steps: Step[] = [];
  // QuickJS can't compile a `yield` in the head of a `for … of`.
  const moves = yield* walkThrough(deducer, solution, other, () => budget.pause());
  for (const move of moves) {
    yield* budget.pause();
    steps.push(writer.write(move));
  }
  const which = other ? 'several solutions. One is' : 'one solution, which is';
  const message = `The puzzle has ${which} reached in ${counted(steps.length, 'step')}.`;
  return { status: 'solved', message, steps, unique: !other };
}
