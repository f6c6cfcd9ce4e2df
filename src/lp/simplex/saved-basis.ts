/**
 * A basis that is kept for later. A search may keep thousands, so it holds only what can't be worked out again: the
 * basic variables with their weights, and the variables whose reduced cost does not say that they are at the upper bound.
 */
import { AT_LOWER, AT_UPPER } from './basis.js';
import type { Iteration } from './iteration.js';
import { NONE, type StandardForm } from './standard-form.js';

export class SavedBasis {
  private readonly basic: number[] = [];
  private readonly weights: number[] = [];
  private readonly raised: number[] = [];
  /** Tells a row from a later one with its handle. */
  private readonly rows: readonly object[];

  constructor(
    private readonly form: StandardForm,
    { basis, pricing, reducedCosts }: Iteration,
  ) {
    const { rowOf, direction } = basis;
    const { values, tolerance, hasCosts } = reducedCosts;
    this.rows = form.sides.slice();
    for (let variable = 0, end = form.slackOf(form.sides.length); variable < end; variable++) {
      if (rowOf[variable] !== NONE) {
        this.basic.push(variable);
        this.weights.push(pricing.weight[variable]);
      } else if (direction[variable] === AT_UPPER && !(hasCosts && values[variable] < -tolerance)) {
        this.raised.push(variable);
      }
    }
  }

  /** Where rows have come or gone since, the next factorisation mends the basis. */
  restore(iteration: Iteration): void {
    const { form } = this;
    const { basis, pricing, reducedCosts } = iteration;
    basis.rowOf.fill(NONE);
    this.basic.forEach((variable, k) => {
      basis.rowOf[variable] = 0;
      pricing.weight[variable] = this.weights[k];
    });
    for (let row = 0; row < form.rowCapacity; row++) {
      if (!form.isInUse[row] || form.sides[row] !== this.rows[row]) basis.rowOf[form.slackOf(row)] = row;
    }
    for (let variable = 0; variable < basis.rowOf.length; variable++) {
      if (basis.rowOf[variable] === NONE) basis.setToBound(variable, AT_LOWER);
    }
    for (const variable of this.raised) basis.setToBound(variable, AT_UPPER);
    reducedCosts.forget();
    iteration.refactorReason = 'basis-restored';
  }
}
