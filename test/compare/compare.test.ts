import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  ablation,
  compare,
  comparisonCsv,
  comparisonHtml,
  DisagreementError,
} from '../../src/compare/index.js';
import { factorsOfBest } from '../../src/compare/profile.js';
import { summarize } from '../../src/compare/summary.js';
import { generate } from '../../src/hashi/generator/index.js';
import { cactusPlot, linePlot, profilePlot, scatterPlot } from '../../src/hashi/render/plots.js';
import { solve } from '../../src/hashi/solver/solve.js';
import { range, runOf } from './runs.js';

const boards = range(6).map((seed) => ({ name: `b${seed}`, puzzle: generate({ islands: 40, seed }).puzzle }));
const learn = { name: 'learn', options: { strategy: 'learn' } };
const bare = { name: 'bare', options: { strategy: 'learn', rules: [] } };
const withPropagator = (name, propagate) => ({
  name,
  options: { plugins: () => ({ propagators: [{ name, propagate }] }) },
});
const cold = { warmUpMs: 0 };

test('each run is the solve of its options and seed, and configurations are interleaved', async () => {
  const heard = [];
  const { runs, complete } = await compare(boards, [learn, bare], {
    ...cold,
    seeds: [3, 4],
    onRun: (run) => heard.push(run),
  });
  expect(complete).toBe(true);
  expect(heard).toEqual(runs);
  expect(runs.map(({ board }) => board)).toEqual(boards.flatMap(({ name }) => Array(4).fill(name)));
  expect(new Set(runs.filter((_, k) => k % 2 === 0).map((run) => run.configuration)).size).toBe(2);
  for (const { board, configuration, seed, stats } of runs) {
    const { options } = configuration === 'learn' ? learn : bare;
    const expected = solve(boards[board.slice(1)].puzzle, { ...options, seed }).stats;
    expect(stats).toEqual({ ...expected, timeMs: stats.timeMs });
  }
});

test('the warm-up solves but is not recorded', async () => {
  let solves = 0;
  const plugins = () => (solves++, {});
  const { runs } = await compare(boards, [{ name: 'counted', options: { plugins } }], {
    warmUpMs: 1,
    timeShares: false,
  });
  expect(runs).toHaveLength(6);
  expect(solves).toBeGreaterThan(6);
});

test('limits and crashes are counted, and the rest go on', async () => {
  const throwing = withPropagator('throwing', () => JSON.parse('{'));
  const { configurations, runs } = await compare(boards, [bare, throwing], { ...cold, nodeLimit: 1 });
  expect(configurations.map(({ counts }) => [counts.stopped, counts.crashed])).toEqual([
    [6, 0],
    [0, 6],
  ]);
  expect(configurations[0].means.nodes).toBeCloseTo(1);
  expect(runs.find(({ status }) => status === 'crashed').message).toMatch(/^SyntaxError/);
});

test('a disagreement rejects, and keeps the runs', async () => {
  const error = await compare(boards, [learn, withPropagator('liar', (node) => node.fail([]))], cold).catch(
    (error) => error,
  );
  expect(error).toBeInstanceOf(DisagreementError);
  expect(error.comparison.disagreements[0]).toEqual({
    board: 'b0',
    solvedBy: ['learn'],
    refutedBy: ['liar'],
  });
  expect(comparisonHtml(error.comparison)).toContain('6 errors');
});

test('aborting keeps the runs so far', async () => {
  const controller = new AbortController();
  const comparison = await compare(boards, [learn, bare], {
    ...cold,
    signal: controller.signal,
    onRun: () => controller.abort(),
  });
  expect([comparison.runs.length, comparison.complete]).toEqual([1, false]);
  expect(JSON.parse(JSON.stringify(comparison))).toEqual(comparison);
});

