// `convert` and `export`, and through them the writing of files and of standard output.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportModel } from '../../src/hashi/export/index.js';
import { findCuts } from '../../src/hashi/find-cuts.js';
import { parse, write } from '../../src/hashi/formats/index.js';
import { generate } from '../../src/hashi/generator/index.js';
import { folderWith, HARBOUR, hashi, MAIN, startHashi } from '../support/cli.js';

const harbour = parse(readFileSync(HARBOUR));

test('convert keeps bridges where it can, and warns where it cannot', () => {
  const input = hashi(['solve', HARBOUR]).stdout;
  const convert = (...flags) => hashi(['convert', '-', ...flags], { input });
  expect(JSON.parse(convert('--to', 'json').stdout).bridges).toHaveLength(19);
  expect(convert('--to', 'tatham')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/warning: .*bridges/),
  });
  expect(convert('--to', 'tatham', '--no-bridges')).toEqual({
    status: 0,
    stdout: write(harbour, 'tatham'),
    stderr: '',
  });
});

test('export writes the flow model, in the format that the name asks for', () => {
  const cwd = folderWith();
  expect(hashi(['export', HARBOUR, '--out', 'm.mps', '--no-weak-connectivity'], { cwd }).status).toBe(0);
  const expected = exportModel(harbour, { format: 'mps', connectivity: 'flow', weakConnectivity: false });
  expect(readFileSync(join(cwd, 'm.mps'), 'utf8')).toBe(expected);
});

test('export writes the cuts of a solve, and says what they are worth', () => {
  const { puzzle } = generate({ islands: 60, alpha: 0, beta: 0.25 });
  const cuts = findCuts(puzzle, { rules: [], weakConnectivity: false });
  expect(cuts.length).toBeGreaterThan(0);
  const args = 'export - --connectivity cuts --rules none --no-weak-connectivity'.split(' ');
  const { stdout, stderr } = hashi(args, { input: write(puzzle, 'grid') });
  expect(stdout).toBe(
    exportModel(puzzle, { format: 'lp', connectivity: 'cuts', cuts, weakConnectivity: false }),
  );
  expect(stderr).toContain('do not force connectivity');
});

test('a file is overwritten only by force, and a link to it stays a link', () => {
  const cwd = folderWith({ 'real.svg': 'mine' });
  symlinkSync('real.svg', join(cwd, 'link.svg'));
  const args = ['convert', HARBOUR, '--out', 'link.svg'];
  expect(hashi(args, { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'real.svg'), 'utf8')).toBe('mine');
  expect(hashi([...args, '--force'], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'real.svg'), 'utf8')).toBe(write(harbour, 'svg'));
  expect(lstatSync(join(cwd, 'link.svg')).isSymbolicLink()).toBe(true);
});

test('a path that cannot be written gets a plain message', () => {
  const { status, stderr } = hashi(['convert', HARBOUR, '--out', 'file/b.svg'], {
    cwd: folderWith({ file: '' }),
  });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: Can't write file\/b\.svg: .* not a folder\.\n$/);
});

/** A limit on the size of files cuts a write short, as a full disk does. */
function withLittleRoom(rest, cwd) {
  const script = `trap '' XFSZ; ulimit -f 1; exec "$0" "$1" export "$2" ${rest}`;
  return spawnSync('sh', ['-c', script, process.execPath, MAIN, HARBOUR], { cwd, encoding: 'utf8' });
}

test('a write that fails halfway leaves the old file and nothing else', () => {
  const cwd = folderWith({ 'm.lp': 'mine' });
  expect(withLittleRoom('--out m.lp --force', cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Can't write m.lp"),
  });
  expect(readdirSync(cwd)).toEqual(['m.lp']);
  expect(readFileSync(join(cwd, 'm.lp'), 'utf8')).toBe('mine');
});

test('standard output that is cut short is an error', () => {
  const { status, stderr } = withLittleRoom('> m.lp', folderWith());
  expect(status).toBe(2);
  expect(stderr).toContain("Can't write to standard output");
});

test('large output arrives whole', () => {
  const { stdout } = hashi(['generate', '--islands', '20000', '--seed', '1', '--solution', '--json']);
  expect(JSON.parse(stdout).bridges).toHaveLength(21_999);
});

test('a closed pipe ends the command quietly', async () => {
  const { child, ended } = startHashi(['generate', '--islands', '400', '--seed', '1', '--count', '10000']);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});
