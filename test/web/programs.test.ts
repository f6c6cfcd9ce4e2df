// What the page says and draws of a program, held against all its solutions, which enumeration finds.
import { expect, test } from 'vitest';
import { holds } from '../../src/trace/notation.js';
import { PROGRAM_OPTIONS } from '../../src/trace/program-options.js';
import { programStream } from '../../src/trace/program-stream.js';
import { decodeRecording, encodeRecording } from '../../src/trace/recording.js';
import { writeTrace } from '../../src/trace/writers.js';
import { COURSE } from '../../src/web/course.js';
import { streamOf } from '../../src/web/jobs/student-rule.js';
import { narrate } from '../../src/web/scene/narration.js';
import { renderPlane } from '../../src/web/scene/plane-svg.js';
import { planeOf } from '../../src/web/scene/plane.js';
import { refutationOf } from '../../src/web/scene/rows.js';
import { tableauAt } from '../../src/web/scene/tableau.js';
import { inPreorder, renderTree } from '../../src/web/scene/tree-svg.js';
import { seededDice } from '../support/boards.js';
import { randomProgram, solutionsOf, valueOf } from '../support/mixed-programs.js';
import { replayOf } from './searches.js';

const named = (model) => ({
  ...model,
  variables: model.variables.map((variable, k) => ({ ...variable, name: `<v${k}>` })),
});
const dot = (a, b) => a.reduce((sum, each, k) => sum + each * b[k], 0);
const areaOf = (polygon) =>
  Math.abs(polygon.reduce((sum, [x, y], k) => sum + x * polygon.at(k - 1)[1] - y * polygon.at(k - 1)[0], 0)) /
  2;

function randomOptions(dice) {
  const some = (names) => names.filter(() => dice.chance(0.3));
  const { branching, nodeSelection, cuts, heuristics } = PROGRAM_OPTIONS;
  if (dice.chance(0.3)) return { strategy: dice.pick(['auto', 'textbook']) };
  return {
    propagation: dice.chance(0.4),
    learning: dice.chance(0.3),
    reducedCostFixing: dice.chance(0.5),
    branching: dice.pick(branching.choices),
    nodeSelection: dice.pick(nodeSelection.choices),
    cuts: some(cuts.choices),
    heuristics: some(heuristics.choices),
  };
}

function checkTableau({ notation }, state) {
  const { lp } = state;
  const { columns, lines, top } = tableauAt(notation, lp.rows, lp.point, state);
  const values = columns.map(({ value }) => value);
  for (const { basic, coefficients, side } of lines) {
    expect(dot(coefficients, values)).toBeCloseTo(side, 3);
    expect(
      [...lines, top].map((line) => Math.round(1e6 * line.coefficients[basic]) + 0).filter(Boolean),
    ).toEqual([1e6]);
  }
  if (!lp.proof) return;
  expect(lp.objective + dot(top.coefficients, values)).toBeCloseTo(top.side, 3);
  const improves = ({ canRise, canFall }, k) => {
    const gain = notation.objective.sign * top.coefficients[k];
    return gain > 1e-5 ? canRise : gain < -1e-5 && canFall;
  };
  expect(columns.filter(improves)).toEqual([]);
}

