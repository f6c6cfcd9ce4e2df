import { expect, test } from 'vitest';
import { clueCode, widthCode } from '../../src/hashi/rules/island-code.js';
import { CONFLICT, tableFor } from '../../src/hashi/rules/island-table.js';

const digits = (number, base) => [0, 1, 2, 3].map((place) => Math.floor(number / base ** place) % base);
const QUADRUPLES = Array.from({ length: 4 ** 4 }, (_, number) => digits(number, 4));

/** By direction, the least and the most bridges that the table leaves. */
function rangesBy(table, clue, widths) {
  const code = widths.reduce((sum, width, direction) => sum + widthCode(direction, width), clueCode(clue));
  const entry = table.entryOf(code);
  if (entry === CONFLICT) return undefined;
  const ranges = widths.map((width) => [0, width]);
  for (const { direction, rank, value } of table.steps[entry]) {
    const [lo, hi] = ranges[direction];
    ranges[direction] = value ? [Math.max(lo, rank + 1), hi] : [lo, Math.min(hi, rank)];
  }
  return ranges;
}

function rangesByTrying(clue, widths) {
  const ways = QUADRUPLES.filter(
    (x) => x.every((n, k) => n <= widths[k]) && x[0] + x[1] + x[2] + x[3] === clue,
  );
  if (ways.length === 0) return undefined;
  return widths.map((_, k) => [Math.min(...ways.map((x) => x[k])), Math.max(...ways.map((x) => x[k]))]);
}

test('with the two general rules, the table deduces exactly what trying every way does', () => {
  const table = tableFor(['just-enough-neighbors', 'one-unsolved-neighbor', 'leftovers', 'capacity']);
  for (const widths of QUADRUPLES) {
    for (let clue = 0; clue <= 13; clue++)
      expect(rangesBy(table, clue, widths)).toEqual(rangesByTrying(clue, widths));
  }
});

test('a rule that is off deduces nothing', () => {
  expect(rangesBy(tableFor(['capacity']), 3, [2, 2, 0, 0]).slice(0, 2)).toEqual([
    [0, 2],
    [0, 2],
  ]);
  expect(rangesBy(tableFor(['leftovers']), 3, [2, 2, 0, 0]).slice(0, 2)).toEqual([
    [1, 2],
    [1, 2],
  ]);
});
