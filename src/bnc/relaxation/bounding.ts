/**
 * The LP's part in a node: solve the relaxation, prune or fix variables by what it proves, and while its point is
 * fractional let the separators cut it off and solve again. This file also knows whether the point still belongs to the
 * node that the search is at.
 */
import type { CutFinder } from '../cuts/cut-finder.js';
import { tighten } from '../cuts/tightening.js';
import { blame, roomLeft, truthAt } from '../model/knapsack.js';
import { variableOf, type Literal } from '../model/literal.js';
import type { Model, WeightedRow } from '../model/model.js';
import type { Settings } from '../model/options.js';
import { magnitude, TOLERANCE, withBothSides, withoutInfiniteSides, type FullRow } from '../model/rows.js';
import { addPluginStats, type Meter } from '../model/statistics.js';
import { validateRow } from '../model/validation.js';
import { CheckedRule } from '../propagation/checked-rule.js';
import type { Propagation } from '../propagation/propagation.js';
import type { Trail } from '../propagation/trail.js';
import type { Incumbent } from './incumbent.js';
import { AdaptiveShare, CutRounds, type LpOutcome } from './lp-schedule.js';
import type { Proof } from './proof.js';
import { ReducedCostFixing } from './reduced-cost-fixing.js';
import { Relaxation } from './relaxation.js';
import { Trials } from './trials.js';

/** The LP works in bursts this short, so that the search can stop in the middle of a long one. */
const PIVOTS_PER_BURST = 4;
const SOLVES_BETWEEN_AGEING = 200;
const MOST_WAITING_CUTS = 10_000;
/** With an objective, the LP is built anew when the root has left only this share of its columns free. */
const SHRINKAGE = 0.7;
const MOST_SAVED_ROWS = 2_000_000;
const STALE = -1;

/** The LP's answer at a node that it could not prune. */
export interface Solved {
  readonly point: Float64Array;
  readonly lp: Trials;
  /** No solution below the node costs less. */
  readonly bound: number;
  readonly proof: Proof | undefined;
}

