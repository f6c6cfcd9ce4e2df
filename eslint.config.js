import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A layer may import neither Node's modules nor the layers above it. */
function portableLayer(folder, layersAbove) {
  const patterns = [
    { regex: `^(node:.*|${builtinModules.join('|')})$`, message: "Only src/cli may use Node's modules." },
    { regex: `\\.\\./(${layersAbove.join('|')})/`, message: 'Imports point only toward src/lp.' },
  ];
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require'],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'dist-*'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  portableLayer('lp', ['bnc', 'hashi', 'cli', 'web']),
  portableLayer('bnc', ['hashi', 'cli', 'web']),
  portableLayer('hashi', ['cli', 'web']),
  portableLayer('web', ['cli']),
);
