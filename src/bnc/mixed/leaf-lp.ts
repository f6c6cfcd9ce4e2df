/** The LP of a leaf. It is built from nothing, by our own simplex, with the fixed variables put in as numbers. */
import { dualSimplex, type LinearProgram, type LpStatus } from '../../lp/index.js';
import { toleranceOf, type FullRow } from '../model/rows.js';
import type { Meter } from '../model/meter.js';
import type { ZeroOneDomains } from '../propagation/zero-one-domains.js';
import { solveCounted } from '../relaxation/relaxation.js';

export class LeafLp {
  status: LpStatus = 'paused';
  private readonly lp: LinearProgram;
  /** The variable of each column. */
  private readonly variableAt: number[] = [];
  private readonly fixed: Float64Array;

  /** The bounds are those of the trail at this length. Each row's handle is its place in `rows`. */
  constructor(
    private readonly meter: Meter,
    domains: ZeroOneDomains,
    length: number,
    private readonly rows: readonly FullRow[],
    private readonly costs: readonly number[] | undefined,
  ) {
    const fixed = (this.fixed = new Float64Array(domains.count));
    const columnOf = new Int32Array(domains.count).fill(-1);
    const columns = [];
    for (let variable = 0; variable < domains.count; variable++) {
      const [lower, upper] = [domains.lower(variable, length), domains.upper(variable, length)];
      if (lower === upper) fixed[variable] = lower;
      else {
        columnOf[variable] = this.variableAt.push(variable) - 1;
        columns.push({ lower, upper, cost: costs?.[variable] ?? 0 });
      }
    }
    this.lp = dualSimplex(columns);
    for (const row of rows) {
      const rest = { columns: [] as number[], coefficients: [] as number[] };
      let sum = 0;
      row.variables.forEach((variable, k) => {
        if (columnOf[variable] < 0) return void (sum += row.coefficients[k] * fixed[variable]);
        rest.columns.push(columnOf[variable]);
        rest.coefficients.push(row.coefficients[k]);
      });
      const give = rest.columns.length === 0 ? toleranceOf(row) : 0;
      this.lp.addRow({ ...rest, lower: row.lower - sum - give, upper: row.upper - sum + give });
      meter.engine += row.variables.length;
    }
  }

  solve(pivotBudget = Infinity): LpStatus {
    this.status = solveCounted(this.lp, pivotBudget, this.meter);
    return this.status;
  }

  /** By variable. */
  point(): Float64Array {
    const point = this.fixed.slice();
    this.variableAt.forEach((variable, column) => (point[variable] = this.lp.value(column)));
    return point;
  }

  /** After `optimal`: the duals by row, and the reduced costs by variable. */
  prices(): { duals: number[]; reducedCosts: number[] } {
    const duals = this.rows.map((_, row) => this.lp.dual(row) ?? 0);
    const reducedCosts = Array.from(this.fixed, (_, variable) => this.costs?.[variable] ?? 0);
    this.rows.forEach(({ variables, coefficients }, row) =>
      variables.forEach((variable, k) => (reducedCosts[variable] -= duals[row] * coefficients[k])),
    );
    // The simplex knows which are exactly 0.
    this.variableAt.forEach(
      (variable, column) => (reducedCosts[variable] = this.lp.reducedCost?.(column) ?? 0),
    );
    return { duals, reducedCosts };
  }
}