export class Bounding {
  private relaxation: Relaxation | undefined = undefined;
  private readonly rule: CheckedRule;
  private readonly fixing: ReducedCostFixing | undefined;
  private readonly tighten: typeof tighten | undefined;
  private readonly share: AdaptiveShare | undefined;
  private readonly rounds = new CutRounds();
  private outcome: LpOutcome = 'unfinished';
  private solved: Solved | undefined = undefined;
  private announced: Solved | undefined = undefined;
  private refutation: { proof: Proof; byCutoff: boolean } | undefined = undefined;
  /** The trail's length when the LP was last moved to it. */
  private movedAt = STALE;
  /** Leads to the basis of the node's parent, until the node's first solve. */
  private restoreBasis: (() => void) | undefined = undefined;
  private rootIsDone = false;
  private solvesSinceAgeing = 0;
  private cutsSinceSolve = 0;

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
    private readonly propagation: Propagation,
    private readonly model: Model,
    private readonly settings: Settings,
    private readonly cuts: CutFinder,
    private readonly incumbent: Incumbent | undefined,
    /** Hears of each LP that is solved, with the level that it belongs to. */
    private readonly onSolved: (solved: Solved, level: number) => void,
  ) {
    this.rule = new CheckedRule(trail, meter, 'lp');
    if (incumbent && settings.reducedCostFixing)
      this.fixing = new ReducedCostFixing(trail, new CheckedRule(trail, meter, 'reduced-cost'));
    if (settings.tightening) this.tighten = this.countedTightening();
    this.share = settings.lpSchedule === 'adaptive' ? new AdaptiveShare(trail, meter) : undefined;
    trail.beforeUndo.push((length) => this.undo(length));
  }

  /** The LP's answer, if it has been solved at this very node. */
  current(): Solved | undefined {
    return this.outcome === 'solved' && this.movedAt === this.trail.length ? this.solved : undefined;
  }

  isDue(atRoot: boolean): boolean {
    const { trail, share } = this;
    this.followDeductions();
    this.announcePoint();
    const isHere = this.movedAt === trail.length;
    if (isHere && this.outcome !== 'unfinished') return false;
    // The root LP can wait for more credit. A node would be gone by then, so its LP is finished on loan.
    if (share) return !trail.isComplete() && (share.allows() || (isHere && this.rootIsDone));
    return atRoot || this.settings.lpSchedule !== 'root';
  }

  /** Does one short piece of the LP's work. */
  step(atRoot: boolean): void {
    const { trail, share } = this;
    const relaxation = this.relaxationToUse();
    if (relaxation.loadRows()) return share?.charge('unfinished');
    // A proof that rests on no decision ends the whole search, so a share that is short goes to the root first.
    const level = share && !this.rootIsDone ? 0 : trail.level;
    if (this.movedAt !== trail.endOfLevel(level)) this.moveTo(relaxation, level);
    this.outcome = this.solve(relaxation, level);
    this.rootIsDone ||= this.outcome !== 'unfinished';
    share?.charge(this.outcome);
    const solved = this.current();
    if (!solved) return;

    const { point, lp, proof } = solved;
    this.announcePoint();
    const forRootBound = atRoot && this.incumbent !== undefined;
    if (lp.fractional.length > 0 && this.rounds.allowsAnother(lp.objective, forRootBound)) {
      const cuts = lp.lend(() => this.cuts.separate(point, lp, atRoot));
      if (forRootBound && cuts.length > 0) relaxation.rows.removeIdle();
      this.addCuts(cuts);
    }
    if (proof) this.fixing?.fix(proof, lp.cutoff);
  }

  addCuts(rows: readonly FullRow[]): void {
    // Only solves age the rows, so an LP that lies idle would pile up cuts for ever.
    for (const row of rows) if (this.cutsSinceSolve++ < MOST_WAITING_CUTS) this.relaxation?.rows.addCut(row);
    if (rows.length > 0) this.solveAgain();
  }

  solveAgain(): void {
    this.outcome = 'unfinished';
  }

  /** Saves none once the bases of the open nodes would take too much memory. */
  saveBasis(openNodes: number): (() => void) | undefined {
    const { relaxation } = this;
    const fits = relaxation && openNodes * relaxation.rows.inLp.length < MOST_SAVED_ROWS;
    return fits ? relaxation.saveBasis() : undefined;
  }

  enterNode(restoreBasis: (() => void) | undefined): void {
    this.rounds.reset();
    this.restoreBasis = restoreBasis;
  }

  canFixAtRoot(): boolean {
    return this.fixing !== undefined;
  }

  /** Lets a new incumbent fix variables at the root, if the search is there. */
  revisitRoot(): void {
    this.fixing?.revisitRoot(this.incumbent?.cutoff ?? Infinity);
  }

  /** The rows that add up to the conflict on the trail, if it is the LP's. */
  proofOfConflict(): WeightedRow[] | undefined {
    if (this.outcome !== 'pruned' || !this.refutation) return undefined;
    const { proof, byCutoff } = this.refutation;
    const rows = proof.terms.map(({ entry, multiplier }) => ({ row: entry.shown, multiplier }));
    if (byCutoff && this.incumbent) rows.unshift({ row: this.incumbent.cutoffRow(), multiplier: -1 });
    return rows
      .filter(
        ({ row, multiplier }) => multiplier !== 0 && Number.isFinite(multiplier > 0 ? row.lower : row.upper),
      )
      .map(({ row, multiplier }) => ({ row: withoutInfiniteSides(row), multiplier }));
  }

  /** The root's LP may be solved from further down, and is then told of when the search is back. */
  private announcePoint(): void {
    const { listener } = this.settings;
    const solved = listener && this.current();
    if (!solved || !this.relaxation || solved === this.announced) return;
    this.announced = solved;
    listener.detail?.({ type: 'rows', rows: this.relaxation.rows.inLp.map(({ shown }) => shown) });
    listener({ type: 'lp', objective: solved.lp.objective, point: Array.from(solved.point) });
  }

  private undo(length: number): void {
    if (length < this.movedAt) this.movedAt = STALE;
    if (this.outcome === 'pruned') this.solveAgain();
  }

  /** Deductions that the point agrees with leave it optimal. */
  private followDeductions(): void {
    const { trail, solved } = this;
    if (!this.fixing || !solved || this.outcome !== 'solved' || this.movedAt === STALE) return;
    if (trail.level > 0 && this.movedAt <= trail.endOfLevel(trail.level - 1)) return;
    let position = this.movedAt;
    while (position < trail.length && truthAt(trail.literalAt(position), solved.point) === 1) position++;
    if (position === trail.length && position > this.movedAt && !this.hasShrunk()) {
      this.relaxation?.moveTo(trail.level);
      this.movedAt = position;
    }
  }

  private moveTo(relaxation: Relaxation, level: number): void {
    if (this.solvesSinceAgeing >= SOLVES_BETWEEN_AGEING) {
      this.solvesSinceAgeing = 0;
      relaxation.rows.removeIdle();
    }
    relaxation.moveTo(level);
    this.restoreBasis?.();
    this.restoreBasis = undefined;
    this.movedAt = this.trail.endOfLevel(level);
  }

  private solve(relaxation: Relaxation, level: number): LpOutcome {
    const status = relaxation.solve(PIVOTS_PER_BURST);
    const cutoff = this.incumbent?.cutoff ?? Infinity;
    if (status === 'optimal') relaxation.readPoint();
    if (status === 'paused' || (status === 'optimal' && relaxation.rows.addViolated())) {
      // The dual simplex raises the bound all the way, so it can stop as soon as that passes the cutoff.
      const proof =
        cutoff < Infinity && relaxation.objective() > cutoff ? relaxation.proveBound() : undefined;
      if (!proof || !this.prune(proof, true)) return 'unfinished';
      this.countSolve();
      return 'pruned';
    }
    this.countSolve();
    if (status === 'infeasible')
      return this.prune(relaxation.proveInfeasible(), false) ? 'pruned' : 'unknown';
    return status === 'optimal' ? this.useOptimum(relaxation, level, cutoff) : 'unknown';
  }

  private useOptimum(relaxation: Relaxation, level: number, cutoff: number): LpOutcome {
    const { trail, incumbent } = this;
    const objective = relaxation.objective();
    const proof = incumbent && relaxation.proveBound();
    const bound =
      proof?.boundAt(trail.before(this.movedAt)) ?? objective - TOLERANCE * magnitude(incumbent?.costs ?? []);
    if (bound > cutoff && this.prune(proof, true)) return 'pruned';
    const lp = new Trials(trail, this.propagation, relaxation, objective, cutoff, this.settings.listener);
    this.solved = { point: relaxation.point, lp, bound, proof };
    this.onSolved(this.solved, level);
    return 'solved';
  }

  /** A backend that gives no proof is taken at its word, and all decisions are blamed. */
  private prune(proof: Proof | undefined, byCutoff: boolean): boolean {
    const { trail, incumbent } = this;
    const knapsack = proof?.under(byCutoff && incumbent ? incumbent.cutoff : 0);
    if (knapsack && !(roomLeft(knapsack, trail) < 0)) return false;
    const rule = byCutoff && incumbent ? incumbent.rule : this.rule;
    rule.fail(knapsack ? blame(knapsack, undefined, trail, trail) : decisionsOn(trail));
    this.refutation = proof && { proof, byCutoff };
    return true;
  }

  private countSolve(): void {
    this.meter.stats.lpSolves++;
    this.rule.stats.calls++;
    this.solvesSinceAgeing++;
    this.cutsSinceSolve = 0;
  }

  private hasShrunk(): boolean {
    const { trail, relaxation } = this;
    const free = trail.variables - trail.endOfLevel(0);
    return this.incumbent !== undefined && free < SHRINKAGE * (relaxation?.variableAt.length ?? 0);
  }

  private relaxationToUse(): Relaxation {
    const { trail, meter, relaxation: old } = this;
    if (old && !this.hasShrunk()) return old;
    const objective = this.incumbent?.cutoffRow();
    this.relaxation = new Relaxation(
      trail,
      meter,
      this.settings.lpBackend,
      objective,
      rowsOf(this.model),
      this.tighten,
    );
    this.movedAt = STALE;
    for (const cut of old?.rows.cuts.values() ?? []) this.relaxation.rows.addCut(cut);
    return this.relaxation;
  }

  private countedTightening(): typeof tighten {
    const stats = addPluginStats(this.meter.stats, 'tightening');
    return (row, slop) => {
      const tightened = tighten(row, slop);
      stats.calls++;
      if (tightened === row) return row;
      stats.deductions++;
      this.settings.listener?.({
        type: 'tightened',
        before: withoutInfiniteSides(row),
        row: withoutInfiniteSides(tightened),
      });
      return tightened;
    };
  }
}

function decisionsOn(trail: Trail): Literal[] {
  const literals = Array.from({ length: trail.length }, (_, position) => trail.literalAt(position));
  return literals.filter((literal) => trail.isDecision(variableOf(literal)));
}

function* rowsOf({ variables, rows = [], relaxedRows }: Model): Generator<FullRow> {
  for (const row of rows) yield withBothSides(row);
  for (const row of relaxedRows?.() ?? []) {
    validateRow(row, variables, 'A row of relaxedRows');
    yield withBothSides(row);
  }
}
