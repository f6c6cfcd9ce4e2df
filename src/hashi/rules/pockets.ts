/**
 * `pockets`: the cheap part of `parity` and `connectivity`.
 *
 * Decisions often seal off a pocket of the board that can never be finished, because it wants an odd number of
 * bridge ends or because no open edge leaves it. Counting finds out only by trying everything inside. But such a
 * pocket costs nothing until the search works in it, and then there are conflicts. So this rule looks only after a
 * conflict, only around it, and only so far: twice as far every second time, four times every fourth, and so on.
 */
import { variableOf, type Literal } from '../../bnc/zero-one.js';
import { Heap } from '../../support/heap.js';
import { IntList } from '../../support/int-list.js';
import { NONE } from '../puzzle/graph.js';
import { Region, type Along } from '../puzzle/region.js';
import { BoardRule } from './board-rule.js';

/** How many islands the shortest look takes in. */
const REACH = 16;
/** How many islands an odd pocket may grow to, in search of an older one. On a small board, an eighth of it. */
const WIDENING_REACH = 200;
/** A flood along open edges seldom runs dry, so it costs the most and finds the least. */
const CONFLICTS_PER_OPEN_LOOK = 4;
/** How many of the last literals before a conflict mark its place. */
const CONFLICT_TAIL = 4;

export class Pockets extends BoardRule {
  private readonly pocket = new Region(this.graph);
  private readonly undecided = this.tally.undecided();
  private readonly open = this.tally.open();
  /** The islands to look around. */
  private readonly suspects = new IntList();
  private conflictsSeen = 0;

  propagate(from: number): void {
    const { graph, tally, suspects, pocket } = this;
    const { conflicts } = this.trail.stats;
    if (conflicts === this.conflictsSeen) return;
    this.conflictsSeen = conflicts;
    this.suspectFrom(from);
    const reach = REACH * largestPowerOfTwoIn(conflicts);
    pocket.forget();
    for (let k = suspects.length - 1; k >= 0; k--) {
      const island = suspects.items[k];
      if (tally.wanted(island) === 0 || !this.isSealed(island, this.undecided, reach)) continue;
      if (this.parity(0) !== 1) continue;
      this.widenToOldest(Math.max(reach, Math.min(WIDENING_REACH, graph.islandCount >> 3)));
      return this.fail();
    }
    if (!graph.puzzle.rules.connected || conflicts % CONFLICTS_PER_OPEN_LOOK !== 0) return;
    pocket.forget();
    for (let k = suspects.length - 1; k >= 0; k--) {
      if (!this.isSealed(suspects.items[k], this.open, reach)) continue;
      if (!pocket.isWholeBoard()) return this.fail();
    }
  }

  undo(from: number): void {
    this.suspects.length = 0;
    this.suspectFrom(Math.max(from, this.trail.length - CONFLICT_TAIL));
  }

  private suspectFrom(position: number): void {
    const { trail, graph, variables } = this;
    for (; position < trail.length; position++) {
      const edge = variables.edgeOf(variableOf(trail.literalAt(position)));
      this.suspects.push(graph.from[edge]);
      this.suspects.push(graph.to[edge]);
    }
  }

  /** A flood that runs into an earlier one has nothing new to find. */
  private isSealed(island: number, along: Along, reach: number): boolean {
    const { pocket } = this;
    if (!pocket.startAnother(island)) return false;
    const isSealed = pocket.spread(along, reach);
    this.rule.spend(pocket.islands.length >> 1);
    return isSealed;
  }

  /**
   * An odd pocket is often a fragment of a larger one that was sealed long before. Blaming the fragment would only
   * move the oddness to the next. So we reopen exits, latest first, and keep the odd pocket whose seal is the oldest.
   */
  private widenToOldest(reach: number): void {
    const { trail, graph, variables, pocket } = this;
    const { islands } = pocket;
    /** The trail positions at which the exits were decided. */
    const seals = new Heap<number>((a, b) => b - a);
    let best = islands.length;
    let bestSealedAt = Infinity;
    let parity = 0;
    let done = 0;
    pocket.forget();
    while (pocket.spread(this.undecided, reach)) {
      const added = this.parity(done);
      if (added === NONE) break;
      parity ^= added;
      for (const exit of pocket.exits(done)) seals.push(this.decidedAt(exit));
      done = islands.length;
      let sealedAt = NONE;
      while (islands.length === done && seals.size > 0) {
        sealedAt = seals.pop();
        const edge = variables.edgeOf(variableOf(trail.literalAt(sealedAt)));
        pocket.add(graph.from[edge]);
        pocket.add(graph.to[edge]);
      }
      if (islands.length === done) sealedAt = NONE;
      if (parity === 1 && sealedAt < bestSealedAt) {
        best = done;
        bestSealedAt = sealedAt;
      }
      if (sealedAt < trail.endOfLevel(0)) break;
    }
    this.rule.spend(2 * done);
    pocket.truncate(best);
  }

  private decidedAt(edge: number): number {
    const { trail, variables } = this;
    let latest = 0;
    for (let v = variables.y(edge); v < variables.y(edge + 1); v++)
      latest = Math.max(latest, trail.positionOf(v));
    return latest;
  }

  /** Of the bridge ends that the pocket's islands from `first` on still want. NONE if one is a "?" island. */
  private parity(first: number): number {
    const { islands } = this.pocket;
    let sum = 0;
    for (let k = first; k < islands.length; k++) {
      if (!this.tally.hasClue(islands.items[k])) return NONE;
      sum += this.tally.wanted(islands.items[k]);
    }
    return sum % 2;
  }

  /** The reason is the number of bridges on each exit. */
  private fail(): void {
    const because: Literal[] = [];
    for (const exit of this.pocket.exits()) this.variables.listBounds(this.trail, exit, because);
    this.rule.fail(because);
  }
}

function largestPowerOfTwoIn(count: number): number {
  return count & -count;
}
