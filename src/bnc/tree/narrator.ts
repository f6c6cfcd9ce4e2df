/** Tells a listener what the search does, and keeps the numbers of the nodes. It exists only when somebody listens. */
import type { Listener } from '../model/events.js';
import { variableOf, type Literal } from '../model/literal.js';
import type { WeightedRow } from '../model/model.js';
import type { Trail } from '../propagation/trail.js';

const ROOT = 1;

export class Narrator {
  /** The node that each level opened. */
  private readonly nodeAt = [ROOT];
  private lastNode = ROOT;
  /** How much of the trail the listener knows. */
  private told = 0;

  constructor(
    private readonly trail: Trail,
    readonly tell: Listener,
  ) {
    trail.beforeUndo.push((length, level) => this.backtrack(length, level));
  }

  nodeOfLevel(level: number): number {
    return this.nodeAt[level] ?? 0;
  }

  /** Tells of the level that was just opened. `known` is the node's number if it has one. Returns the number. */
  decision(literal: Literal, known: number): number {
    const { level, length } = this.trail;
    const node = (this.nodeAt[level] = known || ++this.lastNode);
    this.told = length;
    this.tell({ type: 'decision', literal, level, node, parent: this.nodeAt[level - 1], revisit: known > 0 });
    return node;
  }

  conflict(source: string, because: readonly Literal[], proof: WeightedRow[] | undefined): void {
    this.tell({ type: 'conflict', source, because: [...because], ...(proof && { proof }) });
  }

  /** Catches up with the trail. */
  deductions(): void {
    const { trail } = this;
    while (this.told < trail.length) {
      const literal = trail.literalAt(this.told++);
      trail.isPeeking = true;
      const because = [...trail.reasonOf(literal)];
      trail.isPeeking = false;
      this.tell({
        type: 'deduction',
        literal,
        source: trail.sourceOf(variableOf(literal)).stats.name,
        because,
      });
    }
  }

  /** Levels that were opened only for a trial were never told. */
  private backtrack(length: number, level: number): void {
    if (this.nodeAt.length <= level + 1) return;
    this.nodeAt.length = level + 1;
    this.told = length;
    this.tell({ type: 'backtrack', level });
  }
}
