import { expect, test } from 'vitest';
import { reproduce } from '../../src/compare/paper/reproduction.js';
import { groupOf, WITH_WEAK, WITHOUT_WEAK } from '../../src/compare/paper/groups.js';
import { bootstrap } from '../../src/compare/statistics.js';
import { summarize } from '../../src/compare/summary.js';
import { paperSuite } from '../../src/hashi/generator/suite.js';
import { range, runOf } from './runs.js';

test('a mean is shifted and geometric, counts a stopped run and leaves out a crashed one', () => {
  const runs = [
    runOf('a', 'x', { timeMs: 1, nodes: 30, edgesDecidedAtRoot: 10 }),
    runOf('b', 'x', { timeMs: 7, nodes: 80, edgesDecidedAtRoot: 0 }, { status: 'stopped' }),
    { board: 'c', configuration: 'x', seed: 0, status: 'crashed', message: 'no' },
  ];
  const [{ counts, means, decidedAtRoot }] = summarize(runs, ['x'], true).configurations;
  expect(counts).toEqual({ solved: 1, infeasible: 0, stopped: 1, crashed: 1 });
  expect(means.timeMs).toBeCloseTo(Math.sqrt(2 * 8) - 1);
  expect(means.nodes).toBeCloseTo(Math.sqrt(40 * 90) - 10);
  expect(means.cuts).toBe(0);
  expect(decidedAtRoot).toBe(0.5);
});

test('an interval for a mean is that of normal theory', () => {
  const [{ value, interval }] = bootstrap([range(101).map((k) => [k])], ([[mean]]) => [mean]);
  const margin = 1.96 * Math.sqrt((101 * 102) / 12 / 101);
  expect(value).toBe(50);
  expect(Math.abs(interval[0] - (50 - margin))).toBeLessThan(0.5);
  expect(Math.abs(interval[1] - (50 + margin))).toBeLessThan(0.5);
});

function ratiosOf(boards, seeds, factorOf) {
  const runs = range(boards).flatMap((k) =>
    range(seeds).flatMap((seed) => [
      runOf(`b${k}`, 'base', { timeMs: 1e4 * 3 ** k }, { seed }),
      runOf(`b${k}`, 'other', { timeMs: 1e4 * 3 ** k * factorOf(k) }, { seed }),
    ]),
  );
  return summarize(runs, ['base', 'other'], true).configurations[1].ratios;
}

test('pairing removes the spread between boards', () => {
  const { timeMs, cuts } = ratiosOf(10, 1, () => 2);
  for (const figure of [timeMs.value, ...timeMs.interval]) expect(figure).toBeCloseTo(2, 3);
  expect(cuts).toBeNull();
});

test('more seeds of the same boards do not narrow an interval, and too few boards give none', () => {
  const [one, many] = [1, 8].map((seeds) => ratiosOf(10, seeds, (k) => 1 + k).timeMs.interval);
  expect(one[1] - one[0]).toBeGreaterThan(2);
  for (const end of [0, 1]) expect(many[end]).toBeCloseTo(one[end]);
  expect(ratiosOf(4, 8, (k) => 1 + k).timeMs.interval).toBeNull();
});

function reproduceWith(figuresOf, keep = () => true) {
  const names = paperSuite('published', 1, 2).map(({ name }) => name);
  return reproduce(
    names
      .filter((name) => keep(groupOf(name)))
      .flatMap((name) => [
        runOf(name, WITH_WEAK, figuresOf(groupOf(name), true)),
        runOf(name, WITHOUT_WEAK, figuresOf(groupOf(name), false)),
      ]),
  );
}

test("the paper's findings are judged by their intervals, beside the paper's own ratios", () => {
  const { tables, findings } = reproduceWith(({ n, beta, alpha }, weak) => ({
    timeMs: n * beta * (weak ? 1 : 1.1),
    cuts: (1 + 100 * alpha) / n,
  }));
  expect(findings.map(({ verdict }) => verdict)).toEqual([
    ...['holds', 'does not hold'], // n
    ...['holds', 'does not hold'], // β
    ...['holds', 'does not hold'], // α
    ...['holds, but smaller', 'does not hold'], // the weak constraint
  ]);
  expect(findings.slice(-2).map(({ evidence }) => evidence[0].paper.toFixed(2))).toEqual(['1.24', '1.70']);
  expect(tables[0].cells.at(-1).paper).toEqual({ seconds: 11.14, cuts: 31.9 });
  expect(tables[0].cells.at(-1).ours.seconds).toBeCloseTo(0.125);
});

test('a missing group does not tilt a ratio', () => {
  const { findings, groups } = reproduceWith(
    ({ n, beta }) => ({ timeMs: n * beta }),
    ({ n, beta }) => n === 100 || (n === 200 && beta === 0.75),
  );
  expect(groups).toBe(16);
  expect(findings[0].evidence.map(({ ours }) => ours.value.toFixed(6))).toEqual(['2.000000']);
});
