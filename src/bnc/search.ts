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
import { Budget } from './model/budget.js';
import type { Assignment, TrailView } from './model/incremental.js';
import { one, variableOf, type Literal } from './model/literal.js';
import type { Domains, Model, Values } from './model/model.js';
import type { Limits, SearchOptions, Settings } from './model/options.js';
import { gapBetween, withBothSides } from './model/rows.js';
import { Meter } from './model/meter.js';
import type { SearchStats } from './model/statistics.js';
import { countOf, validatePlugins } from './model/validation.js';
import { ZERO_ONE_PARTS, type Parts } from './parts.js';
import { Probing } from './propagation/probing.js';
import { asIncremental, Propagation } from './propagation/propagation.js';
import { Trail, type Conflict } from './propagation/trail.js';
import type { ZeroOneDomains } from './propagation/zero-one-domains.js';
import { Bounding } from './relaxation/bounding.js';
import { Incumbent } from './relaxation/incumbent.js';
import { resolveSettings } from './settings.js';
import { Backjumping } from './tree/backjumping.js';
import { Backtracking } from './tree/backtracking.js';
import { Brancher } from './tree/branching.js';
import { Constraints } from './tree/constraints.js';
import { Descent } from './tree/descent.js';
import type { Leaves } from './tree/leaves.js';
import { Narrator } from './tree/narrator.js';
import { depthFirst } from './tree/node-selection.js';
import { Tree } from './tree/tree.js';
import type { WayBack } from './tree/way-back.js';

/** Why a run ended. After `exhausted` there is no further solution, or no better one. After `unbounded` there is no best. */
export type SearchStatus = 'solution' | 'exhausted' | 'unbounded' | 'paused';

/** One search of one model, which minimises. mixed-search.ts gives it the parts for other variables than 0-1. */
export class ZeroOneSearch {
  readonly stats: SearchStats;
  /** The last solution found. */
  values: Values | undefined = undefined;
  /** Which limit ended the last run, if one did. */
  pausedBy: keyof Limits | undefined = undefined;

  private readonly meter: Meter;
  private readonly trail: Trail;
  private readonly tree: Tree;
  private readonly propagation: Propagation;
  private readonly constraints: Constraints;
  private readonly brancher: Brancher;
  /** @internal */
  protected readonly leaves: Leaves;
  private readonly bounds: ZeroOneDomains;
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
  private state: 'at-node' | 'going-down' | 'at-solution' | 'exhausted' | 'infeasible' | 'unbounded' =
    'at-node';
  private start: ArrayLike<number> | undefined;

  /** @internal */
  constructor(
    private readonly model: Model,
    options: SearchOptions = {},
    parts: Parts = ZERO_ONE_PARTS,
  ) {
    validatePlugins(model);
    const settings = (this.settings = resolveSettings(options, model, parts.simplex));
    const { listener, probing, lpSchedule, nodeSelector, branching, seed } = settings;
    const meter = (this.meter = new Meter(model.monitor));
    const { objective, constant = 0, incrementalPropagators = [], propagators = [] } = model;
    const variables = countOf(model);
    this.start = settings.start;
    this.stats = meter.stats;
    const trail = (this.trail = new Trail(variables, meter.stats));
    const propagation = (this.propagation = new Propagation(trail, meter));
    const domains = (this.bounds = parts.domains(trail, propagation));
    for (const plugin of incrementalPropagators) if (plugin.early) propagation.add(plugin);
    const newRows = (name: string) =>
      propagation.add({ name, start: (_, rule) => parts.rows(trail, rule, domains) });
    this.constraints = new Constraints(propagation, domains, newRows);
    for (const row of model.rows ?? []) this.constraints.addRow(withBothSides(row));
    for (const plugin of incrementalPropagators) if (!plugin.early) propagation.add(plugin);
    for (const plugin of propagators) propagation.add(asIncremental(plugin, variables), plugin);
    this.incumbent =
      objective && new Incumbent(Array.from(objective), domains, newRows('bound'), constant, settings);

    const families = settings.cuts.flatMap((name) => parts.families[name] ?? []);
    const cuts = new CutFinder(meter, model, families, listener);
    this.tree = new Tree(nodeSelector, listener);
    this.jumpsAbout = objective !== undefined && nodeSelector !== depthFirst;
    const rule = parts.branching(branching, domains, listener);
    this.brancher = new Brancher(trail, meter, domains, model, branching, seed, rule);
    this.heuristics = new HeuristicSchedule(trail, meter, domains, model, settings.heuristics);
    this.narrator = listener && new Narrator(trail, listener);
    if (lpSchedule !== 'never') {
      this.bounding = new Bounding(trail, meter, domains, propagation, model, settings, cuts, this.incumbent);
      this.bounding.onSolved = (solved, level) => this.descent.noteBound(solved, level, this.brancher);
    }
    if (probing) this.probing = new Probing(trail, meter, propagation, probing);
    this.descent = new Descent(trail, meter, this.tree, this.narrator, this.bounding, this.incumbent);
    this.leaves = parts.leaves(
      [trail, domains, propagation, cuts, this.bounding],
      meter,
      model,
      this.incumbent,
    );
  }

