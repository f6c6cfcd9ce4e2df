import type { Bridge, Result } from '../../src/index.js';

export interface Answer {
  status: Result['status'];
  bridges: Bridge[];
  ms: number;
  /** The peak memory of a program that the contender started. */
  peakMb?: number;
}

/** Solves one board from its text, and times itself. */
export type Contender = (text: string, timeLimitMs: number) => Answer;