test('over many random searches, the captions, bounds, tableaux and polygons of a program are right', () => {
  const dice = seededDice(27);
  const saw = new Set();
  for (let seed = 0; seed < 700; seed++) {
    const model = named(
      randomProgram(seed, { integers: dice.pick([0, 2, 2, 5, 6]) || 1, continuous: seed % 2, rows: 3 }),
    );
    const replay = replayOf(programStream(model, randomOptions(dice)));
    const { notation } = replay;
    const sign = model.maximize ? -1 : 1;
    const solutions = solutionsOf(model);
    const costOf = (values) => sign * valueOf(model, values);
    const optimum = Math.min(...solutions.map(costOf));
    const meets = (values, literal) => holds(notation.boundOf(literal), { lo: values, hi: values });
    const isBelow = (values, node) =>
      !node.parent || (meets(values, node.literal) && isBelow(values, node.parent));

    for (let step = 0; step <= replay.lastStep; step++) {
      const state = replay.stateAt(step);
      const { event, node } = state;
      const { heading, sentence, formula = '' } = narrate(replay, state);
      const check = (fact) =>
        fact || expect.fail(`Seed ${seed}, step ${step}. ${heading}: ${sentence} ${formula}`);
      saw.add(event.type).add(event.source);
      check(!/undefined|NaN|Infinity|null|bridge|island|plug-in/.test(heading + sentence + formula));
      const { best, dual } = replay.bounds.at(step);
      const here = solutions.filter((values) => isBelow(values, node) && costOf(values) < best - 1e-4);
      if (notation.objective) check(dual <= optimum + 1e-4 && best >= optimum - 1e-4);
      if (event.type === 'conflict' || event.type === 'prune') check(here.length === 0);
      if (event.type === 'deduction') check(here.every((values) => meets(values, event.literal)));
      if (event.type === 'conflict' && event.proof) {
        const { total, most, bestValue = sign * -Infinity } = refutationOf(notation, event, state);
        check(
          most < total.lower + 1e-6 &&
            solutions.every(
              (values) => !isBelow(values, node) || costOf(values) >= Math.min(sign * bestValue, best) - 1e-4,
            ),
        );
      }
      if (event.type === 'lp') checkTableau(replay, state);
      if (model.variables.length !== 2) continue;
      const plane = planeOf(replay, notation, state);
      check(!/NaN|undefined|<v/.test(renderPlane(notation, plane, {}, [400, 300])));
      if (['cut', 'decision', 'deduction'].includes(event.type))
        expect(areaOf(plane.region) + areaOf(plane.lost)).toBeCloseTo(
          areaOf(planeOf(replay, notation, replay.stateAt(step - 1)).region),
          4,
        );
    }
    const end = replay.eventAt(replay.lastStep);
    expect(end.status).toBe(solutions.length > 0 ? 'solved' : 'infeasible');
    if (notation.objective && solutions.length > 0) expect(sign * end.objective).toBeCloseTo(optimum, 4);
    expect(replay.nodesEntered(Infinity)).toBe(end.stats.nodes);
  }
  const kinds = [
    'split',
    'prune',
    'learned',
    'trial',
    'rows',
    'bound',
    'lp',
    'reduced-cost',
    'gomory-mixed',
    'mir',
  ];
  expect(kinds.filter((kind) => !saw.has(kind))).toEqual([]);
});

test("the first lecture's tableau and polygon are the textbook's", () => {
  const { problem, setups } = COURSE.find(({ name }) => name === 'Cutting planes').load();
  const replay = replayOf(streamOf(problem, setups[0]));
  const state = replay.stateAt(replay.find('cut', 0, 1));
  const { lines, top } = tableauAt(replay.notation, state.lp.rows, state.lp.point, state);
  const figures = [...lines, top].map(({ coefficients, side }) =>
    [...coefficients, side].map((figure) => Math.round(4 * figure) + 0),
  );
  expect(figures).toEqual([
    [4, 0, -5, 1, 15],
    [0, 4, 9, -1, 9],
    [0, 0, 5, 3, 165],
  ]);
  const plane = planeOf(replay, replay.notation, state);
  expect([areaOf(plane.root), areaOf(plane.lost)].map((area) => area.toFixed(3))).toEqual([
    '16.875',
    '0.375',
  ]);
  expect(renderPlane(replay.notation, plane, {}, [400, 300]).match(/whole-point/g)).toHaveLength(25);
});

test.each([
  [
    'unbounded',
    {
      variables: [{ integer: true }, { integer: true }],
      rows: [{ variables: [0, 1], coefficients: [2, -2], upper: 1 }],
      objective: [-1, -1],
    },
  ],
  [
    'infeasible',
    {
      variables: [{}, {}],
      rows: [{ variables: [0, 1], coefficients: [1, 1], upper: -1 }],
      objective: [1, 1],
    },
  ],
  [
    'solved',
    {
      variables: [{}, { lower: -Infinity }],
      rows: [{ variables: [0, 1], coefficients: [1, 2], lower: 3 }],
      objective: [1, 1],
    },
  ],
])('an open or empty polygon is drawn, written and recorded: %s', (status, model) => {
  const events = [...programStream(named(model), { strategy: 'textbook' })];
  const replay = replayOf(events);
  expect(events.at(-1).status).toBe(status);
  for (let step = 0; step <= replay.lastStep; step++) {
    const state = replay.stateAt(step);
    const plane = renderPlane(replay.notation, planeOf(replay, replay.notation, state), {}, [400, 300]);
    const tree = renderTree(replay, state, inPreorder(replay.nodes), { width: 400, height: 300 }, true).svg;
    expect(plane + tree + Object.values(narrate(replay, state)).join()).not.toMatch(/NaN|undefined|Infinity/);
  }
  for (const format of ['jsonl', 'dot', 'vbc'])
    expect([...writeTrace(events, format)].join('')).not.toMatch(/NaN|undefined/);
  const text = encodeRecording({ plugin: '</script>', report: { events } });
  expect([text.includes('<'), decodeRecording(text).report.events]).toEqual([false, events]);
});
