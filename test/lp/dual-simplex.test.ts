import { expect, it, vi } from 'vitest';
import { Basis } from '../../src/lp/simplex/basis.js';
import { dualSimplex } from '../../src/lp/index.js';
import { javascriptLpSolver } from '../../src/lp/javascript-lp-solver.js';
import { LuFactors } from '../../src/lp/simplex/lu-factors.js';
import { assertClose, CheckedLp, optimumOf } from './oracle.js';
import { editedLp, KINDS, randomInts } from './random-lps.js';

const sumOf = (columns, lower, upper) => ({ columns, coefficients: columns.map(() => 1), lower, upper });

/** The Hashi relaxation of a full square of islands. Edge e has columns 2e and 2e + 1. */
function hashiLp(side) {
  const int = randomInts(side);
  const islands = Array.from({ length: side * side }, () => ({ columns: [], clue: 0 }));
  let count = 0;
  const join = (a, b, bridges) => {
    for (const island of [islands[a], islands[b]]) {
      island.columns.push(count, count + 1);
      island.clue += bridges;
    }
    count += 2;
  };
  islands.forEach((_, k) => {
    if (k % side > 0) join(k - 1, k, int(1, 2));
    if (k >= side) join(k - side, k, int(k % side === 0 ? 1 : 0, 1));
  });
  const checked = new CheckedLp(dualSimplex, Array(count).fill({ lower: 0, upper: 1, cost: 0 }));
  const firstBridges = Array.from({ length: count / 2 }, (_, edge) => 2 * edge);
  checked.addRow(sumOf(firstBridges, islands.length - 1, Infinity));
  for (const { columns, clue } of islands) checked.addRow(sumOf(columns, clue, clue));
  for (const y of firstBridges)
    checked.addRow({ columns: [y, y + 1], coefficients: [-1, 1], lower: -Infinity, upper: 0 });
  return checked;
}

it.each(Object.keys(KINDS))('proves every answer through edits and pauses: %s', (kind) => {
  for (let seed = 0; seed < 40; seed++) {
    let round = 0;
    for (const checked of editedLp(dualSimplex, KINDS[kind], seed, seed % 4 ? 25 : 120, 25)) {
      // A solve that is abandoned halfway must do no harm either.
      if (++round % 4 === 0) {
        checked.lp.solve(1);
        continue;
      }
      const status = checked.solve(seed % 2 ? 3 : Infinity);
      expect(status).toBe(checked.lp.farkasRay() ? 'infeasible' : 'optimal');
      if (round === 25) assertClose(optimumOf(checked.lp, status), checked.byHighs());
    }
  }
});

it.each(Object.keys(KINDS))('proves every answer from a basis saved before any edits: %s', (kind) => {
  for (let seed = 0; seed < 40; seed++) {
    const int = randomInts(seed);
    const saved = [];
    for (const checked of editedLp(dualSimplex, KINDS[kind], seed, seed % 4 ? 25 : 120, 25)) {
      if (saved.length > 0) saved[int(0, saved.length - 1)]();
      const status = checked.solve();
      expect(status).toBe(checked.lp.farkasRay() ? 'infeasible' : 'optimal');
      if (saved.push(checked.lp.saveBasis()) === 25)
        assertClose(optimumOf(checked.lp, status), checked.byHighs());
    }
  }
});

it('needs no pivot from a saved basis that is optimal again', () => {
  const lp = dualSimplex([3, 5, 4, 7].map((cost) => ({ lower: 0, upper: 1, cost })));
  for (const columns of [
    [0, 1],
    [1, 2],
    [0, 2, 3],
  ])
    lp.addRow(sumOf(columns, 1, Infinity));
  lp.solve();
  const restore = lp.saveBasis();
  lp.setBounds(0, 0, 0);
  lp.solve();
  expect(lp.objective()).toBeCloseTo(9);
  const { pivots } = lp;
  lp.setBounds(0, 0, 1);
  restore();
  expect([lp.solve(), lp.pivots]).toEqual(['optimal', pivots]);
  expect(lp.objective()).toBeCloseTo(6);
});

