/** Takes a deducer from the empty board to a solution that is known, by the simplest rules that get on. */
import { one } from '../../bnc/zero-one.js';
import { RUNGS, type Deducer } from './deducer.js';
import { Moves, type Move } from './moves.js';
import type { Task } from '../../support/task.js';

/** In units of work. Probing can't finish a puzzle that has several solutions, so it is not worth more. */
const PROBING_BEFORE_A_CHOICE = 300_000;

/**
 * Returns the moves that draw bridges, and those that they need. `other` is a second solution, if there is one. Where
 * the rules are stuck, a puzzle with one solution has every bridge of it forced, by the search that proved it unique.
 * A puzzle with more gets a choice, and no more probing, since a round of probes for each choice would be quadratic.
 */
export function* walkThrough(
  deducer: Deducer,
  solution: ArrayLike<number>,
  other: ArrayLike<number> | undefined,
  pause: () => Task<void>,
): Task<Move[]> {
  const { trail, reasoner } = deducer;
  let missing = 0;
  const isFinished = () => {
    while (missing < solution.length && (solution[missing] === 0 || trail.isTrue(one(missing)))) missing++;
    return missing === solution.length;
  };

  for (const rung of RUNGS) {
    yield* pause();
    if (!isFinished()) deducer.apply(rung);
  }
  const lastProbeAt = other ? reasoner.work + PROBING_BEFORE_A_CHOICE : Infinity;
  let hasChosen = false;
  while (!isFinished()) {
    yield* pause();
    if (hasChosen) deducer.assert(one(missing), 'choice');
    else if (reasoner.work > lastProbeAt || !(yield* deducer.probe(solution, pause))) {
      hasChosen = other !== undefined;
      const differing = other
        ? Array.from(solution).findIndex((value, variable) => value > other[variable])
        : -1;
      deducer.assert(one(differing < 0 ? missing : differing), hasChosen ? 'choice' : 'search');
    }
    deducer.followUp();
  }
  return yield* neededMoves(deducer, pause);
}

function* neededMoves(deducer: Deducer, pause: () => Task<void>): Task<Move[]> {
  const moves = new Moves(deducer);
  moves.read();
  const isNeeded = moves.list.map(({ draws }) => draws);
  for (let index = moves.list.length - 1; index >= 0; index--) {
    if (!isNeeded[index]) continue;
    yield* pause();
    for (const premise of moves.premises(index)) isNeeded[premise] = true;
  }
  return moves.list.filter((_, index) => isNeeded[index]);
}
