// Captions are read back as a student would read them, and held against every solution, which brute force finds.
import { expect, test } from 'vitest';
import { generate } from '../../src/hashi/generator/index.js';
import { boardStream } from '../../src/trace/trace.js';
import { implicationGraph } from '../../src/web/scene/implications.js';
import { narrate } from '../../src/web/scene/narration.js';
import { rulesOfThePuzzle, withCellNames } from '../../src/web/scene/phrases.js';
import { statusOf } from '../../src/web/scene/replay.js';
import { ruleCalled } from '../../src/web/scene/rule-words.js';
import { renderScene } from '../../src/web/scene/scene-svg.js';
import { pointByEdge, sceneOf } from '../../src/web/scene/scene.js';
import { board, randomBoard, seededDice } from '../support/boards.js';
import { bruteForce } from '../support/brute-force.js';
import { randomOptions, replayOf } from './searches.js';

const SEARCHES = Number(process.env.SEARCHES ?? 120);
const GLYPHS = { '½': 1 / 2, '⅓': 1 / 3, '⅔': 2 / 3, '¼': 1 / 4, '¾': 3 / 4 };
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function numberOf(text) {
  const [, minus, digits, glyph] = /^(−?)([\d.]*)(.?)$/.exec(text);
  return (minus ? -1 : 1) * (Number(digits) + (GLYPHS[glyph] ?? 0));
}

/** Knows a board's solutions, and reads formulas. */
function readerOf(replay) {
  const { puzzle, edges } = replay.notation.vocabulary().problem;
  const ends = edges.map(({ from, to }) => [puzzle.islands[from], puzzle.islands[to]]);
  const cell = ({ row, col }) => `${String.fromCharCode(65 + col)}${row + 1}`;
  const names = ends.map((pair) => pair.map(cell).join('–'));
  const solutions = bruteForce(puzzle).map((bridges) => {
    const x = names.map(() => 0);
    for (const { from, to, count } of bridges) x[names.indexOf(`${cell(from)}–${cell(to)}`)] = count;
    return x;
  });
  const ranks = Array.from({ length: puzzle.rules.maxBridges }, (_, k) => k + 1);
  /** The value of a written sum, where `valueOf(edge, rank, coefficient)` gives each variable's. */
  const evaluate = (text, valueOf) =>
    sum(
      Array.from(
        text.matchAll(/(− ?)?(?:([\d.½⅓⅔¼¾]+) )?([xyz])(\d?)\((.*?)\)/g),
        ([, minus, size, letter, rank, name]) => {
          const coefficient = (minus ? -1 : 1) * numberOf(size ?? '1');
          const own = letter === 'x' ? ranks : [letter === 'y' ? 1 : Number(rank || 2)];
          return coefficient * sum(own.map((k) => valueOf(names.indexOf(name), k, coefficient)));
        },
      ),
    );
  const lengthOf = (x) => sum(ends.map(([a, b], edge) => x[edge] * (b.row - a.row + b.col - a.col)));
  const island = (name) => ({
    clue: puzzle.islands.find((island) => cell(island) === name).clue,
    edges: [...names.keys()].filter((edge) => names[edge].split('–').includes(name)),
  });
  return { names, solutions, evaluate, lengthOf, island, ranks };
}

