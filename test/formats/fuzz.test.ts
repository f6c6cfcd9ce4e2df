import fc from 'fast-check';
import { expect, test } from 'vitest';
import { INPUT_FORMATS, parseAll, ParseError } from '../../src/hashi/formats/index.js';
import { validateBridges, validatePuzzle } from '../../src/hashi/puzzle/validate.js';
import { A, DOUBTFUL_FORMS, FORMS } from './forms.js';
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
    Object.values({ ...FORMS, ...DOUBTFUL_FORMS }).map((spell) => spell(A)),
    5000,
  ));

test('so does a damaged compact solution', () =>
  damage(['3=4--2\n| |  |\n2-3-1|\n     1', '6 E 4 1\n# . . .\n3 . . .'], 1500));
