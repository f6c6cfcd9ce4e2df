import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { HARBOUR, ROOT } from '../support/cli.js';

test('the benchmark gets a right answer from every contender', () => {
  const args = ['--import', 'tsx', 'bench/main.ts', HARBOUR, '--cold', '1', '--time-limit', '30'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  const rows = stdout.split('\n').filter((line) => line.startsWith('| boards'));
  const unsolved = Object.fromEntries(
    rows.map((row) => row.split(/ *\| */)).map((cells) => [cells[2], cells[7]]),
  );
  expect(stderr).not.toMatch(/WRONG|Skipping/);
  expect(status).toBe(0);
  expect(unsolved).toEqual({
    auto: '0',
    'auto, cold': '0',
    clingo: '0',
    'clingo-wasm': '0',
    highs: '0',
    'javascript-lp-solver': '0',
  });
});
