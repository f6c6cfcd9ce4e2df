/**
 * Conflict analysis turns a dead end into a clause that rules out all dead ends like it.
 *
 * It starts from literals that can't all hold, and replaces the latest by its reason until only one is left on the
 * last level: the first unique implication point (Marques-Silva and Sakallah's GRASP; Zhang et al.). The clause says
 * that this literal is false whenever the others hold, which is news on an earlier level.
 */
import { int32s, int8s } from '../../support/arrays.js';
import { IntList } from '../../support/int-list.js';
import { not, variableOf, type Literal } from '../model/literal.js';
import type { Trail } from '../propagation/trail.js';

export class ConflictAnalysis {
  /** The learned clause. Its first literal is the one to imply, and its second is from `jumpLevel`. */
  readonly clause = new IntList();
  /** The variables that took part in the conflict. */
  readonly involved = new IntList();
  jumpLevel = 0;
  /** The number of levels in the clause. */
  glue = 0;

  private seen: Int8Array;
  /** For each level, the last conflict whose glue counted it. */
  private lastCountedIn: Int32Array;

  constructor(
    private readonly trail: Trail,
    private readonly minimizes: boolean,
  ) {
    this.seen = int8s(trail.variables);
    this.lastCountedIn = int32s(trail.variables + 1);
  }

  /** Learns from true literals that can't all hold. At least one of them is on the current level, above the root. */
  analyze(conflict: readonly Literal[]): void {
    if (this.seen.length < this.trail.variables) {
      this.seen = int8s(2 * this.trail.variables);
      this.lastCountedIn = int32s(2 * this.trail.variables + 1);
    }
    const { trail, seen, clause, involved } = this;
    involved.length = 0;
    clause.length = 0;
    clause.push(0);
    let unresolved = this.take(conflict);
    let position = trail.length;
    for (;;) {
      do position--;
      while (!seen[variableOf(trail.literalAt(position))]);
      if (--unresolved === 0) break;
      unresolved += this.take(trail.reasonOf(trail.literalAt(position)));
    }
    clause.items[0] = not(trail.literalAt(position));
    if (this.minimizes) this.dropImpliedLiterals();
    this.findJumpLevel();
    for (let k = 0; k < involved.length; k++) seen[involved.items[k]] = 0;
  }

  /** Puts new literals of earlier levels into the clause, and returns how many new ones are on the last level. */
  private take(literals: readonly Literal[]): number {
    const { trail, seen } = this;
    let onLastLevel = 0;
    for (let k = 0; k < literals.length; k++) {
      const literal = literals[k];
      const variable = variableOf(literal);
      if (seen[variable] || trail.levelOf(variable) === 0) continue;
      seen[variable] = 1;
      this.involved.push(variable);
      if (trail.levelOf(variable) === trail.level) onLastLevel++;
      else this.clause.push(not(literal));
    }
    return onLastLevel;
  }

  /** Clause minimisation (Sörensson and Biere): a literal whose reason lies within the clause adds nothing to it. */
  private dropImpliedLiterals(): void {
    const { trail, seen, clause } = this;
    const isWithin = (literal: Literal) =>
      seen[variableOf(literal)] || trail.levelOf(variableOf(literal)) === 0;
    let kept = 1;
    for (let k = 1; k < clause.length; k++) {
      const literal = clause.items[k];
      if (trail.isDecision(variableOf(literal)) || !trail.reasonOf(not(literal)).every(isWithin))
        clause.items[kept++] = literal;
    }
    clause.length = kept;
  }

  private findJumpLevel(): void {
    const { trail, lastCountedIn } = this;
    const { items, length } = this.clause;
    const conflict = trail.stats.conflicts;
    this.jumpLevel = 0;
    this.glue = 1;
    for (let k = 1; k < length; k++) {
      const literal = items[k];
      const level = trail.levelOf(variableOf(literal));
      if (lastCountedIn[level] !== conflict) this.glue++;
      lastCountedIn[level] = conflict;
      if (level <= this.jumpLevel) continue;
      this.jumpLevel = level;
      items[k] = items[1];
      items[1] = literal;
    }
  }
}
