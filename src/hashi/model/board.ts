/** What a user's plug-in is told about the puzzle that it helps to solve. */
import { not, variableOf, type Assignment, type Literal } from '../../bnc/zero-one.js';
import type { Graph } from '../puzzle/graph.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { BridgeVariables } from './variables.js';

/** A puzzle as a graph, with the literals that speak of its edges. Islands are numbered as in `puzzle.islands`. */
export interface Board {
  readonly puzzle: Puzzle;
  /** The pairs of islands in sight of each other. */
  readonly edges: readonly { readonly from: number; readonly to: number }[];
  /** For each island, the numbers of its edges. */
  readonly edgesAt: readonly (readonly number[])[];
  /** For each edge, the numbers of the edges that cross it. */
  readonly crossings: readonly (readonly number[])[];
  /** The literal "this edge has at least so many bridges", from 1 to the most that the rules allow. */
  atLeast(edge: number, bridges: number): Literal;
  /** The literal "this edge has at most so many bridges", from 0 to one less than the rules allow. */
  atMost(edge: number, bridges: number): Literal;
  /** The edge that a literal speaks of. */
  edgeOf(literal: Literal): number;
  /** The fewest bridges that an edge can have at a node. */
  lo(node: Assignment, edge: number): number;
  /** The most bridges that an edge can have at a node. */
  hi(node: Assignment, edge: number): number;
}

export function describeBoard(graph: Graph, variables: BridgeVariables): Board {
  const { puzzle, edgeCount } = graph;
  const atLeast = (edge: number, bridges: number) => {
    if (edges[edge] && Number.isInteger(bridges) && bridges >= 1 && bridges <= variables.perEdge) {
      return variables.atLeast(edge, bridges);
    }
    throw new RangeError(`No variable stands for bridge ${bridges} of edge ${edge}`);
  };
  const edges = Array.from({ length: edgeCount }, (_, edge) => ({
    from: graph.from[edge],
    to: graph.to[edge],
  }));
  const edgesAt = puzzle.islands.map((_, island) => graph.edgesOf(island));
  return {
    puzzle,
    edges,
    edgesAt,
    crossings: edges.map((_, edge) =>
      Array.from(graph.crossings.slice(graph.crossingStart[edge], graph.crossingStart[edge + 1])),
    ),
    atLeast,
    atMost: (edge, bridges) => not(atLeast(edge, bridges + 1)),
    edgeOf: (literal) => variables.edgeOf(variableOf(literal)),
    lo: (node, edge) => variables.lo(node, edge),
    hi: (node, edge) => variables.hi(node, edge),
  };
}
