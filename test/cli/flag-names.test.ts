// The library names options, and the command names flags.
import { expect, test } from 'vitest';
import { withFlags } from '../../src/cli/terminal/flag-names.js';
import { generate, parse, write } from '../../src/index.js';
import { folderWith, hashi } from '../support/cli.js';

test.each([
  ["Use format: 'plain' or format: 'grid'.", 'Use --from plain or --from grid.'],
  ['It needs learning off (learning: false).', 'It needs learning off (--no-learning).'],
  ["Try nodeSelection: 'best-bound', timeLimitMs: 500.", 'Try --node-selection best-bound --time-limit 0.5.'],
  ['alpha: 1e-7 asks for cycles.', '--alpha 1e-7 asks for cycles.'],
  [
    'options.nodeLimit must be whole, but is "options.seed".',
    '--node-limit must be whole, but is "options.seed".',
  ],
  [`"a" loops: false "b" is odd. Use format: 'grid'.`, '"a" loops: false "b" is odd. Use --from grid.'],
  ['Line 1, column 2: 3 is no option.', 'Line 1, column 2: 3 is no option.'],
])('%s', (message, translated) => expect(withFlags(message)).toBe(translated));

test.each([
  ['1.9', 'Try maxBridges: 3.', 'Try --max-bridges 3.'],
  ['2 3 3\n1 0 1\n0 0 0', "format: 'has' or format: 'grid'.", '--from has or --from grid.'],
])('the error for %j', (input, ofLibrary, ofCommand) => {
  expect(() => parse(input)).toThrow(ofLibrary);
  const { stdout, stderr } = hashi(['solve', '-', '--json'], { input });
  expect(stderr).toContain(ofCommand);
  expect(JSON.parse(stdout).message).toContain(ofCommand);
});

test("the generator's error", () => {
  expect(() => generate({ islands: 9, alpha: 0.5, rules: { loops: false } })).toThrow('alpha: 0.5 asks');
  expect(hashi('generate --islands 9 --alpha 0.5 --no-loops'.split(' ')).stderr).toContain(
    '--alpha 0.5 asks',
  );
});

test('the warning of lost rules', () => {
  const warnings = [];
  const puzzle = parse('1.1', { rules: { maxBridges: 3, connected: false, loops: false } });
  write(puzzle, 'grid', { onWarning: (message) => warnings.push(message) });
  expect(warnings.join()).toContain('with maxBridges: 3, connected: false, loops: false.');
  expect(hashi(['convert', '-', '--to', 'grid'], { input: write(puzzle, 'json') }).stderr).toContain(
    'with --max-bridges 3 --allow-disconnected --no-loops.',
  );
});

test("a user's keys and paths are shown as they are", () => {
  const name = 'loops: false';
  const cwd = folderWith({ [name]: `[[1, 0, 1], [0, ${name}, 0]]` });
  expect(hashi(['solve', name], { cwd }).stderr).toMatch(
    /^loops: false:1:\d+: error: .* found "loops: false"/,
  );
  expect(hashi(['generate', '--islands', '9', '--out', name], { cwd }).stderr).toContain(
    `${name} exists already`,
  );
});
