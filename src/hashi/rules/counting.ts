/**
 * The propagator for all that looks at one island or one edge. When an edge's bounds change, it looks up each end in
 * the table of the counting rules (counting-rules.ts has their formulas), and makes the deductions that it finds there.
 *
 * Whatever rules are off, an island that can't meet its clue or two bridges that cross are still a conflict, and the
 * link constraint still keeps an edge's variables in step.
 */
import { literalOf, not, valueOf, variableOf } from '../../bnc/zero-one.js';
import type { Assignment, Explain, Follower, Literal, Rule, TrailView } from '../../bnc/zero-one.js';
import type { BridgeVariables } from '../model/variables.js';
import { NONE, type Graph } from '../puzzle/graph.js';
import { asUntouched, type IslandCode } from './island-code.js';
import { CONFLICT, NOTHING, tableFor, type IslandTable } from './island-table.js';
import type { RuleName } from './names.js';
import { Tally } from './tally.js';

/** Explains a deduction whose subject is the one literal that it follows from. */
const bySubject: Explain = (_literal, subject) => [subject];

export class Counting implements Follower {
  readonly tally: Tally;
  private readonly table: IslandTable;
  /** The counting rules that are on. The subject of their deductions is the island. */
  private readonly rules: Rule[];
  private readonly crossing: Rule;
  private readonly link: Rule;
  private readonly closesCrossings: boolean;
  /** How much of the trail the tally has taken in. */
  private read = 0;

  constructor(
    private readonly trail: TrailView,
    private readonly degree: Rule,
    private readonly graph: Graph,
    private readonly variables: BridgeVariables,
    rules: readonly RuleName[],
  ) {
    this.table = tableFor(rules);
    this.rules = this.table.rules.map((name) => degree.named(name));
    this.closesCrossings = rules.includes('crossing');
    this.crossing = degree.named(this.closesCrossings ? 'crossing' : 'crossing-row', bySubject);
    this.link = degree.named('link-row', bySubject);
    const { codes } = (this.tally = new Tally(graph));
    for (let island = 0; island < graph.islandCount; island++) this.count(island, asUntouched(codes[island]));
  }

  /** It reads on into its own deductions, which spares a call for each round of them. */
  propagate(): void {
    const { trail, graph, variables } = this;
    const { lo, hi, codes } = this.tally;
    while (this.read < trail.length) {
      const position = this.read++;
      const literal = trail.literalAt(position);
      const edge = variables.edgeOf(variableOf(literal));
      const rank = variableOf(literal) - variables.y(edge);
      if (valueOf(literal) === 1) {
        if (rank === 0 && !this.cross(edge, literal)) return;
        if (rank < lo[edge]) continue;
        if (!this.build(edge, rank + 1, literal, position)) return;
      } else {
        if (rank >= hi[edge]) continue;
        if (!this.ruleOut(edge, rank, literal)) return;
      }
      const from = graph.from[edge];
      const to = graph.to[edge];
      if (!this.count(from, codes[from]) || !this.count(to, codes[to])) return;
    }
  }

  undo(from: number): void {
    const { trail, variables, tally } = this;
    tally.groups.undo(from);
    for (let position = from; position < trail.length; position++) {
      const literal = trail.literalAt(position);
      const edge = variables.edgeOf(variableOf(literal));
      const rank = variableOf(literal) - variables.y(edge);
      if (valueOf(literal) === 1) {
        if (tally.lo[edge] > rank) tally.setLo(edge, rank);
      } else if (tally.hi[edge] <= rank) tally.setHi(edge, rank + 1);
    }
    this.read = Math.min(this.read, from);
  }

  /** An upper bound follows from the lower bounds of the island's other edges, and a lower from their upper. */
  explain(literal: Literal | undefined, island: number, then: Assignment): Literal[] {
    const { graph, variables } = this;
    const own = literal === undefined ? NONE : variables.edgeOf(variableOf(literal));
    const byLowerBounds = literal === undefined ? this.tally.wanted(island) < 0 : valueOf(literal) === 0;
    const because: Literal[] = [];
    for (let slot = 4 * island; slot < 4 * island + 4; slot++) {
      const edge = graph.edgeAt[slot];
      if (edge === NONE || edge === own) continue;
      if (byLowerBounds) variables.listLo(then, edge, because);
      else variables.listHi(then, edge, because);
    }
    return because;
  }

  /** Makes the table's deductions for an island. Like the methods below, it returns false on a conflict. */
  private count(island: number, code: IslandCode): boolean {
    const entry = this.table.entryOf(code);
    return entry === NOTHING || this.apply(entry, island);
  }

  private apply(entry: number, island: number): boolean {
    const { trail, graph, variables, tally, rules } = this;
    if (entry === CONFLICT) this.degree.fail(island);
    const steps = this.table.steps[entry];
    for (let k = 0; k < steps.length; k++) {
      const { direction, rank, value, rule } = steps[k];
      const edge = graph.edgeAt[4 * island + direction];
      const literal = literalOf(variables.y(edge) + tally.lo[edge] + rank, value);
      if (!trail.isTrue(literal) && !rules[rule].imply(literal, island)) return false;
    }
    return entry !== CONFLICT;
  }

  /** Follows a literal x ≥ lo. */
  private build(edge: number, lo: number, literal: Literal, position: number): boolean {
    const { variables, tally } = this;
    for (let fewer = lo - 1; fewer > tally.lo[edge]; fewer--)
      if (!this.link.imply(variables.atLeast(edge, fewer), literal)) return false;
    tally.groups.addBridges(edge, lo - tally.lo[edge], position);
    tally.setLo(edge, lo);
    return true;
  }

  /** Follows a literal x ≤ hi. */
  private ruleOut(edge: number, hi: number, literal: Literal): boolean {
    const { variables, tally } = this;
    for (let more = hi + 1; more < tally.hi[edge]; more++)
      if (!this.link.imply(variables.atMost(edge, more), literal)) return false;
    tally.setHi(edge, hi);
    return true;
  }

  private cross(edge: number, built: Literal): boolean {
    const { trail, graph, variables } = this;
    for (let k = graph.crossingStart[edge], end = graph.crossingStart[edge + 1]; k < end; k++) {
      const closed = variables.atMost(graph.crossings[k], 0);
      if (!this.closesCrossings && !trail.isTrue(not(closed))) continue;
      if (!this.crossing.imply(closed, built)) return false;
    }
    return true;
  }
}
