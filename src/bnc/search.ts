/**
 * Branch-and-cut:
 *
 *     propagate → solve the LP, prune, separate → check lazy constraints → branch
 *             ↖ on a conflict: learn and jump back, or backtrack to an open node
 *
 * The loop takes one short step at a time and keeps all its state in the trail and the tree. So it can pause after
 * any step, and go on later exactly as if it had not.
 */
import { Bounding } from './bounding.js';
import { Brancher } from './branching.js';
import { now } from './clock.js';
import { ConflictAnalysis } from './conflict-analysis.js';
import { Cuts } from './cuts.js';
import { Incumbent } from './incumbent.js';
import { IntList } from './int-list.js';
import { literalOf, not, one, variableOf, type Literal } from './literal.js';
import type { Model } from './model.js';
import { Narrator } from './narrator.js';
import type { Limits, SearchOptions } from './options.js';
import { Probing } from './probing.js';
import { Propagation } from './propagation.js';
import { Restarts } from './restarts.js';
import { emptyStats, type SearchStats } from './statistics.js';
import { Trail } from './trail.js';
import { depthFirst, Tree } from './tree.js';
import { validateAssumptions, validateLimit, validateModel } from './validation.js';

/** Why a run ended. After `exhausted` there is no further solution, or no better one. */
export type SearchStatus = 'solution' | 'exhausted' | 'paused';

const RESTART_GAP = 20;
/** Going down again costs far more when each node takes an LP. */
const RESTART_GAP_WITH_LP = 200;
const WORK_BETWEEN_CLOCK_READINGS = 4000;

/** One search of one model. */
export class Search {
  readonly stats: SearchStats = emptyStats();
  /** The last solution found: 0 or 1 for each variable. */
  values: Uint8Array | undefined = undefined;
  /** Once a search is exhausted with no solution: some of the assumptions that are enough to make it so. */
  core: Literal[] = [];

  /** @internal Which limit ended the last run, if one did. */
  pausedBy: keyof Limits | undefined = undefined;
  /** @internal The trail's length at the first branch. */
  fixedBeforeBranching: number | undefined = undefined;
  /** @internal */
  readonly trail: Trail;
  private readonly tree: Tree;
  private readonly propagation: Propagation;
  private readonly analysis: ConflictAnalysis;
  private readonly brancher: Brancher;
  private readonly cuts: Cuts;
  private readonly restarts: Restarts | undefined;
  private readonly incumbent: Incumbent | undefined;
  private readonly bounding: Bounding | undefined;
  private readonly probing: Probing | undefined;
  private readonly narrator: Narrator | undefined;
  private readonly conflict = new IntList();
  private state: 'searching' | 'at-solution' | 'exhausted' | 'infeasible' = 'searching';
  private nodeIsDone = false;

  constructor(model: Model, options: SearchOptions = {}) {
    validateModel(model, options);
    const {
      learning,
      listener,
      lpSchedule = 'every-node',
      branching = learning ? 'activity' : 'most-fractional',
    } = options;
    const trail = (this.trail = new Trail(model.variables, this.stats));
    this.tree = new Tree(options.nodeSelector ?? depthFirst);
    this.propagation = new Propagation(trail, model);
    this.analysis = new ConflictAnalysis(trail);
    this.brancher = new Brancher(trail, model, branching, options.seed ?? 0);
    this.cuts = new Cuts(trail, model, listener);
    this.restarts = learning
      ? new Restarts(lpSchedule === 'every-node' ? RESTART_GAP_WITH_LP : RESTART_GAP)
      : undefined;
    this.incumbent = model.objective && new Incumbent(trail, model.objective);
    if (this.incumbent) this.propagation.add(this.incumbent);
    this.bounding =
      lpSchedule === 'never' ? undefined : new Bounding(trail, model, options, this.cuts, this.incumbent);
    this.probing = options.probing ? new Probing(trail, this.propagation, this.analysis) : undefined;
    this.narrator = listener && new Narrator(trail, listener);
  }

  /** The cost of `values`. Infinity before the first solution, and 0 for a model with no objective. */
  get objective(): number {
    return this.incumbent?.cost ?? (this.values ? 0 : Infinity);
  }

