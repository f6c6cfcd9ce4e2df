import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importDirections } from './scripts/import-directions.js';

/** The parts of each folder. A part may import only those before a "<" to its left. "." is the folder's own files. */
const orders = {
  src: 'verify < support < lp < bnc < hashi < trace, proof < compare < cli, web, .',
  'src/lp': 'program, sparse < simplex < .',
  'src/bnc':
    'model < propagation < learning < cuts < relaxation < tree < heuristics < mixed < presolve, files, proof < .',
  'src/hashi': 'puzzle < model < rules < solver < analysis < render < formats < export, generator',
  'src/compare': 'audit < . < paper',
  'src/hashi/formats': 'input < table < read < find < .',
  'src/cli': 'terminal < flags < io < run, experiment < commands < .',
  'src/web': 'scene < jobs < views < modes < .',
};

/** Folders of which outsiders may import these files only. */
const doors = { 'src/bnc': ['index.js', 'zero-one.js', 'internals.js'] };

const nodeModules = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: "Only src/cli may use Node's modules.",
};

export default defineConfig(
  { ignores: ['dist', 'dist-*'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { layout: { rules: { 'import-directions': importDirections } } },
    rules: { 'layout/import-directions': ['error', { orders, doors }] },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [nodeModules] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require'],
    },
  },
);
