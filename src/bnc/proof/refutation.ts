/** One proof from start to end: that a problem has no solution, or none that is better than a given one. */
import { gcd } from '../../verify/fraction.js';
import { valueAt, type Constraint, type Statement } from '../../verify/statement.js';
import type { Listener } from '../model/events.js';
import type { Variable } from '../model/model.js';
import type { Row } from '../model/rows.js';
import type { Subject } from './lemmas.js';
import { Recorder } from './recorder.js';
import type { Step } from './steps.js';
import { writeVipr } from './vipr.js';

type Origin = ReturnType<Subject['originOf']>;

export class Refutation {
  /** For the search, which must have the options of `PROVABLE`, and get its rows from here. */
  readonly listener: Listener;
  private readonly recorder: Recorder;
  /** The search keeps a row's list of variables as it was given. */
  private readonly origins = new WeakMap<Row['variables'], Origin>();
  private best: { values: readonly bigint[]; unit: bigint; better: Step } | undefined = undefined;

  /** `cutOf` states a row that a lazy constraint or a separator has made. A variable with no bound is a `MissingBound`. */
  constructor(
    private readonly statement: Statement,
    further?: Required<Pick<Subject, 'explain'>> & { cutOf(row: Row): Constraint },
  ) {
    const originOf = (row: Row) => {
      if (further && !this.origins.has(row.variables))
        this.origins.set(row.variables, { constraint: further.cutOf(row), factor: 1 });
      return this.origins.get(row.variables) as Origin;
    };
    this.recorder = new Recorder({ statement, originOf, explain: further?.explain.bind(further) });
    this.listener = this.recorder.listener;
  }

  /** The variables as the search takes them, with the bounds that are proved so far. */
  variablesForSearch(): Variable[] {
    const { bounds } = this.recorder.lemmas;
    return this.statement.variables.map((_, k) => ({
      lower: Number(bounds.lower(k)),
      upper: Number(bounds.upper(k)),
      integer: true,
    }));
  }

  /** A stated row as the search takes it, in the size that it had before it was made whole. */
  forSearch(constraint: Constraint, factor = 1 / Number(constraint.scale ?? 1n)): Row {
    const { sense, variables } = constraint;
    const side = Number(constraint.side) * factor;
    this.origins.set(variables, { constraint, factor });
    return {
      variables,
      coefficients: constraint.coefficients.map((coefficient) => Number(coefficient) * factor),
      lower: sense === 'L' ? -Infinity : side,
      upper: sense === 'G' ? Infinity : side,
    };
  }

  /** Assumes that a solution is better than these values, by at least the step in which the objective goes. */
  demandBetterThan(values: readonly bigint[]): { constraint: Constraint; row: Row } {
    const { lemmas } = this.recorder;
    const { objective } = this.statement;
    const unit = objective.coefficients.reduce((divisor, each) => gcd(each, divisor), 0n) || 1n;
    const constraint: Constraint = {
      name: '',
      variables: objective.variables.slice(),
      coefficients: objective.coefficients.map((coefficient) => coefficient / unit),
      sense: objective.maximize ? 'G' : 'L',
      side: valueAt(objective, values) / unit + (objective.maximize ? 1n : -1n),
    };
    this.best = { values, unit, better: lemmas.steps.assume(constraint) };
    lemmas.addRow(constraint, this.best.better);
    return { constraint, row: this.forSearch(constraint, Number(unit) / Number(objective.scale)) };
  }

  /** Whether the proof is complete. It may be so before the search has started. */
  get isDone(): boolean {
    return this.recorder.lemmas.contradiction !== undefined;
  }

  certificate(): string {
    const { statement, best } = this;
    const { lemmas } = this.recorder;
    const { contradiction, steps } = lemmas;
    if (!contradiction) throw new Error('A fault in the solver: its search ended before its proof did.');
    if (!best) return writeVipr(statement, lemmas, contradiction);
    const { claim } = best.better;
    const opposite: Constraint =
      claim.sense === 'L'
        ? { ...claim, sense: 'G', side: claim.side + 1n }
        : { ...claim, sense: 'L', side: claim.side - 1n };
    const noBetter = steps.assume(opposite);
    return writeVipr(
      statement,
      lemmas,
      steps.join(opposite, [contradiction, best.better, noBetter, noBetter]),
      best,
    );
  }
}
