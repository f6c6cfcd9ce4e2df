/**
 * `connectivity`: the open edges must still join all islands.
 *
 * They did before an edge closed, so it is enough to see that its two ends still reach each other. Floods start from
 * both ends and take turns. Either they meet, which is usually soon, or the smaller side runs dry first. The closed
 * edges around that side are a violated subtour cut, and they are the reason.
 */
import { variableOf } from '../../bnc/zero-one.js';
import { Region, type Along } from '../puzzle/region.js';
import { BoardRule } from './board-rule.js';

export class Connectivity extends BoardRule {
  private readonly near = new Region(this.graph);
  private readonly far = new Region(this.graph);
  private readonly open: Along = this.variables.open(this.trail);
  private hasFloodedAll = false;

  propagate(from: number, to: number): void {
    const { trail, rule, graph, variables, near, far } = this;
    if (!this.hasFloodedAll) return this.checkWholeBoard();
    // Once the floods have cost as much as one flood of the whole board, that one is the cheaper way to finish.
    let patience = graph.islandCount;
    for (let position = from; position < to; position++) {
      const literal = trail.literalAt(position);
      const edge = variables.edgeOf(variableOf(literal));
      if (literal !== variables.atMost(edge, 0)) continue;
      if (patience <= 0) return this.checkWholeBoard();
      const cutOff = this.cutOffSide(graph.from[edge], graph.to[edge]);
      patience -= near.islands.length + far.islands.length;
      rule.spend(near.islands.length + far.islands.length);
      if (cutOff) return this.fail(cutOff);
    }
  }

  private cutOffSide(first: number, second: number): Region | undefined {
    const { near, far, open } = this;
    near.start(first);
    far.start(second);
    for (let reach = 4; ; reach *= 2) {
      if (near.spread(open, reach)) return near.has(second) ? undefined : near;
      if (far.spread(open, reach)) return far.has(first) ? undefined : far;
      for (let k = 0; k < far.islands.length; k++) if (near.has(far.islands.items[k])) return undefined;
    }
  }

  /** Of two parts, one is at most half the board. */
  private checkWholeBoard(): void {
    const { islandCount } = this.graph;
    this.hasFloodedAll = true;
    this.rule.spend(islandCount);
    for (const part of this.near.components(this.open)) {
      if (2 * part.islands.length <= islandCount) return this.fail(part);
    }
  }

  private fail(side: Region): void {
    this.rule.fail(side.exits().map((edge) => this.variables.atMost(edge, 0)));
  }
}
