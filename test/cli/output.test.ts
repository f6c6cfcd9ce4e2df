// `convert` and `export`, and how every command that writes meets a closed pipe, a full disk and a bad path.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exportModel } from '../../src/hashi/export/index.js';
import { findCuts } from '../../src/hashi/solver/solve.js';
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
  const { cuts } = findCuts(puzzle, { rules: [], weakConnectivity: false });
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

test('export says when the search for cuts met a limit', () => {
  const input = write(generate({ islands: 60, alpha: 0, beta: 0.25 }).puzzle, 'grid');
  const args = 'export - --connectivity cuts --rules none --node-limit 1'.split(' ');
  expect(hashi(args, { input })).toEqual({
    status: 3,
    stdout: expect.stringContaining('degree_1'),
    stderr: expect.stringContaining('stopped at a limit'),
  });
});

test('large output arrives whole', () => {
  const { stdout } = hashi(['generate', '--islands', '20000', '--seed', '1', '--solution', '--json']);
  expect(JSON.parse(stdout).bridges).toHaveLength(21_999);
});

const withHeap = (megabytes) => ({
  env: { ...process.env, NODE_OPTIONS: `--max-old-space-size=${megabytes}` },
});
/** A square of islands with no clue, which has a vast number of solutions. */
const openSea = (side) =>
  Array(side)
    .fill('?.'.repeat(side).slice(0, -1))
    .join(`\n${'.'.repeat(2 * side - 1)}\n`);

test('export writes a model that is larger than its heap', () => {
  const cwd = folderWith({ 'sea.txt': openSea(250) });
  expect(hashi(['export', 'sea.txt', '--out', 'sea.mps'], { cwd, ...withHeap(64) }).status).toBe(0);
  expect(lstatSync(join(cwd, 'sea.mps')).size).toBeGreaterThan(64e6);
});

test('solve --all --json writes each solution as it finds it, and the whole is one line of JSON', async () => {
  const cwd = folderWith({ 'sea.txt': openSea(5) });
  const { child, ended } = startHashi(['solve', 'sea.txt', '--all', '--json'], { cwd });
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  const { solutions, count, complete } = JSON.parse((await ended).stdout);
  expect([solutions.length, complete]).toEqual([count, false]);
});

test.each(['SIGTERM', 'SIGHUP'])('%s leaves no temporary file', async (signal) => {
  const cwd = folderWith({ 'sea.txt': openSea(250) });
  const { child, ended } = startHashi(['export', 'sea.txt', '--out', 'sea.lp'], { cwd });
  await expect.poll(() => readdirSync(cwd), { timeout: 60_000, interval: 5 }).toHaveLength(2);
  child.kill(signal);
  await ended;
  expect(readdirSync(cwd)).toEqual(['sea.txt']);
});

/** A limit on the size of files cuts a write short after 512 bytes, as a full disk does. */
function withLittleRoom(args, cwd, redirection = '') {
  const script = `trap '' XFSZ; ulimit -f 1; exec "$@" ${redirection}`;
  return spawnSync('sh', ['-c', script, 'sh', process.execPath, MAIN, ...args], { cwd, encoding: 'utf8' });
}

const COMPARE = ['compare', HARBOUR, '--warm-up', '0'];
const PAPER = ['paper', 'suite', '--warm-up', '0'];
const SUITE = { 'suite/Hs_16_100_25_00_001.has': write(harbour, 'has') };
const WRITERS = [
  ['convert', ['convert', HARBOUR, '--to', 'svg'], '--out'],
  ['export', ['export', HARBOUR], '--out'],
  ['generate', ['generate', '--islands', '400', '--seed', '1'], '--out'],
  ['trace', ['trace', HARBOUR], '--out'],
  ['compare', COMPARE, '--html'],
  ['paper', PAPER, '--jsonl'],
];

describe.each(WRITERS)('%s', (_, args, fileFlag) => {
  test('a path that cannot be written gets a plain message', () => {
    const { status, stderr } = hashi([...args, fileFlag, 'file/b'], {
      cwd: folderWith({ ...SUITE, file: '' }),
    });
    expect(stderr).toMatch(/^error: Can't write file\/b: .* not a folder\.\n$/);
    expect(status).toBe(2);
  });

  test('standard output that is cut short is an error', () => {
    const { status, stderr } = withLittleRoom(args, folderWith(SUITE), '> out');
    expect(stderr).toMatch(/^error: Can't write to standard output: .*\.\n$/);
    expect(status).toBe(2);
  });

  test('a closed pipe ends the command quietly', async () => {
    const { child, ended } = startHashi(args, { cwd: folderWith(SUITE) });
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });
});

test.each(WRITERS.slice(0, -1))(
  '%s: a write that fails halfway leaves the old file alone',
  (_, args, fileFlag) => {
    const cwd = folderWith({ old: 'mine' });
    const { status, stderr } = withLittleRoom([...args, fileFlag, 'old', '--force'], cwd);
    expect(stderr).toMatch(/^error: Can't write old: .*\.\n$/);
    expect(status).toBe(2);
    expect(readdirSync(cwd)).toEqual(['old']);
    expect(readFileSync(join(cwd, 'old'), 'utf8')).toBe('mine');
  },
);

test.each([[COMPARE], [PAPER]])('a file of rows that runs out of room keeps only whole lines: %j', (args) => {
  const cwd = folderWith(SUITE);
  const { status, stderr } = withLittleRoom([...args, '--seeds', '9', '--csv', 'rows.csv'], cwd);
  expect(stderr).toMatch(/^error: Can't write rows\.csv: .*\.\n$/);
  expect(status).toBe(2);
  expect(readFileSync(join(cwd, 'rows.csv'), 'utf8')).toMatch(/.\r?\n$/);
});
