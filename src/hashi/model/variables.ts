/**
 * The paper's variables, as 0-1 variables.
 *
 * An edge has x bridges, and y = 1 if it has any. Here each edge has one variable for each possible bridge: "at least
 * 1" is y, "at least 2" is z, and so on. Then x = y + z, and the link constraint y ≤ x ≤ 2y becomes z ≤ y, with the
 * same LP relaxation. On the trail, the variables of an edge bound its bridges between lo and hi.
 */
import { one, zero, type Assignment, type Literal } from '../../bnc/zero-one.js';
import { NONE, type Graph } from '../puzzle/graph.js';
import type { Along } from '../puzzle/region.js';

export class BridgeVariables {
  readonly perEdge: number;
  readonly count: number;

  constructor(graph: Graph) {
    this.perEdge = graph.puzzle.rules.maxBridges;
    this.count = graph.edgeCount * this.perEdge;
  }

  /** The variable y of an edge. */
  y(edge: number): number {
    return edge * this.perEdge;
  }

  /** All variables of these edges. Their sum is the sum of the edges' x. */
  of(edges: readonly number[]): number[] {
    const variables: number[] = [];
    for (const edge of edges) for (let k = 0; k < this.perEdge; k++) variables.push(this.y(edge) + k);
    return variables;
  }

  /** The literal x ≥ bridges, for 1 ≤ bridges ≤ the most allowed. */
  atLeast(edge: number, bridges: number): Literal {
    return one(this.y(edge) + bridges - 1);
  }

  /** The literal x ≤ bridges, for 0 ≤ bridges < the most allowed. */
  atMost(edge: number, bridges: number): Literal {
    return zero(this.y(edge) + bridges);
  }

  edgeOf(variable: number): number {
    // The standard game is worth a shift in place of a division.
    return this.perEdge === 2 ? variable >> 1 : (variable / this.perEdge) | 0;
  }

  /** Which bridge of its edge a variable stands for: 0 for y, 1 for z. */
  rankOf(variable: number): number {
    return variable - this.y(this.edgeOf(variable));
  }

  /** An edge's x in a solution or an LP point. */
  x(edge: number, values: ArrayLike<number>): number {
    let sum = 0;
    for (let k = 0; k < this.perEdge; k++) sum += values[this.y(edge) + k];
    return sum;
  }

  /** The fewest bridges that an edge can have. */
  lo(node: Assignment, edge: number): number {
    let lo = this.perEdge;
    while (lo > 0 && !node.isTrue(this.atLeast(edge, lo))) lo--;
    return lo;
  }

  /** The most bridges that an edge can have. */
  hi(node: Assignment, edge: number): number {
    let hi = 0;
    while (hi < this.perEdge && !node.isTrue(this.atMost(edge, hi))) hi++;
    return hi;
  }

  isDecided(node: Assignment, edge: number): boolean {
    const lo = this.lo(node, edge);
    return lo === this.perEdge || node.isTrue(this.atMost(edge, lo));
  }

  /** Appends the literal x ≥ lo, unless that goes without saying. */
  listLo(node: Assignment, edge: number, into: Literal[]): void {
    const lo = this.lo(node, edge);
    if (lo > 0) into.push(this.atLeast(edge, lo));
  }

  /** Appends the literal x ≤ hi, unless that goes without saying. */
  listHi(node: Assignment, edge: number, into: Literal[]): void {
    const hi = this.hi(node, edge);
    if (hi < this.perEdge) into.push(this.atMost(edge, hi));
  }

  listBounds(node: Assignment, edge: number, into: Literal[]): void {
    this.listLo(node, edge, into);
    this.listHi(node, edge, into);
  }

  /** The edges that have a bridge. */
  bridged(node: Assignment, except = NONE): Along {
    return (edge) => edge !== except && node.isTrue(this.atLeast(edge, 1));
  }

  /** The edges that may have a bridge. */
  open(node: Assignment, except = NONE): Along {
    return (edge) => edge !== except && !node.isTrue(this.atMost(edge, 0));
  }

  /** The edges whose number of bridges is not settled. */
  undecided(node: Assignment, except = NONE): Along {
    return (edge) => edge !== except && !this.isDecided(node, edge);
  }
}
