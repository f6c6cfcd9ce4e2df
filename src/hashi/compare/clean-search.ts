/** Asks the solver, with no plug-in, for a solution that breaks a claim. If there is none, the claim follows. */
import { one, zero, type Literal, type Row } from '../../bnc/zero-one.js';
import type { Deadline } from '../../support/clock.js';
import type { Bridge, Puzzle } from '../puzzle/puzzle.js';
import { Solver } from '../solver/solver.js';
import { sum } from './statistics.js';

/** A solution that breaks the claim, which has passed the independent checker, or why there is none to show. */
export type Verdict = Bridge[] | 'follows' | 'undecided';

/** The engine lets a row be missed by this much. */
const TOLERANCE = 1e-6;

export class CleanSearch {
  /** One search answers all claims that are clauses, and keeps what it learns. */
  readonly solver: Solver;

  constructor(
    private readonly puzzle: Puzzle,
    private readonly nodeLimit: number,
    private readonly deadline: Deadline,
  ) {
    this.solver = new Solver(puzzle, {});
  }

  /** The claim that these literals never all hold. */
  refuteConflict(literals: readonly Literal[]): Verdict {
    this.solver.search.assume(literals);
    return this.verdictOf(this.solver);
  }

  /** The claim that every solution satisfies the row. */
  refuteRow({ variables, coefficients, lower = -Infinity, upper = Infinity }: Row): Verdict {
    const negated = coefficients.map((coefficient) => -coefficient);
    const verdicts = [
      this.refuteLowerSide(variables, coefficients, lower),
      this.refuteLowerSide(variables, negated, -upper),
    ];
    return verdicts.find(Array.isArray) ?? (verdicts.includes('undecided') ? 'undecided' : 'follows');
  }

  private refuteLowerSide(
    variables: Row['variables'],
    coefficients: Row['coefficients'],
    lower: number,
  ): Verdict {
    // The greatest sum that breaks the side. With fractions, the new row's own tolerance is left room as well.
    const upper = coefficients.every(Number.isInteger)
      ? Math.ceil(lower - TOLERANCE) - 1
      : lower - 3 * TOLERANCE;
    const least = sum(coefficients.filter((coefficient) => coefficient < 0));
    if (least > upper) return 'follows';
    // Where only the least sum breaks it, the side is a clause.
    if (coefficients.every((coefficient) => least + Math.abs(coefficient) > upper)) {
      return this.refuteConflict(
        variables.map((variable, k) => (coefficients[k] < 0 ? one : zero)(variable)),
      );
    }
    const row = { variables, coefficients, upper };
    return this.verdictOf(
      new Solver(this.puzzle, { adaptModel: (model) => ({ ...model, rows: [...(model.rows ?? []), row] }) }),
    );
  }

  private verdictOf(solver: Solver): Verdict {
    const status = solver.run({ nodes: this.nodeLimit - 1, timeMs: this.deadline.leftMs() });
    return status === 'solution' ? solver.solution() : status === 'exhausted' ? 'follows' : 'undecided';
  }
}
