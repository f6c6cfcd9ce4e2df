/** Takes the trail down to the tree's current node, one decision at a time, and on from one open node to the next. */
import { not, variableOf, type Literal } from '../model/literal.js';
import type { Meter } from '../model/meter.js';
import type { Trail } from '../propagation/trail.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';
import type { Bounding, Solved } from '../relaxation/bounding.js';
import type { Incumbent } from '../relaxation/incumbent.js';
import type { Brancher } from './branching.js';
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
      this.narrator?.tell({ type: 'skip', literal: node.literal });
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

  /** Goes on from a solution of an enumeration. The other side of each step that leads to it becomes an open node. */
  moveBeyond(values: ArrayLike<number>, domains: ZeroOneDomains): void {
    const { trail, tree } = this;
    for (let level = tree.path.length; level < trail.level; level++)
      tree.passThrough(trail.literalAt(trail.endOfLevel(level)), this.narrator?.nodeOfLevel(level + 1) ?? 1);
    if (!domains.areAllFixed()) {
      const rest = Array.from(values, (value, variable) => domains.literalsThatFix(variable, value));
      for (const literal of rest.flat()) tree.passThrough(literal, 0);
    }
    this.moveToOpenNode();
  }

  /** Gives an LP's bound to its node, and tells the brancher what the last decision gained. */
  noteBound({ bound, lp }: Solved, level: number, brancher: Brancher): void {
    this.tree.raiseBound(level, bound);
    const { literal = 0, split } = this.lastSplit ?? {};
    if (split) brancher.noteGain(literal, split.value, lp.objective - split.objective);
    this.lastSplit = undefined;
  }

  private refuteAssumption(literal: Literal): void {
    const { trail } = this;
    const origins = trail.traceBack([not(literal)], 0);
    this.core = [...origins.filter((origin) => trail.levelOf(variableOf(origin)) > 0), literal];
  }
}
