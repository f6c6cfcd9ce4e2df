// Builds the library's entry points with their source maps and type declarations.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';
import ts from 'typescript';
import { internalNames } from './internal-names.js';

/** The decoder's package has side effects, so it gets a chunk of its own, which a user's bundler can drop whole. */
const DECODER = 'src/hashi/formats/input/decode.ts';

export async function buildLibrary(out, common) {
  const overrides = { outDir: `${out}/types` };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    'tsconfig.build.json',
    overrides,
    ts.sys,
  );
  const program = ts.createProgram(fileNames, options);
  const { metafile } = await build({
    ...common,
    entryPoints: [...fileNames, DECODER],
    platform: 'neutral',
    outbase: 'src',
    outdir: out,
    chunkNames: 'chunks/[hash]',
    sourcemap: true,
    minifySyntax: true,
    mangleProps: new RegExp(`^(${internalNames(program).join('|')})$`),
    metafile: true,
  });
  for (const path of Object.keys(metafile.outputs)) {
    if (!path.endsWith('.js')) continue;
    await inlineConstants(path);
    writeFileSync(path, withoutSideEffects(readFileSync(path, 'utf8')));
  }
  rmSync(`${out}/hashi`, { recursive: true });

  const { diagnostics } = program.emit();
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

/** A user's bundler can't put in the values of constants once they have become `var`s. */
async function inlineConstants(path) {
  const { code, map } = await minify(readFileSync(path, 'utf8'), {
    module: true,
    mangle: false,
    keep_classnames: true,
    keep_fnames: true,
    compress: { inline: false, reduce_funcs: false, passes: 2, sequences: false },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
    sourceMap: {
      content: readFileSync(`${path}.map`, 'utf8'),
      includeSources: true,
      url: `${basename(path)}.map`,
    },
  });
  writeFileSync(path, code);
  writeFileSync(`${path}.map`, map);
}

/**
 * No module of ours has a side effect, but once they are joined a bundler can't tell. So each constant that is computed is
 * marked as pure, and imports that bring no name are dropped. No line moves, so the source map still holds.
 */
function withoutSideEffects(code) {
  const { statements } = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);
  const isPlain = (node) => ts.isLiteralExpression(node) || ts.isFunctionLike(node) || ts.isClassLike(node);
  const computed = statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .flatMap(({ initializer }) => (initializer && !isPlain(initializer) ? [initializer] : []));
  for (const { pos, end } of computed.reverse())
    code = `${code.slice(0, pos)} /* @__PURE__ */ (() => (${code.slice(pos, end).trim()}))()${code.slice(end)}`;
  return code.replace(/^import "\.[^"]*";$/gm, '');
}
