/**
 * Grids, and `.has` files, which are grids under a header of three figures. The hard part is the first line: `3 3` may
 * be a header or a row. It is a header only if the rest agrees with it, and where both readings hold up we ask.
 */
import { MAX_SIDE } from '../../validate.js';
import type { Board } from './board.js';
import { CellScanner, separatorOf, SOLVED_PICTURE } from './cells.js';
import type { Separator } from './cells.js';
import { isComment } from './source.js';
import type { Line, Source } from './source.js';

/** `7`, `7 7`, `7,7`, `7x7` or `7 7 24`, perhaps with a spreadsheet's quotes and empty cells. */
const FIGURES = /^[ "]*([1-9]\d{0,3})(?:[\s",;x×]+([1-9]\d{0,3})(?:[\s",;]+([1-9]\d*))?)?[\s",;]*$/i;
const AS_GRID = 'If it is a row of the board, use --from grid.';

/** `declared` is the format that the caller or the file name gave, which settles what would be in doubt. */
export function readGrid(source: Source, board: Board, declared?: 'has' | 'grid'): void {
  const { lines, gaps } = collectLines(source);
  const { at } = lines[0];
  const figures = figuresOf(lines[0]);
  if (declared === 'has' && figures.length < 3)
    source.fail(at, 'Expected a .has header: rows, columns and islands.');

  if (figures.length === 3) {
    if (declared !== 'grid' && readUnderHeader(source, board, lines, figures, declared)) return;
  } else if (figures.length > 0) {
    const second = figuresOf(lines[1]);
    const onTwoLines = figures.length === 1 && second.length === 1;
    if (readUnderHeader(source, board, lines, onTwoLines ? [figures[0], second[0]] : figures, declared))
      return;
  }

  const { rows, cells } = readRows(source, board, lines, declared);
  const isDoubleSpaced = board.cols > 1 && rows.every((row, k) => k === 0 || gaps.has(row));
  const afterGap = rows.find((row, k) => k > 0 && gaps.has(row));
  if (!declared && cells.separator === ' ' && !cells.marksWater) {
    if (afterGap || rows.some(({ text }) => /^ |\S {2,}\S/.test(text))) {
      source.fail(
        at,
        'Spaces may be water here, or may only part the cells. Use --from plain or --from grid.',
      );
    }
  }
  if (afterGap && !isDoubleSpaced) {
    source.fail(
      afterGap.at,
      'A blank line splits the board. Expected one puzzle, with its rows of water written out.',
    );
  }
  if (!declared && board.cols > 4 && countsColumns(board)) {
    source.fail(at, `The first line seems to number the columns: remove it. ${AS_GRID}`);
  }
}

/** The lines that may be rows, and those of them that follow a blank line. A line of tabs may be a row of water. */
function collectLines(source: Source): { lines: Line[]; gaps: Set<Line> } {
  const lines: Line[] = [];
  const gaps = new Set<Line>();
  let afterBlank = false;
  for (let line; (line = source.nextLine());) {
    const text = line.text.trim();
    if (text === '+') break;
    if (text === '' && !line.text.includes('\t')) afterBlank = true;
    else if (!isComment(text)) {
      if (lines.length === MAX_SIDE + 2) source.fail(line.at, `A board may have at most ${MAX_SIDE} rows.`);
      if (afterBlank) gaps.add(line);
      afterBlank = false;
      lines.push(line);
    }
  }
  source.expectEnd();
  const probe = lines.findLast(isWritten);
  if (!probe) source.fail(0, 'Expected the rows of a board.');
  return { lines: separatorOf(probe.text) === '\t' ? lines : lines.filter(isWritten), gaps };
}

/** Reads the board if these figures are its header, and returns false if they are its first row. */
function readUnderHeader(
  source: Source,
  board: Board,
  lines: Line[],
  figures: number[],
  declared?: string,
): boolean {
  const { at, text } = lines[0];
  const [a, b = a] = figures;
  const body = lines.slice(figures.length > figuresOf(lines[0]).length ? 2 : 1);
  const isHas = figures.length === 3;
  if (!body.some(isWritten)) {
    if (declared !== 'has' && Math.max(a, b) < 10) return false;
    if (figures.length === 1 || body.length < lines.length - 1) return false;
    source.fail(at, `Expected the rows of a board under this header. ${AS_GRID}`);
  }

  // One column of a .has file has no separator to show that 12 is one cell.
  const isColumn = isHas && a * b === body.length;
  const { cells } = readRows(source, board, body, declared, isColumn ? ' ' : undefined);
  const { rows, cols, islands } = board;
  const { separator } = cells;
  const fitsAsRow = text.trim().split(separator === ' ' ? /\s+/ : separator, MAX_SIDE + 1).length === cols;
  const mayBeRow =
    declared !== 'has' && separatorOf(text) === separator && (fitsAsRow || isPadded(text, separator));

  if (!((a === rows && b === cols) || (a === cols && b === rows))) {
    if (mayBeRow || (separator === '' && separatorOf(text) === '')) return false;
    source.fail(at, `The header says ${a} by ${b}, but the board has ${rows} rows of ${cols} cells.`);
  }
  if (isHas && figures[2] !== islands.length) {
    const cause = `The header says ${figures[2]} islands, but the board has ${islands.length}.`;
    source.fail(at + text.lastIndexOf(`${figures[2]}`), mayBeRow ? `${cause} ${AS_GRID}` : cause);
  }
  if (!mayBeRow || isHas) return true;
  if (figures.length === 1 && cols === 1) return false;
  // A spreadsheet pads a header with empty cells. Where those are water, it is also a row, if a corner can hold it.
  if (cells.marksWater || !isPadded(text, separator) || a > 2 * board.rules.maxBridges) return true;
  if (!declared) source.fail(at, `This line may be the size of the board: if so, remove it. ${AS_GRID}`);
  return false;
}

function readRows(source: Source, board: Board, lines: Line[], declared?: string, separator?: Separator) {
  const probe = lines.findLast(isWritten) ?? lines[0];
  const cells = new CellScanner(source, board, lines, separator ?? separatorOf(probe.text));
  board.setSize(lines.length, cells.width(), probe.at);
  if (!declared && cells.dashAt >= 0 && cells.otherWaterAt >= 0) {
    source.fail(cells.dashAt, `${SOLVED_PICTURE}, or use --from grid if dashes are water too.`);
  }
  return { rows: lines, cells };
}

function figuresOf(line?: Line): number[] {
  return (FIGURES.exec(line?.text ?? '') ?? []).slice(1).filter(Boolean).map(Number);
}

function isWritten(line: Line): boolean {
  return line.text.trim() !== '';
}

function isPadded(text: string, separator: Separator): boolean {
  return separator !== '' && separator !== ' ' && text.includes(separator, text.search(/\d\D*$/));
}

/** Whether the first row reads 1, 2, 3 and so on to its end, as a spreadsheet's column numbers do. */
function countsColumns({ islands, cols }: Board): boolean {
  const top = islands.slice(0, cols).filter(({ row }) => row === 0);
  return (
    top.length >= Math.max(4, cols - 2) &&
    top.every(({ clue, col }, k) => clue === k + 1 && col === cols - top.length + k)
  );
}
