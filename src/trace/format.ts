/**
 * The stored form of a trace: the engine's events in the paper's terms. An edge has x bridges, and y = 1 if it has any. A
 * change that an old reader would misread needs a new version; a new field or a new rule's name does not.
 */
import type { Settings } from '../hashi/solver/options.js';
import type { Puzzle } from '../hashi/puzzle/puzzle.js';
import type { Result, Stats } from '../hashi/solver/result.js';
import type { EdgeBound } from '../hashi/model/edge-bound.js';

export const TRACE_VERSION = 1;

/** `coefficient` counts when the edge has at least `atLeast` bridges. With `atLeast: 1` that is coefficient · y. */
export interface CutTerm {
  edge: number;
  atLeast: number;
  coefficient: number;
}

/** `lower ≤ Σ terms ≤ upper`, where null is no side. A positive multiplier takes the lower side, and a negative one the upper. */
export interface ProofRow {
  multiplier: number;
  terms: CutTerm[];
  lower: number | null;
  upper: number | null;
}

/** One step of a search, as plain data. In `because`, bounds that hold at the root may be left out. */
export type TraceEvent =
  /** Always first. Later events name an edge by its place in `edges`, whose ends are places in `puzzle.islands`. */
  | {
      type: 'start';
      version: number;
      puzzle: Puzzle;
      edges: { from: number; to: number }[];
      settings: Settings;
      seed: number;
    }
  /**
   * The search assumes a bound, and so enters a node: a new one, or an old one on the way down to an open node.
   * The root is node 1, at level 0.
   */
  | { type: 'branch'; node: number; parent: number; level: number; bound: EdgeBound }
  | { type: 'deduction'; rule: string; bound: EdgeBound; because: EdgeBound[] }
  /** The LP's point, by edge. An LP with no solution is a `conflict` whose rule is "lp". */
  | { type: 'lp'; x: number[]; y: number[]; objective?: number }
  /** A new row. It cuts off the LP's point, or where there is none, the bridges that the bounds have fixed. */
  | { type: 'cut'; rule: string; terms: CutTerm[]; lower: number | null; upper: number | null }
  /** These bounds can't all hold. Where the LP found that, the rows of `proof` add up to one that they break. */
  | { type: 'conflict'; rule: string; because: EdgeBound[]; proof?: ProofRow[] }
  /** Only when minimising. A waiting node is dropped: no solution with these bounds is shorter than `bound`. */
  | { type: 'prune'; because: EdgeBound[]; bound: number }
  /** One of these bounds holds in every solution. The first is deduced after the jump back to `level`. */
  | { type: 'learned'; anyOf: EdgeBound[]; level: number }
  | { type: 'restart' }
  /** Every bound from above this level is undone. */
  | { type: 'backtrack'; level: number }
  | { type: 'solution'; x: number[]; objective?: number }
  /** Always last. There is no time in it, so one seed gives one trace, byte for byte. */
  | {
      type: 'end';
      status: Result['status'];
      stats: Omit<Stats, 'timeMs'>;
      objective?: number;
      bound?: number;
      gap?: number;
    };
