/** The only way to put a deduction on the trail. The engine's own rules go through the same checks as a user's. */
import type { Assignment, Explain, Follower, Rule } from '../model/incremental.js';
import { variableOf, type Literal } from '../model/literal.js';
import { watched, type Watcher } from '../model/monitor.js';
import type { Meter } from '../model/meter.js';
import { addPluginStats, type PluginStats } from '../model/statistics.js';
import { FALSE, FREE, type Source, type Trail } from './trail.js';

export class CheckedRule implements Rule, Source {
  readonly stats: PluginStats;
  /** If there is none, the rule that named this one explains for it. */
  explain: Explain | undefined = undefined;
  /** The propagator that the rule was given to, which may explain for it. */
  follower: Follower | undefined = undefined;
  watcher: Watcher | undefined;
  private readonly id: number;

  /** `family` gathers the statistics of all rules of one propagator. */
  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
    name: string,
    readonly family: PluginStats[] = [],
    private readonly parent?: CheckedRule,
  ) {
    this.stats = addPluginStats(meter.stats, name);
    this.id = trail.sources.push(this) - 1;
    family.push(this.stats);
    this.watcher = parent?.watcher;
  }

  imply(literal: Literal, because: readonly Literal[] | number): boolean {
    const { trail } = this;
    const truth = trail.truthOf(literal);
    if (truth === undefined) throw this.misuse(`implied ${literal}, which is no literal`);
    if (truth !== FREE || trail.conflict) {
      if (truth === FALSE) this.fail(because, literal);
      return !trail.conflict;
    }
    this.stats.deductions++;
    trail.append(literal, this.id, this.subjectOf(literal, because));
    return true;
  }

  fail(because: readonly Literal[] | number, literal?: Literal): void {
    if (this.trail.conflict) return;
    this.stats.conflicts++;
    this.trail.conflict = { source: this, subject: this.subjectOf(literal, because), literal };
  }

  spend(work: number): void {
    if (!this.trail.isPeeking && work > 0) this.meter.plugins += work;
  }

  named(name: string, explain?: Explain): Rule {
    const rule = new CheckedRule(this.trail, this.meter, name, this.family, this);
    rule.explain = explain;
    return rule;
  }

  reason(literal: Literal | undefined, subject: number, before: number): readonly Literal[] {
    const then = this.trail.before(before);
    const because = watched(this.watcher, () => this.explained(literal, subject, then, this));
    return this.checked(literal, because, before);
  }

  private explained(
    literal: Literal | undefined,
    subject: number,
    then: Assignment,
    asker: CheckedRule,
  ): readonly Literal[] {
    if (this.explain) return this.explain(literal, subject, then);
    if (this.follower?.explain) return this.follower.explain(literal, subject, then);
    if (this.parent) return this.parent.explained(literal, subject, then, asker);
    throw asker.misuse('gave a number as a reason, but has no `explain`');
  }

  private subjectOf(literal: Literal | undefined, because: readonly Literal[] | number): number {
    if (typeof because === 'number' && (because & 0x7fffffff) === because) return because;
    return this.trail.store(Array.from(this.checked(literal, because, this.trail.length)));
  }

  private checked(
    literal: Literal | undefined,
    because: readonly Literal[] | number,
    before: number,
  ): readonly Literal[] {
    if (typeof because !== 'object' || because?.length === undefined)
      throw this.misuse(`gave ${String(because)} as a reason, which is no list of literals`);
    for (let k = 0; k < because.length; k++) {
      if (this.trail.wasTrue(because[k], before)) continue;
      throw this.misuse(
        `gave a reason with a literal of variable ${variableOf(because[k])} that is not true`,
      );
    }
    this.watcher?.hear?.({
      source: this.stats.name,
      isBelowRoot: before > this.trail.endOfLevel(0),
      literal,
      because,
    });
    return because;
  }

  private misuse(what: string): RangeError {
    return new RangeError(`The propagator "${this.stats.name}" ${what}`);
  }
}
