// Certificates for the shared puzzles and programs.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseProgram } from '../../src/bnc/index.js';
import { evenlySpaced } from '../../src/compare/runs.js';
import { parse, solve } from '../../src/index.js';
import { prove, verify } from '../../src/proof/index.js';
import { sharedFiles, sharedPath } from '../support/shared.js';

function verified(problem, options) {
  return verify(problem, prove(problem, options).certificate);
}

test('all 304 published puzzles are proved unique', () => {
  const lines = readFileSync(sharedPath('puzzles/published.jsonl'), 'utf8').trim().split('\n');
  expect(lines).toHaveLength(304);
  for (const puzzle of lines.map((line) => parse(JSON.parse(line).problem)))
    expect(verified(puzzle)).toEqual({ status: 'unique', bridges: solve(puzzle).bridges });
});

test.each(sharedFiles('puzzles/structured/infeasible'))('%s is proved impossible', (path) => {
  expect(verified(parse(readFileSync(path)))).toEqual({ status: 'infeasible' });
});

test.each(evenlySpaced(sharedFiles('puzzles/paper/100'), 12))(
  'the shortest solution of %s is proved',
  (path) => {
    const puzzle = parse(readFileSync(path));
    const { objective } = solve(puzzle, { minimize: 'length' });
    expect(verified(puzzle, { minimize: 'length' })).toMatchObject({ status: 'optimal', objective });
  },
);

test.each([
  ['programs/p0033.mps', 3089],
  ['programs/lseu.mps', 1120],
  ['models/small/two-variables.lp', 40],
])('the optimum of %s is proved to be %i', (path, objective) => {
  expect(verified(parseProgram(readFileSync(sharedPath(path), 'utf8')))).toMatchObject({
    status: 'optimal',
    objective,
  });
});
