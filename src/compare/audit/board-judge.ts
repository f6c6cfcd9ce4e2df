import { one, type Limits, type Literal, type Model, type Row } from '../../bnc/zero-one.js';
import { boundOf } from '../../hashi/model/edge-bound.js';
import type { Puzzle } from '../../hashi/puzzle/puzzle.js';
import { between, boundInWords, shortened } from '../../hashi/puzzle/words.js';
import { Solver } from '../../hashi/solver/solver.js';
import { Judge, MOST_ITEMS, type Verdict } from './judge.js';

/** Its clean search is `auto`, and each solution has passed the independent checker. */
export class BoardJudge extends Judge {
  /** One search answers all claims that are clauses, and keeps what it learns. */
  readonly solver: Solver;

  constructor(private readonly puzzle: Puzzle) {
    super();
    this.solver = new Solver(puzzle, {});
  }

  protected findWith(literals: readonly Literal[], limits: Limits): Verdict {
    this.solver.search.assume(literals);
    return this.verdictOf(this.solver, limits);
  }

  protected findIn(row: Row, limits: Limits): Verdict {
    const adaptModel = (model: Model) => ({ ...model, rows: [row] });
    return this.verdictOf(new Solver(this.puzzle, { adaptModel }), limits);
  }

  protected kindOf(): 'binary' {
    return 'binary';
  }

  protected say(literal: Literal): string {
    const bound = boundOf(literal, this.solver.variables);
    return `${boundInWords(bound)} ${between(this.solver.graph.bridge(bound.edge, 0))}`;
  }

  protected sayRow({ variables, coefficients, lower = -Infinity, upper = Infinity }: Row): string {
    const terms = variables.map((variable, k) => `${coefficients[k]} × [${this.say(one(variable))}]`);
    const sides = [lower > -Infinity && `at least ${lower}`, upper < Infinity && `at most ${upper}`];
    return `${shortened(terms, MOST_ITEMS).join(' + ') || '0'} is ${sides.filter(Boolean).join(' and ')}`;
  }

  private verdictOf(solver: Solver, limits: Limits): Verdict {
    const status = solver.run(limits);
    if (status === 'solution') return { puzzle: this.puzzle, solution: solver.solution() };
    return status === 'exhausted' ? 'follows' : 'undecided';
  }
}
