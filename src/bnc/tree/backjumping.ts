/**
 * The way back of a search that learns. A branch leaves no open node. A dead end becomes a clause, and the search jumps
 * back to the level on which that clause has something to say. Now and then it restarts.
 */
import type { Clauses } from '../learning/clauses.js';
import { ConflictAnalysis } from '../learning/conflict-analysis.js';
import { Restarts } from '../learning/restarts.js';
import type { Literal } from '../model/literal.js';
import type { LpSchedule } from '../model/options.js';
import type { Probing } from '../propagation/probing.js';
import type { Trail } from '../propagation/trail.js';
import type { Brancher } from './branching.js';
import type { Descent } from './descent.js';
import type { Split } from './tree.js';
import type { WayBack } from './way-back.js';

const RESTART_GAP = 16;
/** Going down again costs far more when each node takes an LP. */
const RESTART_GAP_WITH_LP = 200;
/**
 * A jump that would undo more literals than this, and more than this share of all, mostly undoes work that has nothing
 * to do with the conflict. The search then goes back one level instead (chronological backtracking, after Nadel and
 * Ryvchin). A restart undoes no more than that either.
 */
const LONGEST_JUMP = 2000;
const LONGEST_SHARE = 1 / 12;
/** So many conflicts with no branch between them are one conflict, met again on each level. It takes the whole jump. */
const MOST_SHORT_JUMPS = 12;

export class Backjumping implements WayBack {
  private readonly trail: Trail;
  private readonly restarts: Restarts;
  /** Made at the first conflict, which many searches never have. */
  private analysis: ConflictAnalysis | undefined = undefined;
  private lastNode = 0;
  private conflictsSinceBranch = 0;

  constructor(
    private readonly descent: Descent,
    private readonly clauses: Clauses,
    private readonly brancher: Brancher,
    private readonly probing: Probing | undefined,
    private readonly minimizesClauses: boolean,
    lpSchedule: LpSchedule,
  ) {
    this.trail = descent.trail;
    this.restarts = new Restarts(lpSchedule === 'every-node' ? RESTART_GAP_WITH_LP : RESTART_GAP);
  }

  branch(literal: Literal, split: Split | undefined): void {
    this.trail.stats.nodes++;
    this.descent.decide(literal, 0, split);
  }

  leaveDeadEnd(conflict: readonly Literal[], level: number): void {
    const { tree } = this.descent;
    this.trail.undoTo(level);
    this.learnAndJumpBack(conflict);
    if (this.probing?.startsLateRound()) this.returnTo(tree.assumptions);
    else if (this.restarts.afterConflict()) this.restart(tree.path.length);
  }

  /** With no open nodes to come down by, that is a restart. */
  returnTo(level: number): void {
    const { trail, narrator } = this.descent;
    if (level >= trail.level) return;
    trail.stats.restarts++;
    narrator?.deductions();
    narrator?.tell({ type: 'restart' });
    trail.undoTo(level);
  }

  private learnAndJumpBack(conflict: readonly Literal[]): void {
    const { trail, meter, narrator } = this.descent;
    const analysis = (this.analysis ??= new ConflictAnalysis(trail, this.minimizesClauses));
    analysis.analyze(conflict);
    meter.engine += analysis.involved.length;
    this.brancher.noteConflict(analysis.involved);
    const level = this.levelToJumpTo(analysis.jumpLevel);
    narrator?.tell({ type: 'learned', clause: analysis.clause.toArray(), level });
    trail.undoTo(level);
    this.clauses.learn(analysis.clause, analysis.glue);
  }

  /** It keeps at least the levels up to `floor`. */
  private restart(floor: number): void {
    const { brancher } = this;
    let level = Math.max(brancher.restart(), floor);
    if (brancher.sweeper.startAgainIfStalled()) level = floor;
    else while (this.isTooFar(level)) level++;
    this.returnTo(level);
  }

  private levelToJumpTo(jumpLevel: number): number {
    const { stats, level } = this.trail;
    this.conflictsSinceBranch = stats.nodes === this.lastNode ? this.conflictsSinceBranch + 1 : 1;
    this.lastNode = stats.nodes;
    return this.isTooFar(jumpLevel) && this.conflictsSinceBranch <= MOST_SHORT_JUMPS ? level - 1 : jumpLevel;
  }

  private isTooFar(level: number): boolean {
    const { trail } = this;
    return trail.length - trail.endOfLevel(level) > Math.max(LONGEST_JUMP, LONGEST_SHARE * trail.variables);
  }
}
