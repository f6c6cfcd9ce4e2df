import { expect, test } from 'vitest';
import { InputError } from '../../src/hashi/puzzle/errors.js';
import { parse, ParseError, parsePosition } from '../../src/hashi/formats/index.js';
import { resolveRules, validateBridges, validatePuzzle } from '../../src/hashi/puzzle/validate.js';
import { bridge, COVE, SAMPLES } from './samples.js';

function errorOf(input) {
  try {
    return parsePosition(input);
  } catch (error) {
    return error;
  }
}

test.each([
  ['', 1, 1, 'input is empty'],
  ['# nothing\n\n', 1, 1, 'input is empty'],
  ['Dear diary', 1, 1, 'No puzzle found'],
  ['grid = [2, 0, 2, 0, 0, 0, 2, 0, 2]', 1, 1, 'a line for each row'],
  ['[2, 0, 2, 0, 0, 0, 2, 0, 2]', 1, 1, 'flat list'],
  ['...\n...', 1, 1, 'no islands'],
  [Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR=|', 'latin1'), 1, 1, 'binary data'],
  [Buffer.from('1.1', 'utf16le'), 1, 1, 'no byte-order mark'],
  ['%PDF-1.7\n1 0 1', 1, 1, 'binary data'],
  ['<?xml version="1.0"?>\n<svg><text x="1">1</text></svg>', 2, 1, 'SVG'],

  // The row that differs from the rest.
  ['1.1\n..\n1.1', 2, 3, 'this one has 2 cells. Expected 3'],
  ['2.\n...\n1.1', 1, 3, 'this one has 2 cells. Expected 3'],
  ['1 0 2 0 1\n0 0 0 0 0\n0 1 2 3', 3, 8, 'ragged'],
  ['1.2..1\n......\n1.2..1\n0123', 4, 5, 'ragged'],
  ['2--2\n---\n2--2', 2, 4, 'ragged'],
  ['grid = [[1, 0, 1],\n[0, 0]]', 2, 6, 'ragged'],
  ['2\t\t2\n\t1\n1\t\t1', 2, 3, "If the rest is water, use format: 'grid'"],
  ['2,0,2\n,,\n1,0,1', 2, 3, "If the rest is water, use format: 'grid'"],
  ['1.1\n...\n\n2.2', 4, 1, 'stands alone'],
  ['2.2\n.0.\n1.1', 2, 1, 'second mark for water'],
  ['1-1\n000', 1, 1, "format: 'compact' for bridges"],

  // Stray marks.
  ['1.1\n.z.', 2, 2, 'Expected a clue or water (0 . - * _), but found "z"'],
  ['[[sea, 0, 0, 1], [1, 0, 0, 2]]', 1, 3, 'found "sea"'],
  ['1,2.5,1', 1, 3, 'found "2.5"'],
  ['1,0,1\n1,n/a,1', 2, 3, 'found "n/a"'],
  ['g = [[2, 0, 3],\n[/, 0, 0],\n[1, 0, 2]]', 2, 2, 'found "/"'],
  ['[[2, 0, 0, 2],\n[0, ), 0, 0],\n[1, 0, 0, 1]]', 2, 8, 'the end of the matrix'],
  ['rows = ["2.:..2",\n"......",\n"1....1"]', 1, 12, 'found ":"'],
  ['rows = ["2   :2",\n"      ",\n"1    1"]', 1, 14, 'found ":"'],
  ['| 2 |   | 2 |\n| 1 |   | 1 |\n| # |   | 1 |', 3, 3, 'found "#"'],
  ['2../..2\n.......\n1.....1', 1, 4, 'found "/"'],
  ['2   25 \n4      \n   34 4\n:  5  1\n  1    \n      2', 4, 1, 'found ":"'],
  ['2,,2\n/,,\n1,,1', 2, 1, 'found "/"'],
  ['2   3\n     \n1   /', 3, 5, 'found "/"'],
  ['2#2#1\n#####\n1#1##', 3, 1, 'no clue and no whole bridge'],
  ['2--2\n-=--\n2--2', 2, 1, 'row 2, column 2 is no clue and no whole bridge'],
  ['2-3\n| :\n1 2', 2, 3, 'found ":"'],
  ['3=2\n|..\n..1', 2, 1, 'row 2, column 1 is no clue and no whole bridge'],
  ['1.9', 1, 3, 'maxBridges: 3'],
  ['9.d\n...', 1, 3, 'maxBridges: 4'],
  ['2.2.\n5ab.\n1.1.', 2, 3, 'maxBridges: 3'],
  ['9.1\n..\n...', 2, 3, 'ragged'],
  ['1 0 17', 1, 5, 'No rules allow'],

  // Titles that may be rows.
  ['Puzzle 1001\n2002\n0000\n2002', 1, 1, 'may hold a row'],
  ['Input: 2 3 1\n     \n1    1\n 1   1', 1, 1, 'may hold a row'],
  ['1,0,1\n1,sea,1\n0,0,0', 2, 1, 'may hold a row'],
  ['#REF!,,1\n1,,1', 1, 1, 'may hold a row'],
  ['row,A,B,C\n1,2,,2\n2,,,\n3,NaN,,1', 4, 1, 'may hold a row'],
  ['x,y,clue\n0,0,1\n#N/A,0,1', 3, 1, 'Expected an island'],
  ['#..2\n....\n1..1', 1, 1, 'may hold a row'],
  ['1.1\n...\n1.1 last row', 3, 1, 'may hold a row'],
  ['10001\n00000\n01010Solution found', 3, 1, 'may hold a row'],

  // Headers.
  ['4 4\n1.1\n...', 1, 1, 'header says 4 by 4, but the board has 2 rows of 3'],
  ['1 4 3\n1 0 0 1', 1, 1, 'header says 3 islands, but the board has 2'],
  ['3 3 2\n 1  0  1\n 0  0  0', 1, 1, 'header says 3 by 3, but the board has 2 rows of 3'],
  ['3 3 2\n1 0 1\n0 0 0', 1, 1, 'may be a size'],
  ['3,3,\n1,,\n,,\n1,,', 1, 1, 'may be a size'],
  ['# 3:3 (plain)\n1 1\n', 1, 1, 'header says 3 by 3'],
  ['1 . 1 1\n. . . 2\n. . . 3\n. . . 4', 1, 1, 'may be labels or clues'],
  ['# a\n1.1\n...\n# b\n2.2\n...', 5, 1, 'holds 2 puzzles'],
  ['1.1\n+\n2.2', 3, 1, 'holds 2 puzzles'],

  // Lists of islands.
  ['row,col,clue\n0,0,1\n-1,0,1', 3, 1, 'Expected an island'],
  ['row,col,clue\n0,0,1\n0,two,1', 3, 1, 'Expected an island'],
  ['x,y,weight\n0,0,1\n2,0,1', 1, 1, 'a column named clue'],
  ['island(1,1).\nisland(1,3,2).', 1, 1, 'Expected an island'],
  ['island(1,1,2).\nislnd(1,3,2).', 2, 1, 'Expected the fact "island"'],
  ['x y clue\n1 1 1\n1 1 2', 3, 1, 'listed twice'],
  ['x y clue\n1 2001 1', 2, 1, '1 to 2000 cells'],
  ['<Hashi_Puzzle Width="2" Height="1">\n<Island X="0" Y="0"/>', 2, 1, 'a number for Number'],
  ['# 3:1 (xy)\n3,0,1', 2, 1, 'row 1, column 4 is outside'],
  ['# 3:1 (xy)\n0,0,1\n0,0,2', 3, 1, 'listed twice'],

  // Other programs' formats.
  ['hashi/5/3/3g4g\n1k1g1h', 1, 15, 'has 4 of the 15 cells'],
  ['https://puzz.link/p?nurikabe/5/5/g5', 1, 21, 'a game of Hashi, but found "nurikabe"'],
  ['https://example.org/js/loopy.html#7x7t0:a1', 1, 24, 'a game of Hashi, but found "loopy"'],
  ['hashi/2/1/111', 1, 13, 'more than the 2 cells'],
  ['hashi/2001/5/1', 1, 7, '1 to 2000 cells, not 2001'],
  ['7x7m2#12345', 1, 6, 'Game > Specific'],
  ['3x3m5:1h', 1, 1, 'm from 1 to 4'],
  ['3x3:1a1', 1, 8, 'has 3 of the 9 cells'],
  ['3x3:1z', 1, 6, 'more than the 9 cells'],
  [SAMPLES['solved.sav'].replace('7:Bridges', '4:Solo'), 3, 12, 'a game of Hashi'],
  [SAMPLES['solved.sav'].replace(/DESC.*\n/, ''), 1, 1, 'a DESC record'],
  [SAMPLES['solved.bgs'].replace('| 5', '| 6'), 2, 1, 'header says 6 islands'],
  [SAMPLES['solved.bgs'].replace('2, 4 | f', '2, 5 | f'), 15, 1, 'numbered 0 to 4'],
  ['pzprv3\nhashikake\n2\n2\n1 1', 5, 4, 'ends too soon'],
  ['1───·   1', 1, 1, 'run unchanged'],
  ['1   1\n│', 2, 1, 'run unchanged'],

  // JSON.
  ['{"version": 2}', 1, 1, 'needs a newer hashi-bnc'],
  ['{"size": 3\n "islands": []}', 2, 2, 'not valid JSON'],
  ['all = [{x: 0, y: 0, n: 1}]', 1, 9, 'not valid JSON'],
  ['\n[{"x": 0, "y": 0, "value": 1}, {"x": 2, "y": 0}]', 2, 1, 'At island 2: Expected a whole number under'],
  ['{"puzzles": [{"grid": ["2.2", ".z."]}]}', 1, 1, 'In puzzles[0].grid: Line 2: Expected a clue'],
  ['{"width": 4, "height": 1, "grid": [[1, 0, 1]]}', 1, 1, '"width" disagrees'],
  ['{"grid": [[1, 0, 1]], "rules": {"cycles": false}}', 1, 1, 'Expected only maxBridges'],
])('%j fails at %i:%i with "%s"', (input, line, column, cause) => {
  const error = errorOf(input);
  expect(error).toBeInstanceOf(ParseError);
  expect(error).toBeInstanceOf(InputError);
  expect(error.cause).toContain(cause);
  expect([error.line, error.column]).toEqual([line, column]);
  expect(error.message).toBe(`Line ${line}, column ${column}: ${error.cause}`);
});

test('the excerpt is a window on the line, safe for a terminal, with a caret under the fault', () => {
  expect(errorOf('1.1\r\n.z.\r\n').excerpt).toBe('.z.\n ^');
  const { excerpt, message } = errorOf(`1${'.'.repeat(500)}\x1b[2J${'.'.repeat(500)}`);
  const [line, caret] = excerpt.split('\n');
  expect(line.length).toBeLessThan(80);
  expect(line.slice(caret.indexOf('^'))).toMatch(/^\ufffd\[2J/);
  expect(message).not.toContain('\x1b');
});

test.each([
  [null, undefined, 'The input must be'],
  ['11', null, 'options must be an object'],
  ['11', { from: 'grid' }, 'There is no field "from"'],
  ['11', { format: 'png' }, 'options.format must be one of'],
  ['2.2\n...', { format: 'labelled' }, 'Expected labels'],
  ['11', { rules: { maxBridges: 5 } }, 'from 1 to 4, but is 5'],
])('parse(%j, %j) is refused', (input, options, message) =>
  expect(() => parse(input, options)).toThrow(message),
);

test.each([
  [{ rows: 0 }, 'puzzle.rows'],
  [{ cols: 2001 }, 'puzzle.cols'],
  [{ rules: undefined }, 'but is missing'],
  [{ rules: { ...COVE.rules, loops: 1 } }, 'rules.loops'],
  [{ islands: [] }, 'number of islands'],
  [{ islands: Array(200_001) }, 'number of islands'],
  [{ islands: [null] }, 'islands[0] must be'],
  [{ islands: [{ row: 3, col: 0, clue: 1 }] }, 'islands[0].row'],
  [{ islands: [{ row: 0, col: 0.5, clue: 1 }] }, 'islands[0].col'],
  [{ islands: [{ row: 0, col: 0, clue: '1' }] }, 'islands[0].clue'],
  [{ islands: [{ row: 0, col: 0, clue: 9 }] }, 'maxBridges: 3'],
  [{ islands: [...COVE.islands, COVE.islands[1]] }, 'row 1, column 3 is listed twice'],
])('a built puzzle is refused (%#)', (change, message) => {
  expect(() => validatePuzzle({ ...COVE, ...change })).toThrow(message);
});

test('built data is checked for shape alone', () => {
  expect(() => validatePuzzle({ ...COVE, islands: COVE.islands.toReversed() })).not.toThrow();
  expect(() => validateBridges(COVE, [bridge(0, 0, 1, 1, 7)])).not.toThrow();
  expect(() => validateBridges(COVE, [bridge(0, 0, 0, 2, -1)])).toThrow('bridges[0].count');
  expect(() => validateBridges(COVE, [bridge(0, 0, 0, 5, 1)])).toThrow('bridges[0].to.col');
  expect(resolveRules({ loops: false })).toEqual({ maxBridges: 2, connected: true, loops: false });
  expect(() => resolveRules({ maxbridges: 3 })).toThrow('"maxbridges"');
});
