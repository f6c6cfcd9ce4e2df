import { once } from 'node:events';
import { expect, test } from 'vitest';
import { write } from '../../src/hashi/formats/index.js';
import { lattice } from '../support/boards.js';
import { folderWith, HARBOUR, hashi, jsonLines, startHashi } from '../support/cli.js';

const TWO_WAYS = '3x3m2:3a3c3a3';
const ODD = '3x3m2:2a3c1a1';
const COUNTLESS = write(
  lattice(14, () => 2),
  'tatham',
).trim();

test('count gives a line for each input, and shows where two solutions differ', () => {
  const { status, stdout } = hashi(['count', HARBOUR, TWO_WAYS, ODD, '--json']);
  expect(status).toBe(1);
  expect(jsonLines(stdout)).toMatchObject([1, 2, 0].map((count) => ({ count, complete: true })));
  const limited = hashi(['count', TWO_WAYS, '--limit', '2']);
  expect(limited.status).toBe(0);
  expect(limited.stdout).toMatch(
    /^At least 2 solutions\.[^]*\(3\)[^]*between row 1, column 1 and row 1, column 3/,
  );
});

test('solve --all lists the solutions', () => {
  expect(hashi(['solve', TWO_WAYS, '--all']).stdout).toMatch(
    /Solution 1[^]*Solution 2[^]*Exactly 2 solutions/,
  );
  expect(jsonLines(hashi(['solve', COUNTLESS, '--limit', '3', '--to', 'json']).stdout)).toHaveLength(3);
  const [line] = jsonLines(hashi(['solve', TWO_WAYS, '--all', '--json']).stdout);
  expect(line).toMatchObject({ status: 'solved', count: 2, complete: true, bridges: line.solutions[0] });
  expect(hashi(['solve', TWO_WAYS, '--all', '--to', 'svg']).status).toBe(2);
});

test('only a solved position passes the check, and a mistake is marked', () => {
  expect(hashi(['check', '-'], { input: hashi(['solve', HARBOUR]).stdout }).status).toBe(0);
  expect(hashi(['check', HARBOUR])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('can be finished'),
  });
  expect(hashi(['check', '-'], { input: '1═══1\n' })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('[1]═[1]'),
  });
});

test('hint, explain and grade', () => {
  expect(hashi(['hint', HARBOUR])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\[\d\][^]*so it gets/),
  });
  expect(hashi(['explain', HARBOUR]).stdout).toMatch(/^ 1\. The [^]*one solution/);
  expect(hashi(['explain', ODD])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/add up to 7[^]*Changing/),
  });
  const puzzle = hashi([
    'generate',
    '--islands',
    '30',
    '--unique',
    '--difficulty',
    'hard',
    '--seed',
    '1',
  ]).stdout;
  expect(jsonLines(hashi(['grade', '-', '--json'], { input: puzzle }).stdout)).toMatchObject([
    { difficulty: 'hard' },
  ]);
});

test.each(['count', 'check', 'hint', 'explain', 'grade'])('%s exits with 3 at a time limit', (command) => {
  expect(hashi([command, HARBOUR, '--time-limit', '0']).status).toBe(3);
});

test.each([
  [['count', HARBOUR, COUNTLESS], 'stdout'],
  [['solve', COUNTLESS, '--all'], 'stdout'],
  [['generate', '--islands', '100000', '--difficulty', 'expert'], 'stderr'],
])('Ctrl-C ends a long run: %#', async (args, stream) => {
  const { child, ended } = startHashi(args, { cwd: folderWith() });
  await once(child[stream], 'data');
  setTimeout(() => child.kill('SIGINT'), 200);
  const { status, stdout, stderr } = await ended;
  expect(status).toBe(3);
  expect(stdout + stderr).toMatch(/Stopped after|Interrupted/);
});
