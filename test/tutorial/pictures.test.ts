// The tutorial's pictures are this test's snapshots. `npx vitest run test/tutorial --update` redraws them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { renderScene } from '../../src/web/scene/scene-svg.js';
import { sceneOf } from '../../src/web/scene/scene.js';
import { ROOT } from '../support/cli.js';
import {
  archipelago,
  at,
  backtracking,
  deductionBy,
  learning,
  NO_WEAK,
  noWeak,
  replayOf,
  shortest,
  textbook,
} from './searches.js';

const FOLDER = join(ROOT, 'docs/images/tutorial');

/** Each is a search, a way to find a step, and what to look for. */
const PICTURES = {
  board: [textbook, at, 'start'],
  relaxation: [textbook, at, 'lp'],
  branch: [textbook, at, 'split'],
  leaf: [textbook, at, 'lp', 1],
  cut: [textbook, at, 'cut'],
  'after-cut': [textbook, at, 'lp', 2],
  solution: [textbook, at, 'solution'],
  'no-weak': [noWeak, at, 'cut'],
  archipelago: [replayOf(archipelago, NO_WEAK), at, 'cut'],
  bound: [shortest, at, 'lp'],
  farkas: [shortest, at, 'conflict', 2],
  deduction: [backtracking, deductionBy, 'leftovers'],
  conflict: [backtracking, at, 'conflict'],
  learned: [learning, at, 'learned'],
  jump: [learning, deductionBy, 'clauses'],
};

test.each(Object.entries(PICTURES))('%s.svg shows the real search', async (name, [replay, find, ...what]) => {
  const svg = renderScene(replay.board.graph, sceneOf(replay, find(replay, ...what)));
  await expect(`${svg}\n`).toMatchFileSnapshot(join(FOLDER, `${name}.svg`));
});

test('the page shows each picture, and the folder has no others', () => {
  const files = Object.keys(PICTURES).map((name) => `${name}.svg`);
  const page = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8');
  expect(page.match(/(?<=images\/tutorial\/)[^)]+/g)).toEqual(files);
  expect(readdirSync(FOLDER).filter((file) => !files.includes(file))).toEqual([]);
});
