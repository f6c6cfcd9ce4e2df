import { describe, expect, test } from 'vitest';
import { parse, parsePosition } from '../../src/hashi/formats/index.js';
import { bridge, COVE, COVE_SOLUTION, puzzleOf, SAMPLES } from './samples.js';

const SAVED_AS = {
  'a string': (text) => text,
  'UTF-8': (text) => Buffer.from(text),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'a legacy comment': (text) =>
    Buffer.concat([Buffer.from('# Br\xfccken \x85\n', 'latin1'), Buffer.from(text)]),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'CR CR LF': (text) => text.replaceAll('\n', '\r\r\n'),
  'no last newline': (text) => text.trimEnd(),
  'trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  'trimmed lines': (text) => text.replace(/ +$/gm, ''),
  'blank lines': (text) => `\n \n${text}\n\n`,
  'a title': (text) => `Puzzle 12, easy\n\n${text}`,
  'a Markdown fence': (text) => `\`\`\`text\n${text}\`\`\`\n`,
  'a Japanese title': (text) => Buffer.from(`橋をかけろ 🌉\n${text}`),
  'full-width digits': (text) => text.replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]),
};

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  test.each(Object.entries(SAVED_AS))('with %s', (_, save) => {
    expect(parsePosition(save(text))).toEqual({
      puzzle: COVE,
      bridges: name.startsWith('solved') ? COVE_SOLUTION : [],
    });
  });
});

test.each([
  '3 5\n3-4-1\n-----\n1-1--',
  '5x3\n3_4_1\n_____\n1_1__',
  '3,5\n30401\n00000\n10100',
  '3\n5\n3 * 4 * 1\n* * * * *\n1 * 1 * *\n+',
  '5 3 5\n3 0 4 0 1\n0 0 0 0 0\n1 0 1 0 0',
  '3 , 0 , 4 , 0 , 1\n0 , 0 , 0 , 0 , 0\n1 , 0 , 1 , 0 , 0',
  'My puzzle,,,,\n,,,,\n3,0,4,0,1\n0,0,0,0,0\n1,0,1,0,0\n,,,,',
  '3,0,4,0,1,\n0,0,0,0,0,\n1,0,1,0,0,',
  '3,5,,,\n3,0,4,0,1\n0,0,0,0,0\n1,0,1,0,0',
  'My puzzle;;;;\n"3,0";"";"4,0";"";"1,0"\n;;;;\n1;;1;;',
  '3.0\t\t4.0\t\t1.0\n\t\t\t\t\n1.0\t\t1.0\t\t',
  '3.4.1\n\n.....\n\n1.1..',
  '  3.4.1\n  .....\n  1.1..',
  '[3, 0, 4, 0, 1]\n[0, 0, 0, 0, 0]\n[1, 0, 1, 0, 0]',
  '３・４・１\n・・・・・\n１・１・・',
  'http://pzv.jp/p.html?type=player&hashikake_edit/v:/c/5/3/3g4g1k1g1h/',
  'Try <HTTPS://PUZZ.LINK/P?BRIDGES/5/3/3G4G1K1G1H>',
  'hashi/5/3/3g4g1k1g1h',
  'https://www.chiark.greenend.org.uk/~sgtatham/puzzles/js/bridges.html#5x3i30e10m2d2%3A3a4a1e1a1b',
  '5X3M2:3A4A1E1A1B',
  'pzprv3.1/hashikake/3/5/3 . 4 . 1 /. . . . . /1 . 1 . . /',
  JSON.stringify(COVE),
  JSON.stringify({
    width: 5,
    height: 3,
    islands: COVE.islands.map((i) => ({ x: i.col, y: i.row, value: i.clue })).reverse(),
  }),
])('reads %j', (text) => expect(parse(text)).toEqual(COVE));

test.each([
  ['3 3\n0 0\n1 1', ['33', '..', '11']],
  ['3 3\n2.2\n...\n2.2', ['2.2', '...', '2.2']],
  ['2 3 1\n0 0 0\n0 0 0\n1 1 0', ['231', '...', '...', '11.']],
  ['3,,2\n,,\n2,,1', ['3.2', '...', '2.1']],
  [',,\n1,,1\n,,', ['...', '1.1', '...']],
  ['\t\t\n1\t\t1\n\t\t', ['...', '1.1', '...']],
  ['1\n1', ['1', '1']],
  ['11', ['11']],
  ['1,2,2\n,,1\n,4,1', ['122', '..1', '.41']],
  ['1---1', ['1...1']],
  ['8.?', ['8.?']],
])('tells a header from a row, and keeps rows of water, in %j', (text, rows) => {
  expect(parse(text)).toEqual(puzzleOf(rows));
});

test('a declared format or an extension settles a tie', () => {
  expect(parse('3 3 3\n1 0 0\n0 0 0\n1 0 0', { format: 'grid' })).toEqual(
    puzzleOf(['333', '1..', '...', '1..']),
  );
  expect(parse('1   2\n\n  1 2', { format: 'plain' })).toEqual(puzzleOf(['1...2', '.....', '..1.2']));
  expect(parse('1 1\n\n1 1', { fileName: 'a.PLAIN' })).toEqual(puzzleOf(['1.1', '...', '1.1']));
  expect(() => parse('4 3 2\n1 0 1', { fileName: 'a.has' })).toThrow('header says 4 by 3');
  expect(parse(SAMPLES['cove.id'], { fileName: 'a.has' })).toEqual(COVE);
});

test('rules come from the input, unless the caller overrides them', () => {
  expect(parse('3x1m4L:Ga9')).toEqual(puzzleOf(['g.9'], { maxBridges: 4, loops: false }));
  expect(parse('3x1m1L:1a1', { rules: { maxBridges: 3, loops: undefined } }).rules).toEqual({
    maxBridges: 3,
    connected: true,
    loops: false,
  });
  expect(parse('a.C', { rules: { maxBridges: 3 } })).toEqual(puzzleOf(['a.c'], { maxBridges: 3 }));
});

test('pzprv3 has crosses, and a line that stops short is no bridge', () => {
  const { bridges } = parsePosition('pzprv3/hashikake/1/5/1 . 2 . 1 /0 -1 1 0 /history:{/"x": 1/}');
  expect(bridges).toEqual([bridge(0, 0, 0, 2, 0)]);
});
