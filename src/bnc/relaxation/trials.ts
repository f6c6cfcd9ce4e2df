/** What a plug-in may do with the LP of a node: read it, and try things out on it. Nothing that it tries is kept. */
import type { LpStatus } from '../../lp/index.js';
import type { Listener } from '../model/events.js';
import { variableOf, type Literal } from '../model/literal.js';
import type { Domains, NodeLp, WeightedRow } from '../model/model.js';
import type { Row } from '../model/rows.js';
import type { Propagation } from '../propagation/propagation.js';
import type { Trail } from '../propagation/trail.js';
import type { Relaxation } from './relaxation.js';

export class Trials implements NodeLp {
  readonly objective: number;
  readonly fractional: readonly number[];
  private readonly supposed: Literal[] = [];
  private restoreBasis: (() => void) | undefined = undefined;
  /** Whether the LP has left the node's bounds, and its basis. */
  private hasStrayed = false;

  constructor(
    private readonly trail: Trail,
    readonly domains: Domains,
    private readonly propagation: Propagation,
    private readonly relaxation: Relaxation,
    readonly cutoff: number,
    private readonly listener: Listener | undefined,
  ) {
    this.objective = relaxation.objective();
    this.fractional = relaxation.fractional;
  }

  get rootLength(): number {
    return this.trail.endOfLevel(0);
  }

  rows(): Row[] {
    return this.relaxation.rows.inLp.map(({ row }) => row);
  }

  modelRows(): Row[] {
    return this.relaxation.rows.ofModel.map(({ row }) => row);
  }

  tableauRow(variable: number): WeightedRow[] {
    return this.relaxation
      .tableauRow(variable)
      .map(({ entry, multiplier }) => ({ row: entry.row, multiplier }));
  }

  suppose(literal: Literal): boolean {
    const { trail } = this;
    if (trail.truthOf(literal) === undefined)
      throw new RangeError(`A plug-in supposed ${literal}, which is no literal`);
    if (trail.isFalse(literal)) return false;
    trail.openLevel();
    this.supposed.push(literal);
    if (trail.isFree(variableOf(literal))) trail.decide(literal);
    if (this.propagation.run()) return true;
    this.retract();
    return false;
  }

  retract(): void {
    if (this.supposed.pop() === undefined) return;
    this.trail.undoTo(this.trail.level - 1);
    if (this.supposed.length > 0 || !this.hasStrayed) return;
    this.relaxation.moveTo(this.trail.level);
    this.restoreBasis?.();
    this.hasStrayed = false;
  }

  solve(pivots: number): { objective: number; point(): ArrayLike<number> | undefined } {
    const { relaxation } = this;
    if (this.supposed.length === 0) return { objective: this.objective, point: () => relaxation.point };
    this.restoreBasis ??= relaxation.saveBasis();
    this.hasStrayed = true;
    relaxation.moveTo(this.trail.level);
    let status: LpStatus;
    const solve = () => {
      status = relaxation.solve(pivots);
      const objective = status === 'infeasible' ? Infinity : Math.max(relaxation.objective(), this.objective);
      this.listener?.({ type: 'trial', supposed: [...this.supposed], objective });
      return objective;
    };
    const objective = solve();
    const point = () => {
      for (; status === 'optimal'; solve()) {
        const values = relaxation.peekAtPoint();
        if (!relaxation.rows.addViolatedBy(values)) return values;
      }
      return undefined;
    };
    return { objective, point };
  }

  /** Calls a plug-in, and takes back whatever it leaves supposed. */
  lend<Answer>(ask: (lp: NodeLp) => Answer): Answer {
    const answer = ask(this);
    while (this.supposed.length > 0) this.retract();
    return answer;
  }
}
