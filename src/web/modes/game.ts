/** One position as the page plays it: its edges, its picture, and its words for a screen reader. */
import { Graph, NONE } from '../../hashi/puzzle/graph.js';
import { edgesByKey, keyOfPair, type Pair, type PlayerMove } from '../../hashi/puzzle/play.js';
import type { Cell, Position } from '../../hashi/puzzle/puzzle.js';
import { placeOf } from '../../hashi/puzzle/validate.js';
import { cellName, counted } from '../../hashi/puzzle/words.js';
import { nameSome } from '../scene/phrases.js';
import type { Scene } from '../scene/scene-svg.js';

export class Game {
  readonly graph: Graph;
  readonly scene: Scene;
  private readonly edges: Map<string, number>;

  constructor({ puzzle, bridges }: Position) {
    this.graph = new Graph(puzzle);
    this.edges = edgesByKey(this.graph);
    const lo = new Int8Array(this.graph.edgeCount);
    const hi = lo.map(() => puzzle.rules.maxBridges);
    for (const bridge of bridges) (bridge.count > 0 ? lo : hi)[this.edgeOf(bridge)] = bridge.count;
    this.scene = { lo, hi, isGame: true };
  }

  edgeOf(pair: Pair): number {
    return this.edges.get(keyOfPair(pair)) ?? NONE;
  }

  /** The edge that leaves a cell in a direction, or -1. */
  edgeFrom(cell: Cell, direction: number): number {
    const island = this.islandAt(cell);
    return island < 0 ? NONE : this.graph.edgeAt[4 * island + direction];
  }

  /** For a screen reader, such as "C1, island 3, has 1 bridge". */
  describeCell(cell: Cell): string {
    const { graph } = this;
    const island = this.islandAt(cell);
    if (island < 0) return `${cellName(cell)}, water`;
    const { lo } = this.scene;
    const built = graph.edgesOf(island).reduce((sum, edge) => sum + lo[edge], 0);
    return `${cellName(cell)}, island ${graph.puzzle.islands[island].clue ?? 'with no clue'}, has ${counted(built, 'bridge')}`;
  }

  /** For a screen reader, such as "A1 to C1: 2 bridges". */
  describeChanges({ graph, scene: before }: Game): string {
    if (graph.puzzle !== this.graph.puzzle) return 'The board has changed';
    const now = this.scene;
    const markOn = ({ lo, hi }: Scene, edge: number) =>
      hi?.[edge] === 0 ? 'crossed out' : counted(lo[edge], 'bridge');
    const changes = graph
      .bridges(() => 1)
      .flatMap(({ from, to }, edge) =>
        markOn(now, edge) === markOn(before, edge)
          ? []
          : `${cellName(from)} to ${cellName(to)}: ${markOn(now, edge)}`,
      );
    return nameSome(changes) || 'No change';
  }

  /** One more bridge or none after the most, or else a cross or no cross. */
  moveOn(edge: number, crosses: boolean): PlayerMove {
    const { from, to } = this.graph.bridge(edge, 0);
    return { from, to, ...(crosses && { count: this.scene.hi?.[edge] === 0 ? null : 0 }) };
  }

  /** Its number, or -1. */
  islandAt(cell: Cell): number {
    return this.graph.puzzle.islands.findIndex((island) => placeOf(island) === placeOf(cell));
  }
}
