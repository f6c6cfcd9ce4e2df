/** Writes `.has` files and plain grids. */
import { ANY_CLUE, WATER } from '../raster.js';
import type { Raster } from '../raster.js';

export function writeHas(raster: Raster): string {
  const { rows, cols, islands } = raster.puzzle;
  const lines = raster.lines((index) => String(Math.max(0, raster.clues[index])).padStart(3));
  return `${rows} ${cols} ${islands.length}\n${lines.map((line) => line.slice(1)).join('\n')}\n`;
}

export function writeGrid(raster: Raster): string {
  const { rows, cols } = raster.puzzle;
  const lines = raster.lines((index) => {
    const clue = raster.clues[index];
    if (clue === WATER) return '.';
    return clue === ANY_CLUE ? '?' : clue.toString(17);
  });
  // The first cells of a single column could pass for a header on two lines.
  return `${cols === 1 ? `${rows} 1\n` : ''}${lines.join('\n')}\n`;
}
