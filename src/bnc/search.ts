/**
 * Branch-and-cut:
 *
 *     propagate → solve the LP, prune, separate → check lazy constraints → try heuristics → branch
 *             ↖ on a conflict: learn and jump back, or backtrack to an open node
 *
 * The loop takes one short step at a time and keeps all its state in the trail and the tree. So it can pause after
 * any step, and go on later exactly as if it had not.
 */
import { CutFinder } from './cuts/cut-finder.js';
import { HeuristicSchedule, type Turn } from './heuristics/schedule.js';
import { Clauses } from './learning/clauses.js';
import { Budget } from './model/budget.js';
import type { Assignment, TrailView } from './model/incremental.js';
import { literalOf, one, variableOf, type Literal } from './model/literal.js';
import type { Model } from './model/model.js';
import type { Limits, SearchOptions, Settings } from './model/options.js';
import { asClause, withBothSides, type FullRow } from './model/rows.js';
import { Meter, type SearchStats } from './model/statistics.js';
import { isIndex, validateModel } from './model/validation.js';
import { Probing } from './propagation/probing.js';
import { asIncremental, Propagation } from './propagation/propagation.js';
import { RowPropagator } from './propagation/row-propagator.js';
import { Trail, type Conflict } from './propagation/trail.js';
import { Bounding, type Solved } from './relaxation/bounding.js';
import { Incumbent } from './relaxation/incumbent.js';
import { resolveSettings } from './settings.js';
import { Backjumping } from './tree/backjumping.js';
import { Backtracking } from './tree/backtracking.js';
import { Brancher } from './tree/branching.js';
import { Descent } from './tree/descent.js';
import { Leaves } from './tree/leaves.js';
import { Narrator } from './tree/narrator.js';
import { depthFirst } from './tree/node-selection.js';
import { Tree } from './tree/tree.js';
import type { WayBack } from './tree/way-back.js';

/** Why a run ended. After `exhausted` there is no further solution, or no better one. */
export type SearchStatus = 'solution' | 'exhausted' | 'paused';

/** One search of one model. */
export class Search {
  readonly stats: SearchStats;
  /** The last solution found: 0 or 1 for each variable. */
  values: Uint8Array | undefined = undefined;
  /** Which limit ended the last run, if one did. */
  pausedBy: keyof Limits | undefined = undefined;

  private readonly meter = new Meter();
  private readonly trail: Trail;
  private readonly tree: Tree;
  private readonly propagation: Propagation;
  private readonly clauses: Clauses;
  private rows: RowPropagator | undefined = undefined;
  private readonly brancher: Brancher;
  private readonly leaves: Leaves;
  private readonly descent: Descent;
  private madeWayBack: WayBack | undefined = undefined;
  private readonly incumbent: Incumbent | undefined;
  private readonly bounding: Bounding | undefined;
  private readonly probing: Probing | undefined;
  private readonly narrator: Narrator | undefined;
  private readonly heuristics: HeuristicSchedule;
  /** Whether the next node may be far from the last, so that the LP's last basis is a poor start. */
  private readonly jumpsAbout: boolean;
  private readonly settings: Settings;
  private fixedBeforeBranching: number | undefined = undefined;
  /** `exhausted` holds under the assumptions, and `infeasible` under any. */
  private state: 'at-node' | 'going-down' | 'at-solution' | 'exhausted' | 'infeasible' = 'at-node';

  constructor(
    private readonly model: Model,
    options: SearchOptions = {},
  ) {
    validateModel(model);
    const settings = (this.settings = resolveSettings(options, model));
    const { listener, probing, lpSchedule, nodeSelector } = settings;
    const { meter } = this;
    const { variables, objective, incrementalPropagators = [], propagators = [] } = model;
    this.stats = meter.stats;
    const trail = (this.trail = new Trail(variables, meter.stats));
    const propagation = (this.propagation = new Propagation(trail, meter));
    for (const plugin of incrementalPropagators) if (plugin.early) propagation.add(plugin);
    this.clauses = propagation.add({ name: 'clauses', start: (_, rule) => new Clauses(trail, rule) });
    for (const row of model.rows ?? []) this.rowPropagator().add(withBothSides(row));
    for (const plugin of incrementalPropagators) if (!plugin.early) propagation.add(plugin);
    for (const plugin of propagators) propagation.add(asIncremental(plugin, variables));
    this.incumbent = objective && new Incumbent(Array.from(objective), propagation);

    const cuts = new CutFinder(meter, model, settings.cuts, listener);
    this.tree = new Tree(nodeSelector, listener);
    this.jumpsAbout = objective !== undefined && nodeSelector !== depthFirst;
    this.brancher = new Brancher(trail, meter, model, settings.branching, settings.seed, listener);
    this.heuristics = new HeuristicSchedule(trail, meter, model, settings.heuristics);
    this.narrator = listener && new Narrator(trail, listener);
    if (lpSchedule !== 'never') {
      this.bounding = new Bounding(
        trail,
        meter,
        propagation,
        model,
        settings,
        cuts,
        this.incumbent,
        this.noteBound.bind(this),
      );
    }
    if (probing) this.probing = new Probing(trail, meter, propagation, probing);
    this.descent = new Descent(trail, meter, this.tree, this.narrator, this.bounding, this.incumbent);
    this.leaves = new Leaves(trail, propagation, cuts, (row) => this.enforce(row), this.bounding);
  }

