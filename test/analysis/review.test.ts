// What an app gets beside the messages: a verdict with no search, the numbers of a hint, and the codes of errors.
import { expect, test } from 'vitest';
import {
  applyMove,
  check,
  generate,
  hint,
  pairs,
  parse,
  renderSvg,
  review,
  solve,
  write,
} from '../../src/index.js';
import { randomStreams } from '../../src/hashi/generator/random.js';

test('review agrees with check on random positions, and calls only a solution solved', () => {
  const random = randomStreams(1)();
  for (let seed = 0; seed < 60; seed++) {
    const { puzzle, solution } = generate({ islands: 8, seed });
    const all = pairs(puzzle);
    let bridges = solution;
    expect(review(puzzle, bridges)).toEqual({ solved: true, problems: [] });
    for (let move = 0; move < 4; move++) {
      bridges = applyMove(puzzle, bridges, all[random.between(0, all.length - 1)]);
      const { status, problems } = check(puzzle, bridges);
      expect(review(puzzle, bridges)).toEqual({ solved: status === 'solved', problems });
    }
  }
});

test('the data of a hint holds every number of its message', () => {
  const parts = (step) =>
    step.chain ? [step.chain.supposition, ...step.chain.steps.flatMap(parts), step.chain.deadEnd] : [step];
  const rules = new Set();
  for (let seed = 0; seed < 6; seed++) {
    const { puzzle } = generate({ rows: 9, cols: 9, difficulty: 'expert', seed });
    for (let bridges = [], next; (next = hint(puzzle, bridges)).status === 'move';) {
      for (const { rule, message, islands, bridges: marks, limits = [], facts } of next.steps.flatMap(
        parts,
      )) {
        const clues = puzzle.islands.filter((island) =>
          message.includes(`row ${island.row + 1}, column ${island.col + 1}`),
        );
        const known = [
          ...Object.values(facts),
          facts.clue - facts.built,
          islands.length,
          ...clues.map(({ clue }) => clue),
          ...[...marks, ...limits].map(({ count }) => count),
        ];
        for (const number of message.replace(/row \d+, column \d+/g, '').match(/\d+/g) ?? [])
          expect(known, message).toContain(Number(number));
        rules.add(rule);
      }
      bridges = applyMove(puzzle, bridges, next.bridges);
    }
  }
  expect(rules.size).toBeGreaterThan(6);
});

const ROW = parse('2.3.1');
const [LEFT, RIGHT] = pairs(ROW);

test.each([
  ['invalid-argument', () => solve(ROW, { strategy: 'guess' })],
  ['invalid-argument', () => review(ROW, [{ ...LEFT, count: -1 }])],
  ['illegal-move', () => applyMove(ROW, [], { from: LEFT.from, to: RIGHT.to })],
  ['illegal-move', () => applyMove(ROW, [], { ...LEFT, count: 3 })],
  ['does-not-fit', () => generate({ rows: 3, cols: 3, islands: 50 })],
  ['unwritable', () => write(parse('?.1'), 'has')],
  ['unreadable', () => parse('1.~')],
  ['unreadable', () => parse('{"grid":[[1,"parseAll",1]]}')],
  ['ambiguous', () => parse('0 0 2\n0 2 2\n2 0 1')],
  ['several-puzzles', () => parse('3x3m2:1a1c1a1\n3x3m2:2a2c2a2')],
])('an error has the code %s: %#', (code, act) => {
  expect(act).toThrow(expect.objectContaining({ code }));
});

test('a picture marks finished and overfull islands, numbers its lines, and has a button for each pair', () => {
  const bridges = [
    { ...LEFT, count: 1 },
    { ...RIGHT, count: 2 },
  ];
  const svg = renderSvg(ROW, { bridges, coordinates: true, clickable: true });
  const classes = svg.match(/<circle[^>]*>/g).map((circle) => /class="(\w+)"/.exec(circle)?.[1]);
  expect(classes).toEqual([undefined, 'finished', 'overfull']);
  expect(
    /class="coordinates"(.*?)<\/g>/s
      .exec(svg)[1]
      .match(/(?<=>)\d+/g)
      .join(''),
  ).toBe('123451');
  expect(svg.match(/(?<=tabindex="0" role="button" aria-label=")\d bridges?/g)).toEqual([
    '1 bridge',
    '2 bridges',
  ]);
  expect(renderSvg(ROW)).not.toMatch(/coordinates|tabindex|finished/);
});
