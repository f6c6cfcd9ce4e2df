// Builds dist/: the library, the command line, the playground and the type declarations.
import { chmodSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildLibrary } from './build-library.js';
import { buildPlayground } from './build-playground.js';

const BUNDLED = ['@exodus/bytes', 'pure-rand', '@dagrejs/dagre', '@dagrejs/graphlib'];

/** We ask the decoder only for UTF-8 and UTF-16, so its other encodings are dead weight. */
const withoutCodePages = {
  name: 'without-code-pages',
  setup(bundler) {
    const labels = /@exodus.bytes.fallback.encoding\.labels\.js$/;
    bundler.onLoad({ filter: labels }, () => ({ contents: 'export default {};' }));
    const decoders = /@exodus.bytes.single-byte\.js$/;
    bundler.onLoad({ filter: decoders }, () => ({
      contents: 'export let createSinglebyteDecoder, latin1toString, latin1fromString;',
    }));
  },
};

const common = {
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  // The other packages are small, and Node takes longer to find their files than to load all of ours.
  external: ['commander', 'javascript-lp-solver'],
  plugins: [withoutCodePages],
  logLevel: 'warning',
};

// dist/ is replaced only when the new one is whole.
const out = mkdtempSync('dist-');
try {
  await buildLibrary(out, common);

  // Node starts one small CommonJS file much faster than many modules.
  await build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    platform: 'node',
    format: 'cjs',
    splitting: false,
    minify: true,
    define: { 'import.meta.url': 'moduleUrl' },
    banner: { js: "'use strict';const moduleUrl=require('node:url').pathToFileURL(__filename);" },
    outfile: `${out}/cli/main.cjs`,
  });

  await build({
    ...common,
    entryPoints: ['src/cli/experiment/compare-worker.ts'],
    platform: 'node',
    outdir: `${out}/cli`,
  });

  await buildPlayground(`${out}/playground.html`);

  const licenceOf = (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`;
  writeFileSync(`${out}/THIRD-PARTY-LICENSES`, BUNDLED.map(licenceOf).join('\n\n'));

  chmodSync(out, 0o755);
  rmSync('dist', { recursive: true, force: true });
  renameSync(out, 'dist');
} finally {
  rmSync(out, { recursive: true, force: true });
}
