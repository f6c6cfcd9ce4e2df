import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/hashi/analysis/index.js';
import { parse, parseAll, ParseError, parsePosition, write } from '../../src/hashi/formats/index.js';
import { generate } from '../../src/hashi/generator/index.js';
import { A, B, DOUBTFUL_FORMS, FORMS, has, lines, matrix, record, WIDE } from './forms.js';
import { bridge, COVE, puzzleOf, SAMPLES } from './samples.js';

const puzzlesIn = (text, options) => parseAll(text, options).map(({ puzzle }) => puzzle);
const puzzlesOf = (...boards) => boards.map((board) => puzzleOf(board.split('/')));
function outcomeOf(text) {
  try {
    return puzzlesIn(text);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

test.each(Object.entries(FORMS))('%s is read', (name, spell) => {
  // B in spaces has three figures in each row, as a list of islands has.
  for (const board of /spaces/.test(name) ? [A, WIDE] : [A, B, WIDE]) {
    const text = spell(board);
    for (const saved of [
      text,
      `${text.replaceAll('\n', '\r\n')}\r\n`,
      `Hashi puzzles\n\n${text}\nHave fun!\n`,
    ])
      expect(puzzlesIn(saved), saved).toEqual(puzzlesOf(board));
    expect(puzzlesIn(`${text}\nAnother one\n${spell(A)}`)).toEqual(puzzlesOf(board, A));
  }
});

describe('a board gives the meant board or an error, also with one clue changed', () => {
  /** Each side has an island on it, since a list of islands and trimmed spaces don't show a margin of water. */
  const boards = Array.from({ length: 40 }, (_, seed) => {
    const { islands } = generate({ islands: 4 + (seed % 20), seed }).puzzle;
    const [rows, cols] = ['row', 'col'].map((key) => islands.map((island) => island[key]));
    const [top, left] = [Math.min(...rows), Math.min(...cols)];
    const cells = Array.from({ length: Math.max(...rows) - top + 1 }, () =>
      Array(Math.max(...cols) - left + 1).fill('.'),
    );
    for (const { row, col, clue } of islands) cells[row - top][col - left] = clue;
    return cells.map((row) => row.join('')).join('/');
  }).filter((board) => /^[^/]{3,}(\/.*){2}/.test(board));
  const changed = fc
    .tuple(fc.constantFrom(...boards), fc.nat(), fc.option(fc.integer({ min: 1, max: 8 }), { freq: 3 }))
    .map(([board, place, clue]) => {
      const clues = [...board.matchAll(/\d/g)];
      const { index } = clues[place % clues.length];
      return clue ? board.slice(0, index) + clue + board.slice(index + 1) : board;
    });

  test.each(Object.entries({ ...FORMS, ...DOUBTFUL_FORMS }))('%s', (name, spell) => {
    let refusals = 0;
    const property = fc.property(changed, (board) => {
      const outcome = outcomeOf(spell(board));
      if (outcome instanceof ParseError) refusals++;
      else expect(outcome, spell(board)).toEqual(puzzlesOf(board));
    });
    fc.assert(property, { seed: 24, numRuns: 120 });
    if (name in FORMS) expect(refusals).toBeLessThan(25);
  });
});

test.each(Object.entries(FORMS))('a stray letter in %s is blamed on its own line', (name, spell) => {
  const board = '3.4..2./......./2.3.1../.....1./2.....3';
  for (const { index } of board.matchAll(/\d/g)) {
    const [clean, marked] = [board, `${board.slice(0, index)}8${board.slice(index + 1)}`].map(spell);
    const at = [...marked].findIndex((character, k) => character !== clean[k]);
    const text = `${marked.slice(0, at)}z${marked.slice(at + 1)}`;
    const outcome = outcomeOf(text);
    expect(outcome, text).toBeInstanceOf(ParseError);
    // JSON.parse does not always give a place, and an element of XML may span lines.
    if (!/JSON|record|XML/.test(name)) expect(outcome.line, text).toBe(text.slice(0, at).split('\n').length);
  }
});

test.each([
  ...['Dec 21', '21 Dec 2026', 'FEB', 'Dec. 21', '21-Dec-2026', 'A bad cafe', 'facade', 'A', '2026-12-21'],
  ...['21.12.2026', '12/21/26', '2026/12/21 10:30', '2)', '(2)', 'Puzzle 10/20', 'Hashi (7, 7)', '7x7 easy'],
  ...[
    '=== 1 ===',
    '--- 1 ---',
    '*****',
    '[1] Easy',
    '# Seed: 902100',
    'for i in range(0, 10, 2):',
    '**Easy**',
  ],
])('%s is a title', (title) => {
  for (const text of [lines(A), lines(A, ' ', '0'), lines(A, ',', '')])
    expect(puzzlesIn(`${title}\n${text}`)).toEqual(puzzlesOf(A));
});

test.each([
  ...['\n\n', '\n\n# next\n', '\nPuzzle 2\n', '\n\nDec 22\n\n', '\n-----\n', '\n===\n', '\n+\n'].map(
    (parting) => [[B, B, A].map((board) => lines(board)).join(parting), [B, B, A]],
  ),
  [`# 1\n${lines(B)}\n# 2\n${lines(B)}`, [B, B]],
  [`${lines(B, '', '-')}\n----------\n${lines(B, '', '-')}`, [B, B]],
  [lines(`${B}/...../${B}`, '', '-'), [`${B}/...../${B}`]],
  [[A, B, B].map(has).join('\n'), [A, B, B]],
  [`4 6\n\n${lines(A)}\n\n5 5\n# next\n${lines(B)}\n5 5\n${lines(B)}`, [A, B, B]],
  [`4 6\n${lines(A).replace('\n', '\n# note\n\n')}`, [A]],
  [[B, B].map((board) => `5x5\n${lines(board, '', ' ', (row) => row.trimEnd())}`).join('\n'), [B, B]],
  [`${A}\n${B}`, [A, B]],
  [`${record(A)}\n${matrix(B)}\n${record(B)}\n`, [A, B, B]],
  [`[${record(A)},\n${record(B)}]`, [A, B]],
  [`{"puzzles": [${matrix(A)}, {"grid": ${matrix(B)}}]}`, [A, B]],
  [`all = [${matrix(A)},\n${matrix(B)}]`, [A, B]],
  [`grid = ${matrix(A)}\nsolution = solve(grid)`, [A]],
  [JSON.stringify([A, lines(B)]), [A, B]],
  [
    'Game ID: 3x1m2:1a1\n3x1:2a2 or [this](bridges.html#3x1:2a2)\nSee pzv.jp/?hashi/3/1/1g1.',
    ['1.1', '2.2', '2.2', '1.1'],
  ],
  ['https://puzz.link/p?a=b&type=player&pzprv3%2Fhashikake/1/3/1%20.%201%20/1%201%20//', ['1.1']],
  ['Report,,,\n,,,\nrow,A,B,C\n1.0,1.0,,1.0\n2.0,,,\n3.0,1.0,,1.0\n,,,', ['1.1/.../1.1']],
  [',2,0,2,\n,0,0,0,\n,1,0,1,', ['2.2/.../1.1']],
  ['|2| |2|\n|-|-|-|\n|1| |1|', ['2.2/1.1']],
])('%j holds %j', (text, boards) => {
  expect(puzzlesIn(text)).toEqual(puzzlesOf(...boards));
  if (boards.length > 1) expect(() => parse(text)).toThrow(`holds ${boards.length} puzzles`);
});

test.each([
  ['0,0,1\n0,2,1', 1, { islands: '1.1', grid: '..1/.21' }],
  ['g = [(0,0,3),(0,2,4),(2,0,1)]', 1, { islands: '3.4/.../1..', grid: '..3/.24/2.1' }],
  ['\n1 1 2\n1 3 2', 2, { islands: '2.2', grid: '112/132', plain: '1.1.2/1.3.2' }],
  ['1 2 . 2\n2 . . .\n3 1 . 1', 1, { labelled: '2.2/.../1.1', grid: '12.2/2.../31.1' }],
  ['1234\n2..2\n1..1', 1, { labelled: '2..2/1..1', grid: '1234/2..2/1..1' }],
  ['12.2\n2...\n3...\n41.1', 1, { labelled: '2.2/.../.../1.1', grid: '12.2/2.../3.../41.1' }],
  ['2 2\n1 1', 1, { plain: '2.2/1.1', grid: '22/11' }],
  ['2  2\n\n1  1', 2, { plain: '2..2/..../1..1' }],
  ['2\t\t2\n\n1', 2, { grid: '2.2/.../1..' }],
  ['2.2\n...\n# middle\n...\n1.1', 3, { grid: '2.2/.../.../1.1' }],
  ['2 3 2\n1 0 1\n0 0 0', 1, { has: '1.1/...', grid: '232/1.1/...' }],
  ['1-1\n...', 1, { grid: '1.1/...', compact: '1.1/...' }],
  ['hashi/3/2/1g1', 1, { puzzlink: '1.1/...' }],
])('%j is refused on line %i, with each format that settles it', (text, line, readings) => {
  const error = outcomeOf(text);
  expect(error.line).toBe(line);
  expect([...error.cause.matchAll(/format: '(\w+)'/g)].map((match) => match[1])).toEqual(
    expect.arrayContaining(Object.keys(readings)),
  );
  for (const [format, board] of Object.entries(readings))
    expect(puzzlesIn(text, { format }), format).toEqual(puzzlesOf(board));
});

test('a URL that is filled up with water says so', () => {
  const warnings = [];
  parse('hashi/3/2/1g1', { format: 'puzzlink', onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual(['The URL has 3 of the 6 cells of its board. The rest is read as water.']);
});

test.each([
  '"grid": [[2, 0, 2]]',
  '"grid": ["2.2"]',
  '"problem": "2 - 2"',
  '"puzzle": {"islands": [{"x": 0, "y": 0, "n": 2}, {"x": 2, "y": 0, "n": 2}]}',
  '"puzzles": [{"board": [[2, 0, 2]]}]',
])('the rules, bridges and version beside %s are honoured', (board) => {
  const bridges = [bridge(0, 0, 0, 2, 2)];
  const text = `{${board}, "rules": {"loops": false}, "bridges": ${JSON.stringify(bridges)}}`;
  expect(parsePosition(text)).toEqual({ puzzle: puzzleOf(['2.2'], { loops: false }), bridges });
  expect(() => parse(`{${board}, "version": 2}`)).toThrow('needs a newer hashi-bnc');
  expect(() => parse(`{${board}, "loops": false}`)).toThrow('within "rules"');
});

test.each(Object.entries(SAMPLES))('%s may stand twice in one input', (_, text) => {
  expect(parseAll(`${text}\n\n# again\n${text}`)).toEqual([parsePosition(text), parsePosition(text)]);
});

test('an error in a later puzzle names its place in the whole input', () => {
  expect(() => parseAll('3x1:1a1\n\n  3x1:1a!')).toThrow('Line 3, column 9');
});

test('a grid whose edge counts is written under a size, and so reads back', () => {
  for (const puzzle of puzzlesOf('1234/...2', '1./2./3./42'))
    expect(parse(write(puzzle, 'grid'))).toEqual(puzzle);
});

describe('compact solutions', () => {
  function draw({ rows, cols, islands }, bridges, water, double) {
    const cells = Array.from({ length: rows }, () => Array(cols).fill(water));
    for (const { row, col, clue } of islands) cells[row][col] = clue.toString(17);
    for (const { from, to, count } of bridges) {
      for (let col = from.col + 1; col < to.col; col++) cells[from.row][col] = '-=E'[count - 1];
      for (let row = from.row + 1; row < to.row; row++) cells[row][from.col] = `|${double}#`[count - 1];
    }
    return cells;
  }
  const STYLES = {
    joined: (row) => row.join(''),
    trimmed: (row) => row.join('').trimEnd(),
    spaced: (row) => row.join(' '),
    wide: (row) => `  ${row.join('   ')}`,
    listed: (row) => `["${row.join('", "')}"]`,
  };

  test.each(Object.keys(STYLES))('%s pictures of random solutions are solved', (style) => {
    for (let seed = 0; seed < 120; seed++) {
      const rules = { maxBridges: 2 + (seed % 2) };
      const { puzzle, solution } = generate({
        islands: 12,
        unique: true,
        touching: seed % 5 < 2,
        rules,
        seed,
      });
      const water = style === 'listed' ? '0' : ' .0'[seed % 3];
      const double = style === 'listed' ? '$' : '"H$X‖'[(seed >> 2) % 5];
      const text = draw(puzzle, solution, water, double).map(STYLES[style]).join('\n');
      const { puzzle: read, bridges } = parsePosition(text, { rules });
      // Blank lines above a picture are no part of it.
      const top = puzzle.islands[0].row - read.islands[0].row;
      expect(
        read.islands.map((island) => ({ ...island, row: island.row + top })),
        text,
      ).toEqual(puzzle.islands);
      expect(check(read, bridges).status, text).toBe('solved');
    }
  });

  test('a picture that is no solution gets no bridges that it does not show', () => {
    expect(parsePosition('33=2\n....\n1...').bridges).toEqual([bridge(0, 1, 0, 3, 2)]);
  });
});

test.each([
  ['N0,0,2,0', [0]],
  ['N0,0,2,0;N2,0,0,0', []],
  ['N0,0,2,0;L0,0,2,0,2;N0,0,2,0', [2]],
  ['N0,0,2,0;L0,0,2,0,1', [1]],
  ['N0,0,2,0;L0,0,2,0,1;L0,0,2,0,0', [0]],
])("Tatham's moves %s keep a pair's count and its cross apart", (moves, counts) => {
  const id = write(COVE, 'tatham').trim().split(':');
  const records = {
    SAVEFILE: 'S',
    GAME: 'Bridges',
    CPARAMS: id[0],
    DESC: id[1],
    STATEPOS: '2',
    SOLVE: moves,
  };
  const save = Object.entries(records).map(([key, value]) => `${key}:${value.length}:${value}`);
  expect(parsePosition(save.join('\n')).bridges).toEqual(counts.map((count) => bridge(0, 0, 0, 2, count)));
});
