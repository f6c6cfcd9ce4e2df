/**
 * The audit of one search. An unsound rule prunes more, so it looks like a better one, and it seldom changes a verdict:
 * it loses some solutions and the search finds another. So each of its steps is checked, not the answer.
 */
import type { Claim, Plugins, PluginStats, Watcher } from '../../bnc/zero-one.js';
import type { Deadline } from '../../support/clock.js';
import { unlessStopped, type Task } from '../../support/task.js';
import type { Judge, Lost } from './judge.js';

/** A plug-in with fewer telling steps than this has not shown that it is sound. */
export const LEAST_EVIDENCE = 10;
/** More than could be checked in any likely time. */
const MOST_CLAIMS = 500_000;

export type Finding = { plugin: string; kind: 'deduction' | 'conflict' | 'cut'; claim: string } & Lost;

export interface RunAudit {
  steps: number;
  stepsBelowRoot: number;
  undecidedSteps: number;
  isUnfinished: boolean;
  /**
   * By plug-in, the telling steps that were found to follow. At the root even an empty reason is right, so a deduction or
   * a conflict tells something only below it. A cut has no reason, and counts anywhere.
   */
  evidence: Map<string, number>;
  unsound?: Finding;
}

/** The same plug-ins, with a monitor that watches only them, and adds to any that they have. */
export function watchEach(
  plugins: Plugins,
  watcherOf: (plugin: { name: string }, stats: readonly PluginStats[]) => Partial<Watcher>,
): Plugins {
  const own = new Set<unknown>(Object.values(plugins).flat());
  return {
    ...plugins,
    monitor(plugin, stats) {
      const earlier = plugins.monitor?.(plugin, stats);
      return own.has(plugin)
        ? { around: (call) => call(), ...earlier, ...watcherOf(plugin, stats) }
        : earlier;
    },
  };
}

export class Auditor {
  /** Each distinct claim, with the plug-in that made it. */
  private readonly claims = new Map<string, { claim: Claim; owner: string }>();
  private suspects: string[] = [];

  readonly watch = (plugins: Plugins): Plugins => {
    // A heuristic or a branching rule can't lose a solution.
    const { propagators, incrementalPropagators, separators, lazyConstraints } = plugins;
    const suspects = new Set<unknown>(
      [propagators, incrementalPropagators, separators, lazyConstraints].flat(),
    );
    return watchEach(plugins, (plugin) => {
      if (!suspects.has(plugin)) return {};
      this.suspects.push(plugin.name);
      return { hear: (claim) => this.hear(claim, plugin.name) };
    });
  };

  /** Checks the claims in the order in which they were made, up to the first that is unsound. */
  *check(judge: Judge, nodeLimit: number, deadline: Deadline): Task<RunAudit> {
    const evidence = new Map(this.suspects.map((name) => [name, 0]));
    const audit: RunAudit = { steps: 0, stepsBelowRoot: 0, undecidedSteps: 0, isUnfinished: true, evidence };
    const { claims } = this;
    yield* unlessStopped(
      (function* () {
        for (const { claim, owner } of claims.values()) {
          yield;
          if (deadline.hasPassed()) return;
          const verdict = judge.refute(claim, { nodes: nodeLimit - 1, timeMs: deadline.leftMs() });
          audit.steps++;
          if (claim.isBelowRoot) audit.stepsBelowRoot++;
          if (verdict === 'undecided') audit.undecidedSteps++;
          else if (verdict !== 'follows')
            audit.unsound = {
              plugin: claim.source,
              kind: kindOf(claim),
              claim: judge.describe(claim),
              ...verdict,
            };
          else if (claim.isBelowRoot || 'row' in claim) evidence.set(owner, (evidence.get(owner) ?? 0) + 1);
          if (audit.unsound) break;
        }
        audit.isUnfinished = !audit.unsound && claims.size >= MOST_CLAIMS;
      })(),
    );
    return audit;
  }

  /** A plug-in may fill its arrays again, so a claim is copied. */
  private hear(claim: Claim, owner: string): void {
    const { source, isBelowRoot } = claim;
    const content =
      'row' in claim
        ? {
            row: {
              ...claim.row,
              variables: [...claim.row.variables],
              coefficients: [...claim.row.coefficients],
            },
          }
        : { literal: claim.literal, because: [...claim.because] };
    const key = JSON.stringify([source, content]);
    if (this.claims.size < MOST_CLAIMS && !this.claims.get(key)?.claim.isBelowRoot)
      this.claims.set(key, { claim: { source, isBelowRoot, ...content }, owner });
  }
}

function kindOf(claim: Claim): Finding['kind'] {
  return 'row' in claim ? 'cut' : claim.literal === undefined ? 'conflict' : 'deduction';
}