test.each([
  [[], [learn], {}, 'boards must be an array'],
  [[boards[0].puzzle], [learn], {}, 'boards[0].name must be a string'],
  [boards, [learn, learn], {}, '"learn" is listed twice'],
  [boards, [{ name: 'x', options: { rules: ['magic'] } }], {}, 'The configuration "x": options.rules'],
  [boards, [{ name: 'x', options: { seed: 1 } }], {}, 'same seeds'],
  [boards, [learn], { seeds: 3 }, 'options.seeds must be a list'],
  [boards, [learn], { audit: 'yes' }, 'options.audit must be true, false or a budget'],
  [boards, [learn], { audit: { nodeLimit: 0 } }, 'options.audit.nodeLimit must be'],
])('refuses a bad experiment %#', async (boards, configurations, options, message) => {
  await expect(compare(boards, configurations, options)).rejects.toThrow(message);
});

test('ablations vary the rules alone', () => {
  const options = { strategy: 'learn', rules: ['parity', 'capacity'], learning: false };
  const rulesOf = (mode) => ablation(mode, options).map(({ name, options }) => `${name}: ${options.rules}`);
  expect(rulesOf('leave-one-out')).toEqual([
    'learn: capacity,parity',
    'without capacity: parity',
    'without parity: capacity',
  ]);
  expect(rulesOf('cumulative')).toEqual([
    'no rules: ',
    'then capacity: capacity',
    'then parity: capacity,parity',
  ]);
  expect(rulesOf('add-one').at(-1)).toBe('with surplus: capacity,parity,surplus');
  expect(ablation('add-one', options).map(({ options }) => options.learning)).toEqual(Array(13).fill(false));
});

test.each([
  ['=1+1', "'=1+1"],
  [' @x', "' @x"],
  ['-', "'-"],
  ['a;+b', `"a;'+b"`],
  ['a,"b"', '"a,""b"""'],
  ['\t=a\nb', '\ufffd=a\ufffdb'],
])('CSV keeps %j as text', (name, cell) => {
  const csv = comparisonCsv(summarize([runOf(name, name)], [name], true));
  expect(csv.split('\n')[1]).toBe(`${cell},${cell},0,solved,1.000,1,0,0,0,0,0,0,10,5,`);
});

test('the report keeps markup as text, and refers to nothing outside', () => {
  const name = '</title><script>alert(1)</script>';
  const plugins = [{ name, calls: 1, deductions: 0, conflicts: 0, cuts: 0 }];
  const crashed = { board: name, configuration: name, seed: 1, status: 'crashed', message: name };
  const html = comparisonHtml(
    summarize([runOf(name, name, { plugins }), runOf(name, `${name}!`), crashed], [name, `${name}!`], true),
  );
  expect(html).toContain('&#60;script&#62;');
  expect(html).not.toMatch(/<script|src=|href=|url\(|@import/);
  expect(html.match(/<svg/g)).toHaveLength(9);
});

test('a comparison says how it was made, as plain data and in its report', async () => {
  const mine = {
    name: 'mine',
    options: {
      learning: false,
      nodeLimit: 7,
      plugins: function myRules() {
        return {};
      },
    },
  };
  const comparison = await compare(boards, [bare, mine], { ...cold, seeds: [5, 6], timeLimitMs: Infinity });
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(JSON.parse(JSON.stringify(comparison))).toEqual(comparison);
  expect(comparison.provenance).toMatchObject({
    version,
    runtime: expect.stringContaining(`Node ${process.versions.node}`),
    seeds: [5, 6],
    configurations: [
      { options: { strategy: 'learn', rules: [], lpSchedule: 'never', learning: true }, plugins: null },
      {
        options: { strategy: 'auto', lpSchedule: 'adaptive', learning: false, nodeLimit: 7 },
        plugins: 'myRules',
      },
    ],
  });
  const html = comparisonHtml(comparison);
  for (const fact of [
    `hashi-bnc ${version}`,
    '5, 6',
    'timeLimitMs: none',
    'nodeLimit: 7',
    'plugins: myRules',
  ])
    expect(html).toContain(fact);
});

test('time is charged to the plug-in that spent it, in a pass that changes no run', async () => {
  // The clock moves only when these plug-ins move it.
  let clock = 0;
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => clock);
  onTestFinished(() => spy.mockRestore());
  class Dear {
    #ms = 3;
    get name() {
      return 'dear';
    }
    propagate() {
      clock += this.#ms;
    }
  }
  const plugins = () => ({ propagators: [new Dear(), { name: 'cheap', propagate: () => void clock++ }] });
  const run = (timeShares) =>
    compare(boards.slice(0, 2), [{ name: 'x', options: { plugins } }], { ...cold, timeShares });
  const [timed, plain] = [await run(true), await run(false)];
  expect(timed.runs).toEqual(plain.runs);
  expect(plain.configurations[0].timeShares).toBeUndefined();
  const { boards: count, rules } = timed.configurations[0].timeShares;
  expect(count).toBe(2);
  expect(rules.filter(({ share }) => share > 0)).toEqual([
    { name: 'dear', sharedWith: [], share: 0.75 },
    { name: 'cheap', sharedWith: [], share: 0.25 },
  ]);
});

