/** The runs of an experiment: their order, and how they are grouped and paired. */
import { InputError } from '../hashi/puzzle/errors.js';
import { randomStreams } from '../hashi/generator/random.js';
import type { SolveOptions } from '../hashi/solver/options.js';
import type { Puzzle } from '../hashi/puzzle/puzzle.js';
import type { Result, Stats } from '../hashi/solver/result.js';

/** A board of a comparison. No two share a name. */
export interface NamedPuzzle {
  name: string;
  puzzle: Puzzle;
}

/** A board or a program. Only its contender knows which. */
export interface Instance {
  name: string;
  problem: unknown;
}

/** One way to solve. The seeds belong to the comparison, so that all configurations get the same. */
export interface Configuration {
  name: string;
  options: Omit<SolveOptions, 'seed'>;
}

/** How a run ended. One that threw has no statistics. */
export type Outcome =
  | {
      status: Result['status'] | 'unbounded';
      stats: Stats;
      objective?: number;
      /** Of a program: no solution is better. */
      bound?: number;
      maximize?: boolean;
    }
  | { status: 'crashed'; message: string };

/** One configuration on one board with one seed. */
export type Run = { board: string; configuration: string; seed: number } & Outcome;

export type MeasuredRun = Extract<Run, { stats: Stats }>;

export const DEFAULT_TIME_LIMIT_MS = 10_000;
export const DEFAULT_WARM_UP_MS = 250;
const ORDER_SEED = 1;

/**
 * All configurations take a board before any takes the next, so a machine that speeds up or slows down treats them
 * alike. Their order is shuffled each time, so that none always finds cold caches, or another's garbage to collect.
 */
export function* interleave<Named>(
  boards: readonly Instance[],
  configurations: readonly Named[],
  seeds: readonly number[],
): Generator<{ board: Instance; configuration: Named; seed: number }> {
  const random = randomStreams(ORDER_SEED)();
  for (const board of boards) {
    for (const seed of seeds) {
      const waiting = [...configurations];
      while (waiting.length > 0) yield { board, configuration: random.take(waiting), seed };
    }
  }
}

/** At most `count` items, from all over the list. */
export function evenlySpaced<Item>(items: readonly Item[], count: number): Item[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, k) => items[Math.floor(((k + 0.5) * items.length) / length)]);
}

/** Runs are told apart by their names. */
export function refuseRepeats(what: string, names: readonly (string | number)[]): void {
  const seen = new Set<string | number>();
  for (const name of names) {
    if (seen.has(name)) throw new InputError(`The ${what} "${name}" is listed twice.`);
    seen.add(name);
  }
}

export function isMeasured(run: Run): run is MeasuredRun {
  return run.status !== 'crashed';
}

/** Whether the run found a solution, or proved that there is none or no best. */
export function hasVerdict({ status }: Run): boolean {
  return status !== 'stopped' && status !== 'crashed';
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** A run and its counterpart in another configuration: the same board and seed. */
export type Pair = readonly [MeasuredRun, MeasuredRun];

/** For each board, the seeds on which both configurations were measured. */
export function pairsByBoard(runs: readonly Run[], first: string, second: string): Pair[][] {
  const boards = [...groupBy(runs.filter(isMeasured), (run) => run.board).values()];
  return boards
    .map((ofBoard) => {
      const seconds = ofBoard.filter((run) => run.configuration === second);
      const secondOfSeed = new Map(seconds.map((run) => [run.seed, run]));
      return ofBoard.flatMap((run): Pair[] => {
        const other = run.configuration === first && secondOfSeed.get(run.seed);
        return other ? [[run, other]] : [];
      });
    })
    .filter((pairs) => pairs.length > 0);
}
