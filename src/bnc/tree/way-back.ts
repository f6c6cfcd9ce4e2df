/**
 * A search must remember what is left to do. It can keep the other side of each branch as an open node
 * (backtracking.ts), or learn clauses that lead it there (backjumping.ts). The loop does not know which.
 */
import type { Literal } from '../model/literal.js';
import type { Split } from './tree.js';

export interface WayBack {
  /** Splits the current node, and heads for one of its children. */
  branch(literal: Literal, split: Split | undefined): void;
  /** Leaves a conflict, whose latest literal is on this level. */
  leaveDeadEnd(conflict: readonly Literal[], level: number): void;
  /** Goes up to a level without giving up any part of the search. */
  returnTo(level: number): void;
}
