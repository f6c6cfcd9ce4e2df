/** Keeps one LP in step with the search: builds it when it is first wanted, moves it from node to node, and ages its rows. */
import { tighten } from '../cuts/tightening.js';
import type { Model } from '../model/model.js';
import type { Settings } from '../model/options.js';
import { withBothSides, withoutInfiniteSides, type FullRow } from '../model/rows.js';
import type { Meter } from '../model/meter.js';
import { addPluginStats } from '../model/statistics.js';
import { validateRow } from '../model/validation.js';
import type { Trail } from '../propagation/trail.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';
import { Relaxation } from './relaxation.js';

const SOLVES_BETWEEN_AGEING = 200;
const MOST_WAITING_CUTS = 10_000;
/** With an objective, the LP is built anew when the root has left only this share of its columns free. */
const SHRINKAGE = 0.7;
const MOST_SAVED_ROWS = 2_000_000;
const NOWHERE = -1;

export class Upkeep {
  relaxation: Relaxation | undefined = undefined;
  /** Leads to the basis of the node's parent, until the node's first solve. */
  restoreBasis: (() => void) | undefined = undefined;
  /** The trail's length when the LP was last moved to it. */
  private movedAt = NOWHERE;
  private readonly tighten: typeof tighten | undefined;
  private isOutdated = false;
  private fixedWhenBuilt = 0;
  private solvesSinceAgeing = 0;
  private cutsSinceSolve = 0;

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
    private readonly domains: ZeroOneDomains,
    private readonly model: Model,
    private readonly settings: Settings,
    private costs: readonly number[] | undefined,
  ) {
    if (settings.tightening) this.tighten = this.countedTightening();
  }

  /** Whether the LP has the bounds of the trail up to this level. */
  isAt(level: number): boolean {
    return this.movedAt === this.trail.endOfLevel(level);
  }

  undo(length: number): void {
    if (length < this.movedAt) this.movedAt = NOWHERE;
  }

  /** The LP to use now. It may still have rows to load. */
  prepare(): Relaxation {
    const { trail, meter, domains, settings, relaxation: old } = this;
    if (old && !this.isOutdated && !this.hasShrunk()) return old;
    const rows = rowsOf(this.model, domains.count);
    this.relaxation = new Relaxation(
      trail,
      meter,
      domains,
      settings.lpBackend,
      this.costs,
      rows,
      this.tighten,
    );
    this.movedAt = NOWHERE;
    this.isOutdated = false;
    this.fixedWhenBuilt = trail.endOfLevel(0);
    for (const cut of old?.rows.cuts.values() ?? []) this.relaxation.rows.addCut(cut);
    return this.relaxation;
  }

  /** An unbounded LP has no optimum to guide the search. Without its costs, it still leads to a solution. */
  dropCosts(): void {
    this.costs = undefined;
    this.isOutdated = true;
  }

  moveTo(relaxation: Relaxation, level: number): void {
    if (this.solvesSinceAgeing >= SOLVES_BETWEEN_AGEING) {
      this.solvesSinceAgeing = 0;
      relaxation.rows.removeIdle();
    }
    relaxation.moveTo(level);
    this.restoreBasis?.();
    this.restoreBasis = undefined;
    this.movedAt = this.trail.endOfLevel(level);
  }

  /** Deductions at this node that the optimal point agrees with leave it optimal, so the LP follows them with no solve. */
  followDeductions(point: Float64Array): void {
    const { trail, domains, movedAt } = this;
    if (movedAt === NOWHERE || (trail.level > 0 && movedAt <= trail.endOfLevel(trail.level - 1))) return;
    let position = movedAt;
    while (position < trail.length && domains.truthAt(trail.literalAt(position), point) === 1) position++;
    if (position < trail.length || position === movedAt || this.hasShrunk()) return;
    this.relaxation?.moveTo(trail.level);
    this.movedAt = position;
  }

  addCuts(rows: readonly FullRow[]): void {
    // Only solves age the rows, so an LP that lies idle would pile up cuts for ever.
    for (const row of rows) if (this.cutsSinceSolve++ < MOST_WAITING_CUTS) this.relaxation?.rows.addCut(row);
  }

  noteSolve(): void {
    this.solvesSinceAgeing++;
    this.cutsSinceSolve = 0;
  }

  /** Saves none once the bases of the open nodes would take too much memory. */
  saveBasis(openNodes: number): (() => void) | undefined {
    const { relaxation } = this;
    const fits = relaxation && openNodes * relaxation.rows.inLp.length < MOST_SAVED_ROWS;
    return fits ? relaxation.saveBasis() : undefined;
  }

  private hasShrunk(): boolean {
    const { trail, domains, relaxation } = this;
    const columns = relaxation?.variableAt.length ?? 0;
    if (!this.costs || columns - (trail.endOfLevel(0) - this.fixedWhenBuilt) >= SHRINKAGE * columns)
      return false;
    // Not every literal fixes a variable, so count.
    const root = trail.endOfLevel(0);
    const isFree = (variable: number) => domains.lower(variable, root) < domains.upper(variable, root);
    const free = relaxation?.variableAt.filter(isFree).length ?? 0;
    this.fixedWhenBuilt = root - (columns - free);
    return free < SHRINKAGE * columns;
  }

  private countedTightening(): typeof tighten {
    const stats = addPluginStats(this.meter.stats, 'tightening');
    return (row, slop) => {
      const tightened = tighten(row, slop);
      stats.calls++;
      if (tightened === row) return row;
      stats.deductions++;
      tightened.name = row.name;
      const [before, after] = [row, tightened].map(withoutInfiniteSides);
      this.settings.listener?.({ type: 'tightened', before, row: after });
      return tightened;
    };
  }
}

function* rowsOf({ rows = [], relaxedRows }: Model, variables: number): Generator<FullRow> {
  for (const row of rows) yield withBothSides(row);
  for (const row of relaxedRows?.() ?? []) {
    validateRow(row, variables, 'A row of relaxedRows');
    yield withBothSides(row);
  }
}
