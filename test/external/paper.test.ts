import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { paperFigure } from '../../src/compare/paper/figures.js';
import { parse } from '../../src/hashi/formats/parse.js';
import { solve } from '../../src/hashi/solver/solve.js';
import { hashi } from '../support/cli.js';
import { sharedPath } from '../support/shared.js';

test("our copy of the paper's figures is that of its tables", () => {
  const lines = readFileSync(sharedPath('paper/tables.tsv'), 'utf8').trim().split('\n').slice(1);
  expect(lines).toHaveLength(96);
  for (const [weak, ...rest] of lines.map((line) => line.split('\t'))) {
    const [n, beta, alpha, ...figures] = rest.map(Number);
    expect(
      ['seconds', 'cuts'].map((measure) => paperFigure(weak === 'yes', measure, { n, beta, alpha })),
    ).toEqual(figures);
  }
});

test('a cell of each table is the mean of the solves of its files', () => {
  const folder = sharedPath('puzzles/paper/100');
  const { status, stdout } = hashi([
    'paper',
    folder,
    '--count',
    '2',
    '--seeds',
    '2',
    '--warm-up',
    '0',
    '--json',
  ]);
  const { groups, tables } = JSON.parse(stdout);
  expect([status, groups, tables.length]).toEqual([0, 12, 2]);
  const puzzles = [1, 2].map((k) => parse(readFileSync(join(folder, `Hs_16_100_75_10_00${k}.has`))));
  for (const { weakConnectivity, cells } of tables) {
    const cuts = puzzles.flatMap((puzzle) =>
      [0, 1].map((seed) => solve(puzzle, { strategy: 'branch-and-cut', weakConnectivity, seed }).stats.cuts),
    );
    const { ours } = cells.find(({ beta, alpha }) => beta === 0.75 && alpha === 0.1);
    expect(ours.cuts).toBe(cuts.reduce((a, b) => a + b) / 4);
  }
});

test('compare takes the published puzzles as they are stored', () => {
  const { status, stdout } = hashi([
    'compare',
    sharedPath('puzzles/published.jsonl'),
    '--strategy',
    'auto',
    '--warm-up',
    '0',
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/auto +304\/304/);
});
