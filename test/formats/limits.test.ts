// Input at and past the limits, each in a process of its own with a small heap.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const bundleOf = (name) =>
  buildSync({
    stdin: {
      contents: `export { ${name} } from './index.js';`,
      resolveDir: join(import.meta.dirname, '../../src/hashi/formats'),
    },
    bundle: true,
    globalName: 'hashi',
    write: false,
  }).outputFiles[0].text;
const bundle = bundleOf('parseAll');

const PRELUDE = `
  const fill = (piece) => piece.repeat((2 ** 25 - 100) / Buffer.byteLength(piece));
  const islands = () => Array.from({ length: 200000 }, (_, k) => ({ row: k % 2000, col: Math.floor(k / 2000), clue: 1 }));`;

test.each([
  ["'1'.repeat(2 ** 25 + 1)", 'limit of 32 MiB'],
  ["Buffer.from(fill('\\ufdfa'))", 'limit of 32 MiB'],
  ["(' 1'.repeat(100) + ' 0'.repeat(1900) + '\\n').repeat(2000)", '2000 by 2000, 200000 islands'],
  ["('1.0' + ', 0.0'.repeat(1999) + '\\r\\n').repeat(2000)", '2000 by 2000, 2000 islands'],
  ["('1'.repeat(2000) + '\\n').repeat(2000)", 'at most 200000 islands'],
  ["fill('1' + '.'.repeat(1999) + '\\n')", 'at most 2000 rows'],
  ["fill('0,')", '1 to 2000 cells'],
  ["'1' + fill(',')", '1 to 2000 cells'],
  ["Buffer.from(fill('１'))", '1 to 2000 cells'],
  ["fill('1\\n')", 'at most 1000000 rows'],
  ["fill('\\r') + '11'", '1 by 2, 2 islands'],
  ["'1' + fill(' ') + 'z'", '1 to 2000 cells'],
  ["'1.1\\n' + fill('- ') + '\\n1.1'", 'longer than any board'],
  ["'1=1\\n' + fill('|')", '1 to 2000 cells'],
  ["fill('1  ') + '/x'", '1 to 2000 cells'],
  ["('1' + '-'.repeat(1999) + '\\n' + '-'.repeat(2000) + '\\n').repeat(1000)", '2000 by 2000, 1000 islands'],
  ["('1' + '.'.repeat(1999) + ' # no'.repeat(4000) + '\\n').repeat(400)", '400 by 2000, 400 islands'],
  ["('1.1\\n...\\nNext ' + 'no, '.repeat(5000) + '\\n').repeat(200)", '2 by 3, 2 islands'],
  ["fill('1.1\\n...\\n\\n')", 'at most 1000000 rows'],
  ["fill('Next\\n1.1\\n...\\n')", 'at most 100000 puzzles'],
  ["fill(('1.'.repeat(200) + '\\n').repeat(400) + '\\n')", 'islands in all'],
  [
    "'x,y,clue\\n' + islands().map(({ row, col }) => [col, row, 1]).join('\\n')",
    '2000 by 100, 200000 islands',
  ],
  ["fill('island(1,1,1).\\n')", 'longer than any board'],
  ["fill('island(1,1,1). ')", 'at most 200000 islands'],
  ["'param g: 1 2 := ' + fill('1\\n')", 'longer than any board'],
  ["'grid = [' + ('[1' + ',0'.repeat(1999) + '],').repeat(2000) + ']'", '2000 by 2000, 2000 islands'],
  [
    "('[1' + ', None'.repeat(1999) + '],\\n').repeat(2000).replace(/^/, '[') + ']'",
    '2000 by 2000, 2000 islands',
  ],
  ["'grid = [' + fill('[1,0],')", 'at most 2000 rows'],
  ["fill('[')", 'longer than any board'],
  ["fill('( # ')", 'longer than any board'],
  ["'ids = [' + fill('3x1:1a1, ')", 'at most 100000 puzzles'],
  ['JSON.stringify({ size: 2000, islands: islands() }, null, 4)', '2000 by 2000, 200000 islands'],
  ['JSON.stringify({ grid: Array(2000).fill([1, ...Array(1999).fill(0)]) })', '2000 by 2000, 2000 islands'],
  ["'{\"a\":' + fill('[')", '16 deep'],
  ["'{\"a\": [' + fill('{},') + '0]}'", 'at most 1400000 objects'],
  ['\'{"a": [\' + Array.from({ length: 1300000 }, (_, k) => `{"${k}k":0}`) + \']}\'', 'No puzzle found'],
  ["'{\"a\": [\"\",' + fill('0.5,') + '0]}'", 'No puzzle found'],
  ["'{\"grid\": [' + fill('0,') + '0]}'", 'In grid'],
  ["'hashi/2000/2000/' + fill('z')", 'more than the 4000000 cells'],
  ["'p?pzprv3/hashikake/2/2/' + fill('.%20')", 'ragged'],
  ["'pzprv3/hashikake/2/2/' + fill('. ')", 'ragged'],
])('%s is read or refused within a 256 MB heap', (input, outcome) => {
  const script = `${bundle}${PRELUDE}
    try {
      const { rows, cols, islands: { length } } = hashi.parseAll(${input})[0].puzzle;
      console.log(rows + ' by ' + cols + ', ' + length + ' islands');
    } catch (error) {
      console.log(error.cause);
    }`;
  expect(
    execFileSync(process.execPath, ['--max-old-space-size=256'], { input: script, encoding: 'utf8' }),
  ).toContain(outcome);
});

test('a bundle of parse holds no writer, no solver and no reader of bridges', () => {
  expect(bundleOf('parse')).toContain('function readTable');
  expect(bundleOf('parse')).not.toMatch(/function (write|render|read\w+Bridges)|Raster|Solver/);
});
