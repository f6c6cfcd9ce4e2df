/** One puzzle, its model and its search. Solving, counting, hints and traces all drive the engine through this. */
import { bestBound, depthFirst, plunging, ZeroOneSearch } from '../../bnc/zero-one.js';
import type { Limits, Listener, Model, ProbingTime, SearchStatus } from '../../bnc/zero-one.js';
import { Allowance } from '../../support/allowance.js';
import { now } from '../../support/clock.js';
import { describeBoard } from '../model/board.js';
import { FRACTIONAL_SUBTOUR, SUBTOUR } from '../model/subtour-cuts.js';
import { BridgeVariables } from '../model/variables.js';
import { findViolations } from '../puzzle/checker.js';
import { Graph } from '../puzzle/graph.js';
import type { Bridge, Puzzle } from '../puzzle/puzzle.js';
import { buildModel } from './model.js';
import { resolveSettings, type Settings, type SolveOptions } from './options.js';
import type { Bounds, Result, Stats } from './result.js';

const NODE_SELECTORS = { 'depth-first': depthFirst, 'best-bound': bestBound, plunging };

interface SolverOptions extends SolveOptions {
  /** Changes the model before it is searched. */
  adaptModel?: (model: Model) => Model;
}

export class Solver {
  readonly graph: Graph;
  readonly variables: BridgeVariables;
  readonly search: ZeroOneSearch;
  readonly minimizes: boolean;
  private readonly startedAt = now();

  /** The caller has validated the puzzle and the options. Several solvers may share an allowance. */
  constructor(
    puzzle: Puzzle,
    options: SolverOptions,
    listener?: Listener,
    readonly allowance = new Allowance(options),
  ) {
    const settings = resolveSettings(options);
    this.minimizes = settings.minimize !== undefined;
    this.graph = new Graph(puzzle);
    this.variables = new BridgeVariables(this.graph);
    const plugins = options.plugins?.(describeBoard(this.graph, this.variables)) ?? {};
    const model = buildModel(this.graph, this.variables, settings, plugins);
    this.search = new ZeroOneSearch(options.adaptModel?.(model) ?? model, {
      lpSchedule: settings.lpSchedule,
      lpBackend: options.lpBackend,
      learning: settings.learning,
      nodeSelector: NODE_SELECTORS[settings.nodeSelection],
      branching: settings.branching,
      probing: probingTimeOf(settings),
      cuts: settings.cuts ?? [],
      heuristics: settings.heuristics?.filter((name) => name !== 'alternating-paths') ?? [],
      reducedCostFixing: settings.reducedCostFixing ?? false,
      tightening: false,
      seed: options.seed,
      listener,
    });
  }

  /**
   * Searches on to the next solution, or when minimising to the best. It pauses at the limits of the options, or at
   * these if they come first. With limits, it also pauses at each solution on the way to the best.
   */
  run(limits?: Limits): SearchStatus {
    const { search, allowance } = this;
    let status = allowance.run(search, limits);
    if (!this.minimizes) return status;
    for (; status === 'solution'; status = limits ? 'paused' : allowance.run(search)) this.solution();
    return status === 'exhausted' && search.values ? 'solution' : status;
  }

  /** The solution that the search just found, once the independent checker has passed it. */
  solution(): Bridge[] {
    const { graph, variables } = this;
    const values = this.search.values ?? [];
    const bridges = graph.bridges((edge) => variables.x(edge, values));
    const violation = findViolations(graph.puzzle, bridges).at(0);
    if (violation) throw new Error(`A fault in the solver: its answer breaks the rule "${violation.rule}".`);
    return bridges;
  }

  result(outcome: SearchStatus): Result {
    const status = outcome === 'solution' ? 'solved' : outcome === 'exhausted' ? 'infeasible' : 'stopped';
    const hasSolution = status === 'solved' || (this.minimizes && this.search.values);
    const bridges = hasSolution ? this.solution() : [];
    const stats = this.stats();
    return this.minimizes ? { status, bridges, ...this.bounds(), stats } : { status, bridges, stats };
  }

  bounds(): Bounds {
    if (!this.minimizes) return {};
    const { values, objective, bound, gap } = this.search;
    return values ? { objective, bound, gap } : bound < Infinity ? { bound } : {};
  }

  /** A snapshot of the statistics. */
  stats(): Stats {
    const { nodes, conflicts, lpSolves, lpPivots, propagations, restarts } = this.search.stats;
    const plugins = this.search.stats.plugins.map((row) => ({ ...row }));
    let cuts = 0;
    for (const row of plugins) if (row.name === SUBTOUR || row.name === FRACTIONAL_SUBTOUR) cuts += row.cuts;
    const edges = this.graph.edgeCount;
    const edgesDecidedAtRoot = this.countEdgesDecidedAtRoot();
    const timeMs = now() - this.startedAt;
    return {
      timeMs,
      nodes,
      conflicts,
      cuts,
      lpSolves,
      lpPivots,
      propagations,
      restarts,
      edges,
      edgesDecidedAtRoot,
      plugins,
    };
  }

  private countEdgesDecidedAtRoot(): number {
    const { graph, variables } = this;
    const { root, node } = this.search;
    if (node.endOfLevel(0) === variables.count && this.search.stats.nodes === 1) return graph.edgeCount;
    let decided = 0;
    for (let edge = 0; edge < graph.edgeCount; edge++) if (variables.isDecided(root, edge)) decided++;
    return decided;
  }
}

function probingTimeOf({ rules }: Settings): ProbingTime | undefined {
  if (rules.includes('probing')) return 'first';
  return rules.includes('late-probing') ? 'late' : undefined;
}
