/** "Where did I go wrong?" Checks a position against the rules, and then against all solutions at once. */
import type { Bridge, Puzzle } from '../puzzle/puzzle.js';
import { validatePuzzle } from '../puzzle/validate.js';
import { Budget, STOPPED_MESSAGE, type AnalysisOptions } from './budget.js';
import { PlayerPosition, type DeadEnd } from './position.js';
import { findProblems, type Problem, type Remark } from './problems.js';
import { runTask, unlessStopped, type Task } from '../../support/task.js';
import { listed, nameMark } from '../puzzle/words.js';

/** The verdict on a position. `islands` and `bridges` are what is wrong with it. */
export interface CheckResult extends Remark {
  /**
   * `unfinished` can still be finished. `dead-end` can't, because of the marks in `conflict`. `infeasible` is a puzzle
   * with no solution, whatever is drawn. `stopped` is a limit, and proves nothing.
   */
  status: 'solved' | 'unfinished' | 'dead-end' | 'infeasible' | 'stopped';
  /** Each rule that the position does not keep, mistakes first. */
  problems: Problem[];
  /** At a dead end: some of the player's bridges and crosses that can't all stay. */
  conflict: Bridge[];
  /** Whether `conflict` is known to be irreducible: without any one of its marks, the others could stay. */
  irreducible: boolean;
}

export const SOLVED_MESSAGE = 'The puzzle is solved.';
const MOST_MARKS_NAMED = 4;

/**
 * Checks a full or partial position. In `bridges`, a count of k means "at least k here", and 0 is a pair that is
 * crossed out. Throws an `InputError` if an argument is malformed.
 */
export function check(
  puzzle: Puzzle,
  bridges: readonly Bridge[],
  options: AnalysisOptions = {},
): CheckResult {
  return runTask(checking(puzzle, bridges, options));
}

export function* checking(
  puzzle: Puzzle,
  bridges: readonly Bridge[],
  options: AnalysisOptions,
): Task<CheckResult> {
  validatePuzzle(puzzle);
  const budget = new Budget(options);
  const position = new PlayerPosition(budget.solver(puzzle), bridges);
  const problems = findProblems(puzzle, bridges);
  const mistakes = problems.filter(({ unfinished }) => !unfinished);
  const verdict = (status: CheckResult['status'], message: string, deadEnd?: DeadEnd): CheckResult => {
    const conflict = deadEnd?.marks ?? [];
    const wrong = [...conflict, ...mistakes.flatMap((mistake) => mistake.bridges)];
    const keyed = new Map(wrong.map((mark) => [nameMark(mark), mark]));
    const islands = mistakes.flatMap((mistake) => mistake.islands);
    const irreducible = deadEnd?.irreducible ?? false;
    return { status, message, islands, bridges: [...keyed.values()], problems, conflict, irreducible };
  };
  function* judge(): Task<CheckResult> {
    if (yield* position.finish()) {
      return verdict('unfinished', 'The puzzle is not solved yet, but it can be finished from here.');
    }
    const deadEnd = yield* position.blame();
    const { status, message } = describeDeadEnd(deadEnd);
    return verdict(status, message, deadEnd);
  }

  if (problems.length === 0) return verdict('solved', SOLVED_MESSAGE);
  const judged = yield* unlessStopped(judge());
  if (judged) return judged;
  if (mistakes.length === 0) return verdict('stopped', STOPPED_MESSAGE);
  // A broken rule needs no search to be a dead end.
  const marks = bridges.filter(({ count }) => count > 0);
  return verdict('dead-end', "This position can't be finished: it breaks a rule.", {
    marks,
    irreducible: false,
  });
}

export function describeDeadEnd({ marks }: DeadEnd): { status: 'dead-end' | 'infeasible'; message: string } {
  if (marks.length === 0)
    return { status: 'infeasible', message: 'The puzzle has no solution, whatever is drawn.' };
  const names =
    marks.length > MOST_MARKS_NAMED ? `${marks.length} of its marks` : listed(marks.map(nameMark));
  const cause = marks.length === 1 ? `no solution has ${names}` : `${names} can't all stay`;
  return { status: 'dead-end', message: `This position can't be finished: ${cause}.` };
}
