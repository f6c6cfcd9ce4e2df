// The searches that docs/tutorial.md follows.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { boardStream } from '../../src/trace/trace.js';
import { parse } from '../../src/index.js';
import { ROOT } from '../support/cli.js';
import { replayOf as replayOfEvents } from '../web/searches.js';

export const TEXTBOOK = { strategy: 'textbook' };
export const NO_WEAK = { ...TEXTBOOK, weakConnectivity: false };

const read = (name) => parse(readFileSync(join(ROOT, `examples/boards/${name}.txt`), 'utf8'));
export const board = read('tutorial');
export const archipelago = read('archipelago');

export const replayOf = (puzzle, options) => replayOfEvents(boardStream(puzzle, options));

export const textbook = replayOf(board, TEXTBOOK);
export const noWeak = replayOf(board, NO_WEAK);
export const shortest = replayOf(read('shortest'), { ...TEXTBOOK, minimize: 'length' });
export const backtracking = replayOf(board, { strategy: 'propagate' });
export const learning = replayOf(board, { strategy: 'propagate', learning: true });

/** The state at the first event of a type, or at a later one. */
export function at(replay, type, skip = 0) {
  return replay.stateAt(replay.stepsOf(type)[skip]);
}

/** The first deduction that a rule makes. */
export function deductionBy(replay, rule) {
  return replay.stateAt(replay.stepsOf('deduction').find((step) => replay.eventAt(step).source === rule));
}
