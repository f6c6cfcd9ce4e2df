/** Compact solutions: one character a cell, joined or spaced, with the bridges drawn between the islands. */
import { describeCell, type Cell } from '../../puzzle/puzzle.js';
import type { Board } from '../input/board.js';
import type { Line, Source } from '../input/source.js';
import { cellsOf, spacedTableOf, type Table } from './cells.js';

/** A line of such a picture. */
export const PICTURE = /^[\d .·=|$"#EHX‖─═│║-]*$/;
/** A glyph that no grid has. A dash may be water, and so is not one. */
export const BRIDGE = /[=|$"#EHX‖─═│║]/;

/** The glyphs for one, two and three bridges. */
const DIRECTIONS = [
  { down: 1, right: 0, glyphs: ['|│', '"H$X‖║', '#'] },
  { down: 0, right: 1, glyphs: ['-─', '=═', 'E'] },
];

/** No bridge runs down from above the first row, so a bar or a quote there belongs to a table. */
export function isPicture(rows: Line[], maxBridges: number): boolean {
  if (!rows.some(({ text }) => BRIDGE.test(text))) return false;
  // With four bridges, E is the clue 14.
  const texts = rows.map(({ text }) => joined(text).replaceAll('E', maxBridges > 3 ? 'e' : 'E'));
  const mayBeTop = PICTURE.test(texts[0].replace(/[a-c]/g, '')) && !/[|"]/.test(texts[0]);
  return mayBeTop && texts.some((text) => BRIDGE.test(text));
}

export function pictureOf(rows: Line[], texts: string[]): Table {
  return { ...spacedTableOf(rows, unspaced(texts.map(joined))), isPicture: true };
}

/** Takes the bridges out of a picture, which leaves its islands and water. Each must run from island to island. */
export function takeBridges(source: Source, board: Board, { rows, cells, width }: Table): void {
  board.setSize(rows.length, width, rows[0].at);
  if (cells.some((row) => row.includes('E') || row.includes('#'))) board.carryRules({ maxBridges: 3 });
  const countAt = (glyphs: string[], row: number, col: number) =>
    glyphs.findIndex((set) => set.includes(cells[row]?.[col] || ' ')) + 1;
  const isIsland = ({ row, col }: Cell) => /[1-9a-c?]/.test(cells[row]?.[col] ?? '');
  let broken: Cell | undefined;

  for (const { down, right, glyphs } of DIRECTIONS) {
    for (const [row, line] of cells.entries()) {
      for (const [col, cell] of line.entries()) {
        const count = countAt(glyphs, row, col);
        if (count === 0) continue;
        const [from, to] = [-1, 0].map((step) => ({ row: row + step * down, col: col + step * right }));
        for (; countAt(glyphs, to.row, to.col) === count; to.row += down, to.col += right)
          cells[to.row][to.col] = '';
        if (isIsland(from) && isIsland(to)) board.addBridge(from, to, count, 0);
        // Among dashes for water, another glyph is the stray one.
        else if (!broken || cell !== '-') broken = { row, col };
      }
    }
  }
  if (broken)
    source.fail(rows[broken.row].at, `The mark at ${describeCell(broken)} is no clue and no whole bridge.`);
  board.hidesBridges = board.bridges.length > 0;
}

/** A program may print each row as a list of its characters. */
function joined(text: string): string {
  return /[,;\t]/.test(text) ? cellsOf(text).reduce((row, cell) => row + (cell || ' '), '') : text;
}

/** If all marks stand the same few characters apart, keeps only their columns. */
function unspaced(texts: string[]): string[] {
  const first = texts.map((text) => text.search(/\S/)).find((col) => col >= 0) ?? 0;
  for (const pitch of [4, 3, 2]) {
    const spaced = RegExp(`^( {${first % pitch}}(. {${pitch - 1}}){0,2000}.)?$`);
    if (texts.every((text) => spaced.test(text.trimEnd())))
      return texts.map((text) => [...text].filter((_, col) => col % pitch === first % pitch).join(''));
  }
  return texts;
}