  /** What is fixed at the node where the search stands. */
  get node(): TrailView {
    return this.trail;
  }

  /** What was fixed when the search first branched, or is fixed at the root if it has not. */
  get root(): Assignment {
    return this.trail.before(this.fixedBeforeBranching ?? this.trail.endOfLevel(0));
  }

  /** Once a search is exhausted with no solution: some of the assumptions that are enough to make it so. */
  get core(): Literal[] {
    return this.descent.core ?? [];
  }

  /** The effort so far, in the units of `Limits.work`. */
  get work(): number {
    return this.meter.work();
  }

  /** The cost of `values`. Infinity before the first solution, and 0 for a model with no objective. */
  get objective(): number {
    return this.incumbent?.cost ?? (this.values ? 0 : Infinity);
  }

  /** The dual bound: no solution costs less. It rises to `objective` as the search goes on. */
  get bound(): number {
    const { incumbent, trail } = this;
    if (this.state === 'exhausted' || this.state === 'infeasible') return this.objective;
    if (!incumbent) return 0;
    const root = trail.before(trail.endOfLevel(0));
    const cheapest = incumbent.costs.map((cost, v) => +(root.isFree(v) ? cost < 0 : root.isTrue(one(v))));
    return incumbent.roundUp(Math.max(this.tree.lowestBound(), incumbent.costOf(cheapest)));
  }

  /** How far `bound` is from `objective`, as a share of the larger in size. Infinity before the first solution. */
  get gap(): number {
    const { objective, bound } = this;
    if (objective === bound) return 0;
    return this.values ? (objective - bound) / Math.max(Math.abs(objective), Math.abs(bound)) : Infinity;
  }

  /**
   * Searches on to the next solution. With an objective each is better than the last. Without one, each is
   * different, so calling again and again enumerates them all.
   */
  run(limits: Limits = {}): SearchStatus {
    const budget = new Budget(this.meter, limits);
    if (this.state === 'at-solution') this.leaveSolution();
    while (this.state === 'at-node' || this.state === 'going-down') {
      this.pausedBy = budget.obstacle(this.state === 'going-down');
      if (this.pausedBy) return 'paused';
      if (this.state === 'at-node') this.workOnNode();
      else this.goDown();
      if (this.descent.core) this.state = 'exhausted';
    }
    return this.state === 'at-solution' ? 'solution' : 'exhausted';
  }

  /** Starts the search afresh among the solutions in which these literals hold. What was learned is kept. */
  assume(literals: readonly Literal[]): void {
    for (const literal of literals) {
      if (!isIndex(literal, 2 * this.trail.variables))
        throw new RangeError(`The assumption ${literal} is no literal`);
    }
    if (this.incumbent && this.values) {
      throw new Error('A search with an objective takes assumptions only before its first solution');
    }
    this.values = undefined;
    if (this.state === 'infeasible') return;
    this.trail.undoTo(this.tree.reset(literals));
    this.probing?.startAfresh();
    this.state = 'at-node';
    this.descent.core = undefined;
  }

  /** One step of the algorithm: the first thing that is still to do at the current node. */
  private workOnNode(): void {
    const { trail, tree, probing, bounding } = this;
    const atRoot = trail.level === tree.assumptions;
    bounding?.revisitRoot();
    this.propagation.run();
    this.narrator?.deductions();
    if (trail.conflict) this.resolveConflict(trail.conflict);
    else if (trail.level < tree.assumptions) this.descent.followPath();
    else if (atRoot && probing?.isDue()) probing.step();
    else if (trail.level < tree.path.length) this.state = 'going-down';
    else if (bounding?.isDue(atRoot)) bounding.step(atRoot);
    else if (!this.settleLeaf() && !this.tryHeuristics()) this.state = 'going-down';
  }

  private goDown(): void {
    this.state = 'at-node';
    if (this.trail.level < this.tree.path.length) this.descent.followPath();
    else this.branch();
  }

  private branch(): void {
    const solved = this.bounding?.current();
    const literal = this.brancher.choose(solved);
    const split = solved && {
      objective: solved.lp.objective,
      fractional: solved.lp.fractional.length,
      value: solved.point[variableOf(literal)],
      restoreBasis: this.jumpsAbout ? this.bounding?.saveBasis(this.tree.openCount) : undefined,
    };
    this.fixedBeforeBranching ??= this.trail.endOfLevel(0);
    this.narrator?.tell.detail?.({ type: 'split', literal, value: split?.value });
    this.wayBack().branch(literal, split);
  }