it('agrees with javascript-lp-solver', () => {
  for (let seed = 100; seed < 130; seed++) {
    for (const checked of editedLp(dualSimplex, KINDS.general, seed, 8, 5)) {
      assertClose(optimumOf(checked.lp, checked.solve()), checked.by(javascriptLpSolver));
    }
  }
});

it('makes the same pivots whether or not it is paused', () => {
  const [whole, paused] = [hashiLp(10), hashiLp(10)];
  expect(paused.lp.solve(0)).toBe('paused');
  expect([whole.solve(), paused.solve(1)]).toEqual(['optimal', 'optimal']);
  expect(paused.lp.pivots).toBe(whole.lp.pivots);
});

it('follows a search through a Hashi relaxation', () => {
  const checked = hashiLp(12);
  const int = randomInts(1);
  const fixed = [];
  const seen = new Set();
  for (let node = 0; node < 300; node++) {
    const status = checked.solve(20);
    seen.add(status);
    if (node % 50 === 0) assertClose(optimumOf(checked.lp, status), checked.byHighs());
    if (status === 'infeasible') for (const column of fixed.splice(-8)) checked.setBounds(column, 0, 1);
    for (let k = 0; k < 3; k++) {
      const value = int(0, 1);
      fixed.push(int(0, checked.columns.length - 1));
      checked.setBounds(fixed.at(-1), value, value);
    }
  }
  expect(seen).toEqual(new Set(['optimal', 'infeasible']));
});

it('leaves freed columns where they are, and adds a row without factorising', () => {
  const checked = hashiLp(8);
  const { lp, columns } = checked;
  checked.solve();
  const point = columns.map((_, k) => lp.value(k));
  const { pivots } = lp;
  const factorize = vi.spyOn(Basis.prototype, 'factorize');
  point.forEach((value, k) => checked.setBounds(k, value, value));
  point.forEach((_, k) => checked.setBounds(k, 0, 1));
  checked.addRow(sumOf([0, 2, 4], 0, Infinity));
  expect(checked.solve()).toBe('optimal');
  expect(columns.map((_, k) => lp.value(k))).toEqual(point);
  expect(lp.pivots).toBe(pivots);
  expect(factorize).not.toHaveBeenCalled();
  factorize.mockRestore();
});

it('recovers from a singular basis', () => {
  const columns = [1, 2, 3].map((cost) => ({ lower: 0, upper: 1, cost }));
  const checked = new CheckedLp(dualSimplex, columns);
  checked.addRow(sumOf([0, 1, 2], 1.5, 2));
  checked.addRow(sumOf([0, 1], 0, 1.25));
  // Columns 0 and 1 are equal, and we make them the basis.
  const { basis } = checked.lp.iteration;
  basis.rowOf.set([0, 1, -1, -1, -1]);
  basis.direction.set([0, 0, 1, 1, 1]);
  basis.value.set([0, 0, 0, 1.5, 0]);
  expect(checked.solve()).toBe('optimal');
  expect(checked.lp.objective()).toBeCloseTo(2.25);
});

it('calls broken factors numerical trouble, not infeasibility, and goes on afterwards', () => {
  const checked = hashiLp(4);
  const broken = vi
    .spyOn(LuFactors.prototype, 'inverseRow')
    .mockImplementation((_, result) => result.clear());
  expect(checked.solve()).toBe('numerical-trouble');
  broken.mockRestore();
  expect(checked.solve()).toBe('optimal');
});

it('solves an assignment problem full of ties', () => {
  const size = 40;
  const int = randomInts(2);
  const columns = Array.from({ length: size * size }, () => ({ lower: 0, upper: 1, cost: int(1, 2) }));
  const checked = new CheckedLp(dualSimplex, columns);
  const places = [...Array(size).keys()];
  for (const i of places) {
    checked.addRow(
      sumOf(
        places.map((j) => size * i + j),
        1,
        1,
      ),
    );
    checked.addRow(
      sumOf(
        places.map((j) => size * j + i),
        1,
        1,
      ),
    );
  }
  expect(optimumOf(checked.lp, checked.solve())).toBeCloseTo(checked.byHighs(), 9);
});
