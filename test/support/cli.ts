// Runs the built command as a user does. `npm test` builds it first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');
export const MAIN = join(ROOT, 'dist/cli/main.cjs');
export const HARBOUR = join(ROOT, 'examples/boards/harbour.txt');

/** Runs `hashi` to its end. `options` are those of `spawnSync`, such as `input` and `cwd`. */
export function hashi(args, options = {}) {
  const settings = { cwd: ROOT, encoding: 'utf8', maxBuffer: Infinity, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], settings);
  return { status, stdout, stderr };
}

/** Starts `hashi`, for tests that act while it runs. `ended` gives what `hashi` returns. */
export function startHashi(args, options = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd: ROOT, ...options });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, ended: once(child, 'close').then(([status]) => ({ status, ...output })) };
}

export function jsonLines(text) {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** A folder that holds these files, by relative path, until the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'hashi-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
