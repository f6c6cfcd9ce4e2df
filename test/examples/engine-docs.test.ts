import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as engine from 'hashi-bnc/bnc';
import { expect, test } from 'vitest';
import { ROOT } from '../support/cli.js';

const page = readFileSync(join(ROOT, 'docs/engine.md'), 'utf8');
const snippets = [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, code], k) => [k + 1, code]);

test.each(snippets)('snippet %i of docs/engine.md prints what its comments say', (_, code) => {
  const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*\n)/gm)].map(([, line]) => line);
  const settings = { cwd: ROOT, input: code, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } };
  expect(promised).not.toEqual([]);
  expect(execFileSync(process.execPath, ['--input-type=module'], settings)).toBe(promised.join(''));
});

test('docs/engine.md names every export', () => {
  expect(Object.keys(engine).filter((name) => !page.includes(`\`${name}`))).toEqual([]);
});
