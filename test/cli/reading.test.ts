// Several puzzles in one input, the advice on a board with no solution, and what may be written where.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, hashi, jsonLines, startHashi } from '../support/cli.js';

const THREE_BRIDGES = '5.6\n...\n2.3\n';

test.each(['grid', 'text'])('generated boards in %s run one by one', (format) => {
  const input = hashi(`generate --count 3 --seed 1 --to ${format}`.split(' ')).stdout;
  expect(jsonLines(hashi(['grade', '-', '--json'], { input }).stdout)).toMatchObject(
    ['-#1', '-#2', '-#3'].map((source) => ({ source, status: 'graded' })),
  );
});

test('a faulty puzzle costs no other, and its error has its place in the file', () => {
  const cwd = folderWith({ many: '[[1,1]]\n{"size": 3, "grid"\n{"grid": [[2,2]]}\n' });
  const { status, stdout, stderr } = hashi(['solve', 'many', '--json'], { cwd });
  expect(jsonLines(stdout).map(({ status }) => status)).toEqual(['solved', 'error', 'solved']);
  expect(stderr).toMatch(/^many:2:\d+: error: /);
  expect(status).toBe(2);
});

test.each([
  ['convert - --to grid', 'holds 2 puzzles'],
  ['solve - --to svg', 'holds one board, but there are 2'],
])('%s takes one puzzle', (args, message) => {
  expect(hashi(args.split(' '), { input: '3x1:1a1\n3x1:2a2' })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.each(['solve', 'solve --all', 'count', 'check', 'hint', 'explain', 'grade', 'trace'])(
  '%s names the flag that gives a solution, and keeps its verdict',
  (command) => {
    expect(hashi([...command.split(' '), '-'], { input: THREE_BRIDGES })).toMatchObject({
      status: 1,
      stderr: '-: note: It has a solution with up to 3 bridges a pair: use --max-bridges 3.\n',
    });
  },
);

test.each(['set.txt', 'set.jsonl'])('compare gives a board of %s advice on the rules', (name) => {
  const cwd = folderWith({ [name]: '[[1,0,1]]\n[[3,0,3]]\n' });
  expect(hashi(['compare', name, '--strategies', 'auto', '--warm-up', '0'], { cwd }).stderr).toMatch(
    /[#:]2: note: .* --max-bridges 3/,
  );
});

test('the advice is the flag that helps, or none', () => {
  const advised = {
    '4.4': '--max-bridges 4',
    '3.3..\n.....\n...33': '--max-bridges 3 --allow-disconnected',
    '1.1..\n.....\n...11': '--allow-disconnected',
    '1.2': undefined,
  };
  const cwd = folderWith({ ...Object.keys(advised) });
  const lines = jsonLines(hashi(['solve', '.', '--json'], { cwd }).stdout);
  expect(lines.map(({ status, advice }) => [status, advice?.[0].split('use ')[1]])).toEqual(
    Object.values(advised).map((flags) => ['infeasible', flags && `${flags}.`]),
  );
});

test('a text with two readings is refused with the flags that settle it', () => {
  const input = 'islands = [(0, 0, 1), (0, 2, 1)]';
  const { status, stderr } = hashi(['solve', '-'], { input });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^-:1:13: error: .* Use --from islands or --from grid\./);
  expect(hashi(['count', '-', '--from', 'islands'], { input })).toMatchObject({ status: 0, stderr: '' });
});

test('a closed pipe is quiet while solutions are listed', async () => {
  const { child, ended } = startHashi(['solve', '3x1:1a1', '3x1:2a2', '--all']);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['generate --out one.PNG', 'It writes .has, .txt, .json, .pzprv3, .svg and .html'],
  ['generate --count 3 --out b.svg', 'a folder of .txt files'],
  ['convert 3x1:1a1 --to svg --out a.pdf', 'promises a .pdf file'],
  ['export 3x1:1a1 --out a.json', 'It writes .lp and .mps'],
  ['trace 3x1:1a1 --to dot --out a.svg', 'It writes .jsonl, .dot, .vbc and .html'],
])('%s is refused', (args, message) => {
  const cwd = folderWith();
  expect(hashi(args.split(' '), { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(cwd)).toEqual([]);
});

test('JSON escapes the C1 controls of a name', () => {
  const { stdout } = hashi(['solve', '.', '--json'], { cwd: folderWith({ 'a\x9b2J': '1.1' }) });
  expect(stdout).toContain('"source":"a\\u009b2J"');
});
