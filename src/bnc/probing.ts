/**
 * Probing tries a value and propagates. If that ends in a conflict, the opposite value holds. It costs a whole
 * propagation for each literal, so it is done only before the first branch, and until a full round finds nothing.
 */
import type { ConflictAnalysis } from './conflict-analysis.js';
import { IntList } from './int-list.js';
import { not, variableOf, type Literal } from './literal.js';
import type { Propagation } from './propagation.js';
import type { Cause, Trail } from './trail.js';

export class Probing {
  private readonly cause: Cause;
  private readonly conflict = new IntList();
  private next: Literal = 0;
  private leftInRound = 0;

  constructor(
    private readonly trail: Trail,
    private readonly propagation: Propagation,
    private readonly analysis: ConflictAnalysis,
  ) {
    this.cause = trail.addCause('probing');
    this.startRound();
  }

  startRound(): void {
    this.leftInRound = 2 * this.trail.variables;
  }

  isDue(): boolean {
    return this.leftInRound > 0;
  }

  /** Probes the next literal. */
  step(): void {
    const { trail, conflict } = this;
    const { level } = trail;
    const literal = this.next;
    this.next = (literal + 1) % (2 * trail.variables);
    this.leftInRound--;
    trail.extraWork++;
    if (!trail.isFree(variableOf(literal))) return;

    this.cause.stats.calls++;
    trail.openLevel();
    trail.decide(literal);
    if (this.propagation.run()) return trail.undoTo(level);

    trail.takeConflict(conflict);
    const because = this.analysis.traceBack(conflict, level).filter((source) => source !== literal);
    trail.undoTo(level);
    trail.imply(not(literal), this.cause, trail.store(because));
    this.startRound();
  }
}
