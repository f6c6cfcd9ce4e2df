// The packed library takes one tour of its API in every runtime, and must see exactly what the source sees here.
import { copyFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import * as bnc from '../../src/bnc/index.js';
import * as hashi from '../../src/index.js';
import * as lp from '../../src/lp/index.js';
import * as proof from '../../src/proof/index.js';
import { SAMPLES } from '../formats/samples.js';
import { emptyProject, tool, TOOLS } from '../package/install.js';
import { tour } from '../package/tour.js';
import { launchChromium, openPage } from '../support/browser.js';
import { ROOT } from '../support/cli.js';

const VISIT = `
import { tour } from './tour.js';
const holders = [globalThis, Object, Object.prototype, Array.prototype, String.prototype, Math, Promise];
const names = () => holders.flatMap((holder, k) => Reflect.ownKeys(holder).map((key) => k + ' ' + String(key)));
export async function visit() {
  const before = names();
  const library = {
    hashi: await import('hashi-bnc'),
    bnc: await import('hashi-bnc/bnc'),
    lp: await import('hashi-bnc/lp'),
    proof: await import('hashi-bnc/proof'),
  };
  const seen = JSON.parse(await tour(library, ${JSON.stringify(SAMPLES)}));
  return JSON.stringify({ seen, newGlobals: names().filter((name) => !before.includes(name)) });
}`;

const project = emptyProject();
let expected;
/** A script that defines `user.visit`, for the runtimes that have no node_modules. */
let bundle;

beforeAll(async () => {
  project.installPacked();
  copyFileSync(join(ROOT, 'test/package/tour.js'), join(project.folder, 'tour.js'));
  project.write('visit.js', VISIT);
  project.write('main.js', "import { visit } from './visit.js'; console.log(await visit());");
  const entryPoints = [join(project.folder, 'visit.js')];
  bundle = buildSync({ entryPoints, bundle: true, globalName: 'user', write: false }).outputFiles[0].text;
  expected = { seen: JSON.parse(await tour({ hashi, bnc, lp, proof }, SAMPLES)), newGlobals: [] };
});

test('the tour makes every strategy search, and solveAsync agrees with solve', () => {
  const { solves, asyncSolves } = expected.seen;
  expect(solves.map(({ status }) => status)).toEqual(Array(5).fill('solved'));
  expect(Math.min(...solves.map(({ stats }) => stats.nodes))).toBeGreaterThan(1);
  for (const count of ['conflicts', 'cuts', 'lpPivots']) {
    expect(Math.max(...solves.map(({ stats }) => stats[count]))).toBeGreaterThan(0);
  }
  expect(asyncSolves).toEqual(solves);
});

test.each([
  ['Node', () => process.execPath, []],
  ['Node with frozen intrinsics', () => process.execPath, ['--frozen-intrinsics']],
  ['Bun', () => tool('bun'), ['--no-install']],
  // Deno gets no permissions, so it can reach neither the network nor any file but the modules.
  [
    'Deno',
    () => tool('deno'),
    ['run', '--no-prompt', '--no-remote', '--cached-only', '--node-modules-dir=manual'],
  ],
])('%s', (_, program, flags) => {
  const env = { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: join(project.folder, '.deno'), DO_NOT_TRACK: '1' };
  expect(JSON.parse(project.run(program(), [...flags, 'main.js'], env))).toEqual(expected);
});

test('Chromium, in a page and in a worker', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  project.write('page.html', '<!doctype html><meta charset="utf-8"><title>Tour</title>');
  const { page, faults } = await openPage(browser, pathToFileURL(join(project.folder, 'page.html')).href);
  await page.addScriptTag({ content: bundle });
  expect(JSON.parse(await page.evaluate('user.visit()'))).toEqual(expected);

  const fromWorker = await page.evaluate(async (script) => {
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    return await new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  }, `${bundle}; user.visit().then(postMessage, (error) => postMessage(JSON.stringify(error.stack)));`);
  expect(JSON.parse(fromWorker)).toEqual(expected);
  expect(faults).toEqual([]);
});

test('bare QuickJS', async () => {
  const { getQuickJS } = createRequire(join(TOOLS, 'package.json'))('quickjs-emscripten');
  const context = (await getQuickJS()).newContext();
  const evaluate = (code) => {
    const { value, error } = context.evalCode(code);
    // The package's own errors hold the engine's whole memory, which the test runner would try to print.
    if (error) throw new Error(JSON.stringify(error.consume(context.dump)));
    return value.consume(context.dump);
  };
  const hostNames = [
    'performance',
    'TextDecoder',
    'URL',
    'structuredClone',
    'setTimeout',
    'process',
    'console',
  ];
  expect(hostNames.filter((name) => evaluate(`'${name}' in globalThis`))).toEqual([]);

  evaluate(
    `${bundle}; var result; void user.visit().then((text) => result = text, (error) => result = JSON.stringify(error + error.stack));`,
  );
  context.runtime.executePendingJobs();
  expect(JSON.parse(evaluate('result'))).toEqual(expected);
  context.dispose();
});
