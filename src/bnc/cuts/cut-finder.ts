/**
 * Asks the plug-ins for cuts. Separators see fractional points and only help. Lazy constraints see would-be
 * solutions and are part of the model, so their rows are enforced by propagation as well as in the LP.
 */
import type { Listener, DerivedRow } from '../model/events.js';
import type { LazyConstraint, Model, NodeLp, Separator } from '../model/model.js';
import { watched } from '../model/monitor.js';
import type { CutFamily } from '../model/options.js';
import {
  toleranceOf,
  violation,
  withBothSides,
  withoutInfiniteSides,
  type FullRow,
  type Row,
} from '../model/rows.js';
import type { Enrolled, Meter } from '../model/meter.js';
import type { PluginStats } from '../model/statistics.js';
import { countOf, validateRow } from '../model/validation.js';
import { CutPool } from './pool.js';

/** A family's cuts are not worth a row unless they cut off the point by `leastDepth`. */
export type Families = Readonly<Partial<Record<CutFamily, Separator & { leastDepth?: number }>>>;

/** A general family is given up after so many rounds in a row that find nothing. */
const MOST_MISSES = 2;
/** There is no end of shallow general cuts, and each slows the LP. */
const LEAST_DEPTH = 0.02;

export class CutFinder {
  private pool: CutPool | undefined = undefined;
  /** Where the cuts came from, by their lists of variables. Kept only for a listener. */
  private readonly origins: WeakMap<Row['variables'], DerivedRow['origin']> | undefined;
  private readonly own: Enrolled<Separator>[];
  private readonly general: (Enrolled<NonNullable<Families[CutFamily]>> & { misses: number })[];
  private readonly lazyConstraints: Enrolled<LazyConstraint>[];

  constructor(
    private readonly meter: Meter,
    private readonly model: Model,
    families: readonly NonNullable<Families[CutFamily]>[],
    private readonly listener: Listener | undefined,
  ) {
    const counted = <Plugin extends { name: string }>(plugin: Plugin) => meter.enrol(plugin);
    this.origins = listener && new WeakMap();
    this.own = model.separators?.map(counted) ?? [];
    this.general = families.map((family) => ({ ...counted(family), misses: 0 }));
    this.lazyConstraints = model.lazyConstraints?.map(counted) ?? [];
  }

  /** One round. The general families cost too much to be worth it below the root. */
  separate(point: ArrayLike<number>, lp: NodeLp, atRoot: boolean): FullRow[] {
    const pool = (this.pool ??= new CutPool());
    const ask = (separator: Enrolled<Separator>, leastDepth?: number) => {
      const found = watched(separator.watcher, () => separator.plugin.separate(point, lp));
      const rows = this.keepViolated(found, separator, point);
      for (const row of rows) pool.add(row, separator.stats, leastDepth);
      return rows.length > 0;
    };
    for (const separator of this.own) ask(separator);
    for (const family of atRoot ? this.general : []) {
      if (family.misses < MOST_MISSES)
        family.misses = ask(family, family.plugin.leastDepth ?? LEAST_DEPTH) ? 0 : family.misses + 1;
    }
    return pool.select(point).map((cut) => {
      if (cut.isNew) this.announce(cut.row, cut.stats, point);
      cut.isNew = false;
      return cut.row;
    });
  }

  checkLazyConstraints(values: ArrayLike<number>): FullRow[] {
    const all: FullRow[] = [];
    for (const constraint of this.lazyConstraints) {
      const { plugin, stats, watcher } = constraint;
      const rows = watched(watcher, () => plugin.check(values));
      const cuts = this.keepViolated(rows, constraint, values);
      // It has objected to the values, so they can't be accepted, and yet nothing cuts them off.
      if (rows.length > 0 && cuts.length === 0)
        throw new RangeError(
          `The lazy constraint "${stats.name}" returned only rows that the values satisfy`,
        );
      for (const cut of cuts) {
        this.announce(cut, stats, values);
        all.push(cut);
      }
    }
    return all;
  }

  private keepViolated(
    rows: readonly DerivedRow[],
    { stats, watcher }: Enrolled<unknown>,
    point: ArrayLike<number>,
  ): FullRow[] {
    const variables = countOf(this.model);
    const answer: unknown = rows;
    if (!Array.isArray(answer)) throw new TypeError(`The plug-in "${stats.name}" must return a list of rows`);
    stats.calls++;
    this.meter.plugins += variables >> 1;
    for (const row of rows) {
      validateRow(row, variables, `A cut of "${stats.name}"`);
      watcher?.hear?.({ source: stats.name, isBelowRoot: this.meter.stats.nodes > 1, row });
      this.origins?.set(row.variables, row.origin);
    }
    return rows.map(withBothSides).filter((row) => violation(row, point) > toleranceOf(row));
  }

  private announce(row: FullRow, stats: PluginStats, point: ArrayLike<number>): void {
    stats.cuts++;
    const number = ++this.meter.stats.cuts;
    if (!this.listener) return;
    row.name ??= `cut ${number}`;
    this.listener({
      type: 'cut',
      source: stats.name,
      row: withoutInfiniteSides(row),
      point: Array.from(point),
      origin: this.origins?.get(row.variables)?.(),
    });
  }
}
