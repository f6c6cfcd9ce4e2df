/**
 * The model of Coelho, Laporte, Lindbeck and Vidal (2019), section 2, word for word in x and y, with the rows that the
 * rule variants add. The solver's own model is an equivalent one in 0-1 variables.
 */
import type { Graph } from '../puzzle/graph.js';
import { sum, type IntegerProgram, type Constraint, type Term } from './integer-program.js';

export class PaperModel {
  /** The numbers of the first edge's variables. */
  private readonly x: number;
  private readonly y: number;

  /** Equations (1) to (3), (5) and (6): everything but connectivity. */
  constructor(
    private readonly graph: Graph,
    private readonly program: IntegerProgram,
  ) {
    const { maxBridges } = graph.puzzle.rules;
    this.x = program.addVariables(graph.edgeCount, (edge) => `x_${this.label(edge)}`, 'integer', maxBridges);
    this.y = program.addVariables(graph.edgeCount, (edge) => `y_${this.label(edge)}`, 'integer', 1);
    this.addDegreeRows();
    this.addLinkRows(maxBridges);
    this.addCrossingRows();
  }

  /** Equation (4), for the sets whose leaving edges are given. */
  addCuts(cuts: readonly (readonly number[])[]): void {
    this.program.addRows(
      cuts.length,
      (k) => `cut_${k + 1}`,
      (k) => row(sum(cuts[k].map((edge) => this.y + edge)), '>=', 1),
    );
  }

  /** Equation (7): a connected solution holds a spanning tree. */
  addWeakConnectivity(): void {
    this.program.addRows(
      1,
      () => 'weak_connectivity',
      () => row(this.allY(), '>=', this.graph.islandCount - 1),
    );
  }

  /** A connected solution with no more edges than a tree has no loop. */
  addTreeSize(): void {
    this.program.addRows(
      1,
      () => 'no_loops',
      () => row(this.allY(), '<=', this.graph.islandCount - 1),
    );
  }

  /** Island 1 sends a unit to each other island, along bridges alone. That is possible just when all are joined. */
  addConnectingFlow(): void {
    const inflowOf = this.addFlow();
    this.addIslandRows('balance', (island) => (island > 0 ? row(inflowOf(island), '=', 1) : undefined));
  }

  /**
   * Forbids loops among any number of groups. Every island takes a unit of flow and only roots supply it, so each
   * group has a root. Then Σy + roots ≤ n leaves no edge over for a loop.
   */
  addForestFlow(): void {
    const { program } = this;
    const { islandCount } = this.graph;
    const inflowOf = this.addFlow();
    const root = program.addVariables(islandCount, (island) => `root_${island + 1}`, 'integer', 1);
    this.addIslandRows('balance', (island) =>
      row([...inflowOf(island), [islandCount, root + island]], '>=', 1),
    );
    program.addRows(
      1,
      () => 'no_loops',
      () => row(this.allY().concat(sumFrom(root, islandCount)), '<=', islandCount),
    );
  }

  private addDegreeRows(): void {
    this.addIslandRows('degree', (island) => {
      const { clue } = this.graph.puzzle.islands[island];
      return clue === null
        ? undefined
        : row(sum(this.graph.edgesOf(island).map((edge) => this.x + edge)), '=', clue);
    });
  }

  /** Two rows an edge. */
  private addLinkRows(maxBridges: number): void {
    const xMinus = (times: number, edge: number): Term[] => [
      [1, this.x + edge],
      [-times, this.y + edge],
    ];
    this.program.addRows(
      2 * this.graph.edgeCount,
      (k) => `link_${k % 2 ? 'high' : 'low'}_${this.label(k >> 1)}`,
      (k) => (k % 2 ? row(xMinus(maxBridges, k >> 1), '<=', 0) : row(xMinus(1, k >> 1), '>=', 0)),
    );
  }

  /** The graph lists each crossing twice, once for each of its edges. */
  private addCrossingRows(): void {
    const { crossings, crossingStart, edgeCount } = this.graph;
    const owners = new Int32Array(crossings.length);
    for (let edge = 0; edge < edgeCount; edge++)
      owners.fill(edge, crossingStart[edge], crossingStart[edge + 1]);
    this.program.addRows(
      crossings.length,
      (k) => `crossing_${this.label(owners[k])}_${this.label(crossings[k])}`,
      (k) =>
        owners[k] < crossings[k] ? row(sum([this.y + owners[k], this.y + crossings[k]]), '<=', 1) : undefined,
    );
  }

  /** Adds a flow each way on every edge, open only where y is 1. Returns an island's inflow less its outflow. */
  private addFlow(): (island: number) => Term[] {
    const { graph, program } = this;
    const { islandCount, edgeCount, from, to } = graph;
    const capacity = islandCount - 1;
    const name = (arc: number) => {
      const ends = [from[arc >> 1] + 1, to[arc >> 1] + 1];
      return `f_${ends[arc % 2]}_${ends[1 - (arc % 2)]}`;
    };
    const flow = program.addVariables(2 * edgeCount, name, 'continuous', capacity);
    program.addRows(
      edgeCount,
      (edge) => `capacity_${this.label(edge)}`,
      (edge) => row([...sumFrom(flow + 2 * edge, 2), [-capacity, this.y + edge]], '<=', 0),
    );
    return (island) =>
      graph
        .edgesOf(island)
        .sort((a, b) => a - b)
        .flatMap((edge): Term[] => {
          const sign = to[edge] === island ? 1 : -1;
          return [
            [sign, flow + 2 * edge],
            [-sign, flow + 2 * edge + 1],
          ];
        });
  }

  private addIslandRows(name: string, make: (island: number) => Constraint | undefined): void {
    this.program.addRows(this.graph.islandCount, (island) => `${name}_${island + 1}`, make);
  }

  private allY(): Term[] {
    return sumFrom(this.y, this.graph.edgeCount);
  }

  /** The paper names an edge by its islands, the smaller number first. */
  private label(edge: number): string {
    const [from, to] = [this.graph.from[edge] + 1, this.graph.to[edge] + 1];
    return `${Math.min(from, to)}_${Math.max(from, to)}`;
  }
}

function row(terms: readonly Term[], sense: Constraint['sense'], bound: number): Constraint {
  return { terms, sense, bound };
}

function sumFrom(first: number, count: number): Term[] {
  return Array.from({ length: count }, (_, k) => [1, first + k]);
}
