import { expect, test } from 'vitest';
import { not } from '../../src/bnc/index.js';
import { InputError } from '../../src/hashi/puzzle/errors.js';
import { generate } from '../../src/hashi/generator/index.js';
import { formatValue } from '../../src/trace/board-notation.js';
import { decodeLesson, encodeLesson } from '../../src/trace/lesson.js';
import { record } from '../../src/trace/recording.js';
import { decodePlace, encodePlace } from '../../src/web/address.js';
import { COURSE, numberInCourse } from '../../src/web/course.js';
import { streamOf } from '../../src/web/jobs/student-rule.js';
import { causeOf } from '../../src/web/scene/causes.js';
import { implicationGraph } from '../../src/web/scene/implications.js';
import { narrate, outcomeOfTrial } from '../../src/web/scene/narration.js';
import { activity, reducedCostsOf, refutationOf, slack } from '../../src/web/scene/rows.js';
import { pointByEdge, sceneOf } from '../../src/web/scene/scene.js';
import { renderScene } from '../../src/web/scene/scene-svg.js';
import { board } from '../support/boards.js';
import { board as tutorialBoard } from '../tutorial/searches.js';
import { replayOf } from './searches.js';

const lessonCalled = (name) => COURSE.find((lesson) => lesson.name === name).load();
const tutorial = lessonCalled('Branch and cut');
const withChoices = ({ problem, setups }, choices) =>
  replayOf(streamOf(problem, { ...setups[0], choices }), choices);

