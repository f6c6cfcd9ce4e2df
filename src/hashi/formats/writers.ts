/** The writers of the formats that programs read. Drawings are made in ../render. */
import { describeCell, type Bridge, type Puzzle } from '../puzzle/puzzle.js';
import { cellOf } from '../puzzle/words.js';
import { ANY_CLUE, WATER, type Raster } from '../render/raster.js';
import { JSON_VERSION } from './read/json.js';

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
  // With no size above, a single column could pass for a size, and an edge that counts for labels.
  const mayCount = [lines[0], lines.map(([cell]) => cell).join('')].some((edge) => /^(1234|abcd)/.test(edge));
  return `${cols === 1 || mayCount ? `${rows} ${cols}\n` : ''}${lines.join('\n')}\n`;
}

/** Our own JSON, the one format that loses nothing. It is one line, so that many can share a file. */
export function writeJson({ rows, cols, islands, rules }: Puzzle, bridges?: readonly Bridge[]): string {
  // Field by field, since a caller's objects may hold more than the format has.
  const { maxBridges, connected, loops } = rules;
  const document = {
    version: JSON_VERSION,
    rows,
    cols,
    islands: islands.map(({ row, col, clue }) => ({ row, col, clue })),
    rules: { maxBridges, connected, loops },
    bridges: bridges?.map(({ from, to, count }) => ({ from: cellOf(from), to: cellOf(to), count })),
  };
  return `${JSON.stringify(document)}\n`;
}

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

/** Warns of the boards that Simon Tatham's Bridges would refuse. */
export function writeTathamId(raster: Raster, warn: (message: string) => void): string {
  const { rows, cols, islands, rules } = raster.puzzle;
  const refusal = "Tatham's Bridges will refuse this game ID";
  const isIsland = (row: number, col: number) =>
    row < rows && col < cols && raster.clues[row * cols + col] !== WATER;
  const touching = islands.find(({ row, col }) => isIsland(row, col + 1) || isIsland(row + 1, col));
  if (touching) warn(`${refusal}: the island at ${describeCell(touching)} touches another.`);
  if (rows < 3 || cols < 3) warn(`${refusal}: it needs at least 3 rows and 3 columns.`);
  if (islands.length < 2) warn(`${refusal}: it needs at least 2 islands.`);

  const cells = runLengthCells(raster, 'a', (clue) => clue.toString(17).toUpperCase());
  return `${cols}x${rows}m${rules.maxBridges}${rules.loops ? '' : 'L'}:${cells}\n`;
}

/** The code of URLs and game IDs: a letter for each run of water, from `oneCell` for a run of one up to z. */
function runLengthCells({ clues }: Raster, oneCell: string, textOf: (clue: number) => string): string {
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
