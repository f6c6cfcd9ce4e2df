/**
 * An experiment, in up to three passes: the timed runs, each rule's share of the time, and the audit. The last two watch
 * the plug-ins, which slows them and changes what the compiler makes of them, so they wait until all timing is done.
 */
import { totalAudit, type Audit, type AuditBudget } from './audits.js';
import type { RunAudit } from './audit/auditor.js';
import { isCrash, type Job, type Performer, type ResultOf } from './jobs.js';
import type { Provenance } from './provenance.js';
import { evenlySpaced, interleave, isMeasured, type Instance, type Run } from './runs.js';
import { summarize, type Comparison } from './summary.js';
import { meanShares } from './time-shares.js';

export interface Plan {
  boards: readonly Instance[];
  /** Left out for boards. */
  kind?: Comparison['kind'];
  /** It has the configurations and the seeds. */
  provenance: Provenance;
  timeShares: boolean;
  audit?: AuditBudget;
}

export interface Observer {
  onRun?: (run: Run) => void;
  onProgress?: (kind: Job['kind'], finished: number, total: number) => void;
}

/** A timed run, with what it takes to make it again. */
interface Trial {
  run: Run;
  place: { configuration: number; problem: unknown; seed: number };
}

const TIME_SHARE_BOARDS = 32;

/** The performers work side by side. Results keep the order of the plan, whichever finished first. */
export class Experiment {
  private readonly faults: string[] = [];
  private isCancelled = false;

  constructor(
    private readonly plan: Plan,
    private readonly performers: readonly Performer[],
    private readonly observer: Observer,
  ) {}

  async conduct(): Promise<Comparison> {
    const { boards, kind, provenance, timeShares, audit: budget } = this.plan;
    const trials = await this.timeRuns();
    const runs = trials.map(({ run }) => run);
    const names = provenance.configurations.map(({ name }) => name);
    const comparison = summarize(runs, names, !this.isCancelled && boards.length > 0);

    if (timeShares) await this.addTimeShares(comparison, trials);
    if (budget) {
      comparison.audit = await this.audit(trials, budget);
      comparison.complete &&= !this.isCancelled;
    }
    return { ...(kind && { kind }), ...comparison, faults: this.faults, provenance };
  }

  private async timeRuns(): Promise<Trial[]> {
    const { configurations, seeds } = this.plan.provenance;
    const order = [...interleave(this.plan.boards, [...configurations.keys()], seeds)];
    return this.spread('measure', order, async ({ board, configuration, seed }, perform) => {
      const place = { configuration, problem: board.problem, seed };
      const outcome = await perform({ kind: 'measure', ...place });
      if (!outcome) return undefined;
      const run = { board: board.name, configuration: configurations[configuration].name, seed, ...outcome };
      this.observer.onRun?.(run);
      return { run, place };
    });
  }

  private async addTimeShares({ configurations }: Comparison, trials: readonly Trial[]): Promise<void> {
    const { boards, provenance } = this.plan;
    const sample = new Set(evenlySpaced(boards, TIME_SHARE_BOARDS).map(({ name }) => name));
    const chosen = trials.filter(({ run }) => sample.has(run.board) && run.seed === provenance.seeds[0]);
    const timed = await this.repeat('time-rules', chosen, ({ place }) => ({ kind: 'time-rules', ...place }));
    for (const summary of configurations) {
      const own = timed.filter(({ run, shares }) => run.configuration === summary.name && shares.length > 0);
      if (own.length === 0) continue;
      summary.timeShares = { boards: own.length, rules: meanShares(own.map(({ shares }) => shares)) };
    }
  }

  private async audit(trials: readonly Trial[], budget: AuditBudget): Promise<Audit> {
    const { configurations } = this.plan.provenance;
    const names = configurations.flatMap(({ name, plugins }) => (plugins === null ? [] : name));
    const chosen = trials.filter(({ run }) => names.includes(run.configuration));
    const audited: (RunAudit & { run: Run })[] = await this.repeat('audit', chosen, ({ run, place }) => {
      // One seed gives one search, so a run that a limit stopped is followed just as far.
      const nodes = run.status === 'stopped' ? run.stats.nodes : undefined;
      return { kind: 'audit', ...place, nodes, budget };
    });
    return totalAudit(audited, names, budget);
  }

  /** Makes again, untimed, those runs that did not crash. */
  private async repeat<Asked extends Job>(
    kind: Asked['kind'],
    trials: readonly Trial[],
    jobOf: (trial: Trial) => Asked & { kind: typeof kind },
  ) {
    const measured = trials.filter(({ run }) => isMeasured(run));
    const results = await this.spread(kind, measured, async (trial, perform) => {
      const result: ResultOf<Asked> | undefined = await perform(jobOf(trial));
      return result && { result, run: trial.run };
    });
    return results.flatMap(({ result, run }) => {
      if (!isCrash(result)) return { ...(result as Exclude<typeof result, { status: 'crashed' }>), run };
      const when = kind === 'audit' ? 'in the audit' : 'while its rules were timed';
      this.faults.push(
        `"${run.configuration}" crashed ${when}, on ${run.board} with seed ${run.seed}: ${result.message}`,
      );
      return [];
    });
  }

  /** Each performer takes the next item as soon as it is free. */
  private async spread<Item, Value>(
    kind: Job['kind'],
    items: readonly Item[],
    work: (item: Item, perform: Performer) => Promise<Value | undefined>,
  ): Promise<Value[]> {
    const values: (Value | undefined)[] = [];
    const waiting = items.entries();
    let finished = 0;
    const lane = async (perform: Performer) => {
      for (const [slot, item] of waiting) {
        if (this.isCancelled) return;
        this.observer.onProgress?.(kind, finished, items.length);
        values[slot] = await work(item, perform);
        if (values[slot] === undefined) this.isCancelled = true;
        else finished++;
      }
    };
    await Promise.all(this.performers.map(lane));
    return values.filter((value) => value !== undefined);
  }
}
