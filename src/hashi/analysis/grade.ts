/** Difficulty is the weakest set of rules that finishes a puzzle, as in Simon Tatham's Bridges. */
import type { Puzzle } from '../puzzle/puzzle.js';
import { validatePuzzle } from '../puzzle/validate.js';
import { Budget, STOPPED_MESSAGE, type AnalysisOptions } from './budget.js';
import { Deducer } from './deducer.js';
import { DIFFICULTY_OF, type Difficulty } from './difficulty.js';
import type { StepRule } from './moves.js';
import { nextSolution } from '../solver/searching.js';
import { runTask, unlessStopped, type Task } from '../../support/task.js';
import { walkThrough } from './walkthrough.js';
import { counted } from '../puzzle/words.js';

/** How hard a puzzle is. Only one with exactly one solution is `graded`. */
export type GradeResult = {
  message: string;
  /** How many steps of `explain` each rule makes, simplest rule first. */
  steps: Partial<Record<StepRule, number>>;
} & (
  | { status: 'graded'; difficulty: Difficulty }
  | { status: 'ambiguous' | 'infeasible' | 'stopped'; difficulty?: undefined }
);

/** Grades a puzzle. Throws an `InputError` if an argument is malformed. */
export function grade(puzzle: Puzzle, options: AnalysisOptions = {}): GradeResult {
  return runTask(grading(puzzle, options));
}

export function* grading(puzzle: Puzzle, options: AnalysisOptions): Task<GradeResult> {
  validatePuzzle(puzzle);
  const graded = yield* unlessStopped(findGrade(puzzle, new Budget(options)));
  return graded ?? { status: 'stopped', message: STOPPED_MESSAGE, steps: {} };
}

function* findGrade(puzzle: Puzzle, budget: Budget): Task<GradeResult> {
  const solver = budget.solver(puzzle);
  const solution = yield* nextSolution(solver);
  if (!solution)
    return { status: 'infeasible', message: 'The puzzle has no solution, so it has no grade.', steps: {} };
  if (yield* nextSolution(solver)) {
    return {
      status: 'ambiguous',
      message: 'The puzzle has several solutions, so no rules can finish it.',
      steps: {},
    };
  }

  const moves = yield* walkThrough(new Deducer(solver.graph), solution, undefined, () => budget.pause());
  const steps: GradeResult['steps'] = {};
  let difficulty: Difficulty = 'easy';
  for (const rule of Object.keys(DIFFICULTY_OF) as StepRule[]) {
    const uses = moves.filter((move) => move.rule === rule).length;
    if (uses === 0) continue;
    steps[rule] = uses;
    difficulty = DIFFICULTY_OF[rule];
  }
  const message = `The puzzle's difficulty is ${difficulty}, and it takes ${counted(moves.length, 'step')}.`;
  return { status: 'graded', message, difficulty, steps };
}
