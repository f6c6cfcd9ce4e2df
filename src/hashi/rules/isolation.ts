/**
 * `isolation`: no bridge may finish a group that is not the whole board.
 *
 *     1 · 1      no bridge here        2 · 2      at most one        1 ─ 2 · 1      none on the right
 *
 * One edge can finish a group only if its two ends are the last islands that want anything, and want the same. So
 * the rule looks only at groups that have just changed and want very little.
 */
import { variableOf, type Assignment, type Literal } from '../../bnc/zero-one.js';
import { NONE } from '../puzzle/graph.js';
import { Region } from '../puzzle/region.js';
import { BoardRule } from './board-rule.js';

export class Isolation extends BoardRule {
  private readonly groups = this.tally.groups;
  private readonly region = new Region(this.graph);
  /** How many of the groups' steps it has looked at, or NONE before it has looked at the bare islands. */
  private seen = NONE;

  propagate(): void {
    const { groups, graph } = this;
    // Once all islands are joined, no group can be cut off.
    if (groups.count === 1) return;
    if (this.seen === NONE)
      for (let island = graph.islandCount - 1; island >= 0; island--) this.lookAt(island);
    else for (let step = groups.steps - 1; step >= this.seen; step--) this.lookAt(groups.leaderAfter(step));
    this.seen = groups.steps;
  }

  undo(): void {
    this.seen = Math.min(this.seen, this.groups.steps);
  }

  /** Each exit of the would-be group is closed, or belongs to an island that would be full. */
  explain(literal: Literal | undefined, island: number, then: Assignment): Literal[] {
    const { graph, variables, region } = this;
    const finishing = literal === undefined ? NONE : variables.edgeOf(variableOf(literal));
    region.start(island);
    if (finishing !== NONE) region.add(graph.otherEnd(finishing, island));
    region.spread(variables.bridged(then));
    this.rule.spend(region.islands.length);

    const because: Literal[] = [];
    for (let k = 0; k < region.islands.length; k++) {
      const closed = region.exits(k, k + 1).map((exit) => variables.atMost(exit, 0));
      if (closed.every((exit) => then.isTrue(exit))) because.push(...closed);
      else
        for (const edge of graph.edgesOf(region.islands.items[k]))
          if (edge !== finishing) variables.listLo(then, edge, because);
    }
    return because;
  }

  private lookAt(leader: number): void {
    const { rule, graph, variables, groups, tally } = this;
    const wanted = groups.wanted[leader];
    if (wanted > 2 * variables.perEdge || groups.leaderOf(leader) !== leader) return;
    if (wanted === 0) return rule.fail(leader);

    let island = leader;
    while (tally.wanted(island) === 0) island = groups.nextMember[island];
    const share = tally.wanted(island);
    if (share !== wanted && 2 * share !== wanted) return;
    for (let slot = 4 * island; slot < 4 * island + 4; slot++) {
      const neighbor = graph.neighborAt[slot];
      if (neighbor === NONE || tally.wanted(neighbor) !== share) continue;
      const other = groups.leaderOf(neighbor);
      const finishes =
        other === leader || (share === wanted && groups.wanted[other] === share && groups.count > 2);
      if (!finishes) continue;
      const edge = graph.edgeAt[slot];
      const most = tally.lo[edge] + share - 1;
      if (most < variables.perEdge) rule.imply(variables.atMost(edge, most), island);
    }
  }
}
