/** A board with no solution may have been meant for other rules. This tries the usual variants, each with a small search. */
import type { Puzzle, Rules } from '../puzzle/puzzle.js';
import { searching } from '../solver/searching.js';
import type { Task } from '../../support/task.js';
import { Budget } from './budget.js';

/** The work of one search: enough for a board that is easy for its size. */
const BASE_WORK = 1_000_000;
const WORK_PER_ISLAND = 1000;

/** Sentences that name the rules under which the puzzle has a solution. */
export function* adviceOnRules(puzzle: Puzzle): Task<string[]> {
  const { maxBridges, connected } = puzzle.rules;
  const advice: string[] = [];
  const more = [2, 3, 4].filter((count) => count > maxBridges);
  const needed = yield* fewestBridges(puzzle, more, {});
  if (needed)
    advice.push(`It has a solution with up to ${needed} bridges a pair: use maxBridges: ${needed}.`);
  // The usual variant with three bridges also lets the islands fall into groups.
  if (connected && maxBridges <= 3 && needed !== 3 && needed !== 2) {
    const apart = yield* fewestBridges(puzzle, maxBridges < 3 ? [maxBridges, 3] : [3], { connected: false });
    const manner = 'if the bridges need not join all islands';
    if (apart === maxBridges) advice.push(`It has a solution ${manner}: use connected: false.`);
    else if (apart)
      advice.push(
        `It has a solution with up to 3 bridges a pair, ${manner}: use maxBridges: 3, connected: false.`,
      );
  }
  return advice;
}

function* fewestBridges(puzzle: Puzzle, counts: number[], rules: Partial<Rules>): Task<number | undefined> {
  for (const maxBridges of counts) {
    if (yield* isSolvable({ ...puzzle, rules: { ...puzzle.rules, ...rules, maxBridges } })) return maxBridges;
  }
  return undefined;
}

/** False also if the search runs out of work. */
function* isSolvable(puzzle: Puzzle): Task<boolean> {
  const work = BASE_WORK + WORK_PER_ISLAND * puzzle.islands.length;
  return (yield* searching(new Budget({}).solver(puzzle), work)) === 'solution';
}
