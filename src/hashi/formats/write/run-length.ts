/** The run-length code of puzz.link URLs and Tatham's game IDs: a letter for each run of water, counting up to z. */
import { WATER } from '../raster.js';
import type { Raster } from '../raster.js';

/** `oneCell` is the letter for a run of one. */
export function runLengthCells({ clues }: Raster, oneCell: string, textOf: (clue: number) => string): string {
  const base = parseInt(oneCell, 36) - 1;
  const longest = 35 - base;
  const water = (run: number) =>
    'z'.repeat(Math.floor(run / longest)) + (run % longest ? (base + (run % longest)).toString(36) : '');
  let text = '';
  let run = 0;
  for (const clue of clues) {
    if (clue === WATER) run++;
    else {
      text += water(run) + textOf(clue);
      run = 0;
    }
  }
  return text + water(run);
}
