/**
 * Looks for the typo in an impossible puzzle. Each suspect in turn becomes a "?" island. If that board has a solution,
 * the island's bridges in it are a clue that works.
 */
import type { Cell, Puzzle } from '../puzzle/puzzle.js';
import type { Budget } from './budget.js';
import { searching } from '../solver/searching.js';
import type { Task } from '../../support/task.js';
import { cellOf, nameIsland } from '../puzzle/words.js';

/** With this one clue changed, the puzzle has a solution. */
export interface Suggestion {
  island: Cell;
  clue: number;
  message: string;
}

/** Most suspects are cleared by propagation, so all get a little work before any gets much. Per variable. */
const WORK_PER_PASS = [4, 40, 400, 4000];
/** A suggestion is a courtesy, and must not hold up the reason for long. */
const TOTAL_WORK = 6_000_000;

export function* suggestClue(
  puzzle: Puzzle,
  suspects: number[],
  budget: Budget,
): Task<Suggestion | undefined> {
  let workLeft = TOTAL_WORK;
  let undecided = suspects.filter((suspect) => puzzle.islands[suspect].clue !== null);
  for (const work of WORK_PER_PASS) {
    const pass = undecided;
    undecided = [];
    for (const suspect of pass) {
      if (workLeft <= 0) return undefined;
      const island = puzzle.islands[suspect];
      const islands = puzzle.islands.map((other) => (other === island ? { ...island, clue: null } : other));
      const solver = budget.solver({ ...puzzle, islands });
      const { graph, variables, search } = solver;
      const status = yield* searching(solver, Math.min(work * (variables.count + 1), workLeft));
      workLeft -= search.work + variables.count;
      if (status === 'paused') undecided.push(suspect);
      if (status !== 'solution') continue;
      const clue = graph
        .edgesOf(suspect)
        .reduce((sum, edge) => sum + variables.x(edge, search.values ?? []), 0);
      const message = `Changing ${nameIsland(island)} to ${clue} would make it solvable.`;
      return { island: cellOf(island), clue, message };
    }
  }
  return undefined;
}
