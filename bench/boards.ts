/** The boards that the benchmark runs on: read from folders, or made here. */
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { filesBelow } from '../src/cli/io/folders.js';
import { groupBy } from '../src/hashi/compare/runs.js';
import { paperSuite } from '../src/hashi/generator/suite.js';
import { generate, write, type GenerateOptions, type Puzzle } from '../src/index.js';

export interface BoardText {
  name: string;
  text: string;
}

export interface Group {
  name: string;
  boards: BoardText[];
}

/** Each folder that holds files is a group, and so is a `.jsonl` file whose lines have a `problem`. */
export function readGroups(paths: readonly string[]): Group[] {
  const files = paths.flatMap((path) => (statSync(path).isDirectory() ? filesBelow(path) : path));
  const isList = (file: string) => file.endsWith('.jsonl');
  return [...groupBy(files, (file) => (isList(file) ? file : dirname(file)))].map(([path, members]) => ({
    name: basename(path, '.jsonl'),
    boards: isList(path)
      ? readList(path)
      : members.map((file) => ({ name: basename(file), text: readFileSync(file, 'utf8') })),
  }));
}

function readList(path: string): BoardText[] {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  return lines.map((line, k) => ({
    name: `line ${k + 1}`,
    text: (JSON.parse(line) as { problem: string }).problem,
  }));
}

/** Two boards for each of the paper's 48 groups, made as its files were. */
export function generatedGroups(): Group[] {
  const bySize = groupBy(paperSuite('published', 1, 2), ({ options }) => options.islands);
  return [...bySize].map(([islands, members]) => ({
    name: String(islands),
    boards: members.map(({ name, options }) => ({ name, text: generatedText(options) })),
  }));
}

export function generatedText(options: GenerateOptions): string {
  return write(generate(options).puzzle, 'has');
}

/** Lattices, on which learning alone or the LP alone does badly. Those of odd side and the unbalanced have no solution. */
export function structuredBoards(): BoardText[] {
  return [6, 10, 16, 24, 36, 44].flatMap((side) =>
    Object.entries({
      [`all-twos-${side}`]: lattice(side, () => 2),
      [`all-twos-${side + 1}`]: lattice(side + 1, () => 2),
      [`lattice-${side}`]: plantedLattice(side, 0),
      [`unbalanced-${side}`]: plantedLattice(side, 1),
    }).map(([name, puzzle]) => ({ name, text: write(puzzle, 'has') })),
  );
}

function lattice(side: number, clueAt: (row: number, col: number) => number): Puzzle {
  const islands = Array.from({ length: side * side }, (_, k) => {
    const [row, col] = [Math.floor(k / side), k % side];
    return { row: 2 * row, col: 2 * col, clue: clueAt(row, col) };
  });
  return {
    rows: 2 * side - 1,
    cols: 2 * side - 1,
    islands,
    rules: { maxBridges: 2, connected: true, loops: true },
  };
}

/** Bridges join black and white squares of a chessboard. Raising two clues of one colour leaves no solution. */
export function plantedLattice(side: number, raise: number): Puzzle {
  const scrambled = (row: number, col: number, salt: number) =>
    (Math.imul((Math.imul(row * side + col + salt, 0x9e3779b1) >>> 13) + side, 0x85ebca6b) >>> 8) % 6;
  const inside = (row: number, col: number) => row >= 0 && col >= 0 && row < side && col < side;
  // Every island is joined upward or leftward, which connects them all, and some both ways.
  const bridges = (row: number, col: number, up: boolean) => {
    if (!inside(row, col) || !inside(row - Number(up), col - Number(!up))) return 0;
    const isTreeEdge = row === 0 || col === 0 || up === scrambled(row, col, 0) < 3;
    const luck = scrambled(row, col, up ? 7919 : 104729);
    return isTreeEdge || luck < 3 ? 1 + (luck & 1) : 0;
  };
  const puzzle = lattice(
    side,
    (row, col) =>
      bridges(row, col, true) +
      bridges(row, col, false) +
      bridges(row + 1, col, true) +
      bridges(row, col + 1, false),
  );
  const black = puzzle.islands.filter(
    ({ row, col, clue }) =>
      (row + col) % 4 === 0 && clue === 4 && Math.min(row, col) > 0 && Math.max(row, col) < 2 * side - 2,
  );
  for (const island of [black[0], black[black.length - 1]]) island.clue = (island.clue ?? 0) + raise;
  return puzzle;
}