  /**
   * Searches on to the next solution. With an objective each is better than the last. Without one, each is
   * different, so calling again and again enumerates them all.
   */
  run({ timeMs = Infinity, nodes = Infinity, work = Infinity }: Limits = {}): SearchStatus {
    validateLimit('timeMs', timeMs);
    validateLimit('nodes', nodes);
    validateLimit('work', work);
    const { trail, stats } = this;
    const deadline = timeMs === Infinity ? Infinity : now() + timeMs;
    const lastNode = stats.nodes + nodes;
    const lastWork = trail.work() + work;
    let readClockAt = deadline === Infinity ? Infinity : 0;
    if (this.state === 'at-solution') this.leaveSolution();

    while (this.state === 'searching') {
      if (trail.work() >= lastWork) return this.pause('work');
      if (trail.work() >= readClockAt) {
        if (now() >= deadline) return this.pause('timeMs');
        readClockAt = trail.work() + WORK_BETWEEN_CLOCK_READINGS;
      }
      if (!this.nodeIsDone) this.nodeIsDone = this.workOnNode();
      else if (stats.nodes < lastNode) this.goDown();
      else return this.pause('nodes');
    }
    return this.state === 'at-solution' ? 'solution' : 'exhausted';
  }

  /** Starts the search afresh among the solutions in which these literals hold. What was learned is kept. */
  assume(literals: readonly Literal[]): void {
    validateAssumptions(literals, this.trail.variables);
    if (this.incumbent && this.values) {
      throw new Error('A search with an objective takes assumptions only before its first solution');
    }
    this.values = undefined;
    if (this.state === 'infeasible') return;
    this.backtrack(this.tree.reset(literals));
    this.probing?.startRound();
    this.state = 'searching';
    this.nodeIsDone = false;
    this.core = [];
  }

  private pause(limit: keyof Limits): 'paused' {
    this.pausedBy = limit;
    return 'paused';
  }

  /** Takes one step at the current node. Returns true if there is none, and the search must go down a level. */
  private workOnNode(): boolean {
    const { trail, tree } = this;
    const atRoot = trail.level === tree.assumptions;
    if (!this.propagate()) this.resolveConflict();
    else if (trail.level < tree.assumptions) this.followPath();
    else if (trail.level < tree.path.length) return true;
    else if (atRoot && this.probing?.isDue()) this.probing.step();
    else if (this.bounding?.isDue(atRoot)) this.bounding.step();
    else return !(this.atIntegerLeaf() && this.checkLeaf());
    return false;
  }

  private goDown(): void {
    this.nodeIsDone = false;
    if (this.trail.level < this.tree.path.length) this.followPath();
    else this.branch();
  }

  private propagate(): boolean {
    const consistent = this.propagation.run();
    this.narrator?.deductions();
    return consistent;
  }

  private branch(): void {
    const relaxation = this.bounding?.current();
    const literal = this.brancher.choose(relaxation);
    this.fixedBeforeBranching ??= this.trail.endOfLevel(0);
    if (this.restarts) {
      this.stats.nodes++;
      this.decide(literal, 0);
    } else {
      this.tree.branch(literal, relaxation);
      this.moveToOpenNode();
    }
  }

  /** Takes the next decision on the way to the tree's current node. */
  private followPath(): void {
    const { trail, tree } = this;
    const node = tree.path[trail.level];
    trail.extraWork++;
    const isAssumption = trail.level < tree.assumptions;
    if (trail.isFalse(node.literal)) {
      if (isAssumption) this.refuteAssumption(node.literal);
      else this.moveToOpenNode();
      return;
    }
    if (node.id === 0 && !isAssumption) this.stats.nodes++;
    node.id = this.decide(node.literal, node.id);
  }

  /** Opens a level, and returns the number of its node. */
  private decide(literal: Literal, node: number): number {
    const { trail } = this;
    trail.openLevel();
    if (!trail.isTrue(literal)) trail.decide(literal);
    this.bounding?.enterNode();
    return this.narrator?.decision(literal, node) ?? 1;
  }

