import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folderWith, hashi, jsonLines, ROOT, startHashi } from '../support/cli.js';

const WORKSHOP = readFileSync(join(ROOT, 'examples/workshop.lp'), 'utf8');

/** Market split: any values are a solution, and it takes ages to prove which miss the targets least. */
function endlessProgram() {
  const names = Array.from({ length: 50 }, (_, k) => `x${k}`);
  const rows = [1, 2, 3, 4, 5, 6].map(
    (row) =>
      `${names.map((name, k) => `+ ${((k + 3) ** 3 * (row * row + 7) + row * k) % 97} ${name}`).join(' ')} + s${row} = 1200`,
  );
  return `min s1 + s2 + s3 + s4 + s5 + s6\nst\n${rows.join('\n')}\nbinary\n${names.join(' ')}\nend\n`;
}

test('it prints the values by name, from a file, a gzip file or standard input', () => {
  const cwd = folderWith({ 'a.lp': WORKSHOP, 'a.lp.gz': gzipSync(WORKSHOP) });
  const stdout = 'tables  5\nchairs  0\n\nObjective 40. No solution is better.\n';
  for (const source of ['a.lp', 'a.lp.gz', '-'])
    expect(hashi(['optimize', source], { cwd, input: WORKSHOP })).toEqual({ status: 0, stdout, stderr: '' });
  expect(jsonLines(hashi(['optimize', 'a.lp', '--json'], { cwd }).stdout)).toMatchObject([
    { source: 'a.lp', status: 'solved', objective: 40, bound: 40, gap: 0, values: { tables: 5, chairs: 0 } },
  ]);
  expect(hashi(['solve', 'a.lp.gz'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('hashi optimize'),
  });
});

test.each([
  ['max x\nst\nx - y <= 1\nend', [], 1, /^Unbounded/],
  ['max x\nst\nx <= -1\nend', [], 1, /^No solution/],
  ['max x\nst\nx ^ 2 <= 1\nend', [], 2, /^-:3: error: Quadratic/],
  [endlessProgram(), ['--node-limit', '5', '--stats'], 3, /node limit\. The best objective[^]*presolve/],
])('each outcome has its exit status: %#', (input, flags, status, words) => {
  const result = hashi(['optimize', '-', ...flags], { input });
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(words)]);
});

test('Ctrl-C gives the best solution so far', async () => {
  const { child, ended } = startHashi(['optimize', 'a.lp', '--log'], {
    cwd: folderWith({ 'a.lp': endlessProgram() }),
  });
  while (!(await once(child.stderr, 'data'))[0].includes('solution'));
  child.kill('SIGINT');
  expect(await ended).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('Interrupted. The best objective'),
  });
});
