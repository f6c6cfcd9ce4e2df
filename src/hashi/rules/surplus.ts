/**
 * `surplus`: the paper's weak constraint, Σy ≥ n − 1, as a propagator.
 *
 * The clues fix the number of bridges. A connected solution spends n − 1 of them on a spanning tree, and the rest are
 * its surplus: each is a further bridge on a pair, or closes a loop. Once all of the surplus is spent, no pair gets a
 * further bridge and no loop is closed. A board with a "?" island has no fixed number, so the rule says nothing there.
 *
 * Its reasons list all that was spent, and long reasons teach a search nothing. So it acts only once the root has spent
 * all but a few.
 */
import { not, one, valueOf, variableOf, type Assignment, type Literal } from '../../bnc/zero-one.js';
import { surplusOf } from '../puzzle/puzzle.js';
import { NoLoops } from './no-loops.js';

const FEW = 2;

export class Surplus extends NoLoops {
  private readonly surplus = surplusOf(this.graph.puzzle);
  /** Where the literals stand that have spent it, and for each, once asked for, why it did. */
  private readonly spentAt: number[] = [];
  private readonly evidence: Literal[][] = [];
  /** The length of the trail when all that would spend more was ruled out. */
  private closedAt = Infinity;
  private isAwake = false;

  override propagate(from: number, to: number): void {
    if (!this.isAwake) {
      if (this.trail.level > 0 || !this.isNearlySpent()) return;
      [this.isAwake, from] = [true, 0];
    }
    const { trail, rule, graph, variables, groups, spentAt, surplus } = this;
    for (let position = from; position < to; position++) {
      const literal = trail.literalAt(position);
      if (valueOf(literal) === 0) continue;
      const edge = variables.edgeOf(variableOf(literal));
      if (literal !== variables.atLeast(edge, 1) || !this.join(edge, position, this.closedAt <= position))
        spentAt.push(position);
    }
    if (spentAt.length > surplus) return rule.fail(this.spending(surplus + 1));
    if (spentAt.length < surplus || this.closedAt <= to) return;

    this.closedAt = to;
    rule.spend(graph.edgeCount);
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const island = graph.from[edge];
      const closesLoop = groups.leaderOf(island) === groups.leaderOf(graph.to[edge]);
      for (let v = variables.y(edge) + (closesLoop ? 0 : 1); v < variables.y(edge + 1); v++) {
        if (trail.isFree(v)) rule.imply(not(one(v)), island);
      }
    }
  }

  override undo(from: number): void {
    const { spentAt, evidence } = this;
    super.undo(from);
    while (spentAt.length > 0 && spentAt[spentAt.length - 1] >= from) spentAt.pop();
    while (evidence.length > spentAt.length) evidence.pop();
    if (this.closedAt > from) this.closedAt = Infinity;
  }

  override explain(literal: Literal | undefined, island: number, then: Assignment): Literal[] {
    const isLoop = this.variables.rankOf(variableOf(literal ?? 0)) === 0;
    return this.spending(this.surplus).concat(isLoop ? super.explain(literal, island, then) : []);
  }

  private isNearlySpent(): boolean {
    const { bridges, count } = this.tally.groups;
    const spent = bridges - (this.graph.islandCount - count);
    return spent >= this.surplus - FEW && this.trail.length < this.variables.count;
  }

  /** The literals that show that so much is spent. */
  private spending(amount: number): Literal[] {
    const { trail, graph, variables, spentAt, evidence } = this;
    while (evidence.length < amount) {
      const position = spentAt[evidence.length];
      const literal = trail.literalAt(position);
      const edge = variables.edgeOf(variableOf(literal));
      const isLoop = literal === variables.atLeast(edge, 1);
      evidence.push([
        literal,
        ...(isLoop ? super.explain(literal, graph.from[edge], trail.before(position)) : []),
      ]);
    }
    return [...new Set(evidence.slice(0, Math.max(amount, 0)).flat())];
  }
}
