/** A search as one stream: a start, the engine's own events, and an end. The writers and the playground all read this. */
import type { Program } from '../bnc/index.js';
import type { SearchEvent, SearchStats } from '../bnc/zero-one.js';
import type { Puzzle } from '../hashi/puzzle/puzzle.js';
import type { Settings } from '../hashi/solver/options.js';
import type { Bounds } from '../hashi/solver/result.js';
import type { ProgramSettings } from './program-options.js';

interface Start {
  type: 'start';
  seed: number;
  /** The name of a plug-in that is asked where to branch. */
  branchingRule?: string;
}

export type BoardStart = Start & { puzzle: Puzzle; settings: Settings };
type ProgramStart = Start & { program: Program; settings: ProgramSettings };

export interface End extends Bounds {
  type: 'end';
  status: 'solved' | 'infeasible' | 'unbounded' | 'stopped';
  stats: SearchStats;
}

export type StreamEvent = BoardStart | ProgramStart | SearchEvent | End;
export type EventOf<Type extends StreamEvent['type']> = Extract<StreamEvent, { type: Type }>;

/** A stream is made in slices this long, so that the search goes only a little ahead of its reader. */
export const WORK_PER_SLICE = 500;
