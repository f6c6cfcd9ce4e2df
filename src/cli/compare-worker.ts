/** A thread of `hashi compare` and `hashi paper`. It warms up once, and then measures one run for each task. */
import { Console } from 'node:console';
import { Tinypool } from 'tinypool';
import { measure, warmUp, type Outcome } from '../hashi/compare/runs.js';
import type { SolveOptions } from '../hashi/options.js';
import type { Puzzle } from '../hashi/puzzle.js';
import { optionsOf, type Setup } from './experiment/setup.js';

export interface WorkerPlan {
  setups: readonly Setup[];
  warmUpPuzzles: Puzzle[];
  warmUpMs: number;
}

export interface Task {
  puzzle: Puzzle;
  /** An index into the plan's setups. */
  setup: number;
  seed: number;
}

// A plug-in's own printing must not spoil the results, and the pool would wait for ever on a thread that has left.
globalThis.console = new Console(process.stderr);
process.exit = () => {
  throw new Error('A plug-in called process.exit.');
};

let allOptions: SolveOptions[] | undefined;

export default async function runTask({ puzzle, setup, seed }: Task): Promise<Outcome> {
  allOptions ??= await prepare(Tinypool.workerData as WorkerPlan);
  return measure(puzzle, { ...allOptions[setup], seed });
}

async function prepare({ setups, warmUpPuzzles, warmUpMs }: WorkerPlan): Promise<SolveOptions[]> {
  const options = await Promise.all(setups.map(optionsOf));
  const warming = warmUp(warmUpPuzzles, options, warmUpMs);
  while (!warming.next().done);
  return options;
}
