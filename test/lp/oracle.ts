/** An LP under test beside a plain copy of it, whose every answer is checked by its certificate. */
import assert from 'node:assert/strict';
import loadHighs from 'highs';

const highs = await loadHighs();

export function activity(row, valueOf) {
  return row.columns.reduce((sum, column, k) => sum + row.coefficients[k] * valueOf(column), 0);
}

export class CheckedLp {
  rows = new Map();

  constructor(backend, columns) {
    this.columns = columns.map((column) => ({ ...column }));
    this.lp = backend(columns);
  }

  addRow(row) {
    const handle = this.lp.addRow(row);
    assert(!this.rows.has(handle));
    this.rows.set(handle, row);
    return handle;
  }

  removeRows(handles) {
    this.lp.removeRows(handles);
    for (const handle of handles) this.rows.delete(handle);
  }

  setBounds(column, lower, upper) {
    this.lp.setBounds(column, lower, upper);
    Object.assign(this.columns[column], { lower, upper });
  }

  /** Solves to the end, `budget` pivots at a time, and checks the point, the duals and the ray. */
  solve(budget = Infinity) {
    const { lp } = this;
    const limit = lp.pivots + 100_000;
    let status;
    do {
      const before = lp.pivots;
      status = lp.solve(budget);
      assert(lp.pivots - before <= budget && lp.pivots < limit);
    } while (status === 'paused');
    if (status === 'optimal') this.checkOptimum();
    const ray = lp.farkasRay();
    if (ray) {
      assert.equal(status, 'infeasible');
      assert(this.lagrangianBound(ray.rows, ray.multipliers, 0) > 0, 'the ray proves nothing');
    }
    return status;
  }

  checkOptimum() {
    const { lp } = this;
    const within = (value, { lower, upper }, size) =>
      value >= lower - 1e-8 * size && value <= upper + 1e-8 * size;
    this.columns.forEach((column, k) =>
      assert(within(lp.value(k), column, 10), `column ${k} is out of bounds`),
    );
    for (const row of this.rows.values()) {
      const sum = activity(row, (column) => lp.value(column));
      assert(within(sum, row, Math.max(10, ...row.coefficients.map(Math.abs))), 'a row is violated');
    }
    assertClose(
      lp.objective(),
      this.columns.reduce((sum, { cost }, k) => sum + cost * lp.value(k), 0),
    );
    const handles = [...this.rows.keys()];
    const duals = handles.map((handle) => lp.dual(handle));
    if (!duals.includes(undefined)) assertClose(lp.objective(), this.lagrangianBound(handles, duals, 1));
  }

  /** The lower bound on `costWeight` times the objective that these multipliers prove. */
  lagrangianBound(handles, multipliers, costWeight) {
    const reduced = this.columns.map(({ cost }) => costWeight * cost);
    let bound = 0;
    handles.forEach((handle, i) => {
      const { columns, coefficients, lower, upper } = this.rows.get(handle);
      if (multipliers[i] !== 0) bound += multipliers[i] * (multipliers[i] > 0 ? lower : upper);
      columns.forEach((column, k) => (reduced[column] -= multipliers[i] * coefficients[k]));
    });
    return reduced.reduce((sum, d, k) => sum + d * this.columns[k][d > 0 ? 'lower' : 'upper'], bound);
  }

  /** The optimum according to HiGHS, or Infinity for an infeasible LP. */
  byHighs() {
    const sum = (terms) => terms.map(([k, a]) => `${a < 0 ? '-' : '+'} ${Math.abs(a)} x${k}`).join(' ');
    const lines = ['Minimize', sum(this.columns.map(({ cost }, k) => [k, cost])), 'Subject To'];
    for (const { columns, coefficients, lower, upper } of this.rows.values()) {
      const merged = new Map([[0, 0]]);
      columns.forEach((column, k) => merged.set(column, (merged.get(column) ?? 0) + coefficients[k]));
      if (lower > -Infinity) lines.push(`${sum([...merged])} >= ${lower}`);
      if (upper < Infinity) lines.push(`${sum([...merged])} <= ${upper}`);
    }
    lines.push(
      'Bounds',
      ...this.columns.map(({ lower, upper }, k) => `${lower} <= x${k} <= ${upper}`),
      'End',
    );
    const { Status, ObjectiveValue } = highs.solve(lines.join('\n'), { output_flag: false });
    assert(Status === 'Optimal' || Status === 'Infeasible', Status);
    return Status === 'Optimal' ? ObjectiveValue : Infinity;
  }

  /** The optimum according to another backend, from a cold start; undefined when that is in trouble. */
  by(backend) {
    const lp = backend(this.columns);
    for (const row of this.rows.values()) lp.addRow(row);
    return optimumOf(lp, lp.solve());
  }
}

export function optimumOf(lp, status) {
  if (status === 'optimal') return lp.objective();
  return status === 'infeasible' ? Infinity : undefined;
}

export function assertClose(actual, expected) {
  const close = actual === expected || Math.abs(actual - expected) <= 1e-6 * (1 + Math.abs(actual));
  assert(close && Number.isFinite(actual) === Number.isFinite(expected), `${actual} is not ${expected}`);
}