function checkSearch(replay, saw) {
  const { names, solutions, evaluate, lengthOf, island, ranks } = readerOf(replay);
  const { notation } = replay;
  const { graph } = replay.board;
  const minimizes = notation.objective !== undefined;
  const meets = (x, literal) => {
    const { index, relation, value } = notation.boundOf(literal);
    return relation === '>=' ? x[index] >= value : x[index] <= value;
  };
  const valuesOf = (values) => (edge, rank) => values[edge * ranks.length + rank - 1];
  const isBelow = (x, node) => !node.parent || (meets(x, node.literal) && isBelow(x, node.parent));
  const shortest = Math.min(...solutions.map(lengthOf));
  let best = Infinity;

  for (let step = 0; step <= replay.lastStep; step++) {
    const state = replay.stateAt(step);
    const { event, lo, hi, node } = state;
    const { heading, sentence, formula = '' } = narrate(replay, state);
    const check = (fact) => fact || expect.fail(`Step ${step}. ${heading}: ${sentence} ${formula}`);
    const said = (name, pattern, text = sentence) => {
      const match = pattern.exec(text);
      if (match) saw.add(name);
      return match?.slice(1);
    };
    check(!/undefined|NaN|Infinity|null|--/.test(heading + sentence + formula));
    if (event.type === 'solution' && minimizes) best = lengthOf(pointByEdge(replay.board, event.values).x);
    const wanted = solutions.filter((x) => lengthOf(x) < best);
    const here = wanted.filter((x) => isBelow(x, node));

    if (event.type === 'split') {
      const [variable, value] = said('fractional branch', /LP has (\S+) = (\S+), which neither/) ?? [];
      if (variable) {
        const values = state.lp.point;
        const actual = evaluate(variable, valuesOf(values));
        check(actual > 0 && actual < 1 && Math.abs(actual - numberOf(value)) < 0.006);
        check(formula.includes(`${variable} = 0`) && formula.includes(`${variable} = 1`));
        const rivals = values.filter((_, k) => variable[0] !== 'y' || k % ranks.length === 0);
        if (said('nearest', /nearer to ½/))
          check(rivals.every((other) => Math.abs(other - 0.5) > Math.abs(actual - 0.5) - 1e-5));
        if (said('scores', /No score is higher/)) {
          const chosen = state.candidates.find(
            (candidate) => notation.variable(candidate.variable) === variable,
          );
          check(state.candidates.every(({ score }) => score <= chosen.score));
        }
      }
    }
    if (event.type === 'cut') {
      saw.add(event.source);
      const [left, relation, side] = notation.row(event.row, Infinity).split(/ ([≥≤]) /);
      const excess = (valueOf) => (evaluate(left, valueOf) - numberOf(side)) * (relation === '≥' ? -1 : 1);
      const [total, sign] = said('violation', /(\S+) ([<>]) \S+\.$/);
      check(excess(valuesOf(event.point)) > 0 && sign === (relation === '≥' ? '<' : '>'));
      check(Math.abs(evaluate(left, valuesOf(event.point)) - numberOf(total)) < 0.006);
      check(wanted.every((x) => excess((edge, rank) => +(x[edge] >= rank)) <= 0));
      const [parity] = said('odd set', /an (odd|even) number/) ?? [];
      const ringed = sceneOf(replay, state).rings.map(({ island }) => island);
      const exits = [...names.keys()].filter(
        (edge) => ringed.includes(graph.from[edge]) !== ringed.includes(graph.to[edge]),
      );
      if (parity)
        check(solutions.every((x) => sum(exits.map((edge) => x[edge])) % 2 === +(parity === 'odd')));
      if (['gomory', 'zero-half'].includes(event.source)) check(event.origin.rows.length > 0);
      const [choices] = said('at most one', /^At most one of (.*) holds/) ?? [];
      const made = Array.from(choices?.matchAll(/([yz]\d?\(.*?\)) = ([01])/g) ?? [], (match) =>
        match.slice(1),
      );
      for (const [k, first] of made.entries()) {
        for (const second of made.slice(k + 1)) {
          const forbids = ({ variables, coefficients, lower, upper }) => {
            const extreme = (sign) =>
              sum(
                variables.map((own, k) => {
                  const choice = [first, second].find(([variable]) => variable === notation.variable(own));
                  return coefficients[k] * (choice ? +choice[1] : +(sign * coefficients[k] > 0));
                }),
              );
            return extreme(1) < (lower ?? -Infinity) || extreme(-1) > (upper ?? Infinity);
          };
          check(event.origin.rows.some(forbids));
        }
      }
      if (choices) check(made.length === event.row.variables.length);
    }
    if (event.type === 'deduction') {
      check(here.every((x) => meets(x, event.literal)));
      const bound = notation.boundOf(event.literal);
      const before = replay.stateAt(step - 1);
      check(before.lo[bound.index] < lo[bound.index] || before.hi[bound.index] > hi[bound.index]);
      const [name, clue, way, others] =
        said(
          'counting',
          /^(\w+) needs (\d+) bridges?, and its other edges (can take at most|already have) (\d+)/,
        ) ?? [];
      if (name) {
        const side = way === 'already have' ? lo : hi;
        check(
          island(name).clue === +clue &&
            sum(
              island(name)
                .edges.filter((edge) => edge !== bound.index)
                .map((edge) => side[edge]),
            ) === +others,
        );
        check(side === lo ? clue - others <= bound.value : clue - others >= bound.value);
        const [rest] = said('remainder', /That leaves (\d+)\./) ?? [];
        if (rest) check(+rest === clue - others);
      }
    }
    if (event.type === 'conflict') {
      check(here.length === 0);
      const [name, clue, way, total] =
        said('island', /(\w+) needs (\d+) bridges?, but (can get at most|already has) (\d+)/) ?? [];
      if (name) {
        const side = way === 'already has' ? lo : hi;
        check(island(name).clue === +clue && sum(island(name).edges.map((edge) => side[edge])) === +total);
        check(side === lo ? +total > +clue : +total < +clue);
      }
      const [left, side, most] =
        said('Farkas', /^(.*) ≥ (\S+), but the left side is at most (\S+)$/, formula) ?? [];
      if (left) check(numberOf(most) < numberOf(side));
      if (left && !/more|\./.test(left))
        check(
          Math.abs(
            evaluate(left, (edge, rank, coefficient) => +((coefficient > 0 ? hi : lo)[edge] >= rank)) -
              numberOf(most),
          ) < 0.02,
        );
    }
    if (
      ['conflict', 'deduction'].includes(event.type) &&
      /^(degree-row|leftovers|capacity|clauses|isolation)$/.test(event.source)
    )
      check(!sentence.includes('the rule'));
    const [least, room] =
      said('bound', /(?:is at least|bound is) (\S+), but to beat \d+ the length must be at most (\d+)/) ?? [];
    if (least) check(numberOf(least) >= +room && wanted.every((x) => lengthOf(x) <= +room));
    const [moved] = said('reduced cost', /takes the LP's bound to (\S+)\. But/) ?? [];
    if (moved) {
      const others = solutions.filter((x) => isBelow(x, node) && !meets(x, event.literal));
      check(
        others.every((x) => lengthOf(x) >= Math.min(best, numberOf(moved) - 0.01)) &&
          numberOf(moved) > best - notation.objective.step,
      );
    }
    if (event.type === 'lp') {
      if (minimizes) check(here.every((x) => lengthOf(x) >= event.objective - 1e-5));
      for (const row of event.rows) {
        const name = notation.nameOf(row);
        check(!name.startsWith('Clue') || island(name.split(' ').at(-1)).clue === row.lower);
        check(name !== 'Row' && (name !== 'Crossing' || row.upper === 1));
      }
    }
    if (event.type === 'learned') {
      check(wanted.every((x) => event.clause.some((bound) => meets(x, bound))));
      const { bounds } = implicationGraph(replay, state);
      saw.add('implications');
      check(bounds.filter(({ side }) => side === 'clause').length === event.clause.length);
      check(bounds.every(({ side, link }) => side !== 'after' || link.event.type === 'deduction'));
    }

    if (minimizes)
      check(replay.bounds.at(step).best === best && replay.bounds.at(step).dual <= shortest + 1e-5);
    for (const closed of replay.nodes.filter(({ closed }) => closed?.at === step)) {
      const status = statusOf(closed, step);
      saw.add(status);
      if (status !== 'abandoned' && (status !== 'solution' || minimizes))
        check(!wanted.some((x) => isBelow(x, closed)));
    }
    if (event.type === 'decision' && node.enteredAt < step) saw.add('return');
    if (step % 16 === 0) check(!/NaN|undefined/.test(renderScene(graph, sceneOf(replay, state))));
  }
  const { status, stats } = replay.eventAt(replay.lastStep);
  expect(replay.nodesEntered(Infinity)).toBe(stats.nodes);
  if (minimizes && status === 'solved') {
    expect(replay.bounds.at(replay.lastStep)).toMatchObject({ best: shortest, dual: shortest });
    expect(replay.openNodes(replay.lastStep)).toEqual([]);
  }
}

test('over many random searches, all that a caption or the tree says is so', () => {
  const dice = seededDice(15);
  const saw = new Set();
  for (let seed = 0; seed < SEARCHES; seed++) {
    const puzzle =
      seed % 4
        ? generate({ islands: 18, rows: 6, cols: 6, alpha: 0.3, beta: 0.3, seed }).puzzle
        : randomBoard(dice, { most: 9 });
    checkSearch(replayOf(boardStream(puzzle, { ...randomOptions(dice), nodeLimit: 60 })), saw);
  }
  const kinds = [
    'fractional branch',
    'nearest',
    'scores',
    'subtour',
    'fractional-subtour',
    'gomory',
    'zero-half',
    'odd set',
    'counting',
    'island',
    'Farkas',
    'bound',
    'reduced cost',
    'implications',
    'bounded',
    'exhausted',
    'return',
  ];
  expect(kinds.filter((kind) => !saw.has(kind))).toEqual([]);
});

test('a clique cut, which few boards have, comes with a row for each two of its choices', () => {
  const puzzle = board([
    '232..2..',
    '.3...3..',
    '.2.....1',
    '.....2..',
    '.....31.',
    '.....2..',
    '34...4.3',
    '11...2.2',
  ]);
  const options = { strategy: 'branch-and-cut', rules: ['capacity'], cuts: ['clique'], minimize: 'length' };
  const saw = new Set();
  checkSearch(replayOf(boardStream(puzzle, options)), saw);
  expect([...saw]).toContain('at most one');
});

test("the puzzle's rules are those of the board, places have the page's names, and an unknown rule is only named", () => {
  expect(rulesOfThePuzzle(board(['1.1']))).toContain('all islands end up connected');
  expect(rulesOfThePuzzle(board(['1.1'], { connected: false, loops: false }))).toMatch(
    /cross and none form a loop\.$/,
  );
  expect(withCellNames('between row 5, column 3 and row 5, column 27')).toBe('between C5 and AA5');
  expect(ruleCalled('new-idea')).toBe('the rule “New idea”');
});
