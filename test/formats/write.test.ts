import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePosition, write } from '../../src/hashi/formats/index.js';
import { renderText } from '../../src/hashi/render/text.js';
import { bridge, COVE, COVE_SOLUTION, positions, puzzleOf, SAMPLES } from './samples.js';

test.each([
  ['has', 'cove.has'],
  ['puzzlink', 'cove.url'],
  ['tatham', 'cove.id'],
  ['json', 'solved-version-1.json'],
  ['pzprv3', 'solved.pzprv3'],
  ['text', 'solved.text'],
  ['ascii', 'solved.ascii'],
])('%s is written as in %s', (format, name) => {
  expect(write(COVE, format, { bridges: COVE_SOLUTION })).toBe(SAMPLES[name]);
});

test.each([
  ['has', '', false],
  ['grid', '?', false],
  ['tatham', '', false],
  ['puzzlink', '?0', false],
  ['json', '?0', true],
  ['pzprv3', '?0', true],
  ['text', '?0', true],
  ['ascii', '?0', true],
])('%s reads back, with just the flags that its warning names', (format, extraClues, holdsBridges) => {
  const roundTrip = fc.property(positions(extraClues), ({ puzzle, bridges }) => {
    let warnings = '';
    const text = write(puzzle, format, { bridges, onWarning: (message) => (warnings += message) });
    const rules = {
      maxBridges: Number(/maxBridges: (\d)/.exec(warnings)?.[1]) || undefined,
      connected: warnings.includes('connected: false') ? false : undefined,
      loops: warnings.includes('loops: false') ? false : undefined,
    };
    expect(parsePosition(text.replace(/ +$/gm, ''), { rules })).toEqual({
      puzzle,
      bridges: holdsBridges ? bridges : [],
    });
    expect(warnings.includes('holds no bridges')).toBe(!holdsBridges && bridges.length > 0);
  });
  fc.assert(roundTrip, { seed: 5, numRuns: 400 });
});

test('a .has file of three columns reads back, though its rows look like headers', () => {
  const puzzle = puzzleOf(['a5c', '16b', 'c16', 'b8a'], { maxBridges: 3 });
  expect(parsePosition(write(puzzle, 'has'), { rules: puzzle.rules }).puzzle).toEqual(puzzle);
});

test('a drawing shows touching islands, long clues, four bridges and crosses', () => {
  const puzzle = puzzleOf(['c?1', '4.1'], { maxBridges: 4 });
  const bridges = [
    bridge(0, 0, 0, 1, 3),
    bridge(0, 0, 1, 0, 4),
    bridge(0, 1, 0, 2, 0),
    bridge(0, 2, 1, 2, 1),
  ];
  expect(renderText(puzzle, { bridges })).toBe('12≡≡? × 1\n║║      │\n4   ·   1\n');
  expect(renderText(puzzle, { bridges, ascii: true })).toBe('12EE? x 1\nHH      |\n4   .   1\n');
});

test('four ASCII bridges are not mistaken for a random seed', () => {
  const position = { puzzle: puzzleOf(['44'], { maxBridges: 4 }), bridges: [bridge(0, 0, 0, 1, 4)] };
  expect(parsePosition('4###4\n', { format: 'text', rules: { maxBridges: 4 } })).toEqual(position);
  expect(parsePosition('4###4\n|\n1   .').bridges).toEqual([...position.bridges, bridge(0, 0, 1, 0, 1)]);
});

test('svg is a picture', () => expect(write(COVE, 'svg', { bridges: COVE_SOLUTION })).toContain('<svg'));

test.each([
  [puzzleOf(['1?']), 'has', [], 'no "?" island, as at row 1, column 2'],
  [puzzleOf(['1?']), 'tatham', [], 'no "?" island'],
  [puzzleOf(['10']), 'grid', [], 'no "0" island'],
  [COVE, 'png', [], 'must be one of'],
  [COVE, 'text', [bridge(0, 0, 2, 2, 1)], 'no row or column'],
  [COVE, 'text', [bridge(0, 0, 0, 1, 1)], 'ends in water'],
  [COVE, 'text', [bridge(0, 0, 0, 2, 5)], 'at most 4'],
  [COVE, 'pzprv3', [bridge(0, 0, 0, 4, 1)], 'passes over an island'],
  [COVE, 'pzprv3', [bridge(0, 0, 0, 2, 1), bridge(0, 2, 0, 0, 1)], 'listed twice'],
])('what can not be written truthfully is refused (%#)', (puzzle, format, bridges, message) => {
  expect(() => write(puzzle, format, { bridges })).toThrow(message);
});
