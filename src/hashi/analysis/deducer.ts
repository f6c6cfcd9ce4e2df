/**
 * Solves as a player does, with no branching. It puts the solver's own rules on one trail, and lets a harder
 * rule in only when the simpler ones are stuck. The trail then reads as the story of the solution: see steps.ts.
 */
import { literalOf, not, Reasoner } from '../../bnc/zero-one.js';
import type { IncrementalPropagator, Literal, TrailView } from '../../bnc/zero-one.js';
import { BridgeVariables } from '../model/variables.js';
import type { Graph } from '../puzzle/graph.js';
import { deductionRules } from '../rules/index.js';
import type { RuleName } from '../rules/names.js';
import type { Task } from '../../support/task.js';
import { Moves, type Trial } from './moves.js';

/** Simplest first. `connectivity` deduces nothing by itself, but it ends probes. */
const LADDER = [
  'crossing',
  'capacity',
  'just-enough-neighbors',
  'one-unsolved-neighbor',
  'few-neighbors',
  'leftovers',
  'isolation',
  'connectivity',
  'only-exit',
  'parity',
  'surplus',
] as const satisfies readonly RuleName[];

/** A rule of the ladder, which stands for itself and all before it. */
export type Rung = (typeof LADDER)[number];

/** The rungs that a player climbs, one by one. */
export const RUNGS: readonly Rung[] = [
  'few-neighbors',
  'leftovers',
  'isolation',
  'only-exit',
  'parity',
  'surplus',
];

/** The rules above this one walk the whole board each time. */
const LAST_LOCAL_RUNG = 'connectivity';
/** Up to this many islands, such a walk costs too little to be worth putting off. */
const SMALL_BOARD = 1000;
const PROBES_PER_SLICE = 64;

export class Deducer {
  readonly variables: BridgeVariables;
  readonly reasoner: Reasoner;
  readonly trail: TrailView;
  /** For each literal that probing proved. */
  readonly trials: Map<Literal, Trial> | undefined;
  /** Where the position ends on the trail, and the deductions begin. */
  readonly start: number;
  private readonly rulesUpTo = new Map<Rung, IncrementalPropagator[]>();
  private nextProbe = 0;
  private walkedAtWork = 0;

  /** The position must have a solution, so that no deduction ever meets a conflict. */
  constructor(
    readonly graph: Graph,
    position: Iterable<Literal> = [],
    { keepsTrials = true } = {},
  ) {
    this.trials = keepsTrials ? new Map() : undefined;
    this.variables = new BridgeVariables(graph);
    this.reasoner = new Reasoner(this.variables.count);
    this.trail = this.reasoner.trail;
    for (const literal of position) this.reasoner.assert(literal, 'position');
    this.start = this.trail.length;
  }

  /** Whether every edge is decided. */
  isComplete(): boolean {
    return this.trail.length === this.variables.count;
  }

  /** Applies the rules up to this one until they have nothing to add. */
  apply(rung: Rung): void {
    if (!this.reasoner.propagate(this.rules(rung)))
      throw new Error('A fault in the solver: a rule refutes a solution.');
  }

  /** Follows up a new fact. On a large board, the rules that walk all of it wait until the others have cost as much. */
  followUp(): void {
    this.apply(LAST_LOCAL_RUNG);
    if (this.reasoner.work - this.walkedAtWork < this.graph.islandCount - SMALL_BOARD) return;
    this.apply('parity');
    this.walkedAtWork = this.reasoner.work;
  }

  /** Records a literal that no rule gives. */
  assert(literal: Literal, source: 'search' | 'choice'): void {
    this.reasoner.assert(literal, source);
  }

  /**
   * Makes one deduction by probing, or by a rule that was put off. Returns false if a whole round finds none. A value
   * that the solution has can't be refuted, so only the others are tried. Each call goes on where the last ended.
   */
  *probe(solution: ArrayLike<number>, pause: () => Task<void>): Task<boolean> {
    const { trail } = this;
    let probes = 0;
    for (let left = solution.length; left > 0; left--) {
      const variable = this.nextProbe;
      this.nextProbe = (variable + 1) % solution.length;
      if (!trail.isFree(variable)) continue;
      if (probes++ % PROBES_PER_SLICE === 0) yield* pause();
      if (this.refute(not(literalOf(variable, solution[variable])))) return true;
    }
    const before = trail.length;
    this.apply('parity');
    return trail.length > before;
  }

  /** Supposes a literal, and rules it out if the local rules then meet a conflict. Returns whether they did. */
  refute(literal: Literal): boolean {
    return this.reasoner.probe(literal, this.rules(LAST_LOCAL_RUNG), (source, conflict) =>
      this.trials?.set(not(literal), Moves.ofProbe(this, literal, source, conflict)),
    );
  }

  private rules(rung: Rung): IncrementalPropagator[] {
    const rules =
      this.rulesUpTo.get(rung) ??
      deductionRules(this.graph, this.variables, LADDER.slice(0, LADDER.indexOf(rung) + 1)).propagators;
    this.rulesUpTo.set(rung, rules);
    return rules;
  }
}
