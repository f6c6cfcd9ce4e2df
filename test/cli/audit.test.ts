// The audit, the trace and the comparison on the command line, for programs and for boards.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, HARBOUR, hashi, jsonLines, ROOT } from '../support/cli.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const COVERS = read('examples/plugins/covers.js');
const LEFTOVERS = read('examples/plugins/leftovers.js').replace(
  "from 'hashi-bnc/bnc'",
  `from '${pathToFileURL(join(ROOT, 'dist/bnc/index.js'))}'`,
);
const FILES = {
  'models/cargo.lp': read('examples/cargo.lp'),
  'models/workshop.lp': read('examples/workshop.lp'),
  'covers.mjs': COVERS,
  // One item fewer than a cover allows, from a CommonJS module.
  'greedy.cjs': COVERS.replace('size - 1', 'size - 2').replace('export default', 'exports.default ='),
  'leftovers.mjs': LEFTOVERS,
  'hasty.mjs': LEFTOVERS.replace('.map((edge) => atMost', '.slice(1).map((edge) => atMost'),
};
const run = (...args) => hashi(args, { cwd: folderWith(FILES) });
const CARGO = ['models/cargo.lp', '--strategy', 'textbook'];

test('an optimum that rests on an invalid cut says so, and the audit withholds it and shows a lost solution', () => {
  const right = JSON.parse(run('optimize', ...CARGO, '--json').stdout);
  const unchecked = run('optimize', ...CARGO, '--plugin', 'greedy.cjs', '--json');
  expect(JSON.parse(unchecked.stdout).objective).toBeLessThan(right.objective);
  expect(unchecked.stderr).toMatch(/rests on the plug-in "my-covers".*--audit/);

  const audited = run('optimize', ...CARGO, '--plugin', 'greedy.cjs', '--audit');
  expect(audited).toMatchObject({ status: 2, stdout: '' });
  expect(audited.stderr).toMatch(
    /"my-covers" is unsound. Its cut claims that in every solution, .* ≤ \d\. [^]*The lost solution: . = 1/,
  );
  expect(
    JSON.parse(run('optimize', ...CARGO, '--plugin', 'greedy.cjs', '--audit', '--json').stdout),
  ).toMatchObject({
    status: 'error',
    audit: { unsound: { plugin: 'my-covers', kind: 'cut' } },
  });

  const sound = run('optimize', ...CARGO, '--plugin', 'covers.mjs', '--audit', '--json');
  expect([sound.status, JSON.parse(sound.stdout).objective]).toEqual([0, right.objective]);
  expect(sound.stderr).toMatch(
    /^The audit checked \d+ steps, [1-9]\d* of them below the root.\nNone of them loses/,
  );
});

test.each(['solve', 'count'])(
  '%s passes a sound rule, finds an unsound one, and does not pass on too little',
  (command) => {
    const board = hashi(['generate', '--islands', '40', '--seed', '1']).stdout;
    const audit = (plugin, input, ...flags) =>
      hashi([command, '-', '--plugin', plugin, '--audit', ...flags], { cwd: folderWith(FILES), input });
    expect(audit('leftovers.mjs', board, '--rules', 'none').status).toBe(0);
    expect(audit('hasty.mjs', board, '--rules', 'none')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('The lost solution:'),
    });
    expect(audit('hasty.mjs', '1.2.1\n')).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/0 of them below the root[^]*too few steps/),
    });
  },
);

test('compare races plug-ins on a folder of programs, with no presolve for any, and writes SVG and LaTeX', () => {
  const cwd = folderWith(FILES);
  const config = String.raw`[a]_\input{x} & 5%: --cuts none`;
  const args = [
    'compare',
    'models',
    '--plugin',
    'covers.mjs',
    '--plugin',
    'greedy.cjs',
    '--config',
    config,
    '--strategy',
    'textbook',
    '--audit',
  ];
  const { status, stdout, stderr } = hashi(
    [...args, '--warm-up', '0', '--json', '--svg', 'plots', '--latex', 't.tex', '--html', 'r.html'],
    { cwd },
  );
  const { kind, configurations, disagreements, audit, provenance } = JSON.parse(stdout);
  expect([status, kind, configurations.map(({ counts }) => counts.solved)]).toEqual([
    2,
    'programs',
    [2, 2, 2, 2],
  ]);
  expect(disagreements).toMatchObject([{ board: 'models/cargo.lp', refutedBy: ['with greedy'] }]);
  expect(audit.unsound.map(({ configuration }) => configuration)).toEqual(['with greedy']);
  expect(provenance.configurations.map(({ options }) => options.presolve)).toEqual([
    false,
    false,
    false,
    false,
  ]);
  expect(stderr).toContain('The optima disagree');
  expect(readdirSync(join(cwd, 'plots'))).toHaveLength(3 * 5);
  expect(readFileSync(join(cwd, 'plots/conflicts-cactus.svg'), 'utf8')).toMatch(
    /^<svg xmlns[^]*conflicts of a run/,
  );
  expect(readFileSync(join(cwd, 't.tex'), 'utf8')).toContain(
    String.raw`{[}a]\_\textbackslash{}input\{x\} \& 5\% & 2/2`,
  );
  expect(readFileSync(join(cwd, 'r.html'), 'utf8')).toContain('Any other variable is 0');
});

test("trace writes each format for a program, in the program's own names", () => {
  const events = jsonLines(run('trace', ...CARGO).stdout);
  const { nodes } = JSON.parse(run('optimize', ...CARGO, '--json').stdout).stats;
  expect(events.find(({ type }) => type === 'branch').bound).toEqual({
    variable: expect.stringMatching(/^[a-j]$/),
    relation: '<=',
    value: 0,
  });
  expect(events.at(-1)).toMatchObject({ type: 'end', status: 'solved', gap: 0, stats: { nodes } });
  expect(run('trace', ...CARGO, '--to', 'dot').stdout).toMatch(/1 -> 2 \[label=" [a-j] = 0"\]/);
  expect(run('trace', ...CARGO, '--to', 'vbc').stdout.match(/ N \d+ \d+ /g)).toHaveLength(nodes);
  expect(run('trace', ...CARGO, '--to', 'html').stdout).toMatch(/data-lesson="name=cargo.lp&#38;program=/);
});

test.each([
  [['trace', 'models/cargo.lp', '--rules', 'none'], '--rules is for boards'],
  [['trace', 'models/cargo.lp', '--strategy', 'learn'], '--strategy must be one of auto, textbook'],
  [['trace', HARBOUR, '--no-propagation'], '--propagation is for programs'],
  [['trace', HARBOUR, '--cuts', 'mir'], '--cuts must be a list of some of'],
  [['compare', 'models', '--ablate', 'add-one'], '--ablate varies the rules of boards'],
  [['compare', 'models', '--svg', 'covers.mjs'], '--svg takes a folder'],
])('%s is refused', (args, message) => {
  expect(run(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
