/** Writes for pzprjs: puzz.link URLs and pzprv3 files. */
import { ANY_CLUE, WATER } from '../raster.js';
import type { Raster } from '../raster.js';
import { runLengthCells } from './run-length.js';

export function writePuzzlink(raster: Raster): string {
  const { rows, cols } = raster.puzzle;
  const cells = runLengthCells(raster, 'g', (clue) => {
    if (clue === ANY_CLUE) return '.';
    return (clue < 16 ? '' : '-') + clue.toString(16);
  });
  return `https://puzz.link/p?hashi/${cols}/${rows}/${cells}\n`;
}

export function writePzprv3(raster: Raster): string {
  const { rows, cols } = raster.puzzle;
  const { clues, across, down } = raster;
  const cells = raster.lines((index) => {
    if (clues[index] === WATER) return '. ';
    return clues[index] === ANY_CLUE ? '- ' : `${clues[index]} `;
  });
  // The raster's mark for a pair that is crossed out, -1, is this format's too.
  const bordersAcross = raster.lines((index) => `${across[index]} `, rows, cols - 1);
  const bordersDown = raster.lines((index) => `${down[index]} `, rows - 1, cols);
  return `pzprv3\nhashikake\n${rows}\n${cols}\n${[cells, bordersAcross, bordersDown].flat().join('\n')}\n`;
}
