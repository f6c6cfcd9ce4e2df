/** An analysis may search many times, on several boards. One time limit and one node limit cover all of it. */
import { Allowance } from '../../support/allowance.js';
import type { Specs } from '../../support/validation.js';
import { validator } from '../puzzle/errors.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { OPTIONS, resolveSettings, type SolveOptions } from '../solver/options.js';
import { Solver } from '../solver/solver.js';
import { Stopped, type Task } from '../../support/task.js';

/** The options of `solve`, less `plugins` and `minimize`. The limits cover the whole call. */
export type AnalysisOptions = Omit<SolveOptions, 'plugins' | 'minimize'>;

export const STOPPED_MESSAGE = 'The search stopped before it had an answer.';

export class Budget {
  private readonly allowance: Allowance;

  /** Validates the options. `ownOptions` are those that one analysis takes besides. */
  constructor(
    private readonly options: AnalysisOptions,
    ownOptions: Specs = {},
  ) {
    const shared = Object.entries(OPTIONS).filter(([name]) => name !== 'plugins' && name !== 'minimize');
    validator.fields('options', options, { ...Object.fromEntries(shared), ...ownOptions });
    resolveSettings(options);
    this.allowance = new Allowance(options);
  }

  solver(puzzle: Puzzle): Solver {
    return new Solver(puzzle, this.options, undefined, this.allowance);
  }

  /** Ends a slice of work. Throws `Stopped` if the time is up. */
  *pause(): Task<void> {
    yield;
    if (this.allowance.deadline.hasPassed()) throw new Stopped();
  }
}