test('rules that one propagator serves are timed as one, and the report says so', async () => {
  const comparison = await compare(boards, [learn], cold);
  const { rules } = comparison.configurations[0].timeShares;
  expect(rules.reduce((total, { share }) => total + share, 0)).toBeCloseTo(1);
  expect(rules.find(({ name }) => name === 'isolation').sharedWith).toEqual([]);
  expect(rules.flatMap(({ sharedWith }) => sharedWith)).toEqual(
    expect.arrayContaining(['leftovers', 'capacity']),
  );
  expect(comparisonHtml(comparison)).toMatch(/One propagator, timed as a whole: [^.]*leftovers/);
});

test('a performance profile takes factors of the best verdict, on the cases that all have run', () => {
  const runs = [
    [runOf('p', 'a', { nodes: 2 }), runOf('p', 'b', { nodes: 8 })],
    [runOf('q', 'a', { nodes: 1 }, { status: 'stopped' }), runOf('q', 'b', { nodes: 9 })],
    [runOf('r', 'a', {}, { status: 'stopped' }), runOf('r', 'b', {}, { status: 'crashed' })],
    [runOf('s', 'a')],
  ].flat();
  expect(factorsOfBest(runs, ['a', 'b'], ({ stats }) => stats.nodes)).toEqual([
    [1, Infinity, Infinity],
    [4, 1, Infinity],
  ]);
});

test('a profile rises in steps to the share of finite values', () => {
  const svg = profilePlot([{ name: 's', values: [10, 1, Infinity, 1] }], labels);
  // The frame runs from 72 to 652 across, and from 380 up to 40.
  expect(svg).toContain('points="72.0,210.0 652.0,210.0 652.0,125.0 652.0,125.0"');
});

const labels = { title: 't', x: 'x', y: 'y' };

test.each([[[]], [[0]], [[1, 1]], [[0, 1e-6, 3, 1e9]]])(
  'plots of %j have finite places and some ticks',
  (values) => {
    const points = values.map((value) => ({ x: value, y: value }));
    for (const svg of [
      cactusPlot([{ name: 's', values }], labels),
      profilePlot([{ name: 's', values: [...values.map((value) => value + 1), Infinity] }], labels),
      scatterPlot(points, labels),
      linePlot([{ name: 's', points }], labels),
    ]) {
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      expect(svg.match(/dy="4"/g).length).toBeGreaterThan(1);
    }
  },
);

test('on log axes, equal factors are equal steps, and series differ in more than colour', () => {
  const points = [1, 10, 100].map((value) => ({ x: value, y: value }));
  const svg = linePlot(
    [
      { name: 'a', points },
      { name: 'b', points },
    ],
    labels,
  );
  const lines = [...svg.matchAll(/<polyline.*?dasharray="(.*?)" points="(.*?)"/g)];
  const [x0, y0, x1, y1, x2, y2] = lines[0][2].split(/[ ,]/).map(Number);
  expect([x2 - x1, y2 - y1]).toEqual([x1 - x0, y1 - y0]);
  expect(y1).toBeLessThan(y0);
  expect(lines[0][1]).not.toBe(lines[1][1]);
});
