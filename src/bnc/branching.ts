/**
 * Where to split a node. If the LP's point is fractional, the variable is a fractional one, so that both children
 * lose that point. The model's own rule is asked first.
 */
import { Activity } from './activity.js';
import { literalOf, one, variableOf, type Literal } from './literal.js';
import type { Model } from './model.js';
import type { Branching } from './options.js';
import type { Relaxation } from './relaxation.js';
import { isIndex } from './rows.js';
import { addPluginStats, type PluginStats } from './statistics.js';
import type { Trail } from './trail.js';
const X = ((globalThis as any).X ??= {});

export class Brancher {
  readonly activity: Activity;
  private readonly stats: PluginStats | undefined;

  constructor(
    private readonly trail: Trail,
    private readonly model: Model,
    readonly rule: Branching,
    seed: number,
  ) {
    const n = trail.variables;
    let order = new Int32Array(n);
    const phases = new Uint8Array(n);
    let k = 0;
    for (let v = 0; v < n; v++) if (!model.branchLast?.(v)) phases[v] = 1;
    if (X.mixed) for (let v = 0; v < n; v++) order[v] = v;
    else {
      for (let v = 0; v < n; v++) if (phases[v]) order[k++] = v;
      for (let v = 0; v < n; v++) if (!phases[v]) order[k++] = v;
    }
    X.init?.(order, phases, trail);
    this.activity = new Activity(trail, order, phases);
    this.stats = model.branchingRule && addPluginStats(trail.stats, model.branchingRule.name);
  }

  /** The literal to try first. Some variable must be free. */
  choose(relaxation: Relaxation | undefined): Literal {
    const chosen = this.askPlugin(relaxation?.point);
    if (chosen !== undefined) return chosen;
    return relaxation?.fractional.length ? this.chooseFractional(relaxation) : this.activity.choose();
  }

  private askPlugin(point: ArrayLike<number> | undefined): Literal | undefined {
    const { trail, stats } = this;
    if (!stats) return undefined;
    stats.calls++;
    trail.extraWork += trail.variables;
    const literal = this.model.branchingRule?.choose(trail, point);
    if (
      literal === undefined ||
      (isIndex(literal, 2 * trail.variables) && trail.isFree(variableOf(literal)))
    ) {
      return literal;
    }
    throw new RangeError(`The branching rule "${stats.name}" chose ${literal}, which is no free literal`);
  }

  private chooseFractional({ point, fractional }: Relaxation): Literal {
    const early = fractional.filter((variable) => !this.model.branchLast?.(variable));
    let best = 0;
    let bestScore = -Infinity;
    for (const variable of early.length > 0 ? early : fractional) {
      const score = this.score(variable, point[variable]);
      if (score <= bestScore) continue;
      best = variable;
      bestScore = score;
    }
    return X.lpup ? one(best) : literalOf(best, point[best] < 0.499 ? 0 : 1);
  }

  private score(variable: number, value: number): number {
    if (this.rule === 'most-fractional') return Math.round(1e6 * Math.min(value, 1 - value));
    return this.rule === 'activity' ? this.activity.scores[variable] : 0;
  }
}
