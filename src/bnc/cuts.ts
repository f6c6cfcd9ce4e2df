/**
 * Asks the plug-ins for cuts. Separators see fractional points and only help. Lazy constraints see would-be
 * solutions and are part of the model, so their rows are enforced by propagation as well as in the LP.
 */
import type { Listener } from './events.js';
import type { Model, Row } from './model.js';
import { isViolated, validateRow } from './rows.js';
import { addPluginStats, type PluginStats } from './statistics.js';
import type { Trail } from './trail.js';

interface Finder {
  readonly stats: PluginStats;
  readonly find: (point: ArrayLike<number>) => readonly Row[];
}

export class Cuts {
  private readonly separators: Finder[];
  private readonly lazyConstraints: Finder[];

  constructor(
    private readonly trail: Trail,
    { separators = [], lazyConstraints = [] }: Model,
    private readonly listener: Listener | undefined,
  ) {
    const finder = (name: string, find: Finder['find']) => ({
      stats: addPluginStats(trail.stats, name),
      find,
    });
    this.separators = separators.map((plugin) => finder(plugin.name, (point) => plugin.separate(point)));
    this.lazyConstraints = lazyConstraints.map((plugin) =>
      finder(plugin.name, (point) => plugin.check(point)),
    );
  }

  separate(point: ArrayLike<number>): Row[] {
    return this.violatedRows(this.separators, point);
  }

  checkLazyConstraints(values: ArrayLike<number>): Row[] {
    return this.violatedRows(this.lazyConstraints, values);
  }

  private violatedRows(finders: Finder[], point: ArrayLike<number>): Row[] {
    const { trail } = this;
    const rows: Row[] = [];
    for (const { stats, find } of finders) {
      stats.calls++;
      trail.extraWork += trail.variables >> 1;
      for (const row of find(point)) {
        validateRow(row, trail.variables, `A cut of "${stats.name}"`);
        if (!isViolated(row, point)) continue;
        stats.cuts++;
        trail.stats.cuts++;
        rows.push(row);
        this.listener?.({ type: 'cut', source: stats.name, row, point: Array.from(point) });
      }
    }
    return rows;
  }
}
