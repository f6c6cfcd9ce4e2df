/** Files of pzprjs: the cells, then the line drawn on each border between two cells. A slash may stand for a line end. */
import { pairs } from '../../puzzle/play.js';
import type { Board } from '../input/board.js';
import type { Line, Source } from '../input/source.js';

const CROSS = -1;

export function readPzprv3(source: Source, board: Board): void {
  source.match(nextRecord(source), /^pzprv3/i, 'pzprv3');
  const game = nextRecord(source);
  source.expectHashi(source.match(game, /.+/, 'hashikake')[0], game?.at ?? 0);
  const sizeAt = source.at;
  const [rows, cols] = ['the height', 'the width'].map(
    (side) => +source.match(nextRecord(source), /^\d+$/, side)[0],
  );
  board.setSize(rows, cols, sizeAt);

  readTable(source, rows, cols, /^(\d+|\.|-)$/, 'a clue, "." or "-"', (row, col, token, at) => {
    if (token !== '.') board.add(row, col, token === '-' ? null : +token, at);
  });
}

/** A pair has as many bridges as run the whole way. With none, a cross anywhere between the two crosses it out. */
export function readPzprv3Bridges(source: Source, board: Board): void {
  const { rows, cols } = board;
  for (let record = 0; record < 4 + rows; record++) nextRecord(source);
  if (isAtEnd(source)) return;
  const [across, down] = [0, 1].map((isDown) => {
    const borders = new Int8Array(rows * cols);
    const put = (row: number, col: number, count: string) => (borders[row * cols + col] = +count);
    readTable(source, rows - isDown, cols - 1 + isDown, /^(-1|[0-4])$/, 'a count of bridges or -1', put);
    return borders;
  });
  if (!isAtEnd(source)) source.expectEnd();
  for (const { from, to } of pairs(board.finish(0))) {
    const [borders, step] = from.row === to.row ? [across, 1] : [down, cols];
    let least = 4;
    for (let k = from.row * cols + from.col; k < to.row * cols + to.col; k += step)
      least = Math.min(least, borders[k]);
    if (least !== 0) board.addBridge(from, to, least === CROSS ? 0 : least, 0);
  }
}

function nextRecord(source: Source): Line | undefined {
  const record = source.matchAt(source.at, /[^\s/][^\n/]*/g);
  if (!record) return undefined;
  source.at = record.index + record[0].length + 1;
  return { text: record[0].trimEnd(), at: record.index };
}

/** The editor may append a history of moves and notes on the author, which we pass over. */
function isAtEnd(source: Source): boolean {
  const { at } = source;
  const record = nextRecord(source);
  source.at = at;
  return !record || /^(history|info):/i.test(record.text);
}

function readTable(
  source: Source,
  rows: number,
  cols: number,
  pattern: RegExp,
  expected: string,
  visit: (row: number, col: number, token: string, at: number) => void,
): void {
  for (let row = 0; row < rows && cols > 0; row++) {
    const record = nextRecord(source);
    const tokens = source.match(record, /.+/, `${rows} rows of ${cols} values`)[0].split(/\s+/, cols + 1);
    let at = record?.at ?? 0;
    if (tokens.length !== cols) source.fail(at, `The rows are ragged. Expected ${cols} values in this one.`);
    tokens.forEach((token, col) => {
      at = source.text.indexOf(token, at);
      if (!pattern.test(token)) source.fail(at, `Expected ${expected}.`);
      visit(row, col, token, at);
      at += token.length;
    });
  }
}
