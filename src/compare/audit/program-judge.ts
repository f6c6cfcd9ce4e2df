import {
  not,
  optimize,
  Search,
  type Limits,
  type Listener,
  type Literal,
  type Program,
  type Row,
} from '../../bnc/index.js';
import { activity } from '../../bnc/internals.js';
import { holds, type Domain } from '../../trace/notation.js';
import { ProgramNotation } from '../../trace/program-notation.js';
import { Judge, MOST_ITEMS, type Lost, type Verdict } from './judge.js';

/** A plug-in must keep every solution of the program, and not only the best. So the clean search has no objective. */
export class ProgramJudge extends Judge {
  override readonly listener: Listener = (event) => event.type === 'literal' && this.notation.define(event);
  private readonly notation: ProgramNotation;
  private readonly domain: Domain;
  /** One search answers all claims that are clauses, and keeps what it learns. */
  private search: Search | undefined;

  constructor(private readonly program: Program) {
    super();
    this.notation = new ProgramNotation(program);
    this.domain = this.notation.domain();
  }

  protected findWith(literals: readonly Literal[], limits: Limits): Verdict {
    const search = (this.search ??= new Search(
      { ...this.program, objective: undefined },
      { learning: true },
    ));
    const { domains } = search;
    // The clean search may have no literal for a bound that the model settles.
    const isSettled = (literal: Literal) => holds(this.notation.meaningOf(literal), this.domain);
    if (literals.some((literal) => isSettled(not(literal)))) return 'follows';
    search.assume(
      literals
        .filter((literal) => !isSettled(literal))
        .map((literal) => this.notation.meaningOf(literal))
        .map(({ index, relation, value }) =>
          relation === '>=' ? domains.atLeast(index, value) : not(domains.atLeast(index, value + 1)),
        ),
    );
    const status = search.run(limits);
    return search.values ? this.lost(search.values) : status === 'exhausted' ? 'follows' : 'undecided';
  }

  protected findIn(row: Row, { nodes = Infinity, timeMs }: Limits): Verdict {
    const model = { ...this.program, objective: undefined, rows: [...(this.program.rows ?? []), row] };
    const { status, values } = optimize(model, { nodeLimit: nodes + 1, timeLimitMs: timeMs });
    return values ? this.lost(values) : status === 'infeasible' ? 'follows' : 'undecided';
  }

  protected kindOf(variable: number): 'binary' | 'integer' | 'continuous' {
    const { integer, lower, upper } = this.notation.variables[variable];
    return !integer ? 'continuous' : lower === 0 && upper === 1 ? 'binary' : 'integer';
  }

  protected say(literal: Literal): string {
    return this.notation.bound(literal);
  }

  protected sayRow(row: Row): string {
    return this.notation.row(row, MOST_ITEMS);
  }

  private lost(values: ArrayLike<number>): Lost {
    const { variables, objective: coefficients, constant } = this.program;
    const named = variables.flatMap(({ name }, variable) =>
      values[variable] === 0 ? [] : [[name, values[variable]] as const],
    );
    const objective =
      coefficients && activity({ variables: [...variables.keys()], coefficients }, values, constant);
    return { values: Object.fromEntries(named), objective };
  }
}
