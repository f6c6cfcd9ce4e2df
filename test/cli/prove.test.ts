import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { write } from '../../src/index.js';
import { lattice } from '../support/boards.js';
import { folderWith, HARBOUR, hashi, ROOT } from '../support/cli.js';

const FILES = {
  'none.txt': '1.1\n...\n1.1\n',
  'two.txt': '3.3\n...\n3.3\n',
  'flow.lp': 'Maximize\n x\nSubject To\n x <= 2\nEnd\n',
  'hard.txt': write(
    lattice(9, () => 2),
    'grid',
  ),
};
const CARGO = join(ROOT, 'examples/cargo.lp');

test.each([
  [[HARBOUR], 'this is the only solution'],
  [['none.txt'], 'the board has no solution'],
  [['two.txt', '--minimize', 'length'], 'this solution has length 12, and none is shorter'],
  [[CARGO, '--lp', 'javascript-lp-solver'], 'the objective is 232, and no solution is better'],
])('prove and verify say the same of %j', ([input, ...flags], verdict) => {
  const cwd = folderWith(FILES);
  const proved = hashi(['prove', input, ...flags, '--out', 'a.vipr'], { cwd });
  const verified = hashi(['verify', input, 'a.vipr'], { cwd });
  expect([proved.status, verified.status]).toEqual([0, 0]);
  expect(proved.stdout).toContain(`Proved: ${verdict}.\n`);
  expect(verified.stdout).toBe(proved.stdout.replace('Proved', 'Verified'));
});

test('a certificate goes through a pipe, and JSON gives values by name', () => {
  const { stdout: input, stderr } = hashi(['prove', CARGO]);
  expect(stderr).toContain('Proved');
  const claim = JSON.parse(hashi(['verify', CARGO, '-', '--json'], { input }).stdout);
  expect(claim).toMatchObject({ source: CARGO, status: 'optimal', objective: 232, values: { a: 0, b: 1 } });
});

test.each([
  [['two.txt'], 1, /# Solution 1.*# Solution 2.*more than one solution/s],
  [['hard.txt', '--node-limit', '3'], 3, /Stopped before the proof was complete/],
  [['none.txt', '--no-loops'], 2, /forbid loops/],
  [['none.txt', '--plugin', 'mine.js'], 2, /plug-in/],
  [['flow.lp'], 2, /is not an integer/],
  [[CARGO, '--minimize', 'length'], 2, /Leave --minimize out/],
])('prove %j exits with %i and leaves no file', (args, expected, message) => {
  const cwd = folderWith(FILES);
  const { status, stdout, stderr } = hashi(['prove', ...args, '--out', 'a.vipr'], { cwd });
  expect(stdout + stderr).toMatch(message);
  expect(status).toBe(expected);
  expect(readdirSync(cwd)).not.toContain('a.vipr');
});

test('verify exits with 1 if the file proves nothing of the input, and with 2 if there is no file', () => {
  const certificate = readFileSync(join(ROOT, 'test/fixtures/certificates/none-1.vipr'), 'utf8');
  const cwd = folderWith({ ...FILES, 'a.vipr': certificate, 'short.vipr': certificate.slice(0, -20) });
  const outcome = (...args) => {
    const { status, stdout, stderr } = hashi(['verify', ...args], { cwd });
    return `${status} ${stdout}${stderr}`;
  };
  expect(outcome('two.txt', 'a.vipr')).toMatch(
    /^1 a.vipr proves nothing of this input. Line 25: .*"clue_r1c1"/,
  );
  expect(outcome('none.txt', 'short.vipr')).toMatch(/^1 .*ends too soon/);
  expect(outcome('none.txt', 'missing.vipr')).toMatch(/^2 .*Can't read missing.vipr: there is no such file/);
});
