/** A user's plug-ins in the searches of one command: it audits them if asked, and says when an answer rests on them. */
import type { Listener, Plugins, PluginStats, Program, Watcher } from '../../bnc/index.js';
import { tally, type AuditBudget } from '../../compare/audits.js';
import { Auditor, watchEach, type RunAudit } from '../../compare/audit/auditor.js';
import { BoardJudge } from '../../compare/audit/board-judge.js';
import type { Judge } from '../../compare/audit/judge.js';
import { ProgramJudge } from '../../compare/audit/program-judge.js';
import type { Board } from '../../hashi/model/board.js';
import { listed } from '../../hashi/puzzle/words.js';
import { Deadline } from '../../support/clock.js';
import { runTaskInSlices } from '../../support/task.js';
import { reportGaps, showLostSolution } from '../terminal/audit-report.js';
import { CommandError, note, reportError } from '../terminal/messages.js';
import { showProgress } from '../terminal/screen.js';
import { formatCount } from '../terminal/table.js';

export type MakePlugins = (subject: Board | Program) => Plugins;

/** What there is to add to one input's result. */
export interface Review {
  /** The fields that its JSON gains. */
  json: object;
  /** If so, the fault has been reported, and `json` stands in the place of the result. */
  isUnsound?: boolean;
  /** For an answer that rules solutions out, if that rests on steps that nobody has checked. */
  doubt?: string;
}

export class PluginHost {
  /** Of the search that is under way. */
  private stats: (readonly PluginStats[])[] = [];
  private audited: { auditor: Auditor; judge: Judge } | undefined;
  private readonly audits: RunAudit[] = [];

  constructor(
    private readonly make: MakePlugins,
    private readonly guard: (name: string) => Watcher['around'],
    private readonly budget: AuditBudget | undefined,
  ) {}

  /** Starts a search's plug-ins. */
  readonly plugins: MakePlugins = (subject) => {
    this.stats = [];
    const guarded = watchEach(this.make(subject), ({ name }, stats) => {
      this.stats.push(stats);
      return { around: this.guard(name) };
    });
    if (!this.budget) return guarded;
    this.audited = {
      auditor: new Auditor(),
      judge: 'puzzle' in subject ? new BoardJudge(subject.puzzle) : new ProgramJudge(subject),
    };
    return this.audited.auditor.watch(guarded);
  };

  /** A program's search must have this, once its plug-ins are made. */
  get listener(): Listener | undefined {
    return this.audited?.judge.listener;
  }

  /** Follows each search. */
  async review(source: string, signal?: AbortSignal): Promise<Review> {
    const { audited, budget } = this;
    if (!audited || !budget) return { json: {}, doubt: this.doubt('Add --audit to check each step.') };
    const checking = audited.auditor.check(audited.judge, budget.nodeLimit, new Deadline(budget.timeLimitMs));
    const run = await runTaskInSlices(checking, signal, () => showProgress(() => 'auditing'));
    this.audits.push(run);
    const { steps, stepsBelowRoot, undecidedSteps, isUnfinished, unsound } = run;
    const audit = { steps, stepsBelowRoot, undecidedSteps, finished: !isUnfinished, unsound };
    if (!unsound)
      return {
        json: { audit },
        doubt: isUnfinished || undecidedSteps > 0 ? this.doubt('Not all steps were checked.') : undefined,
      };
    const message = `The plug-in "${unsound.plugin}" is unsound. Its ${unsound.kind} claims that ${unsound.claim}. A solution breaks that.`;
    reportError(new CommandError(message), source);
    showLostSolution(unsound);
    return { json: { status: 'error', message, audit }, isUnsound: true };
  }

  /** Follows the last search. The evidence of all inputs counts together. */
  finish(): void {
    if (this.audits.length === 0) return;
    const total = tally(this.audits);
    const steps = `${formatCount(total.steps)} step${total.steps === 1 ? '' : 's'}`;
    note(`The audit checked ${steps}, ${formatCount(total.stepsBelowRoot)} of them below the root.`);
    if (!reportGaps([total]) && !this.audits.some(({ unsound }) => unsound))
      note('None of them loses a solution.');
  }

  /** Says that the last answer rests on the plug-ins, if any of them took a step. */
  doubt(remedy: string): string | undefined {
    const active = this.stats
      .flat()
      .filter(({ deductions, conflicts, cuts }) => deductions + conflicts + cuts > 0);
    if (active.length === 0) return undefined;
    const names = listed(active.map(({ name }) => `"${name}"`));
    return `This answer rests on the plug-in${active.length > 1 ? 's' : ''} ${names}, which may have lost solutions. ${remedy}`;
  }
}
