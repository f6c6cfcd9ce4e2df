// Builds dist/: the library, the command line and the type declarations.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const common = { bundle: true, splitting: true, format: 'esm', target: 'es2022', logLevel: 'warning' };

rmSync('dist', { recursive: true, force: true });

await build({
  ...common,
  entryPoints: ['src/index.ts', 'src/bnc/index.ts', 'src/lp/index.ts', 'src/lp/javascript-lp-solver.ts'],
  platform: 'neutral',
  packages: 'external',
  outdir: 'dist',
  chunkNames: 'chunks/[hash]',
});

await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  platform: 'node',
  packages: 'external',
  outdir: 'dist/cli',
});

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
