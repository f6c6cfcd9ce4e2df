/** Takes the trail down to the tree's current node, one decision at a time, and on from one open node to the next. */
import { not, variableOf, type Literal } from '../model/literal.js';
import type { Meter } from '../model/statistics.js';
import type { Trail } from '../propagation/trail.js';
import type { Bounding } from '../relaxation/bounding.js';
import type { Incumbent } from '../relaxation/incumbent.js';
import type { Narrator } from './narrator.js';
import type { Split, Tree } from './tree.js';

export class Descent {
  /** Set when no node is left: some of the assumptions that are enough to make it so. */
  core: Literal[] | undefined = undefined;
  /** The last decision, until an LP has shown what it gained. */
  lastSplit: { literal: Literal; split: Split } | undefined = undefined;

  constructor(
    readonly trail: Trail,
    readonly meter: Meter,
    readonly tree: Tree,
    readonly narrator: Narrator | undefined,
    private readonly bounding: Bounding | undefined,
    private readonly incumbent: Incumbent | undefined,
  ) {}

  /** Opens a level, and returns the number of its node. */
  decide(literal: Literal, node: number, split: Split | undefined): number {
    const { trail } = this;
    trail.openLevel();
    if (!trail.isTrue(literal)) trail.decide(literal);
    this.bounding?.enterNode(split?.restoreBasis);
    this.lastSplit = split && { literal, split };
    return this.narrator?.decision(literal, node) ?? 1;
  }

  /** Takes the next decision on the way to the tree's current node. */
  followPath(): void {
    const { trail, tree } = this;
    const node = tree.path[trail.level];
    this.meter.engine++;
    const isAssumption = trail.level < tree.assumptions;
    if (trail.isFalse(node.literal)) {
      this.narrator?.tell.detail?.({ type: 'skip', literal: node.literal });
      if (isAssumption) this.refuteAssumption(node.literal);
      else this.moveToOpenNode();
      return;
    }
    if (node.id === 0 && !isAssumption) trail.stats.nodes++;
    node.id = this.decide(node.literal, node.id, node.split);
    node.split = undefined;
  }

  moveToOpenNode(): void {
    const { tree } = this;
    const sharedLevels = tree.advance(this.incumbent?.cutoff ?? Infinity);
    if (sharedLevels !== undefined) this.trail.undoTo(sharedLevels);
    else this.core = tree.path.slice(0, tree.assumptions).map((node) => node.literal);
  }

  private refuteAssumption(literal: Literal): void {
    const { trail } = this;
    const origins = trail.traceBack([not(literal)], 0);
    this.core = [...origins.filter((origin) => trail.levelOf(variableOf(origin)) > 0), literal];
  }
}