  /** The variables' bounds at the node where the search stands, and the literals for other bounds. */
  get domains(): Domains {
    return this.bounds;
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
    if (this.state === 'unbounded') return -Infinity;
    return this.incumbent?.cost ?? (this.values ? 0 : Infinity);
  }

  /** The dual bound: no solution costs less. It rises to `objective` as the search goes on. */
  get bound(): number {
    const { incumbent, state } = this;
    if (state === 'unbounded') return -Infinity;
    if (state === 'exhausted' || state === 'infeasible')
      return incumbent?.floor ?? (this.values ? 0 : Infinity);
    return incumbent ? incumbent.roundUp(this.lowestBound(incumbent)) : 0;
  }

  /** How far `bound` is from `objective`, as a share of the larger in size. Infinity before the first solution. */
  get gap(): number {
    return gapBetween(this.objective, this.bound);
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
    if (this.state === 'unbounded') return this.state;
    return this.state === 'at-solution' ? 'solution' : 'exhausted';
  }

  /** Starts the search afresh among the solutions in which these literals hold. What was learned is kept. */
  assume(literals: readonly Literal[]): void {
    for (const literal of literals) {
      if (this.trail.truthOf(literal) === undefined)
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
    if (this.incumbent) bounding?.fixing?.revisitRoot(this.incumbent.cutoff);
    this.propagation.run();
    this.narrator?.deductions();
    if (trail.conflict) this.resolveConflict(trail.conflict);
    else if (trail.level < tree.assumptions) this.descent.followPath();
    else if (this.start) this.tryStart(this.start);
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
      value: this.bounds.truthAt(one(variableOf(literal)), solved.point),
      restoreBasis: this.jumpsAbout ? this.bounding?.upkeep.saveBasis(this.tree.openCount) : undefined,
    };
    this.fixedBeforeBranching ??= this.trail.endOfLevel(0);
    this.narrator?.tell({ type: 'split', literal, value: split?.value });
    this.wayBack().branch(literal, split);
  }

  /** Made at the first branch or dead end, so a search that ends at the root has none. */
  private wayBack(): WayBack {
    if (this.madeWayBack) return this.madeWayBack;
    const { descent, constraints, brancher, probing, model } = this;
    const { learning, lpSchedule } = this.settings;
    const learner = learning
      ? new Backjumping(descent, constraints.clauses, brancher, probing, !model.forgetsActivity, lpSchedule)
      : undefined;
    return (this.madeWayBack = learner && !this.jumpsAbout ? learner : new Backtracking(descent, learner));
  }

  private lowestBound(incumbent: Incumbent): number {
    return Math.max(this.tree.lowestBound(), incumbent.leastCost(this.trail.endOfLevel(0)));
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

  /** Enforces the rows that the lazy constraints hold against the values. Returns whether there were any. */
  private cutOff(values: Values): boolean {
    const rows = this.leaves.objections(values);
    for (const row of rows) this.constraints.addFound(row);
    return rows.length > 0;
  }

  /** At an integer leaf, cuts it off or accepts it. Returns false if the node must be split. */
  private settleLeaf(): boolean {
    const { leaves } = this;
    const values = leaves.valuesHere();
    if (!values) return this.bounds.areAllFixed();
    if (this.cutOff(values)) return true;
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
      this.checkProposal(this.leaves.valuesOf(values), turn);
      return true;
    }
    return false;
  }

  private tryStart(start: ArrayLike<number>): void {
    this.start = undefined;
    this.checkProposal(this.leaves.valuesOf(start), undefined);
  }

  private checkProposal(values: Values, turn: Turn | undefined): void {
    const { trail, tree, leaves, incumbent } = this;
    // A better solution is welcome from anywhere. An enumeration may take only one of the node that it is at.
    const floor = incumbent ? tree.assumptions : tree.path.length;
    const agreed = leaves.agreedLength(values);
    if (agreed < trail.endOfLevel(floor)) return;
    if (agreed < trail.length) this.wayBack().returnTo(floor);
    if (leaves.survivesPropagation(values) && !this.cutOff(values)) this.accept(values, turn);
    // A near miss is still a good place to head for.
    else this.brancher.sweeper.aimAt(values);
  }

  private accept(values: Values, finder?: Turn): void {
    const { incumbent, leaves } = this;
    const mayBeUnbounded = incumbent && !this.values && this.lowestBound(incumbent) === -Infinity;
    this.values = values;
    this.state = 'at-solution';
    incumbent?.improve(values);
    if (finder) this.heuristics.reward(finder);
    this.narrator?.tell({
      type: 'solution',
      values: Array.from(values),
      objective: this.objective,
      ...(finder && { heuristic: finder.stats.name }),
    });
    if (mayBeUnbounded && leaves.isUnbounded?.(this.tree.assumptions)) this.state = 'unbounded';
  }

  /** With an objective, the new cutoff rules the solution out. Without one, all that differs from it stays open. */
  private leaveSolution(): void {
    const { tree, values } = this;
    this.state = 'at-node';
    if (this.incumbent || !values) {
      this.bounding?.solveAgain();
      if (this.bounding?.fixing) this.wayBack().returnTo(tree.assumptions);
      return;
    }
    this.descent.moveBeyond(values, this.bounds);
    if (this.descent.core) this.state = 'exhausted';
  }
}
