/** The positions that a board has been through, by moves and by edits alike, with undo and redo. */
import { keyOfPair } from '../../hashi/puzzle/play.js';
import { Graph } from '../../hashi/puzzle/graph.js';
import type { Bridge, Position, Puzzle } from '../../hashi/puzzle/puzzle.js';

export class History {
  private readonly positions: Position[];
  private now = 0;

  /** `onChange` hears each new position. */
  constructor(
    { puzzle, bridges }: Position,
    private readonly onChange: (position: Position) => void,
  ) {
    this.positions = [{ puzzle, bridges: thoseThatFit(puzzle, bridges) }];
  }

  get position(): Position {
    return this.positions[this.now];
  }

  draw(bridges: Bridge[]): void {
    this.push({ ...this.position, bridges });
  }

  /** The marks that no longer fit are dropped, and come back with Undo. */
  edit(puzzle: Puzzle): void {
    this.push({ puzzle, bridges: thoseThatFit(puzzle, this.position.bridges) });
  }

  /** The position that `travel` would lead to: −1 undoes, and 1 redoes. */
  peek(steps: number): Position | undefined {
    return this.positions[this.now + steps];
  }

  travel(steps: number): void {
    if (!this.peek(steps)) return;
    this.now += steps;
    this.onChange(this.position);
  }

  private push(position: Position): void {
    this.positions.splice(++this.now, Infinity, position);
    this.onChange(position);
  }
}

/** One mark for each pair of islands that see each other, with no more bridges than a pair may have. */
function thoseThatFit(puzzle: Puzzle, bridges: readonly Bridge[]): Bridge[] {
  const keys = new Set(new Graph(puzzle).bridges(() => 1).map(keyOfPair));
  const fitting = bridges.filter(
    (bridge) => keys.has(keyOfPair(bridge)) && bridge.count <= puzzle.rules.maxBridges,
  );
  return [...new Map(fitting.map((bridge) => [keyOfPair(bridge), bridge])).values()];
}
