// Draws the cases of the stress test. A case is plain data, so that it can be shrunk, printed and replayed.
import { generate } from '../../src/hashi/generator/index.js';
import { lattice, randomBoard, randomRules, seededDice } from '../support/boards.js';
import { randomOptions } from '../support/options.js';

/** One case in so many is mid-sized. Small boards never reach restarts, clause deletion or LP ageing. */
const MID_SIZED_EVERY = 400;

/** The same seed and index always give the same case. */
export function drawCase(seed, index) {
  const dice = seededDice((Math.imul(seed, 0x9e3779b1) + index) | 0);
  if ((index + 1) % MID_SIZED_EVERY !== 0) return smallCase(dice);
  return dice.chance(0.08) ? latticeCase(dice) : midSizedCase(dice);
}

function smallCase(dice) {
  const puzzle = randomBoard(dice, dice.pick([{}, { side: 4, most: 12 }, { side: 7, most: 17 }]));
  const { lpBackend, ...options } = randomOptions(dice);
  const calls = drawCalls(dice, () => ({
    solutions: dice.pick([1, 2, 5, 400]),
    work: dice.chance(0.2) ? dice.int(1, 300) : 1e7,
    pause: dice.pick([{ work: 1 }, { work: dice.int(2, 60) }, { nodes: dice.int(1, 3) }, { timeMs: 0.02 }]),
  }));
  return { puzzle, planted: [], options, otherLp: Boolean(lpBackend), nodeLimit: dice.int(1, 4), calls };
}

/** Few double bridges make a board hard. A typo keeps the clue sum even, or one addition would refute it. */
function midSizedCase(dice) {
  const rules = dice.chance(0.7) ? { maxBridges: 2, connected: true, loops: true } : randomRules(dice);
  const { puzzle, solution } = generate({
    islands: dice.int(100, dice.pick([150, 300, 800])),
    alpha: rules.loops ? dice.pick([0, 0.05, 0.15]) : 0,
    beta: rules.maxBridges === 1 ? 0 : dice.pick([0.05, 0.15, 0.25]),
    seed: dice.int(0, 1e9),
    rules,
  });
  for (let typos = dice.pick([0, 0, 2]); typos > 0; typos--) {
    const island = dice.pick(puzzle.islands);
    island.clue += island.clue === 1 || (island.clue < 4 * rules.maxBridges && dice.chance(0.5)) ? 1 : -1;
  }
  if (dice.chance(0.15)) dice.pick(puzzle.islands).clue = null;
  const options = dice.chance(0.4) ? { seed: dice.int(0, 9) } : randomOptions(dice);
  delete options.lpBackend;
  const calls = drawCalls(dice, () => ({
    solutions: dice.pick([1, 30, 2000]),
    work: dice.pick([20_000, 200_000, 200_000, 1_000_000]),
    pause: dice.pick([{ work: 1 }, { work: dice.int(2, 5000) }, { nodes: dice.int(1, 9) }, { timeMs: 0.2 }]),
  }));
  return { puzzle, planted: solution, options, otherLp: false, nodeLimit: dice.int(1, 20), calls };
}

/** A lattice of 2s asks for a Hamiltonian cycle. With few rules, that takes conflicts enough to delete clauses. */
function latticeCase(dice) {
  const puzzle = lattice(2 * dice.int(8, 12), () => 2);
  const options = { strategy: 'learn', rules: dice.pick([[], ['capacity']]), seed: dice.int(0, 9) };
  const calls = [{ solutions: 2000, work: 600_000, pause: dice.pick([{ work: 100 }, { nodes: 5 }]) }];
  return { puzzle, planted: [], options, otherLp: false, nodeLimit: dice.int(1, 20), calls };
}

/**
 * A call may first assume some literals. It then enumerates, pausing and resuming all the way, until it has its
 * `solutions` or is cancelled for lack of `work`. A call that assumes nothing new goes on where the last one ended.
 */
function drawCalls(dice, drawRun) {
  let assume = [];
  return Array.from({ length: dice.int(1, 4) }, (_, k) => {
    if (dice.chance(k === 0 ? 0.8 : 0.3)) return drawRun();
    const more = Array.from({ length: dice.int(0, 3) }, () => dice.int(0, 99_999));
    assume = [...assume.slice(0, dice.int(0, 3)), ...more];
    return { assume, ...drawRun() };
  });
}
