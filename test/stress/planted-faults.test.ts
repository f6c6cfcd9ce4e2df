// The stress test is worth only what it catches. Each test here breaks the engine from outside and runs it.
import { expect, onTestFinished, test } from 'vitest';
import { CutFinder } from '../../src/bnc/cuts/cut-finder.js';
import { Proof } from '../../src/bnc/relaxation/proof.js';
import { generate } from '../../src/hashi/generator/index.js';
import { Counting } from '../../src/hashi/rules/counting.js';
import { DualSimplex } from '../../src/lp/simplex/dual-simplex.js';
import { drawCase } from './cases.js';
import { askOracle, faultOf } from './hold.js';
import { describeFailure, stress, wrap } from './stress.js';

const Simplex = DualSimplex.prototype;
const plant = (owner, method, wrapper) => onTestFinished(wrap(owner, method, wrapper));

/** Small cases, with the LP at every node and no rules to get in before it. */
function* textbookCases(count) {
  for (let index = 0; index < count; index++) {
    const stressCase = drawCase(3, index);
    const options = { strategy: 'textbook', learning: index % 2 === 0 };
    if (stressCase.planted.length === 0) yield { ...stressCase, options, otherLp: false };
  }
}

function expectCaughtAndShrunk({ failure }, message) {
  const { original, stressCase, fault } = failure;
  expect(fault.message).toMatch(message);
  expect(stressCase.puzzle.islands.length).toBeLessThanOrEqual(10);
  expect(JSON.stringify(stressCase).length).toBeLessThan(JSON.stringify(original).length);
  expect(describeFailure(failure)).toContain(`islands to ${stressCase.puzzle.islands.length}:`);
  const replayed = JSON.parse(JSON.stringify(stressCase));
  expect(faultOf(replayed, askOracle(replayed)).message).toBe(fault.message);
}

function dropLiteralFromReasons() {
  plant(Counting.prototype, 'explain', (explain, ...step) => {
    const because = explain(...step);
    return because.length > 1 ? because.slice(0, -1) : because;
  });
}

test('a reason that lacks a literal is caught', () => {
  dropLiteralFromReasons();
  expectCaughtAndShrunk(stress(textbookCases(2000)), /^Unsound (deduction|conflict)/);
});

// Shrinking is greedy, so now and then it stops early.
test('most failures on mid-sized boards shrink to small ones', () => {
  dropLiteralFromReasons();
  const calls = [{ solutions: 30, work: 20_000, pause: { work: 100 } }];
  const sizes = [1, 2, 3, 4, 5].map((seed) => {
    const { puzzle, solution } = generate({ islands: 100, beta: 0.25, seed });
    const { failure } = stress([{ puzzle, planted: solution, options: {}, nodeLimit: 1, calls }]);
    return failure.stressCase.puzzle.islands.length;
  });
  expect(sizes.filter((size) => size <= 17).length).toBeGreaterThanOrEqual(3);
});

test('a cut that lacks an edge is caught', () => {
  plant(CutFinder.prototype, 'keepViolated', (keep, rows, ...rest) => {
    const shorten = (row) => ({
      ...row,
      variables: row.variables.slice(1),
      coefficients: row.coefficients.slice(1),
    });
    return keep(rows.map(shorten), ...rest);
  });
  expectCaughtAndShrunk(stress(textbookCases(2000)), /^Unsound cut/);
});

/** The simplex calls every third feasible LP infeasible, and offers one row as its proof. */
function forgeRays() {
  const forged = { count: 0 };
  plant(Simplex, 'solve', function (solve, budget) {
    const status = solve(budget);
    this.lies =
      status === 'optimal' && this.form.isInUse[0] && (this.solves = (this.solves ?? 0) + 1) % 3 === 0;
    return this.lies ? 'infeasible' : status;
  });
  plant(Simplex, 'farkasRay', function (farkasRay) {
    if (!this.lies) return farkasRay();
    forged.count++;
    return { rows: [0], multipliers: [1] };
  });
  return forged;
}

test("a wrong ray is refused by the engine's own check, and costs no solution", () => {
  const forged = forgeRays();
  expect(stress(textbookCases(150)).failure).toBeUndefined();
  expect(forged.count).toBeGreaterThan(100);
});

test('a wrong ray that gets past that check is caught', () => {
  forgeRays();
  plant(Proof.prototype, 'under', (under, cutoff) => ({ ...under(cutoff), capacity: -1 }));
  expectCaughtAndShrunk(stress(textbookCases(2000)), /^Unsound conflict.*"source":"lp"/);
});
