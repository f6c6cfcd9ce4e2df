import { defineConfig } from 'vitest/config';

/** These need nothing but the checkout, as `unit` does, but take too long to run after every edit. */
const SLOW = [
  'test/{robustness,stress}/*.test.ts',
  'test/*/brute-force.test.ts',
  'test/bnc/exact.test.ts',
  'test/cli/{analysis,audit,compare,output,plugins,prove,reading,usage}.test.ts',
  'test/compare/idle.test.ts',
  'test/export/export.test.ts',
  'test/formats/{fuzz,limits}.test.ts',
  'test/proof/{prove,spoiling}.test.ts',
  'test/hashi/{large-boards,shortest}.test.ts',
  'test/docs.test.ts',
];
/** These need ../shared, clingo, a browser and other programs. */
const EXTERNAL = ['test/external/**/*.test.ts'];

function project(name, include, others = []) {
  const exclude = [...others, '**/node_modules/**'];
  return { test: { name, include, exclude, testTimeout: 120_000, hookTimeout: 120_000 } };
}

export default defineConfig({
  test: {
    // The default leaves a core idle, which on two cores is half the machine.
    maxWorkers: '100%',
    projects: [
      project('unit', ['test/**/*.test.ts'], [...SLOW, ...EXTERNAL]),
      project('slow', SLOW),
      project('external', EXTERNAL),
    ],
  },
});
