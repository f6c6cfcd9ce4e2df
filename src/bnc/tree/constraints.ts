/** Enforces the model's rows, and those that are found during the search. A row that is only a clause is kept as one. */
import { Clauses } from '../learning/clauses.js';
import type { Domains } from '../model/model.js';
import { asClause, type FullRow } from '../model/rows.js';
import type { Propagation } from '../propagation/propagation.js';
import type { RowPropagator } from '../propagation/row-propagator.js';

export class Constraints {
  readonly clauses: Clauses;
  /** Made with the first row, which a board never has. */
  private rows: RowPropagator | undefined = undefined;

  constructor(
    propagation: Propagation,
    private readonly domains: Domains,
    private readonly newRows: (name: string) => RowPropagator,
  ) {
    this.clauses = propagation.add({ name: 'clauses', start: (trail, rule) => new Clauses(trail, rule) });
  }

  addRow(row: FullRow): void {
    (this.rows ??= this.newRows('rows')).add(row);
  }

  addFound(row: FullRow): void {
    const clause = row.variables.every((variable) => this.domains.isBinary(variable)) && asClause(row);
    if (clause) this.clauses.enqueue(clause);
    else this.addRow(row);
  }
}
