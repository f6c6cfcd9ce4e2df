/** The simplex for any LP: dual-simplex.ts with scaled columns, and with the phases that missing bounds need. */
import * as check from '../program/input-checks.js';
import type { LpBackend, LpStatus } from '../program/linear-program.js';
import { DualSimplex } from './dual-simplex.js';
import { Phases } from './phases.js';
import { needsScaling, scale } from './scaling.js';
import { NONE } from './standard-form.js';

/** A sparse dual simplex with warm starts, duals, reduced costs, and rays that prove an LP infeasible or unbounded. */
export const dualSimplex: LpBackend = (columns) => new GeneralSimplex(columns, Phases);

class GeneralSimplex extends DualSimplex<Phases> {
  private isScaled = false;

  /** The rows that are there at the first solve settle the columns' scales. */
  override solve(pivotBudget?: number): LpStatus {
    const { form } = this;
    if (!this.isScaled && form.cost.some((_, column) => needsScaling(form, column))) {
      scale(form);
      this.iteration = new Phases(form);
      this.unchanged = undefined;
      this.placeColumns();
      for (let row = 0; row < form.sides.length; row++) this.makeBasic(row, 0);
    }
    this.isScaled = true;
    return super.solve(pivotBudget);
  }

  override objective(): number {
    return this.iteration.realBounds || this.iteration.unboundedRay ? -Infinity : super.objective();
  }

  reducedCost(column: number): number {
    const { basis, reducedCosts } = this.iteration;
    check.column(column, this.form.columnCount);
    const isZero = !reducedCosts.hasCosts || basis.rowOf[column] !== NONE;
    return isZero ? 0 : reducedCosts.price(column) / this.form.columnScale[column];
  }

  unboundedRay(): number[] | undefined {
    const ray = this.iteration.unboundedRay;
    return ray && Array.from(ray, (step, column) => step * this.form.columnScale[column]);
  }
}
