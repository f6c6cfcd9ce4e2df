/**
 * The LP's part in a node. Solve the relaxation. If it has no point, or none that beats the incumbent, prune the node.
 * Otherwise fix variables by their reduced costs, and while the point is fractional, cut it off and solve again.
 *
 * upkeep.ts keeps the LP in step with the search, pruning.ts checks its proofs, and lp-schedule.ts rations its work.
 */
import type { CutFinder } from '../cuts/cut-finder.js';
import type { Model, WeightedRow } from '../model/model.js';
import type { Settings } from '../model/options.js';
import type { FullRow } from '../model/rows.js';
import type { Meter } from '../model/meter.js';
import { CheckedRule } from '../propagation/checked-rule.js';
import type { Propagation } from '../propagation/propagation.js';
import type { Trail } from '../propagation/trail.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';
import type { Incumbent } from './incumbent.js';
import { AdaptiveShare, CutRounds, type LpOutcome } from './lp-schedule.js';
import type { Proof } from './proof.js';
import { Pruning } from './pruning.js';
import { ReducedCostFixing } from './reduced-cost-fixing.js';
import type { Relaxation } from './relaxation.js';
import { Trials } from './trials.js';
import { Upkeep } from './upkeep.js';

/** The LP works in bursts this short, so that the search can stop in the middle of a long one. */
const PIVOTS_PER_BURST = 4;

/** The LP's answer at a node that it could not prune. */
export interface Solved {
  readonly point: Float64Array;
  readonly lp: Trials;
  /** No solution below the node costs less. */
  readonly bound: number;
  readonly proof: Proof | undefined;
}

