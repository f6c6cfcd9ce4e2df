/**
 * `parity`: each bridge inside a set of islands counts twice toward its clue sum. So the bridges that leave the set
 * are even or odd in number, as that sum is.
 *
 * The sets worth a look are those with at most one undecided exit. With none, a wrong parity is a conflict. With
 * one, that edge's parity is known. A set with a "?" island tells nothing.
 */
import { valueOf, variableOf, type Assignment, type Literal } from '../../bnc/zero-one.js';
import { NONE } from '../puzzle/graph.js';
import { Region } from '../puzzle/region.js';
import { BoardRule } from './board-rule.js';
import { Bottlenecks } from './bottlenecks.js';

export class Parity extends BoardRule {
  private readonly bottlenecks = new Bottlenecks(this.graph);
  private readonly region = new Region(this.graph);
  /** For each subtree of the walk: the bridge ends that it still wants, and its "?" islands. */
  private readonly wanted = new Int32Array(this.graph.islandCount);
  private readonly unknowns = new Int32Array(this.graph.islandCount);
  private hasWalked = false;

  propagate(from: number, to: number): void {
    const { rule, graph, tally, bottlenecks, wanted, unknowns } = this;
    if (this.hasWalked && from === to) return;
    this.hasWalked = true;
    rule.spend(3 * graph.islandCount);
    bottlenecks.walk(tally.undecided());
    this.sumSubtrees();

    let top = NONE;
    for (const island of bottlenecks.order) {
      if (bottlenecks.entry[island] === NONE) {
        top = island;
        if (unknowns[top] === 0 && wanted[top] % 2 === 1) return rule.fail(top);
      } else if (bottlenecks.isBehindBottleneck(island)) {
        const insideIsKnown = unknowns[island] === 0;
        const outsideIsKnown = unknowns[top] === unknowns[island];
        const insideIsSmaller = 2 * bottlenecks.size[island] <= bottlenecks.size[top];
        const edge = bottlenecks.entry[island];
        if (insideIsKnown && (insideIsSmaller || !outsideIsKnown)) this.settle(edge, island, wanted[island]);
        else if (outsideIsKnown)
          this.settle(edge, bottlenecks.parentOf(island), wanted[top] - wanted[island]);
      }
    }
  }

  /** The set's other exits are decided, and the edge's old bound has the wrong parity. */
  explain(literal: Literal | undefined, island: number, then: Assignment): Literal[] {
    const { variables, region } = this;
    const own = literal === undefined ? NONE : variables.edgeOf(variableOf(literal));
    region.start(island).spread(variables.undecided(then, own));
    this.rule.spend(region.islands.length);
    const because: Literal[] = [];
    for (const exit of region.exits()) if (exit !== own) variables.listBounds(then, exit, because);
    if (literal === undefined) return because;
    if (valueOf(literal) === 1) variables.listLo(then, own, because);
    else variables.listHi(then, own, because);
    return because;
  }

  private sumSubtrees(): void {
    const { graph, tally, bottlenecks, wanted, unknowns } = this;
    for (let island = 0; island < graph.islandCount; island++) {
      wanted[island] = tally.wanted(island);
      unknowns[island] = tally.hasClue(island) ? 0 : 1;
    }
    for (let k = graph.islandCount - 1; k >= 0; k--) {
      const island = bottlenecks.order[k];
      const parent = bottlenecks.parentOf(island);
      if (parent === NONE) continue;
      wanted[parent] += wanted[island];
      unknowns[parent] += unknowns[island];
    }
  }

  /** The set around `island` wants an even or odd number of bridges more, and only this edge can bring them. */
  private settle(edge: number, island: number, wanted: number): void {
    const { rule, variables, tally } = this;
    const lo = tally.lo[edge];
    const hi = tally.hi[edge];
    if (wanted % 2 === 1) rule.imply(variables.atLeast(edge, lo + 1), island);
    if ((wanted + hi - lo) % 2 === 1) rule.imply(variables.atMost(edge, hi - 1), island);
  }
}