  /** Made at the first branch or dead end, so a search that ends at the root has none. */
  private wayBack(): WayBack {
    if (this.madeWayBack) return this.madeWayBack;
    const { descent, clauses, brancher, probing, model } = this;
    const { learning, lpSchedule } = this.settings;
    const learner = learning
      ? new Backjumping(descent, clauses, brancher, probing, !model.forgetsActivity, lpSchedule)
      : undefined;
    return (this.madeWayBack = learner && !this.jumpsAbout ? learner : new Backtracking(descent, learner));
  }

  private noteBound({ bound, lp }: Solved, level: number): void {
    const { lastSplit } = this.descent;
    this.tree.raiseBound(level, bound);
    if (lastSplit)
      this.brancher.noteGain(
        lastSplit.literal,
        lastSplit.split.value,
        lp.objective - lastSplit.split.objective,
      );
    this.descent.lastSplit = undefined;
  }

  private resolveConflict(conflict: Conflict): void {
    const { trail } = this;
    const because = trail.literalsOf(conflict);
    this.stats.conflicts++;
    this.meter.engine += 10;
    this.descent.lastSplit = undefined;
    this.narrator?.conflict(conflict.source.stats.name, because, this.bounding?.proofOfConflict());

    const level = because.reduce(
      (highest, literal) => Math.max(highest, trail.levelOf(variableOf(literal))),
      0,
    );
    if (level === 0) this.state = 'infeasible';
    else this.wayBack().leaveDeadEnd(because, level);
  }

  /** Enforces a row that was found during the search. */
  private enforce(row: FullRow): void {
    const clause = asClause(row);
    if (clause) this.clauses.enqueue(clause);
    else this.rowPropagator().add(row);
  }

  private rowPropagator(): RowPropagator {
    return (this.rows ??= this.propagation.add({
      name: 'rows',
      start: (trail, rule) => new RowPropagator(trail, rule, trail.variables),
    }));
  }

  /** At an integer leaf, cuts it off or accepts it. Returns false if the node must be split. */
  private settleLeaf(): boolean {
    const { leaves } = this;
    const values = leaves.valuesHere();
    if (!values) return false;
    if (leaves.cutOff(values)) return true;
    if (!leaves.survivesPropagation(values)) return false;
    this.accept(values);
    return true;
  }

  /** Asks the heuristics that are due, until one has values worth a check. Returns whether one had. */
  private tryHeuristics(): boolean {
    const { heuristics, incumbent } = this;
    for (let turn = heuristics.due(); turn; turn = heuristics.due()) {
      const values = heuristics.ask(turn, this.bounding?.current());
      if (!values || (incumbent && incumbent.costOf(values) > incumbent.cutoff)) continue;
      this.checkProposal(values, turn);
      return true;
    }
    return false;
  }

  private checkProposal(values: Uint8Array, turn: Turn): void {
    const { trail, tree, leaves, incumbent } = this;
    // A better solution is welcome from anywhere. An enumeration may take only one of the node that it is at.
    const floor = incumbent ? tree.assumptions : tree.path.length;
    const agreed = leaves.agreedLength(values);
    if (agreed < trail.endOfLevel(floor)) return;
    if (agreed < trail.length) this.wayBack().returnTo(floor);
    if (leaves.survivesPropagation(values) && !leaves.cutOff(values)) this.accept(values, turn);
    // A near miss is still a good place to head for.
    else this.brancher.sweeper.aimAt(values);
  }

  private accept(values: Uint8Array, finder?: Turn): void {
    this.values = values;
    this.state = 'at-solution';
    this.incumbent?.improve(values);
    if (finder) this.heuristics.reward(finder);
    this.narrator?.tell({
      type: 'solution',
      values: Array.from(values),
      objective: this.objective,
      ...(finder && { heuristic: finder.stats.name }),
    });
  }

  /** With an objective, the new cutoff rules the solution out. Without one, all that differs from it stays open. */
  private leaveSolution(): void {
    const { trail, tree, values } = this;
    this.state = 'at-node';
    if (this.incumbent || !values) {
      this.bounding?.solveAgain();
      if (this.bounding?.canFixAtRoot()) this.wayBack().returnTo(tree.assumptions);
      return;
    }
    for (let level = tree.path.length; level < trail.level; level++) {
      tree.passThrough(trail.literalAt(trail.endOfLevel(level)), this.narrator?.nodeOfLevel(level + 1) ?? 1);
    }
    if (!trail.isComplete()) {
      for (let v = 0; v < values.length; v++)
        if (trail.isFree(v)) tree.passThrough(literalOf(v, values[v]), 0);
    }
    this.descent.moveToOpenNode();
    if (this.descent.core) this.state = 'exhausted';
  }
}
