import solver from 'javascript-lp-solver';
import { describe, expect, it, vi } from 'vitest';
import { dualSimplex } from '../../src/lp/index.js';
import { javascriptLpSolver } from '../../src/lp/javascript-lp-solver.js';
import { assertClose, CheckedLp, optimumOf } from './oracle.js';
import { editedLp, KINDS } from './random-lps.js';

const unit = (cost = 0) => ({ lower: 0, upper: 1, cost });
const row = (columns, coefficients, lower, upper) => ({ columns, coefficients, lower, upper });

describe.each(Object.entries({ dualSimplex, javascriptLpSolver }))('%s', (_, backend) => {
  it('solves an LP with no rows, and one with no columns', () => {
    const noRows = backend([unit(2), { lower: -3, upper: 4, cost: -1 }]);
    expect([noRows.solve(), noRows.value(0), noRows.value(1), noRows.objective()]).toEqual([
      'optimal',
      0,
      4,
      -4,
    ]);
    const nothing = backend([]);
    expect([nothing.solve(), nothing.objective()]).toEqual(['optimal', 0]);
  });

  it.each([[[]], [[unit(1)]]])('decides empty rows', (columns) => {
    const checked = new CheckedLp(backend, columns);
    checked.addRow(row([], [], -1, 0));
    expect(checked.solve()).toBe('optimal');
    const impossible = checked.addRow(row([], [], 5, Infinity));
    expect(checked.solve()).toBe('infeasible');
    checked.removeRows([impossible, impossible]);
    expect(checked.solve()).toBe('optimal');
    expect(checked.addRow(row([], [], 0, 0))).not.toBe(checked.addRow(row([], [], 0, 0)));
  });

  it('adds up a repeated column', () => {
    const lp = backend([unit(-1), unit(-1)]);
    lp.addRow(row([0, 1, 0, 1], [1, 1, 3, -1], -Infinity, 1));
    expect([lp.solve(), lp.value(0), lp.value(1)]).toEqual(['optimal', 0.25, 1]);
  });

  it('refuses bad input, and is unharmed by it', () => {
    const lp = backend([unit(-1)]);
    const handle = lp.addRow(row([0], [2], 0, 1));
    const mistakes = [
      () => backend([{ lower: 1e20, upper: Infinity, cost: 0 }]),
      () => lp.addRow({ variables: [0], coefficients: [1], lower: 0, upper: 1 }),
      () => lp.addRow({ columns: [0], coefficients: [1], lower: 0, uper: 1 }),
      () => backend([unit(NaN)]),
      () => lp.setBounds(0, NaN, 1),
      () => lp.setBounds(0, 1, 0),
      () => lp.setBounds(1, 0, 1),
      () => lp.addRow(row([0], [1, 2], 0, 1)),
      () => lp.addRow(row([0.5], [1], 0, 1)),
      () => lp.addRow(row([0], [Infinity], 0, 1)),
      () => lp.addRow(row([0], [1], NaN, 1)),
      () => lp.addRow(row([0], [1], Infinity, Infinity)),
      () => lp.removeRows([handle, handle + 1]),
      () => lp.dual(-1),
      () => lp.value(1),
      () => lp.solve(NaN),
    ];
    for (const mistake of mistakes) expect(mistake).toThrow(RangeError);
    expect([lp.solve(), lp.value(0)]).toEqual(['optimal', 0.5]);
  });

  it.each(['general', 'degenerate', 'without costs'])('agrees with HiGHS through edits: %s', (kind) => {
    const seen = new Set();
    for (let seed = 0; seed < 12; seed++) {
      for (const checked of editedLp(backend, KINDS[kind], seed, 10, 10)) {
        const status = checked.solve();
        seen.add(status);
        assertClose(optimumOf(checked.lp, status), checked.byHighs());
      }
    }
    expect(seen).toEqual(new Set(['optimal', 'infeasible']));
  });
});

it('does not take a cycle in javascript-lp-solver for infeasibility', () => {
  // What the package does when it detects a cycle.
  const cycling = vi.spyOn(solver.Tableau.prototype, 'phase1').mockImplementation(function () {
    this.model.messages.push('Cycle in phase 1');
    this.feasible = false;
  });
  const lp = javascriptLpSolver([unit(1)]);
  lp.addRow(row([0], [2], 1, 1));
  expect(lp.solve()).toBe('numerical-trouble');
  cycling.mockRestore();
  expect(lp.solve()).toBe('optimal');
});