export class Bounding {
  readonly upkeep: Upkeep;
  readonly fixing: ReducedCostFixing | undefined;
  /** Hears of each LP that is solved, with the level that it belongs to. */
  onSolved: ((solved: Solved, level: number) => void) | undefined = undefined;
  private readonly rule: CheckedRule;
  private readonly pruning: Pruning;
  private readonly share: AdaptiveShare | undefined;
  private readonly rounds = new CutRounds();
  private outcome: LpOutcome = 'unfinished';
  private solved: Solved | undefined = undefined;
  private announced: Solved | undefined = undefined;
  private rootIsDone = false;

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
    private readonly domains: ZeroOneDomains,
    private readonly propagation: Propagation,
    model: Model,
    private readonly settings: Settings,
    private readonly cuts: CutFinder,
    private readonly incumbent: Incumbent | undefined,
  ) {
    this.rule = new CheckedRule(trail, meter, 'lp');
    this.pruning = new Pruning(trail, this.rule, incumbent);
    if (incumbent && settings.reducedCostFixing)
      this.fixing = new ReducedCostFixing(trail, domains, new CheckedRule(trail, meter, 'reduced-cost'));
    this.upkeep = new Upkeep(trail, meter, domains, model, settings, incumbent?.costs);
    this.share = settings.lpSchedule === 'adaptive' ? new AdaptiveShare(trail, meter) : undefined;
    trail.beforeUndo.push((length) => {
      this.upkeep.undo(length);
      if (this.outcome === 'pruned') this.solveAgain();
    });
  }

  /** The LP's answer, if it has been solved at this very node. */
  current(): Solved | undefined {
    return this.outcome === 'solved' && this.upkeep.isAt(this.trail.level) ? this.solved : undefined;
  }

  /** Whether the LP has work to do at this node. */
  isDue(atRoot: boolean): boolean {
    const { trail, upkeep, share, solved } = this;
    if (this.fixing && solved && this.outcome === 'solved') upkeep.followDeductions(solved.point);
    this.announcePoint();
    const isHere = upkeep.isAt(trail.level);
    if (isHere && this.outcome !== 'unfinished') return false;
    // The root LP can wait for more credit. A node would be gone by then, so its LP is finished on loan.
    if (share) return !this.domains.areAllFixed() && (share.allows() || (isHere && this.rootIsDone));
    return atRoot || this.settings.lpSchedule !== 'root';
  }

  /** Does one short piece of that work. */
  step(atRoot: boolean): void {
    const { upkeep, share } = this;
    const relaxation = upkeep.prepare();
    if (relaxation.loadRows()) return share?.charge('unfinished');
    // A proof that rests on no decision ends the whole search, so a share that is short goes to the root first.
    const level = share && !this.rootIsDone ? 0 : this.trail.level;
    if (!upkeep.isAt(level)) upkeep.moveTo(relaxation, level);
    this.outcome = this.solve(relaxation, level);
    share?.charge(this.outcome);
    if (this.outcome === 'unfinished') return;

    this.rootIsDone = true;
    this.meter.stats.lpSolves++;
    this.rule.stats.calls++;
    upkeep.noteSolve();
    const solved = this.current();
    if (!solved) return;
    this.announcePoint();
    this.separate(relaxation, solved, atRoot);
    if (solved.proof) this.fixing?.fix(solved.proof, solved.lp.cutoff);
  }

  addCuts(rows: readonly FullRow[]): void {
    this.upkeep.addCuts(rows);
    if (rows.length > 0) this.solveAgain();
  }

  solveAgain(): void {
    this.outcome = 'unfinished';
  }

  enterNode(restoreBasis: (() => void) | undefined): void {
    this.rounds.reset();
    this.upkeep.restoreBasis = restoreBasis;
  }

  /** The rows that add up to the conflict on the trail, if it is the LP's. */
  proofOfConflict(): WeightedRow[] | undefined {
    return this.outcome === 'pruned' ? this.pruning.rowsOfProof() : undefined;
  }

  /** Makes a burst of pivots, and acts on where they lead. */
  private solve(relaxation: Relaxation, level: number): LpOutcome {
    switch (relaxation.solve(PIVOTS_PER_BURST)) {
      case 'paused':
        return this.pruneEarly(relaxation);
      case 'optimal':
        relaxation.readPoint();
        return relaxation.rows.addViolated()
          ? this.pruneEarly(relaxation)
          : this.useOptimum(relaxation, level);
      case 'infeasible':
        return this.pruning.asInfeasible(relaxation.proveInfeasible()) ? 'pruned' : 'unknown';
      case 'unbounded':
        if (!relaxation.rows.addAll()) this.upkeep.dropCosts();
        return 'unfinished';
      default:
        return 'unknown';
    }
  }

  /** The dual simplex raises the bound all the way, so it can stop as soon as that passes the cutoff. */
  private pruneEarly(relaxation: Relaxation): LpOutcome {
    const cutoff = this.incumbent?.cutoff ?? Infinity;
    const proof = cutoff < Infinity && relaxation.objective() > cutoff && relaxation.proveBound();
    return proof && this.pruning.byBound(proof) ? 'pruned' : 'unfinished';
  }

  private useOptimum(relaxation: Relaxation, level: number): LpOutcome {
    const { trail, incumbent } = this;
    const cutoff = incumbent?.cutoff ?? Infinity;
    const proof = relaxation.proveBound();
    const bound = proof?.boundAt(trail.before(trail.endOfLevel(level))) ?? (incumbent ? -Infinity : 0);
    if (proof && bound > cutoff && this.pruning.byBound(proof)) return 'pruned';
    const lp = new Trials(trail, this.domains, this.propagation, relaxation, cutoff, this.settings.listener);
    this.solved = { point: relaxation.point, lp, bound, proof };
    this.onSolved?.(this.solved, level);
    return 'solved';
  }

  private separate(relaxation: Relaxation, { point, lp }: Solved, atRoot: boolean): void {
    const forRootBound = atRoot && this.incumbent !== undefined;
    if (lp.fractional.length === 0 || !this.rounds.allowsAnother(lp.objective, forRootBound)) return;
    const cuts = lp.lend(() => this.cuts.separate(point, lp, atRoot));
    if (forRootBound && cuts.length > 0) relaxation.rows.removeIdle();
    this.addCuts(cuts);
  }

  /** The root's LP may be solved from further down, and is then told of when the search is back. */
  private announcePoint(): void {
    const { listener } = this.settings;
    const solved = listener && this.current();
    if (!solved || solved === this.announced) return;
    this.announced = solved;
    listener({
      type: 'lp',
      objective: solved.lp.objective,
      point: Array.from(solved.point),
      rows: this.upkeep.relaxation?.rows.inLp.map(({ shown }) => shown) ?? [],
      proof: solved.proof?.rows(),
    });
  }
}
