/** What a game needs of the board: where bridges can go, and the bridges after a move. */
import { isRecord, isWhole, wholeNumber } from '../../support/validation.js';
import { InputError, validator } from './errors.js';
import { Graph } from './graph.js';
import type { Bridge, Cell, Puzzle } from './puzzle.js';
import { placeOf, validateBridges, validateEnds, validatePuzzle } from './validate.js';
import { between } from './words.js';

/** Two islands that see each other along a row or a column. */
export interface Pair {
  from: Cell;
  to: Cell;
}

/** A change to one pair, whose ends may come in either order. */
export interface PlayerMove extends Pair {
  /**
   * The bridges that the pair gets: 0 crosses it out, and null makes it blank. Left out, the move is a click, which
   * adds a bridge, or takes all away from a pair that has the most.
   */
  count?: number | null;
}

/** The pairs that can be bridged, each from its upper or left island. Throws an `InputError` on a malformed puzzle. */
export function pairs(puzzle: Puzzle): Pair[] {
  validatePuzzle(puzzle);
  return new Graph(puzzle).bridges(() => 1).map(({ from, to }) => ({ from, to }));
}

/**
 * The bridges after a move, or after several in turn, such as the `bridges` of a hint. No argument is changed. A move
 * may cross a bridge or overload an island, as a pencil can: `review` finds that. One that is on no pair, or has more
 * bridges than a pair may, is an `InputError`.
 */
export function applyMove(
  puzzle: Puzzle,
  bridges: readonly Bridge[],
  move: PlayerMove | readonly PlayerMove[],
): Bridge[] {
  validatePuzzle(puzzle);
  const pairByKey = new Map(pairs(puzzle).map((pair) => [keyOfPair(pair), pair]));
  const marks = marksByPair(puzzle, bridges);

  const { maxBridges } = puzzle.rules;
  for (const [k, one] of [move].flat().entries()) {
    validateMove(puzzle, Array.isArray(move) ? `move[${k}]` : 'move', one);
    const key = keyOfPair(one);
    const pair = pairByKey.get(key);
    if (!pair)
      throw new InputError(
        `No bridge can run ${between(one)}: these are not two islands that see each other.`,
        'illegal-move',
      );
    const built = marks.get(key)?.count ?? 0;
    const { count = built < maxBridges ? built + 1 : null } = one;
    if (count === null) marks.delete(key);
    else marks.set(key, { ...pair, count });
  }
  return [...marks.values()];
}

/** A position's bridges and crosses, by `keyOfPair`. Throws an `InputError` if they are malformed. */
export function marksByPair(puzzle: Puzzle, bridges: readonly Bridge[]): Map<string, Bridge> {
  validateBridges(puzzle, bridges);
  const marks = new Map<string, Bridge>();
  for (const mark of bridges) {
    if (marks.has(keyOfPair(mark))) throw new InputError(`The pair ${between(mark)} is listed twice.`);
    marks.set(keyOfPair(mark), mark);
  }
  return marks;
}

/** The same for both orders of a pair's ends, and for no other pair. */
export function keyOfPair({ from, to }: Pair): string {
  return `${Math.min(placeOf(from), placeOf(to))} ${Math.max(placeOf(from), placeOf(to))}`;
}

/** The number of each edge, by `keyOfPair`. */
export function edgesByKey(graph: Graph): Map<string, number> {
  return new Map(graph.bridges(() => 1).map((pair, edge) => [keyOfPair(pair), edge]));
}

function validateMove(puzzle: Puzzle, name: string, move: unknown): void {
  if (!isRecord(move)) validator.refuse(name, 'an object with from and to', move);
  validateEnds(puzzle, name, move);
  const counts = wholeNumber(0, puzzle.rules.maxBridges);
  if (isWhole(move.count, 0, Infinity) && !counts.accepts(move.count))
    throw new InputError(`${name}.count must be ${counts.expected}, but is ${move.count}.`, 'illegal-move');
  validator.value(`${name}.count`, move.count ?? 0, counts);
}