  private resolveConflict(): void {
    const { trail, conflict } = this;
    const source = trail.conflict?.stats.name ?? '';
    this.stats.conflicts++;
    trail.extraWork += 10;
    conflict.length = 0;
    trail.takeConflict(conflict);
    this.narrator?.tell({ type: 'conflict', source, because: conflict.toArray() });

    let level = 0;
    for (let k = 0; k < conflict.length; k++)
      level = Math.max(level, trail.levelOf[variableOf(conflict.items[k])]);
    if (level === 0) {
      this.state = 'infeasible';
      this.core = [];
    } else if (this.restarts) {
      this.backtrack(level);
      this.learnAndJumpBack(this.restarts);
    } else {
      this.backtrack(trail.level - 1);
      this.moveToOpenNode();
    }
  }

  private learnAndJumpBack(restarts: Restarts): void {
    const { analysis, brancher } = this;
    analysis.analyze(this.conflict);
    brancher.noteConflict(analysis.involved);
    this.narrator?.tell({ type: 'learned', clause: analysis.clause.toArray(), level: analysis.jumpLevel });
    this.backtrack(analysis.jumpLevel);
    this.propagation.clauses.learn(analysis.clause, analysis.glue);
    if (restarts.afterConflict()) this.restart();
  }

  private restart(): void {
    const level = Math.max(this.brancher.restart(), this.tree.path.length);
    if (level >= this.trail.level) return;
    this.stats.restarts++;
    this.narrator?.deductions();
    this.narrator?.tell({ type: 'restart' });
    this.backtrack(level);
  }

  private moveToOpenNode(): void {
    const { tree } = this;
    const sharedLevels = tree.advance(this.incumbent?.cutoff ?? Infinity);
    if (sharedLevels !== undefined) return this.backtrack(sharedLevels);
    this.state = 'exhausted';
    this.core = tree.path.slice(0, tree.assumptions).map((node) => node.literal);
  }

  private refuteAssumption(literal: Literal): void {
    const { trail, conflict } = this;
    conflict.length = 0;
    conflict.push(not(literal));
    const sources = this.analysis.traceBack(conflict, 0);
    this.core = [...sources.filter((source) => trail.levelOf[variableOf(source)] > 0), literal];
    this.state = 'exhausted';
  }

  private backtrack(level: number): void {
    this.trail.undoTo(level);
    this.narrator?.backtrack();
  }

  /** Whether every variable is a whole number here: fixed, or so in the LP's point. */
  private atIntegerLeaf(): boolean {
    return this.trail.isComplete() || this.bounding?.current()?.fractional.length === 0;
  }

  /** Cuts the leaf off or accepts it. Returns false if it can do neither, and the node must be split. */
  private checkLeaf(): boolean {
    const { trail, bounding } = this;
    const point = bounding?.current()?.point;
    const values = new Uint8Array(trail.variables);
    for (let v = 0; v < values.length; v++) values[v] = point ? point[v] : Number(trail.isTrue(one(v)));

    const cuts = this.cuts.checkLazyConstraints(values);
    for (const cut of cuts) this.propagation.addRow(cut);
    bounding?.addCuts(cuts);
    if (cuts.length > 0) return true;
    if (!this.survivesPropagation(values)) return false;

    this.values = values;
    this.state = 'at-solution';
    this.incumbent?.improve(values);
    this.narrator?.tell({ type: 'solution', values: Array.from(values), objective: this.objective });
    return true;
  }

  /** The LP rounds, and knows nothing of propagators. So its integer point is fixed on the trail for a moment. */
  private survivesPropagation(values: Uint8Array): boolean {
    const { trail } = this;
    if (trail.isComplete()) return true;
    trail.openLevel();
    for (let v = 0; v < values.length; v++) if (trail.isFree(v)) trail.decide(literalOf(v, values[v]));
    const survives = this.propagation.run();
    trail.undoTo(trail.level - 1);
    return survives;
  }

  /** With an objective, the new cutoff rules the solution out. Without one, all that differs from it stays open. */
  private leaveSolution(): void {
    const { trail, tree, values } = this;
    this.state = 'searching';
    if (this.incumbent || !values) return this.bounding?.solveAgain();
    for (let level = tree.path.length; level < trail.level; level++) {
      tree.passThrough(trail.literals[trail.endOfLevel(level)], this.narrator?.nodeOfLevel(level + 1) ?? 1);
    }
    if (!trail.isComplete()) {
      for (let v = 0; v < values.length; v++)
        if (trail.isFree(v)) tree.passThrough(literalOf(v, values[v]), 0);
    }
    this.moveToOpenNode();
  }
}
