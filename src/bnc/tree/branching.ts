/**
 * Where to split a node, and which side to try first. The model's own rule is asked first.
 *
 * If the LP's point is fractional, the variable is a fractional one, so that both children lose that point. If not,
 * it is one of recent conflicts, or else the next of the sweep.
 */
import type { IntList } from '../../support/int-list.js';
import { Vsids } from '../learning/vsids.js';
import { variableOf, type Literal } from '../model/literal.js';
import type { BranchingRule, Model, NodeLp } from '../model/model.js';
import { watched } from '../model/monitor.js';
import type { Branching } from '../model/options.js';
import type { Enrolled, Meter } from '../model/meter.js';
import { FREE, type Trail } from '../propagation/trail.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';
import type { Solved } from '../relaxation/bounding.js';
import { firstChild } from './reliability-branching.js';
import { isRefinement, noise, Sweeper } from './sweep.js';

export class Brancher {
  /** Made at the first conflict, which many searches never have. */
  private vsids: Vsids | undefined = undefined;
  /** Made at the first branch, for the same reason. */
  private made: Sweeper | undefined = undefined;
  private readonly plugins: Enrolled<BranchingRule>[] = [];
  /** The levels up to this one were all opened by the sweep. */
  private sweptLevels = Infinity;

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
    private readonly domains: ZeroOneDomains,
    private readonly model: Model,
    private readonly rule: Branching,
    private readonly seed: number,
    builtIn: BranchingRule | undefined,
  ) {
    for (const plugin of [model.branchingRule, builtIn]) if (plugin) this.plugins.push(meter.enrol(plugin));
  }

  get sweeper(): Sweeper {
    return (this.made ??= new Sweeper(this.trail, this.model, this.seed, this.domains.count));
  }

  /** The literal to try first. Some integer must have more than one value left. */
  choose(solved: Solved | undefined): Literal {
    const { sweeper } = this;
    if (this.trail.level <= this.sweptLevels) this.sweptLevels = Infinity;
    for (const plugin of this.plugins) {
      const chosen = this.ask(plugin, solved);
      if (chosen !== undefined) return chosen;
    }
    if (solved) sweeper.aimAt(solved.point);
    if (solved?.lp.fractional.length) return this.chooseFractional(solved);
    const variable = this.mostActive() ?? sweeper.nextVariable();
    return variable === undefined ? this.domains.split() : sweeper.firstTry(variable);
  }

  noteGain(literal: Literal, value: number, gain: number): void {
    for (const { plugin, watcher } of this.plugins)
      watched(watcher, () => plugin.observe?.(literal, value, gain));
  }

  noteConflict(involved: IntList): void {
    if (this.rule !== 'activity') return;
    if (!this.vsids) this.trail.beforeUndo.push((length) => this.offerAgain(length));
    (this.vsids ??= new Vsids(this.domains.count)).bump(involved);
  }

  /**
   * Returns the level to restart from. If the model forgets its scores, the sweep would take the same decisions again, so
   * its levels can stay.
   */
  restart(): number {
    if (!this.model.forgetsActivity) return 0;
    const level = this.sweptLevels;
    this.vsids?.forget();
    this.sweptLevels = Infinity;
    return level;
  }

  private offerAgain(length: number): void {
    const { trail, vsids } = this;
    for (let position = length; vsids && position < trail.length; position++)
      vsids.offer(variableOf(trail.literalAt(position)));
  }

  private mostActive(): number | undefined {
    const { trail, vsids } = this;
    while (vsids && !vsids.isEmpty()) {
      const variable = vsids.takeHighest();
      if (!trail.isFree(variable)) continue;
      this.leaveSweep();
      const main = this.model.branchAfter?.(variable) ?? variable;
      return trail.isFree(main) ? main : variable;
    }
    return undefined;
  }

  private chooseFractional({ point, lp: { fractional } }: Solved): Literal {
    const early = fractional.filter((variable) => !isRefinement(variable, this.model));
    let best = 0;
    let bestScore = -Infinity;
    for (const variable of this.sweeper.inOrder(early.length > 0 ? early : fractional)) {
      const score = this.score(variable, point[variable]) + 1e-3 * noise(variable, this.seed);
      if (score <= bestScore) continue;
      best = variable;
      bestScore = score;
    }
    this.leaveSweep();
    const nearest = point[best] - Math.floor(point[best]) > 0.499 ? 1 : 0;
    return firstChild(this.domains, best, point[best], this.sweeper.guess(best, nearest));
  }

  private score(variable: number, value: number): number {
    if (this.rule === 'activity') return this.vsids?.scores[variable] ?? 0;
    // Rounding makes true ties of values that differ only by the LP's noise.
    return this.rule === 'in-order' ? -variable : Math.round(1e6 * Math.abs(value - Math.round(value)));
  }

  private ask(
    { plugin, stats, watcher }: Enrolled<BranchingRule>,
    solved: Solved | undefined,
  ): Literal | undefined {
    const { trail } = this;
    stats.calls++;
    this.meter.plugins += trail.variables;
    const choose = (lp?: NodeLp) => watched(watcher, () => plugin.choose(trail, solved?.point, lp));
    const literal = solved ? solved.lp.lend(choose) : choose();
    if (literal === undefined) return undefined;
    if (trail.truthOf(literal) !== FREE) {
      throw new RangeError(`The branching rule "${stats.name}" chose ${literal}, which is no free literal`);
    }
    this.leaveSweep();
    return literal;
  }

  private leaveSweep(): void {
    this.sweptLevels = Math.min(this.sweptLevels, this.trail.level);
  }
}
