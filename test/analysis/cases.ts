// Small boards with all their solutions by brute force, and what it means for a solution to agree with a mark.
import { randomBoard, seededDice } from '../support/boards.js';
import { bruteForce, pairsOf } from '../support/brute-force.js';

export function* cases(count, shape = {}) {
  for (let seed = 0; seed < count; seed++) {
    const dice = seededDice(seed);
    const puzzle = randomBoard(dice, shape);
    const all = bruteForce(puzzle, 300);
    if (all) yield { puzzle, all, dice, label: `seed ${seed}` };
  }
}

const pairKey = ({ from, to }) => [`${from.row},${from.col}`, `${to.row},${to.col}`].sort().join('-');
export const countIn = (bridges, pair) => bridges.find((bridge) => pairKey(bridge) === pairKey(pair))?.count;
export const keeps = (solution, mark) =>
  mark.count === 0 ? !countIn(solution, mark) : countIn(solution, mark) >= mark.count;
export const finishing = (all, marks) =>
  all.filter((solution) => marks.every((mark) => keeps(solution, mark)));
export const withMarks = (position, marks) => [
  ...new Map([...position, ...marks].map((m) => [pairKey(m), m])).values(),
];

export function pairs(puzzle) {
  const cell = (k) => ({ row: puzzle.islands[k].row, col: puzzle.islands[k].col });
  return pairsOf(puzzle).map(({ from, to }) => ({ from: cell(from), to: cell(to) }));
}

/** The puzzle with "?" on all islands but these. */
export function keepingClues(puzzle, cells) {
  const isKept = ({ row, col }) => cells.some((cell) => cell.row === row && cell.col === col);
  return {
    ...puzzle,
    islands: puzzle.islands.map((island) => (isKept(island) ? island : { ...island, clue: null })),
  };
}

export function withClue(puzzle, { island: { row, col }, clue }) {
  const islands = puzzle.islands.map((old) =>
    old.row === row && old.col === col ? { row, col, clue } : old,
  );
  return { ...puzzle, islands };
}
