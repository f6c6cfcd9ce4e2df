/**
 * Draws a board as text. A cell is four characters wide and two lines high, which looks square in a terminal and leaves
 * room for a bridge between islands that touch. Water is dotted, so the size survives the trimming of spaces.
 */
import { ARRAY, BOOLEAN } from '../../support/validation.js';
import { validator } from '../puzzle/errors.js';
import type { Bridge, Puzzle } from '../puzzle/puzzle.js';
import { ASCII, CELL_WIDTH, UNICODE, UNLIKE_A_GRID } from './drawing.js';
import { ANY_CLUE, CROSSED_OUT, Raster, WATER } from './raster.js';

export interface TextOptions {
  /** A solution or a position. A count of 0 is drawn as a cross. */
  bridges?: readonly Bridge[];
  /** Draws with ASCII characters alone. */
  ascii?: boolean;
}

/** Draws a puzzle and its bridges as lines of text, each ending in a newline. `parsePosition` reads them back. */
export function renderText(puzzle: Puzzle, options: TextOptions): string {
  validator.fields('options', options, { bridges: ARRAY, ascii: BOOLEAN });
  const { bridges, ascii = false } = options;
  const drawing = `${drawLines(new Raster(puzzle, bridges), ascii, CELL_WIDTH).join('\n')}\n`;
  return UNLIKE_A_GRID.test(drawing) ? drawing : `# ${puzzle.cols}:${puzzle.rows} (text)\n${drawing}`;
}

/** A line for each row, and a spacer between each two. Only cells of the usual width can be read back. */
export function drawLines(raster: Raster, ascii: boolean, cellWidth: number): string[] {
  const { clues, across, down } = raster;
  const glyphs = ascii ? ASCII : UNICODE;

  const cellAt = (index: number): string => {
    if (clues[index] !== WATER) return clues[index] === ANY_CLUE ? '?' : String(clues[index]);
    if (down[index] > 0) return glyphs.down[down[index]];
    return across[index] > 0 ? glyphs.across[across[index]] : glyphs.water;
  };
  // A cross is drawn once, next to the first island of its pair.
  const hasCross = (counts: Int8Array, index: number) =>
    counts[index] === CROSSED_OUT && clues[index] !== WATER;

  const rows = raster.lines((index) => {
    if (hasCross(across, index))
      return (cellAt(index).padEnd(Math.ceil(cellWidth / 2)) + glyphs.across[0]).padEnd(cellWidth);
    return cellAt(index).padEnd(cellWidth, across[index] > 0 ? glyphs.across[across[index]] : ' ');
  });
  const spacers = raster.lines((index) => {
    if (hasCross(down, index)) return glyphs.down[0].padEnd(cellWidth);
    return (down[index] > 0 ? glyphs.down[down[index]] : '').padEnd(cellWidth);
  });
  return rows.flatMap((row, k) => [row.trimEnd(), spacers[k].trimEnd()]).slice(0, -1);
}

/** Whether the spacers show what the rows don't: a cross, or a bridge between islands that touch. */
export function needsSpacers({ puzzle, clues, down }: Raster): boolean {
  const touchesBelow = (index: number) => clues[index] !== WATER && clues[index + puzzle.cols] !== WATER;
  return down.some((count, index) => count === CROSSED_OUT || (count > 0 && touchesBelow(index)));
}
