/**
 * The rules of the game, checked straight on the board. Every answer passes here before it is returned. This file
 * shares no code with the graph or the model, so that it does not share their mistakes either.
 */
import { int32s, int8s } from '../../support/arrays.js';
import type { Bridge, Cell, Puzzle } from './puzzle.js';

/** A broken rule and where it is broken. */
export type Violation =
  /** A bridge's ends are not two islands in one row or column with only water between them. */
  | { rule: 'misplaced'; bridge: Bridge }
  /** A pair of islands is listed twice, or has more bridges than the rules allow. */
  | { rule: 'pair-overfull'; bridge: Bridge }
  | { rule: 'crossing'; bridge: Bridge; other: Bridge; at: Cell }
  | { rule: 'too-many' | 'too-few'; island: Cell; clue: number; bridges: number }
  /** This bridge closes a loop, where loops are forbidden. */
  | { rule: 'loop'; bridge: Bridge }
  /** The groups are listed largest first. */
  | { rule: 'separate-groups'; groups: Cell[][] };

// A cell of the board holds 0 for open water, 1 + the number of its island, or −1 − the number of its bridge.
const WATER = 0;
const EASTWARD = 1;
const SOUTHWARD = 2;

/** Lists every rule that the bridges break. None means that they solve the puzzle. Counts of 0 are ignored. */
export function findViolations(puzzle: Puzzle, bridges: readonly Bridge[]): Violation[] {
  const { rows, cols, islands, rules } = puzzle;
  const violations: Violation[] = [];
  const board = int32s(rows * cols);
  for (let k = 0; k < islands.length; k++) board[islands[k].row * cols + islands[k].col] = k + 1;
  const placeOf = ({ row, col }: Cell) =>
    row >= 0 && row < rows && col >= 0 && col < cols ? row * cols + col : -1;

  const degrees = int32s(islands.length);
  const taken = int8s(islands.length);
  const leaders = int32s(islands.length).fill(-1);
  let groupCount = islands.length;

  for (let index = 0; index < bridges.length; index++) {
    const bridge = bridges[index];
    if (bridge.count === 0) continue;
    const from = placeOf(bridge.from);
    const to = placeOf(bridge.to);
    const start = Math.min(from, to);
    const end = Math.max(from, to);
    const horizontal = bridge.from.row === bridge.to.row;
    const vertical = bridge.from.col === bridge.to.col;
    const step = horizontal ? 1 : cols;
    if (start < 0 || horizontal === vertical || !joinsNeighbors(board, start, end, step)) {
      violations.push({ rule: 'misplaced', bridge });
      continue;
    }
    const first = board[start] - 1;
    const second = board[end] - 1;
    degrees[first] += bridge.count;
    degrees[second] += bridge.count;

    const direction = horizontal ? EASTWARD : SOUTHWARD;
    const repeated = (taken[first] & direction) !== 0;
    taken[first] |= direction;
    if (repeated || bridge.count > rules.maxBridges) violations.push({ rule: 'pair-overfull', bridge });
    if (repeated) continue;

    for (let place = start + step; place < end; place += step) {
      if (board[place] !== WATER) {
        const at = { row: Math.floor(place / cols), col: place % cols };
        violations.push({ rule: 'crossing', bridge, other: bridges[-1 - board[place]], at });
      }
      board[place] = -1 - index;
    }
    if (join(leaders, first, second)) groupCount--;
    else if (!rules.loops) violations.push({ rule: 'loop', bridge });
  }

  for (let k = 0; k < islands.length; k++) {
    const { row, col, clue } = islands[k];
    if (clue === null || clue === degrees[k]) continue;
    const rule = degrees[k] > clue ? 'too-many' : 'too-few';
    violations.push({ rule, island: { row, col }, clue, bridges: degrees[k] });
  }
  if (rules.connected && groupCount > 1) {
    violations.push({ rule: 'separate-groups', groups: listGroups(puzzle, leaders) });
  }
  return violations;
}

function joinsNeighbors(board: Int32Array, start: number, end: number, step: number): boolean {
  let place = start + step;
  while (place < end && board[place] <= WATER) place += step;
  return place === end && board[start] > WATER && board[end] > WATER;
}

/** `leaders` holds the next island toward its group's leader, or minus the group's size for the leader itself. */
function leaderOf(leaders: Int32Array, island: number): number {
  while (leaders[island] >= 0) island = leaders[island];
  return island;
}

/** Merges the groups of two islands. Returns false if they were one already. */
function join(leaders: Int32Array, first: number, second: number): boolean {
  const a = leaderOf(leaders, first);
  const b = leaderOf(leaders, second);
  if (a === b) return false;
  const larger = leaders[a] <= leaders[b] ? a : b;
  const smaller = a + b - larger;
  leaders[larger] += leaders[smaller];
  leaders[smaller] = larger;
  return true;
}

function listGroups({ islands }: Puzzle, leaders: Int32Array): Cell[][] {
  const groups = new Map<number, Cell[]>();
  islands.forEach(({ row, col }, island) => {
    const leader = leaderOf(leaders, island);
    if (!groups.has(leader)) groups.set(leader, []);
    groups.get(leader)?.push({ row, col });
  });
  return [...groups.values()].sort((a, b) => b.length - a.length);
}
