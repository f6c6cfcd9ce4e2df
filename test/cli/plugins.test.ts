// Plug-ins on the command line, and what a badly behaved one can't do to the command.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folderWith, HARBOUR, hashi, jsonLines, startHashi } from '../support/cli.js';

const COMPARE = ['compare', HARBOUR, '--warm-up', '0', '--json'];
const SOLVE = ['solve', HARBOUR, '--json'];
const moduleWith = (top, body = '') =>
  `${top}\nexport default () => ({ propagators: [{ name: 'mine', propagate(node) { ${body} } }] });`;
function start(args, top, body) {
  const cwd = folderWith({ 'mine.mjs': moduleWith(top, body) });
  return { cwd, ...startHashi([...args, '--plugin', 'mine.mjs'], { cwd }) };
}
const runBoth = (top, body) => Promise.all([COMPARE, SOLVE].map((args) => start(args, top, body).ended));
const countsOf = ({ stdout }) =>
  JSON.parse(stdout).configurations.map(({ counts }) => [counts.solved, counts.crashed]);
const ONLY_THE_PLUGIN_CRASHED = [
  [1, 0],
  [0, 1],
];

test('solve, trace and count take a plug-in', () => {
  const args = [HARBOUR, '--rules', 'none', '--plugin', 'examples/plugins/leftovers.js'];
  const { stats } = JSON.parse(hashi(['solve', ...args, '--json']).stdout);
  const { deductions } = stats.plugins.find(({ name }) => name === 'my-leftovers');
  expect(deductions).toBeGreaterThan(0);
  expect(hashi(['trace', ...args]).stdout).toContain('"my-leftovers"');
  const page = hashi(['trace', ...args, '--to', 'html']).stdout;
  expect([page.includes('"source":"my-leftovers"'), page.includes('edgesAt[island]')]).toEqual([true, false]);

  const cwd = folderWith({ 'mine.mjs': moduleWith('', 'node.fail([]);') });
  for (const command of [['count'], ['solve'], ['solve', '--all'], ['trace']]) {
    const { status, stdout, stderr } = hashi([...command, HARBOUR, '--plugin', 'mine.mjs'], { cwd });
    expect([status, command[0] === 'trace' || stdout]).toEqual([
      1,
      command[0] === 'trace' || 'No solution.\n',
    ]);
    expect(stderr).toMatch(/^[^\n]*rests on the plug-in "mine".*--audit[^\n]*\n$/);
  }
});

test('printing goes to standard error, and a timer holds nothing up', async () => {
  const results = await runBoth(
    'console.log("top"); setInterval(() => {}, 10);',
    'process.stdout.write("run");',
  );
  for (const { status, stdout, stderr } of results) {
    expect([status, jsonLines(stdout).length]).toEqual([0, 1]);
    expect(stderr).toMatch(/^top\n(run)+$/);
  }
});

test.each([
  ['process.exit(0);', 'A plug-in called process.exit'],
  ['await new Promise(() => {});', 'A top-level await never settles'],
])('a module that starts with %s is refused', async (top, message) => {
  for (const result of await runBoth(top))
    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test.each([
  ['throw new Error("oops");', 'Error: oops'],
  ['exit(0);', 'A plug-in called process.exit'],
  ['setImmediate(() => exit(0));', 'A plug-in called process.exit'],
])('%s crashes its run', async (body, message) => {
  const [compared, solved] = await runBoth('import { exit } from "node:process";', body);
  expect(countsOf(compared)).toEqual(ONLY_THE_PLUGIN_CRASHED);
  for (const result of [compared, solved])
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('a worker that is lost, in the warm-up too, costs only the runs of its plug-in', async () => {
  const result = await start([...COMPARE, '--warm-up', '0.01'], '', 'process.kill(process.pid, "SIGKILL");')
    .ended;
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('The worker was ended by SIGKILL'),
  });
  expect(countsOf(result)).toEqual(ONLY_THE_PLUGIN_CRASHED);
});

test('an exit in the warm-up alone is not passed over', async () => {
  const once = 'if (calls++ === 0) setImmediate(() => process.exit(0));';
  const result = await start([...COMPARE, '--warm-up', '0.01'], 'let calls = 0;', once).ended;
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('crashed in the warm-up') });
});

test('a wrong verdict is a loud error', async () => {
  const result = await start(COMPARE, '', 'node.fail([]);').ended;
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('The verdicts disagree on') });
});

test('an error outside any run is reported, and costs no run', async () => {
  const result = await start(COMPARE, '', 'void Promise.reject(new Error("late"));').ended;
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('Error: late') });
  expect(countsOf(result)).toEqual([
    [1, 0],
    [1, 0],
  ]);
  expect(JSON.parse(result.stdout).faults).toEqual([expect.stringContaining('Error: late')]);
});

test('what never ends is ended', async () => {
  const [compared, solved, loaded] = await Promise.all([
    start([...COMPARE, '--time-limit', '1'], '', 'for (;;);').ended,
    start(SOLVE, '', 'for (;;);').ended,
    start(COMPARE, 'await new Promise(() => setInterval(() => {}, 10));').ended,
  ]);
  expect([compared.status, countsOf(compared)]).toEqual([2, ONLY_THE_PLUGIN_CRASHED]);
  expect(solved).toMatchObject({ status: 2, stderr: expect.stringContaining('"mine" has not returned') });
  expect(loaded).toMatchObject({ status: 2, stderr: expect.stringContaining('has not settled') });
});

test('Ctrl-C while a module loads still gives the results and the report', async () => {
  const top = 'import { writeFileSync } from "node:fs"; writeFileSync("loading", ""); for (;;);';
  const { cwd, child, ended } = start([...COMPARE, '--html', 'r.html'], top);
  await vi.waitFor(() => expect(existsSync(join(cwd, 'loading'))).toBe(true), { timeout: 60_000 });
  child.kill('SIGINT');
  const { status, stdout } = await ended;
  expect([status, JSON.parse(stdout).complete, existsSync(join(cwd, 'r.html'))]).toEqual([3, false, true]);
});
