/** Reads our own text drawing, Unicode or ASCII, back as a position. */
import { pairs } from '../../puzzle/play.js';
import { ASCII, CELL_WIDTH, UNICODE } from '../../render/drawing.js';
import { Raster } from '../../render/raster.js';
import { drawLines } from '../../render/text.js';
import type { Board } from '../input/board.js';
import { isComment, type Line, type Source } from '../input/source.js';
import { ragged } from '../table/cells.js';

const CELL = /^(?:(\d\d?|\?)|[|H│║]{1,2}|[.·=E#─═≡≣-])/;

export function readText(source: Source, board: Board): void {
  forEachRow(source, ({ text, at }, row) => {
    const width = Math.ceil(text.length / CELL_WIDTH);
    if (row > 0 && width !== board.cols) source.fail(at, ragged(width, board.cols));
    board.setSize(row + 1, width, at);
    for (let col = 0, x = 0; col < width; col++, x += CELL_WIDTH) {
      const [, clue] =
        CELL.exec(text.slice(x, x + 2)) ?? source.unexpected(at + x, 'a clue, water or a bridge');
      if (clue) board.add(row, col, clue === '?' ? null : +clue, at + x);
    }
  });
}

/** Takes each pair's count from the gap next to its first island. The drawing must then be what we would draw. */
export function readTextBridges(source: Source, board: Board): void {
  const lines: Line[] = [];
  forEachRow(source, (line, _, spacer) => lines.push(line, spacer));
  const puzzle = board.finish(0);
  const isAscii = lines.every(({ text }) => !/[^ -~]/.test(text));
  const { across, down } = isAscii ? ASCII : UNICODE;
  for (const { from, to } of pairs(puzzle)) {
    const [line, x] = [2 * from.row, CELL_WIDTH * from.col];
    const below = lines[line + 1].text.slice(x, x + CELL_WIDTH).trim();
    const count = from.row === to.row ? across.indexOf(lines[line].text[x + 2]) : down.indexOf(below);
    if (count >= 0) board.addBridge(from, to, count, 0);
  }
  const drawn = drawLines(new Raster(puzzle, board.bridges), isAscii, CELL_WIDTH);
  const wrong = lines.find(({ text }, k) => text !== (drawn[k] ?? ''));
  if (wrong)
    source.fail(wrong.at, 'Expected each bridge of this line to run unchanged from island to island.');
}

/** Visits each row with the line below it, both without their indent. */
function forEachRow(source: Source, visit: (line: Line, row: number, spacer: Line) => void): void {
  let line: Line | undefined = source.nextContent() ?? source.fail(0, 'Expected the rows of a board.');
  const indent = line.at - source.text.lastIndexOf('\n', line.at) - 1;
  const next = (): Line | undefined => {
    const raw = source.nextLine();
    if (!raw || isComment(raw.text)) return undefined;
    if (raw.text.slice(0, indent).trim())
      source.fail(raw.at, 'Expected the same indent as on the first row.');
    return { text: raw.text.slice(indent).trimEnd(), at: raw.at + indent };
  };
  for (let row = 0; line?.text; line = next()) visit(line, row++, next() ?? { text: '', at: line.at });
  source.expectEnd();
}
