/** The boards that the benchmark runs on: read from folders, or made here. */
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { filesBelow } from '../src/cli/io/folders.js';
import { groupBy } from '../src/compare/runs.js';
import { paperSuite } from '../src/hashi/generator/suite.js';
import { generate, write, type GenerateOptions, type Puzzle } from '../src/index.js';

/** A board, a program or a tour's cities. */
export interface Instance {
  name: string;
  text: string;
  /** The right value, if it is known beforehand. Infinity says that there is no solution. */
  known?: number;
}

export interface Group {
  name: string;
  boards: Instance[];
}

/**
 * Each folder that holds files is a group, and so is a `.jsonl` file whose lines have a `problem`. With `byFamily`,
 * files whose names differ in more than a last number are kept apart.
 */
export function readGroups(paths: readonly string[], byFamily = false): Group[] {
  const isList = (file: string) => file.endsWith('.jsonl');
  const groupOf = (file: string) => {
    if (isList(file)) return basename(file, '.jsonl');
    return byFamily ? `${folderOf(file)}/${basename(file).replace(/(-\d+)?\.\w+$/, '')}` : folderOf(file);
  };
  return [...groupBy(filesOf(paths), groupOf)].map(([name, members]) => ({
    name,
    boards: members.flatMap((file) => (isList(file) ? readList(file) : readBoard(file))),
  }));
}

export function filesOf(paths: readonly string[]): string[] {
  return paths.flatMap((path) => (statSync(path).isDirectory() ? filesBelow(path) : path));
}

function folderOf(file: string): string {
  return basename(dirname(resolve(file)));
}

function readBoard(file: string): Instance {
  const known = folderOf(file) === 'infeasible' ? Infinity : undefined;
  return { name: basename(file), text: readFileSync(file, 'utf8'), known };
}

function readList(path: string): Instance[] {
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

/** Boards that no part measures, the smallest first, so that a slow solver is warm before it meets a large one. */
export function warmUpBoards(): string[] {
  const small = Array.from({ length: 40 }, (_, k) => generate({ islands: 20 + k, seed: 1000 + k }).puzzle);
  const larger = paperSuite('published', 1000, 3).map(({ options }) => generatedText(options));
  const lattices = [14, 18].flatMap((side) =>
    [0, 1].map((raise) => write(plantedLattice(side, raise), 'has')),
  );
  return [...small.map(dashedText), ...larger, ...lattices];
}

/** The form in which published puzzles come. */
function dashedText(puzzle: Puzzle): string {
  return write(puzzle, 'has')
    .replace(/ \d+\n/, '\n')
    .replace(/\b0\b/g, '-');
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
