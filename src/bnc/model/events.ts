/**
 * Everything that happens in a search, as plain data. Replaying the events in order rebuilds the trail: `decision`
 * opens a level, `deduction` adds to it, and `backtrack` removes the levels above its own.
 */
import type { Literal } from './literal.js';
import type { WeightedRow } from './model.js';
import type { Row } from './rows.js';

/** One step of a search. In `because`, literals that are fixed at the root may be left out. */
export type SearchEvent =
  /** The search enters a node. The root is node 1, at level 0. A node is entered again on the way to its children. */
  | { type: 'decision'; literal: Literal; level: number; node: number; parent: number; revisit: boolean }
  /** The search has made a new literal, which says that a general integer is at least `lower`. */
  | { type: 'literal'; literal: Literal; variable: number; lower: number }
  | { type: 'deduction'; literal: Literal; source: string; because: Literal[] }
  /** The LP was solved at this node, with these rows. With an objective, `proof` has the rows that add up to its bound. */
  | { type: 'lp'; objective: number; point: number[]; rows: Row[]; proof?: WeightedRow[] }
  /** A separator or a lazy constraint added a row. `point` is what it cuts off. */
  | { type: 'cut'; source: string; row: Row; point: number[]; origin?: CutOrigin }
  /**
   * These literals can't all hold. The source is "bound" when they leave no room to beat the best solution. Where the
   * LP found that, `proof` has the rows that add up to it.
   */
  | { type: 'conflict'; source: string; because: Literal[]; proof?: WeightedRow[] }
  /** An open node is dropped unsearched: no solution with these decisions costs less than `bound`. */
  | { type: 'prune'; decisions: Literal[]; bound: number }
  /** Strong branching or a dive solved the LP with more literals. `objective` is Infinity if it has no point. It comes again if rows join the LP. */
  | { type: 'trial'; supposed: Literal[]; objective: number }
  /** Pseudocost branching scored a variable, by what each child gains. A gain is Infinity if the child is pruned. */
  | { type: 'candidate'; variable: number; value: number; gains: number[]; score: number; isTried: boolean }
  /** The current node is split on this literal. `value` is how far its variable is above a whole number, if that was used. */
  | { type: 'split'; literal: Literal; value: number | undefined }
  /** The current node's child with this literal is dropped, because the literal has become false. */
  | { type: 'skip'; literal: Literal }
  /** A row goes into the LP in a tighter form, with the same 0-1 solutions. */
  | { type: 'tightened'; before: Row; row: Row }
  /** One of these literals holds in every solution. The first becomes true after the jump back to `level`. */
  | { type: 'learned'; clause: Literal[]; level: number }
  | { type: 'restart' }
  | { type: 'backtrack'; level: number }
  | { type: 'solution'; values: number[]; objective: number; heuristic?: string };

/** Hears events. Call sites are written `listener?.({ … })`, so no event is even built when nobody listens. */
export type Listener = (event: SearchEvent) => void;

/** Where a general cut came from. */
export type CutOrigin =
  /** It rounds the sum of these rows. For Gomory's cuts, that is the tableau's row of `variable`. */
  | { type: 'rounded'; rows: WeightedRow[]; variable?: number }
  /** It is a clique or a cover: making more of its choices than it allows would break one of these rows. */
  | { type: 'overfilled'; rows: Row[] };

/** A general cut, which can tell where it came from. */
export type DerivedRow = Row & { origin?: () => CutOrigin };
