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

export function emptyStats(): SearchStats {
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
