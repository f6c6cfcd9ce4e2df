/**
 * When the primal heuristics run. Each is asked before the first branch, and waits for more nodes after each call that
 * brings nothing. So one that finds solutions runs often, and one that doesn't soon costs next to nothing.
 */
import type { Domains, Heuristic, Model, NodeLp } from '../model/model.js';
import { watched } from '../model/monitor.js';
import type { HeuristicName } from '../model/options.js';
import type { Enrolled, Meter } from '../model/meter.js';
import type { Trail } from '../propagation/trail.js';
import type { Solved } from '../relaxation/bounding.js';
import { diving } from './diving.js';
import { rounding } from './rounding.js';

const BUILT_IN: Readonly<Record<HeuristicName, Heuristic>> = { rounding, diving };
const BACK_OFF = 1.3;
/** Diving waits while it has done more than this share of all work, and more than a small model ever needs. */
const MOST_SHARE = 0.15;
const FREE_WORK = 100_000;

export interface Turn extends Enrolled<Heuristic> {
  /** In nodes. */
  wait: number;
  dueAt: number;
  /** What it has cost in LPs and propagation. */
  work: number;
}

export class HeuristicSchedule {
  private readonly turns: Turn[] = [];

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
    private readonly domains: Domains,
    { heuristics = [] }: Model,
    builtIn: readonly HeuristicName[],
  ) {
    for (const heuristic of heuristics.concat(builtIn.map((name) => BUILT_IN[name]))) {
      const { plugin, stats, watcher } = meter.enrol(heuristic);
      stats.solutions = 0;
      this.turns.push({ plugin, stats, watcher, wait: 1, dueAt: 0, work: 0 });
    }
  }

  due(): Turn | undefined {
    const { nodes } = this.meter.stats;
    for (const turn of this.turns) if (turn.dueAt <= nodes && !this.hasOverspent(turn)) return turn;
    return undefined;
  }

  /** The values that the heuristic proposes. Nothing is known of them but that each is of its variable's kind. */
  ask(turn: Turn, solved: Solved | undefined): ArrayLike<number> | undefined {
    const { trail, meter, domains } = this;
    const { plugin, stats, watcher } = turn;
    turn.dueAt = meter.stats.nodes + (turn.wait *= BACK_OFF);
    stats.calls++;
    meter.plugins += trail.variables >> 1;
    turn.work -= meter.searchWork();
    const propose = (lp?: NodeLp) => watched(watcher, () => plugin.propose(solved?.point, trail, lp));
    const values = solved ? solved.lp.lend(propose) : propose();
    turn.work += meter.searchWork();
    if (values === undefined) return undefined;
    const fits = (value: number, variable: number) =>
      domains.isBinary(variable)
        ? value === 0 || value === 1
        : (domains.isInteger(variable) ? Number.isInteger : Number.isFinite)(value);
    if (values?.length === domains.count && Array.from(values).every(fits)) return values;
    const kind = domains.areAllBinary ? '0 or 1' : 'a number, whole where it must be,';
    throw new RangeError(
      `The heuristic "${stats.name}" must return ${kind} for each of the ${domains.count} variables, or undefined`,
    );
  }

  reward(turn: Turn): void {
    turn.stats.solutions = (turn.stats.solutions ?? 0) + 1;
    turn.wait = Math.max(turn.wait / BACK_OFF ** 4, 1);
  }

  private hasOverspent({ plugin, work }: Turn): boolean {
    return plugin === diving && work > FREE_WORK + MOST_SHARE * this.meter.searchWork();
  }
}