function replaysOf(name, changes = {}) {
  const { problem, setups } = lessonCalled(name);
  return setups.map((setup) =>
    replayOf(streamOf(problem, { ...setup, options: { ...setup.options, ...changes } })),
  );
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const range = (length) => Array.from({ length }, (_, k) => k);
const all = (replay, type) => replay.eventsOf(type, Infinity);
const states = (replay, type) => replay.stepsOf(type).map((step) => replay.stateAt(step));
const first = (replay, type) => states(replay, type)[0];
const says = (replay, type) => narrate(replay, first(replay, type)).sentence;
const nodes = (replay) => replay.nodesEntered(Infinity);
const isWhole = (replay, step) => replay.eventAt(step).point.every(Number.isInteger);
const nextOpen = (replay, step) =>
  replay.openNodes(step).toSorted((a, b) => (a.enteredAt ?? Infinity) - (b.enteredAt ?? Infinity))[0];

/** For each lesson: whether what its paragraph promises happens, and every answer that its question has. */
const LESSONS = {
  'The puzzle, by deduction': (replay) => {
    const { graph } = replay.board;
    const full = range(graph.islandCount).filter(
      (island) => graph.puzzle.islands[island].clue === 2 * graph.degree(island),
    );
    return [
      nodes(replay) === 1 && first(replay, 'solution'),
      [full.map((island) => replay.board.island(island)).join(' and ')],
    ];
  },
  'The LP relaxation': (replay) => {
    const { x, y } = pointByEdge(replay.board, replay.eventAt(1).point);
    const fractional = (values) => range(x.length).filter((edge) => !Number.isInteger(values[edge]));
    return [fractional(y).every((edge) => fractional(x).includes(edge)), [fractional(x).length]];
  },
  'Branch and cut': (replay) => {
    const cutsAfter = (index) => all(withChoices(tutorial, [{ turn: 0, index }]), 'cut').length;
    const promised =
      first(replay, 'split').event.value === 0.5 && first(replay, 'cut').event.source === 'subtour';
    return [promised, [range(22).map(cutsAfter).includes(0) ? 'Yes' : 'No']];
  },
  'Why an LP is infeasible': (replay) => {
    const { rows, total } = refutationOf(replay.notation, replay.eventAt(1), replay.stateAt(1));
    return [rows.length === 9 && total.variables.length === 0, [total.lower]];
  },
  'A cut closes a node': (replay) => {
    const { because } = first(replay, 'conflict').event;
    const edges = because.map((literal) => replay.notation.quantity(replay.notation.boundOf(literal).index));
    return [nodes(replay) === 3 && /2 clues and cut 1 add up/.test(says(replay, 'conflict')), edges];
  },
  'The weak constraint': (weak, bare) => [
    all(weak, 'cut').length < all(bare, 'cut').length,
    [sum(pointByEdge(bare.board, first(bare, 'cut').event.point).y)],
  ],
  'Cutting a fractional point': (replay) => {
    const { source, row, point } = first(replay, 'cut').event;
    return [source === 'fractional-subtour', [formatValue(-slack(row, point))]];
  },
  'Odd sets': (replay) => {
    const { row, point } = first(replay, 'cut').event;
    return [
      /an odd number .* at least 1/.test(says(replay, 'cut')) && row.lower === 1,
      [formatValue(activity(row, point))],
    ];
  },
  "Gomory's cut": (replay) => {
    const { source, row } = first(replay, 'cut').event;
    const meets = (bridges) =>
      slack(row, Object.fromEntries(row.variables.map((v) => [v, Number(bridges > v % 2)]))) >= 0;
    return [
      source === 'gomory' && replay.board.byEdge(row).length === 1,
      range(3)
        .filter(meets)
        .map((bridges) => `Exactly ${bridges}`),
    ];
  },
  Bounds: (replay) => [
    all(replay, 'solution').length > 1 && first(replay, 'prune'),
    range(replay.lastStep + 1).filter((step) =>
      /proves/.test(narrate(replay, replay.stateAt(step)).sentence),
    ),
  ],
  'Which node next?': (depthFirst, bestBound) => {
    const step = Number(/step (\d+)/.exec(COURSE[10].question)[1]);
    const cases = [depthFirst, bestBound].map((replay) =>
      replay.notation.decision(nextOpen(replay, step).literal),
    );
    return [nodes(bestBound) < nodes(depthFirst) && cases[0] !== cases[1], [cases.join(', and ')]];
  },
  'Strong branching': (replay) => {
    const splits = states(replay, 'split');
    const [plain] = replaysOf('Strong branching', { branching: 'most-fractional' });
    const promised = splits.every(({ candidates }) => candidates.length > 1) && nodes(replay) < nodes(plain);
    return [promised, [splits.find(({ candidates }) => candidates.some(({ isTried }) => !isTried)).step]];
  },
  'Diving and reduced costs': (replay) => {
    const { event, step } = first(replay, 'deduction');
    const { best, dual } = replay.bounds.at(step);
    const cost = formatValue(
      Math.abs(reducedCostsOf(replay.notation, all(replay, 'lp')[0])[event.literal >> 1]),
    );
    const isShown =
      event.source === 'reduced-cost' && says(replay, 'deduction').includes(`reduced cost ${cost},`);
    return [first(replay, 'solution').event.heuristic === 'diving' && isShown && best > dual, [cost]];
  },
  'Learning from a conflict': (replay) => {
    const conflict = first(replay, 'conflict');
    const branches = implicationGraph(replay, conflict).bounds.filter(
      ({ link }) => link.event.type === 'decision',
    );
    const apart = branches.filter(({ side }) => side === 'apart');
    return [branches.length === conflict.node.level, apart.map(({ link }) => `Branch ${link.level}`)];
  },
  'Learning against backtracking': (learning, plain) => {
    const conflicts = states(plain, 'conflict');
    const again = conflicts.filter(({ event }, k) =>
      conflicts.slice(0, k).some((other) => `${other.event.because}` === `${event.because}`),
    );
    return [
      nodes(learning) < nodes(plain),
      again.map((state) => plain.board.island(causeOf(plain, state).island)),
    ];
  },
  'Branch-and-bound in the plane': (replay) => {
    const [tables, chairs] = replay.eventAt(1).point.map(Math.floor);
    return [
      !isWhole(replay, 1) && nodes(replay) === 7,
      [first(replay, 'end').event.objective - 8 * tables - 5 * chairs],
    ];
  },
  'Cutting planes': (replay) => {
    const { row, origin } = first(replay, 'cut').event;
    const solutions = range(49)
      .map((k) => [Math.floor(k / 7), k % 7])
      .filter((point) => replay.start.program.rows.every((own) => slack(own, point) >= 0));
    const onLine = solutions
      .filter((point) => Math.abs(slack(row, point)) < 1e-6)
      .map((point) => `(${point.join(', ')})`);
    const promised =
      origin.variable !== undefined &&
      nodes(replay) === 1 &&
      solutions.every((point) => slack(row, point) >= 0);
    return [promised, [onLine.join(' and ')]];
  },
  'A weak and a strong formulation': (weak, strong) => {
    const solutionsOf = ({ start }) =>
      range(16).filter((k) =>
        start.program.rows.every(
          (row) =>
            slack(
              row,
              range(4).map((v) => (k >> v) & 1),
            ) >= 0,
        ),
      );
    const isStronger = strong.eventAt(1).objective < weak.eventAt(1).objective && nodes(strong) < nodes(weak);
    const broken = strong.start.program.rows.filter((row) => slack(row, weak.eventAt(1).point) < -1e-6);
    return [
      isStronger && `${solutionsOf(weak)}` === `${solutionsOf(strong)}`,
      broken.map(({ name }) => name),
    ];
  },
};

test.each(COURSE.map(({ name, answer }, number) => [name, answer, number]))(
  'the lesson "%s" shows what it says on a small problem, and its question has one answer',
  (name, answer, number) => {
    const [isPromiseKept, answers] = LESSONS[name](...replaysOf(name));
    expect(answers.map(String)).toEqual([answer]);
    expect(isPromiseKept).toBeTruthy();
    const lesson = lessonCalled(name);
    expect(lesson.problem.islands?.length ?? 0).toBeLessThanOrEqual(20);
    expect(numberInCourse(decodeLesson(encodeLesson(lesson)))).toBe(number);
    expect(numberInCourse({ ...lesson, problem: board(['1.1']) })).toBe(-1);
  },
);

test("wherever a lesson's LP has fractions on an edge, its label gives x, so the values at an island add up", () => {
  let labels = 0;
  for (const replay of COURSE.flatMap(({ name }) => replaysOf(name)).filter(({ board }) => board)) {
    for (const state of [...states(replay, 'lp'), ...states(replay, 'split'), ...states(replay, 'cut')]) {
      const scene = sceneOf(replay, state);
      const { x = [], y } = scene.point ?? {};
      const texts = Array.from(
        renderScene(replay.board.graph, scene).matchAll(/class="label[^]*?<text.*?>(?:x )?(.*?)</g),
        ([, text]) => text,
      );
      for (const edge of range(x.length).filter((edge) => x[edge] % 1 || y[edge] % 1)) {
        expect(texts).toContain(formatValue(x[edge]));
        texts.splice(texts.indexOf(formatValue(x[edge])), 1);
        labels++;
      }
    }
  }
  expect(labels).toBeGreaterThan(100);
});

test('a trial of a dive that rows outside the LP make infeasible says so', () => {
  const puzzle = board(
    '..2...4.2 ......... 3.4.1.... ......... 4.5...7.4 ......... 4.5.3.5.5 ......... 3.5.4.3.3'.split(' '),
  );
  const replay = replayOf(
    streamOf(puzzle, { options: { strategy: 'textbook', minimize: 'length', heuristics: ['diving'] } }),
  );
  const { trials, step } = first(replay, 'trial');
  const abandoned = trials.filter(
    ({ supposed }, k) => trials[k + 1]?.supposed.at(-1) === not(supposed.at(-1)),
  );
  expect(abandoned.length).toBeGreaterThan(0);
  for (const trial of abandoned) expect(outcomeOfTrial(replay, step, trial)).toBe('is infeasible');
});

test('a pruned open node is shown with its own bounds, and the next step is back where the search stands', () => {
  const [replay] = replaysOf('Bounds');
  const { event, node, lo, hi, step } = first(replay, 'prune');
  expect([node.id, node.literal]).toEqual([0, event.decisions.at(-1)]);
  for (const { index, relation, value } of event.decisions.map((literal) => replay.notation.boundOf(literal)))
    expect(relation === '>=' ? lo[index] : hi[index]).toBe(value);
  expect(replay.stateAt(step + 1).node).toBe(replay.stateAt(step - 1).node);
});

test("the course has the tutorial's board", () => {
  expect(tutorial.problem.islands).toEqual(tutorialBoard.islands);
});

test.each([
  ['edge', tutorial, 9],
  ['variable', lessonCalled('Cutting planes'), 1],
])("a student's %s is branched on, and one that is not there is passed over", (_, { problem }, index) => {
  const firstSplit = (choices) => {
    const replay = withChoices({ problem, setups: tutorial.setups }, choices);
    const { event, step } = first(replay, 'split');
    return [replay.notation.boundOf(event.literal).index, replay.isStudents(step)];
  };
  expect(firstSplit([{ turn: 0, index }])).toEqual([index, true]);
  expect(firstSplit([{ turn: 0, index: 999 }])).toEqual(firstSplit([]));
});

test("an address holds a program and a second formulation, and the release's links still open", () => {
  const lesson = lessonCalled('A weak and a strong formulation');
  expect(decodeLesson(encodeLesson(lesson))).toEqual(lesson);
  expect(
    decodePlace(
      'name=Old&board=3/1/1g1&strategy=learn&choices=0-0&b.strategy=textbook&mode=Compare&step=1,2&panel=Counts,Why',
    ),
  ).toMatchObject({
    lesson: {
      problem: board(['1.1']),
      setups: [{ choices: [{ turn: 0, index: 0 }] }, { options: { strategy: 'textbook' } }],
    },
    panels: ['Counts', 'Why'],
  });
});

test("an address holds the mode, the steps, the panels and a player's marks", () => {
  const puzzle = board(['2.3.1']);
  const [a, b, c] = puzzle.islands.map(({ row, col }) => ({ row, col }));
  const place = {
    lesson: {
      name: 'step=3&mode',
      problem: puzzle,
      setups: [{ options: { strategy: 'textbook', minimize: 'length', cuts: ['gomory'] } }],
    },
    tab: 'Play',
    steps: [0, 12],
    panels: ['Tree', 'Why'],
    bridges: [
      { from: a, to: b, count: 2 },
      { from: b, to: c, count: 0 },
    ],
  };
  expect(decodePlace(encodePlace(place))).toEqual(place);
});

test('an address holds a whole lesson', () => {
  const lesson = {
    name: 'a&b=<c> #%2F',
    problem: board(['?.0', '...', '9.1'], { maxBridges: 3, loops: false }),
    setups: [
      { options: { strategy: 'learn', rules: [], seed: 4 }, choices: [{ turn: 1, index: 2 }] },
      { options: { strategy: 'auto', rules: ['parity', 'crossing'], weakConnectivity: false }, choices: [] },
    ],
  };
  expect(decodeLesson(encodeLesson(lesson))).toEqual(lesson);
});

test.each([
  '',
  'board=9',
  'board=3/1/1g1&strategy=x',
  'board=3/1/1g1&maxBridges=9',
  'board=3/1/1g1&choices=a',
  'board=3/1/1g1&plugins=1',
  'board=3/1/1g1&mode=x',
  'board=3/1/1g1&step=-1',
  'board=3/1/1g1&panel=x',
  'board=3/1/1g1&bridges=11',
  'program=x',
  'program=min+x%0Ast%0Ax>=1%0Aend&rules=parity',
  'program=min+x%0Ast%0Ax>=1%0Aend&plugins=1',
])('the damaged address "%s" is refused', (address) =>
  expect(() => decodePlace(address)).toThrow(InputError),
);

test('of a long search only the first part is kept', () => {
  const { puzzle } = generate({ islands: 400, beta: 0.25 });
  const reports = [
    ...record(streamOf(puzzle, { options: { strategy: 'propagate', rules: [], nodeLimit: 100_000 } })),
  ];
  expect(reports.at(-1)).toMatchObject({ isPartial: true, events: [], end: { status: 'stopped' } });
});
