/**
 * Propagation runs the propagators until none has anything to add. They are listed cheapest first, and a dear one
 * runs only when all before it are silent. Each is told of every literal once, and again when that is undone.
 */
import type { Follower, IncrementalPropagator } from '../model/incremental.js';
import type { Deductions, Propagator } from '../model/model.js';
import { watched, type Watcher } from '../model/monitor.js';
import type { Meter } from '../model/meter.js';
import type { PluginStats } from '../model/statistics.js';
import { CheckedRule } from './checked-rule.js';
import type { Trail } from './trail.js';

interface Running {
  readonly follower: Follower;
  readonly stats: readonly PluginStats[];
  /** How much of the trail it knows. */
  told: number;
}

export class Propagation {
  private readonly running: Running[] = [];

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
  ) {
    trail.beforeUndo.push((length) => this.undo(length));
  }

  /** Starts a propagator, after those that there are. `plugin` is what a monitor knows it as. */
  add<Started extends Follower>(
    propagator: { name: string; start(trail: Trail, rule: CheckedRule): Started },
    plugin: { name: string } = propagator,
  ): Started {
    const { trail, meter } = this;
    const rule = new CheckedRule(trail, meter, propagator.name);
    const watcher = (rule.watcher = meter.monitor?.(plugin, rule.family));
    const { length } = trail;
    const follower = watched(watcher, () => propagator.start(trail, rule));
    if (typeof follower?.propagate !== 'function') {
      throw new RangeError(`The propagator "${propagator.name}" must start an object with a \`propagate\``);
    }
    rule.follower = follower;
    if (watcher?.hear) this.askForReasons(length);
    this.running.push({
      follower: watcher ? this.under(watcher, follower) : follower,
      stats: rule.family,
      told: 0,
    });
    return follower;
  }

  /** Returns false if there is a conflict, which then waits on the trail. */
  run(): boolean {
    const { trail, running } = this;
    for (let next = 0; next < running.length && !trail.conflict;) {
      const propagator = running[next];
      const { told, stats } = propagator;
      const length = (propagator.told = trail.length);
      for (let k = 0; k < stats.length; k++) stats[k].calls++;
      propagator.follower.propagate(told, length);
      next = trail.length > length ? 0 : next + 1;
    }
    return !trail.conflict;
  }

  /** Wrapped here, so that a search with no watcher pays nothing in `run`. */
  private under(watcher: Watcher, follower: Follower): Follower {
    return {
      propagate: (from, to) => {
        watcher.around(() => follower.propagate(from, to));
        if (watcher.hear) this.askForReasons(to);
      },
      undo: (from, to) => watcher.around(() => follower.undo?.(from, to)),
    };
  }

  /** A rule tells its watcher each reason that it gives. */
  private askForReasons(from: number): void {
    const { trail } = this;
    trail.isPeeking = true;
    for (let position = from; position < trail.length; position++) trail.reasonOf(trail.literalAt(position));
    if (trail.conflict) trail.literalsOf(trail.conflict);
    trail.isPeeking = false;
  }

  private undo(length: number): void {
    for (const propagator of this.running) {
      if (propagator.told <= length) continue;
      propagator.follower.undo?.(length, propagator.told);
      propagator.told = length;
    }
  }
}

/** A simple propagator is an incremental one that looks at everything after each change, and gives reasons in full. */
export function asIncremental(simple: Propagator, variables: number): IncrementalPropagator {
  return {
    name: simple.name,
    start(trail, rule) {
      const node: Deductions = {
        isTrue: (literal) => trail.isTrue(literal),
        isFalse: (literal) => trail.isFalse(literal),
        isFree: (variable) => trail.isFree(variable),
        imply: (literal, because) => rule.imply(literal, because),
        fail: (because) => rule.fail(because),
      };
      let hasSeenNode = false;
      return {
        propagate(from, to) {
          if (hasSeenNode && from === to) return;
          hasSeenNode = true;
          rule.spend(variables);
          simple.propagate(node);
        },
        undo: () => void (hasSeenNode = false),
      };
    },
  };
}
