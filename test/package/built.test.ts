import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../support/cli.js';

test('source maps give a stack trace the files of the source', () => {
  const args = ['--enable-source-maps', '-e', "require('hashi-bnc').parse('[[1, 1], [99]]')"];
  expect(spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }).stderr).toMatch(
    /readCells .*src.hashi.formats.table.cells\.ts:\d+/,
  );
});
