import fc from 'fast-check';
import { expect, test } from 'vitest';
import { INPUT_FORMATS, parseAll, ParseError } from '../../src/hashi/formats/index.js';
import { findPuzzles } from '../../src/hashi/formats/parse.js';
import { readPuzzle } from '../../src/hashi/formats/read/read.js';
import { attempt } from '../../src/hashi/formats/read/source.js';
import { doubtAbout, doubtAboutCuts, secondLook } from '../../src/hashi/formats/second-look/second-look.js';
import { validateBridges, validatePuzzle } from '../../src/hashi/puzzle/validate.js';
import { runTask } from '../../src/hashi/solver/task.js';
import { PASTED } from './pasted.js';
import { SAMPLES } from './samples.js';

const PIECES = [
  '',
  ...'0129agzG?.,;:-=|#/"{}[]()x+ \t\n\r\0\x1b─║×\ud83c',
  '99999999999999999999999',
  '-1',
  'null',
  ..."'<>%$EH│".split(''),
  '\n\n',
  'Title',
];
const edit = fc.record({
  place: fc.nat(),
  cut: fc.constantFrom(0, 1, 1, 2, 7, 1000),
  piece: fc.constantFrom(...PIECES),
});
const format = fc.option(fc.constantFrom(...INPUT_FORMATS), { nil: undefined, freq: 2 });

const edited = (sample, edits) =>
  edits.reduce((text, { place, cut, piece }) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + cut);
  }, sample);

function damage(samples, numRuns) {
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.array(edit, { maxLength: 4 }),
    format,
    fc.boolean(),
    (sample, edits, format, asBytes) => {
      const text = edited(sample, edits);
      let positions;
      try {
        positions = parseAll(asBytes ? Buffer.from(text) : text, { format });
      } catch (error) {
        expect(error).toBeInstanceOf(ParseError);
        expect(Math.min(error.line, error.column)).toBeGreaterThanOrEqual(1);
        expect(error.excerpt).toMatch(/^\P{C}*\n *\^$/u);
        return;
      }
      expect(positions).not.toEqual([]);
      for (const { puzzle, bridges } of positions) {
        validatePuzzle(puzzle);
        validateBridges(puzzle, bridges);
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns });
}

test.each(Object.entries(SAMPLES))('a damaged %s gives valid positions or a format error', (_, sample) =>
  damage([sample], 1500),
);

test('so does a damaged pasted text', () =>
  damage(
    PASTED.map(([, text]) => text),
    5000,
  ));

test('so does a damaged compact solution', () =>
  damage(['3=4--2\n| |  |\n2-3-1|\n     1', '6 E 4 1\n# . . .\n3 . . .'], 1500));

test('a second look at a damaged text gives sentences', () => {
  const samples = [
    ...PASTED.map(([, text]) => text).filter((text) => text.length < 80),
    ...['1 1 1 2\n2 1 3 3\n3 3 1 1', '3 3\n2 3\n   \n1 2', '[1,3,1,3]\n[1,1,3,3]\n[2,3,1,2]'],
    ...['203000102', '0 0 0 2\n0 2 2 2\n2 0 2 2', '2 . 2   1 . 1\n. . .   . . .\n2 . 2   . . .'],
    ...['2--2\n----\n2--2\n----\n1--1', ',,\n# a\n,,\n# b\n1,,1\n# c\n,,\n,2,'],
    ...[
      '# a\n2.2\n...\n# b\n...\n1.1',
      'Left\n2 0\n0 0\n1 0\nRight\n0 3\n0 0\n0 2',
      '0 0 2 0 2 3 2 0 1 2 2 2',
    ],
    ...['2,,,2,,1,,,1\n,,,,,,,,\n,,,,,,,,\n2,,,2,,,,,', '20261\n20003\n00000\n00000\n00000\n10002'],
  ];
  let sentences = 0;
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.array(edit, { maxLength: 2 }),
    (sample, edits) => {
      const all = attempt(() => findPuzzles(edited(sample, edits), {})) ?? [];
      const looks = all.flatMap((finding, k) => {
        const puzzle = attempt(() => readPuzzle(finding, {}).puzzle);
        return puzzle ? [secondLook(puzzle, all, k, {}), doubtAbout(puzzle, finding, {})] : [];
      });
      for (const sentence of [...looks, doubtAboutCuts(all, {})].flatMap((look) => runTask(look) ?? [])) {
        expect(sentence).toMatch(/has a solution .*: .*\.$|, put a title above each( puzzle)?\.$/);
        sentences++;
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 3000 });
  expect(sentences).toBeGreaterThan(100);
});
