/**
 * `only-exit`: if one open edge is all that joins a set of islands to the rest, it gets a bridge.
 *
 *     2 · 3 · 3 · 2
 *     ·   ·   ·   ·      If the lower middle edge closes, the upper one is the only exit of both squares.
 *     2 · 2 × 2 · 2
 *
 * It walks the whole board whenever an edge has closed, which makes it one of the dear rules.
 */
import { variableOf, type Assignment, type Literal } from '../../bnc/zero-one.js';
import { Region } from '../puzzle/region.js';
import { BoardRule } from './board-rule.js';
import { Bottlenecks } from './bottlenecks.js';

export class OnlyExit extends BoardRule {
  private readonly bottlenecks = new Bottlenecks(this.graph);
  private readonly region = new Region(this.graph);
  private hasWalked = false;

  propagate(from: number, to: number): void {
    const { trail, rule, graph, variables, bottlenecks } = this;
    if (this.hasWalked && !this.anEdgeHasClosed(from, to)) return;
    this.hasWalked = true;
    rule.spend(graph.islandCount);
    bottlenecks.walk(variables.open(trail));
    for (let island = 0; island < graph.islandCount; island++) {
      if (!bottlenecks.isBehindBottleneck(island)) continue;
      const smallerSide =
        2 * bottlenecks.size[island] < graph.islandCount ? island : bottlenecks.parentOf(island);
      rule.imply(variables.atLeast(bottlenecks.entry[island], 1), smallerSide);
    }
  }

  explain(literal: Literal | undefined, island: number, then: Assignment): Literal[] {
    const { variables, region } = this;
    const own = variables.edgeOf(variableOf(literal ?? 0));
    region.start(island).spread(variables.open(then, own));
    this.rule.spend(region.islands.length);
    return region.exits().flatMap((exit) => (exit === own ? [] : variables.atMost(exit, 0)));
  }

  private anEdgeHasClosed(from: number, to: number): boolean {
    const { trail, variables } = this;
    for (let position = from; position < to; position++) {
      const literal = trail.literalAt(position);
      if (literal === variables.atMost(variables.edgeOf(variableOf(literal)), 0)) return true;
    }
    return false;
  }
}
