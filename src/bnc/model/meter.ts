import type { Monitor, Watcher } from './monitor.js';
import { addPluginStats, emptyStats, type PluginStats } from './statistics.js';

/** A plug-in at work in a search. */
export interface Enrolled<Plugin> {
  readonly plugin: Plugin;
  readonly stats: PluginStats;
  readonly watcher: Watcher | undefined;
}

/**
 * Effort, in units of about one fixed variable. The search counts this and never time, so one seed gives one search
 * anywhere. What plug-ins cost is kept apart: it counts toward limits, but must not steer the search.
 */
export class Meter {
  readonly stats = emptyStats();
  /** What the engine has spent on anything but fixing variables. */
  engine = 0;
  plugins = 0;

  constructor(readonly monitor?: Monitor) {}

  enrol<Plugin extends { name: string }>(plugin: Plugin): Enrolled<Plugin> {
    const stats = addPluginStats(this.stats, plugin.name);
    return { plugin, stats, watcher: this.monitor?.(plugin, [stats]) };
  }

  searchWork(): number {
    return this.stats.propagations + this.engine;
  }

  work(): number {
    return this.searchWork() + this.plugins;
  }
}
