/** A player's marks on a board, with undo and redo. */
import { Graph, NONE } from '../../hashi/puzzle/graph.js';
import {
  applyMove,
  edgesByKey,
  keyOfPair,
  pairs,
  type Pair,
  type PlayerMove,
} from '../../hashi/puzzle/play.js';
import type { Bridge, Cell, Position } from '../../hashi/puzzle/puzzle.js';
import { placeOf } from '../../hashi/puzzle/validate.js';
import { cellName, counted } from '../../hashi/puzzle/words.js';
import { nameSome } from '../scene/phrases.js';
import type { Scene } from '../scene/scene-svg.js';

export class Game {
  readonly graph: Graph;
  private readonly pairs: Pair[];
  private readonly edges: Map<string, number>;
  private readonly history: Bridge[][];
  private now = 0;

  /** Marks that are on no pair, as after an edit of the board, are dropped. */
  constructor({ puzzle, bridges }: Position) {
    this.graph = new Graph(puzzle);
    this.pairs = pairs(puzzle);
    this.edges = edgesByKey(this.graph);
    const marks = new Map(bridges.map((bridge) => [this.edgeOf(bridge), bridge]));
    marks.delete(NONE);
    this.history = [[...marks.values()]];
  }

  get position(): Position {
    return { puzzle: this.graph.puzzle, bridges: this.history[this.now] };
  }

  get scene(): Scene {
    const lo = new Int8Array(this.graph.edgeCount);
    const hi = lo.map(() => this.graph.puzzle.rules.maxBridges);
    for (const bridge of this.position.bridges)
      (bridge.count > 0 ? lo : hi)[this.edgeOf(bridge)] = bridge.count;
    return { lo, hi, isGame: true };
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
  describeChanges(before: Scene): string {
    const now = this.scene;
    const markOn = ({ lo, hi }: Scene, edge: number) =>
      hi?.[edge] === 0 ? 'crossed out' : counted(lo[edge], 'bridge');
    const changes = this.pairs.flatMap(({ from, to }, edge) =>
      markOn(now, edge) === markOn(before, edge)
        ? []
        : `${cellName(from)} to ${cellName(to)}: ${markOn(now, edge)}`,
    );
    return nameSome(changes) || 'No change';
  }

  /** One more bridge, or none after the most. */
  build(edge: number): void {
    this.play(this.pairs[edge]);
  }

  toggleCross(edge: number): void {
    const isCrossed = this.scene.hi?.[edge] === 0;
    this.play({ ...this.pairs[edge], count: isCrossed ? null : 0 });
  }

  play(move: PlayerMove | readonly PlayerMove[]): void {
    this.push(applyMove(this.graph.puzzle, this.position.bridges, move));
  }

  clear(): void {
    this.push([]);
  }

  /** −1 undoes a move, and 1 redoes it. */
  canTravel(moves: number): boolean {
    return this.now + moves in this.history;
  }

  travel(moves: number): void {
    if (this.canTravel(moves)) this.now += moves;
  }

  private islandAt(cell: Cell): number {
    return this.graph.puzzle.islands.findIndex((island) => placeOf(island) === placeOf(cell));
  }

  private push(bridges: Bridge[]): void {
    this.history.splice(++this.now, Infinity, bridges);
  }
}
