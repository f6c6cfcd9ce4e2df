/** Where loops are forbidden, an edge between two islands of one group stays closed. */
import { variableOf, type Assignment, type Literal } from '../../bnc/zero-one.js';
import { NONE } from '../puzzle/graph.js';
import { Region } from '../puzzle/region.js';
import { BoardRule } from './board-rule.js';
import { Groups } from './groups.js';

export class NoLoops extends BoardRule {
  private readonly region = new Region(this.graph);
  private madeGroups: Groups | undefined = undefined;

  protected get groups(): Groups {
    return (this.madeGroups ??= new Groups(this.graph));
  }

  propagate(from: number, to: number): void {
    const { trail, graph, variables } = this;
    for (let position = from; position < to; position++) {
      const literal = trail.literalAt(position);
      const edge = variables.edgeOf(variableOf(literal));
      if (literal !== variables.atLeast(edge, 1)) continue;
      if (!this.join(edge, position, true))
        return void this.rule.imply(variables.atMost(edge, 0), graph.from[edge]);
    }
  }

  undo(from: number): void {
    this.madeGroups?.undo(from);
  }

  /** The reason is a shortest path of bridges between the edge's ends. */
  explain(literal: Literal | undefined, island: number, then: Assignment): Literal[] {
    const { graph, variables, region } = this;
    const edge = variables.edgeOf(variableOf(literal ?? 0));
    const path = region.path(island, graph.otherEnd(edge, island), variables.bridged(then, edge));
    this.rule.spend(region.islands.length);
    return path?.map((step) => variables.atLeast(step, 1)) ?? [];
  }

  /** Follows an edge's first bridge. Returns false if its ends were joined already. */
  protected join(edge: number, position: number, closesOthers: boolean): boolean {
    const { graph, groups } = this;
    const a = groups.leaderOf(graph.from[edge]);
    const b = groups.leaderOf(graph.to[edge]);
    if (a === b) return false;
    if (closesOthers && groups.size(a) < groups.size(b)) this.closeEdgesBetween(a, b);
    else if (closesOthers) this.closeEdgesBetween(b, a);
    groups.addBridges(edge, 1, position);
    return true;
  }

  /** Two groups are about to merge, so no other edge may join them. Only the smaller is scanned. */
  private closeEdgesBetween(smaller: number, larger: number): void {
    const { trail, rule, graph, variables, groups } = this;
    let island = smaller;
    do {
      for (let slot = 4 * island; slot < 4 * island + 4; slot++) {
        const edge = graph.edgeAt[slot];
        if (edge === NONE || !trail.isFree(variables.y(edge))) continue;
        if (groups.leaderOf(graph.neighborAt[slot]) === larger) rule.imply(variables.atMost(edge, 0), island);
      }
      island = groups.nextMember[island];
    } while (island !== smaller);
    rule.spend(groups.size(smaller));
  }
}
