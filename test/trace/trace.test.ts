import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generate } from '../../src/hashi/generator/index.js';
import { STRATEGIES } from '../../src/hashi/solver/options.js';
import { renderScene } from '../../src/web/scene/scene-svg.js';
import { solve } from '../../src/hashi/solver/solve.js';
import { trace } from '../../src/trace/index.js';
import { boardStream } from '../../src/trace/trace.js';
import { writeTrace } from '../../src/trace/writers.js';
import { narrate } from '../../src/web/scene/narration.js';
import { columnName } from '../../src/hashi/puzzle/words.js';
import { formatValue } from '../../src/trace/board-notation.js';
import { holds } from '../../src/trace/notation.js';
import { formatFraction } from '../../src/trace/program-notation.js';
import { pointByEdge, sceneOf } from '../../src/web/scene/scene.js';
import { randomBoard, seededDice } from '../support/boards.js';
import { jsonLines } from '../support/cli.js';
import { randomOptions, replayOf } from '../web/searches.js';
import { streamOfStored } from './stored.js';

test.each(Object.keys(STRATEGIES))(
  'a trace of %s is the search of solve, and each step agrees with its replay',
  (strategy) => {
    const dice = seededDice(7);
    for (let seed = 0; seed < 60; seed++) {
      const puzzle = seed % 3 ? randomBoard(dice) : generate({ islands: 30, beta: 0.25, seed }).puzzle;
      const options = { strategy, seed, fractionalCuts: seed % 2 === 0 };
      const events = [...trace(puzzle, options)];
      const { status, stats, bridges } = solve(puzzle, options);
      expect(events.at(-1)).toEqual({ type: 'end', status, stats: { ...stats, timeMs: undefined } });
      expect(JSON.stringify(events)).not.toMatch(/literal|timeMs/);

      const replay = replayOf(boardStream(puzzle, options));
      const { board } = replay;
      expect(replay.nodesEntered(Infinity)).toBe(stats.nodes);
      expect(replay.count('conflict', Infinity)).toBe(stats.conflicts);
      if (status === 'infeasible') expect(replay.nodes.every((node) => node.closed)).toBe(true);
      for (let step = 0; step <= replay.lastStep; step++) {
        const state = replay.stateAt(step);
        const { event, lo, hi } = state;
        expect((event.because ?? []).filter((literal) => !holds(board.boundOf(literal), state))).toEqual([]);
        if (event.type === 'lp')
          expect(pointByEdge(board, event.point).x.every((x, edge) => lo[edge] <= x && x <= hi[edge])).toBe(
            true,
          );
        if (event.type === 'solution')
          expect(board.graph.bridges((edge) => board.variables.x(edge, event.values))).toEqual(bridges);
        if (event.type === 'cut') {
          expect(event.row.variables.reduce((sum, y) => sum + event.point[y], 0)).toBeLessThan(1);
          expect(new Set(sceneOf(replay, state).groupOf).size).toBeGreaterThan(1);
        }
        expect(narrate(replay, state).sentence).not.toMatch(/undefined|NaN|plug-in/);
      }
    }
  },
);

test("the library's trace is the command's, and each node is written once however often it is entered", () => {
  const dice = seededDice(3);
  let reentries = 0;
  for (let seed = 0; seed < 60; seed++) {
    const { puzzle } = generate({ islands: 24, alpha: 0.3, beta: 0.25, seed });
    const options = { ...randomOptions(dice), nodeLimit: 200 };
    const events = [...boardStream(puzzle, options)];
    expect(jsonLines([...writeTrace(events, 'jsonl')].join(''))).toEqual(
      JSON.parse(JSON.stringify([...trace(puzzle, options)])),
    );

    const { stats, status } = events.at(-1);
    const numbers = Array.from({ length: stats.nodes }, (_, k) => k + 1);
    const [dot, vbc] = ['dot', 'vbc'].map((format) => [...writeTrace(events, format)].join(''));
    const found = (text, pattern) =>
      text
        .match(pattern)
        ?.map(Number)
        .sort((a, b) => a - b) ?? [];
    expect(found(dot, /(?<=^ {2})\d+(?= \[)/gm)).toEqual(numbers);
    expect(found(dot, /(?<=-> )\d+/g)).toEqual(numbers.slice(1));
    expect(found(vbc, /(?<= N \d+ )\d+/g)).toEqual(numbers);
    if (options.minimize && status === 'solved') expect(dot).not.toMatch(/label="\d+"/);
    reentries += events.filter(({ type }) => type === 'decision').length + 1 - stats.nodes;
  }
  expect(reentries).toBeGreaterThan(20);
});

test('a trace searches only as it is read, ends at a limit or a signal, and refuses bad options at once', () => {
  const { puzzle } = generate({ islands: 400, beta: 0.25 });
  let branches = 0;
  const plugins = () => ({ branchingRule: { name: 'count', choose: () => void branches++ } });
  const signal = { aborted: false };
  const events = trace(puzzle, { strategy: 'textbook', plugins, signal });
  expect(events.next().value.type).toBe('start');
  events.next();
  expect(branches).toBeLessThan(5);
  signal.aborted = true;
  expect([...events].at(-1).status).toBe('stopped');
  expect([...trace(puzzle, { nodeLimit: 3 })].at(-1)).toMatchObject({
    status: 'stopped',
    stats: { nodes: 3 },
  });
  expect(() => trace(puzzle, { strategy: 'guess' })).toThrow('strategy');
});

test('a stored trace of version 1 still replays, and is written again as it is', () => {
  const text = readFileSync(new URL('../fixtures/trace/version-1.jsonl', import.meta.url), 'utf8');
  const events = streamOfStored(jsonLines(text));
  expect([...writeTrace(events, 'jsonl')].join('')).toBe(text);
  const replay = replayOf(events);
  expect(replay.nodes.map((node) => node.closed?.outcome)).toEqual([undefined, 'infeasible', 'solution']);
  const cut = replay.stateAt(replay.find('cut', 0, 1));
  expect(narrate(replay, cut).formula).toBe('y(A1–A3) + y(A3–E3) + y(A5–I5) + y(A5–A7) ≥ 1');
  expect(renderScene(replay.board.graph, sceneOf(replay, cut)).match(/class="label cut"/g)).toHaveLength(4);
  expect(renderScene(replay.board.graph, sceneOf(replay, replay.stateAt(1)))).toContain('>0.4<');
  expect(narrate(replay, replay.stateAt(replay.lastStep)).sentence).toBe(
    'The puzzle is solved, after 3 nodes, 1 conflict and 1 cut.',
  );
});

test('columns and values are written for people', () => {
  expect([0, 25, 26, 701, 702].map(columnName)).toEqual(['A', 'Z', 'AA', 'ZZ', 'AAA']);
  expect([0.5, 1.333333, 0.4].map(formatValue)).toEqual(['½', '1⅓', '0.4']);
  expect([-1.25, 2 / 3, 1e-16, 4, Math.PI, 1e-5].map(formatFraction)).toEqual([
    '−5/4',
    '2/3',
    '0',
    '4',
    '3.142',
    '0.00001',
  ]);
});
