import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCleanGrid } from '../../src/hashi/formats/table/clean-grid.js';
import { parse } from '../../src/index.js';

const grids = fc
  .record({
    cells: fc.integer({ min: 1, max: 7 }).chain((cols) =>
      fc.array(fc.array(fc.integer({ min: -4, max: 8 }), { minLength: cols, maxLength: cols }), {
        minLength: 1,
        maxLength: 7,
      }),
    ),
    water: fc.constantFrom('0', '-'),
    pad: fc.constantFrom('', ' '),
    end: fc.constantFrom('\n', '\r\n', ' \r\n'),
    countsIslands: fc.boolean(),
  })
  .map(({ cells, water, pad, end, countsIslands }) => {
    const islands = countsIslands ? ` ${cells.flat().filter((cell) => cell > 0).length}` : '';
    const rows = cells.map((row) => row.map((cell) => pad + (cell > 0 ? cell : water)).join(' '));
    return `${cells.length} ${cells[0].length}${islands}\n${rows.join(end)}${end}`;
  });

test('whatever the single pass reads, the whole grammar reads alike, even with a typo', () => {
  let read = 0;
  const typos = fc.option(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...' \n\r\t0-19.')));
  const property = fc.property(grids, typos, (clean, typo) => {
    const at = typo ? typo[0] % clean.length : 0;
    const text = typo ? clean.slice(0, at) + typo[2] + clean.slice(at + typo[1]) : clean;
    const puzzle = readCleanGrid(text);
    if (!puzzle) return;
    read++;
    expect(puzzle).toEqual(parse(text, {}));
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(read).toBeGreaterThan(2000);
});
