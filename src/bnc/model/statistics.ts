import type { Monitor, Watcher } from './monitor.js';

/** What a search has done so far. Every figure counts work, so it is the same on every machine. */
export interface SearchStats {
  /** The root, and every branch taken. */
  nodes: number;
  /** Dead ends, whether propagation or the LP found them. */
  conflicts: number;
  /** Rows added by separators and lazy constraints. */
  cuts: number;
  lpSolves: number;
  lpPivots: number;
  /** Variables fixed, by any means. */
  propagations: number;
  restarts: number;
  plugins: PluginStats[];
}

/** One plug-in's share of a search. */
export interface PluginStats {
  name: string;
  calls: number;
  deductions: number;
  conflicts: number;
  cuts: number;
  /** Only a heuristic has this: how many of its proposals were accepted. */
  solutions?: number;
}

function emptyStats(): SearchStats {
  return {
    nodes: 1,
    conflicts: 0,
    cuts: 0,
    lpSolves: 0,
    lpPivots: 0,
    propagations: 0,
    restarts: 0,
    plugins: [],
  };
}

/** Gives a plug-in its row of statistics. */
export function addPluginStats(stats: SearchStats, name: string): PluginStats {
  const row = { name, calls: 0, deductions: 0, conflicts: 0, cuts: 0 };
  stats.plugins.push(row);
  return row;
}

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
