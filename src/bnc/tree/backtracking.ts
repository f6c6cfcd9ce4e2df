/** The textbook's way back: a branch leaves both children open, and a dead end is left for the next open node. */
import type { Literal } from '../model/literal.js';
import type { Descent } from './descent.js';
import type { Split } from './tree.js';
import type { WayBack } from './way-back.js';

export class Backtracking implements WayBack {
  /** With a `learner`, a dead end teaches a clause first. The node is left once that clause rules it out. */
  constructor(
    private readonly descent: Descent,
    private readonly learner: WayBack | undefined,
  ) {}

  branch(literal: Literal, split: Split | undefined): void {
    this.descent.tree.branch(literal, split);
    this.descent.moveToOpenNode();
  }

  leaveDeadEnd(conflict: readonly Literal[], level: number): void {
    const { trail } = this.descent;
    if (this.learner) return this.learner.leaveDeadEnd(conflict, level);
    trail.undoTo(trail.level - 1);
    this.descent.moveToOpenNode();
  }

  /** The tree stays as it is, so the search comes down again to where it was. */
  returnTo(level: number): void {
    this.descent.trail.undoTo(level);
  }
}
