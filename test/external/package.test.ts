// The package as users get it: installed outside the checkout, checked, required, type-checked and bundled.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { emptyProject, tool } from '../package/install.js';
import { COVE_SOLUTION, SAMPLES } from '../formats/samples.js';
import { ROOT } from '../support/cli.js';

const ENTRY_POINTS = {
  'hashi-bnc': 'solve',
  'hashi-bnc/bnc': 'optimize',
  'hashi-bnc/proof': 'prove',
  'hashi-bnc/lp': 'dualSimplex',
  'hashi-bnc/lp/javascript-lp-solver': 'javascriptLpSolver',
};

const packed = emptyProject();
const cloned = emptyProject();
let tarball;
beforeAll(() => void (tarball = packed.installPacked()));

describe.each([
  ['npm pack', packed],
  ['a git URL', cloned],
])('installed from %s', (_, project) => {
  const hashi = (...args) => project.run(join(project.folder, 'node_modules/.bin/hashi'), args);
  beforeAll(() => {
    // This installs the last commit, and npm builds it on the way.
    if (project === cloned) project.install(`git+${pathToFileURL(ROOT)}`);
    project.write('cove.has', SAMPLES['cove.has']);
  }, 300_000);

  test('the command solves a file', () => {
    const { bridges } = JSON.parse(hashi('solve', 'cove.has', '--json'));
    expect(new Set(bridges)).toEqual(new Set(COVE_SOLUTION));
  });

  test('the library solves a file', () => {
    project.write(
      'main.js',
      `import { readFileSync } from 'node:fs';
       import { parse, solve } from 'hashi-bnc';
       console.log(JSON.stringify(solve(parse(readFileSync('cove.has'))).bridges));`,
    );
    const bridges = JSON.parse(project.run(process.execPath, ['main.js']));
    expect(new Set(bridges)).toEqual(new Set(COVE_SOLUTION));
  });

  test('trace finds its page', () => {
    const page = hashi('trace', 'cove.has', '--to', 'html');
    expect(page).toMatch(/^<!doctype html>/i);
    expect(page).toContain('edgesDecidedAtRoot');
  });

  test('compare finds its workers', () => {
    const report = hashi('compare', 'cove.has', '--strategies', 'learn,textbook', '--jobs', '2', '--json');
    expect(report.match(/"status":"solved"/g)).toHaveLength(2);
  });
});

test.each(Object.entries(ENTRY_POINTS))('require() loads %s', (entry, name) => {
  const code = `typeof require('${entry}').${name}`;
  expect(packed.run(process.execPath, ['--input-type=commonjs', '-p', code])).toBe('function\n');
});

test('every hashi command of the README works in an app', () => {
  const commands = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/^npx hashi .*/gm);
  expect(commands.length).toBeGreaterThan(2);
  for (const command of commands) packed.run('sh', ['-c', command]);
});

test('publint has nothing to say', () => {
  expect(packed.run(tool('publint'), ['run', tarball, '--strict'])).toContain('All good');
});

test('attw finds the types of every entry point', () => {
  const report = packed.run(tool('attw'), [
    tarball,
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    '--format',
    'ascii',
  ]);
  for (const entry of Object.keys(ENTRY_POINTS)) expect(report).toContain(`"${entry}"`);
});

test.each([
  ['nodenext', 'nodenext'],
  ['preserve', 'bundler'],
])('the declarations check under module %s, with no types of the DOM or Node', (module, moduleResolution) => {
  packed.write(
    'user.ts',
    `import { parse, solve, type Result } from 'hashi-bnc';
     import { optimize, Search, type Model, type OptimizeResult } from 'hashi-bnc/bnc';
     import { prove, verify } from 'hashi-bnc/proof';
     const proof = prove(parse('1.1'));
     if (proof.status === 'unique') verify(parse('1.1'), proof.certificate).status satisfies string;
     const exact = prove({ variables: 1 });
     if (exact.status === 'optimal') exact.values satisfies number[];
     import { dualSimplex } from 'hashi-bnc/lp';
     import { javascriptLpSolver } from 'hashi-bnc/lp/javascript-lp-solver';
     export const results: Result[] = [dualSimplex, javascriptLpSolver].map((lpBackend) => solve(parse('1.1'), { lpBackend }));
     import { applyMove, explain, generate, grade, hint, pairs, renderSvg, write } from 'hashi-bnc';
     import type { Difficulty, Reason } from 'hashi-bnc';
     const frozen = { ...parse('1.1'), islands: Object.freeze(parse('1.1').islands) };
     const bridges = Object.freeze(applyMove(frozen, [], Object.freeze(pairs(frozen))));
     write(frozen, 'svg', { bridges });
     renderSvg(frozen, { bridges, highlight: hint(frozen, bridges) });
     const [graded, explained] = [grade(frozen), explain(frozen)];
     if (graded.status === 'graded') graded.difficulty satisfies Difficulty;
     if (explained.status === 'infeasible') explained.reason satisfies Reason;
     const best = optimize({ variables: 1 });
     if (best.status === 'solved') best.values satisfies number[];
     export const optima: OptimizeResult[] = [best];
     // @ts-expect-error Without a test of the status there may be none.
     graded.difficulty satisfies Difficulty;
     generate({ rows: 9, cols: 9, difficulty: 'easy' });
     // @ts-expect-error There is no such strategy.
     solve(parse('1.1'), { strategy: 'guess' });
     // @ts-expect-error It is internal.
     new Search({ variables: 1 }).trail;
     // @ts-expect-error It is internal.
     export type Hidden = Model['trailPropagators'];`,
  );
  const compilerOptions = {
    module,
    moduleResolution,
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
  };
  packed.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['user.ts'] }));
  expect(packed.run(join(ROOT, 'node_modules/.bin/tsc'), [])).toBe('');
});

test.each([
  ['InputError', 1000, "new bundle.InputError('').name", 'InputError'],
  ['pairs, applyMove, renderSvg', 7000, 'typeof bundle.renderSvg', 'function'],
  ['review, pairs, applyMove, renderSvg', 10_000, 'typeof bundle.review', 'function'],
  ['parse', 20_000, "bundle.parse(Buffer.from('\\ufeff1.1', 'utf16le')).cols", '3'],
  ['parse, solve', 62_000, "bundle.solve(bundle.parse('1.1')).status", 'solved'],
])('a bundle of %s is under %i bytes, works, and holds no other package', (names, most, code, printed) => {
  const { metafile, warnings } = buildSync({
    stdin: { contents: `export { ${names} } from 'hashi-bnc';`, resolveDir: packed.folder },
    absWorkingDir: packed.folder,
    outfile: 'bundle.js',
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
  });
  const size = gzipSync(readFileSync(join(packed.folder, 'bundle.js')), { level: 9 }).length;
  console.info(`${names}: ${size} bytes gzipped`);
  expect(size).toBeLessThan(most);
  expect(warnings).toEqual([]);
  expect(
    Object.keys(metafile.inputs).filter((path) => !/^<stdin>|^node_modules\/hashi-bnc\//.test(path)),
  ).toEqual([]);
  const script = `const bundle = require('./bundle.js'); ${code}`;
  expect(packed.run(process.execPath, ['--input-type=commonjs', '-p', script])).toBe(`${printed}\n`);
});
