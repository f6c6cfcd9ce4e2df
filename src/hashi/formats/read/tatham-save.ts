/** Games saved by Simon Tatham's Bridges: `KEY:length:value` records with the game ID and the moves made so far. */
import type { Bridge } from '../../puzzle/puzzle.js';
import { MAX_ISLANDS, placeOf } from '../../puzzle/validate.js';
import type { Board } from '../input/board.js';
import type { Line, Source } from '../input/source.js';
import { readGame } from './tatham.js';

const KEPT = /^(GAME|CPARAMS|DESC|STATEPOS)$/;
/** L sets the bridges of a pair, and N toggles its cross. Neither changes the other, and bridges hide a cross. */
const MOVE = /([LN])(\d+),(\d+),(\d+),(\d+)(?:,(\d))?/gi;

export function readTathamSave(source: Source, board: Board): void {
  const records = new Map<string, Line>();
  forEachRecord(source, (key, value) => {
    if (!KEPT.test(key)) return;
    if (records.has(key)) source.fail(value.at, `Expected one ${key} record.`);
    records.set(key, value);
  });
  const need = (key: string) =>
    records.get(key) ?? source.fail(0, `Expected a ${key} record in this saved game.`);
  source.expectHashi(need('GAME').text, need('GAME').at);
  readGame(source, board, need('CPARAMS'), need('DESC'));
}

function forEachRecord(source: Source, visit: (key: string, value: Line) => void): void {
  for (let line; (line = source.nextContent());) {
    const [head, key, length] = source.match(line, /^(\w+)\s*:(\d+):/, 'a record as KEY:length:value');
    const value = { text: line.text.slice(head.length), at: line.at + head.length };
    if (KEPT.test(key) && value.text.length !== +length) {
      source.fail(value.at, `The record has ${value.text.length} characters. Expected ${+length}.`);
    }
    visit(key.toUpperCase(), value);
  }
}

/** Plays the first moves only: the player has undone the rest. */
export function readTathamMoves(source: Source, board: Board): void {
  let moveCount = 0;
  forEachRecord(source, (key, { text }) => key === 'STATEPOS' && (moveCount = Number(text) - 1));
  source.at = 0;
  const pairs = new Map<string, Bridge & { crossed: boolean; at: number }>();
  forEachRecord(source, (key, { text, at }) => {
    if (!/^(MOVE|SOLVE|RESTART)$/.test(key) || !(moveCount-- > 0)) return;
    if (key === 'RESTART') return pairs.clear();
    for (const [, kind, x1, y1, x2, y2, count = 0] of text.matchAll(MOVE)) {
      const from = { row: +y1, col: +x1 };
      const to = { row: +y2, col: +x2 };
      const pair = [placeOf(from), placeOf(to)].sort().join();
      const state = pairs.get(pair) ?? { from, to, count: 0, crossed: false, at };
      if (/N/i.test(kind)) state.crossed = !state.crossed;
      else state.count = +count;
      if (state.count || state.crossed) pairs.set(pair, state);
      else pairs.delete(pair);
      if (pairs.size > 2 * MAX_ISLANDS) source.fail(at, 'There are more bridges than any board has.');
    }
  });
  for (const { from, to, count, at } of pairs.values()) board.addBridge(from, to, count, at);
}
