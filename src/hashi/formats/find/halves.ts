/** Tells two halves of one board from two boards, by what their islands need. */
import { cellsOf } from '../read/cells.js';
import type { Row } from '../read/source.js';

/** Whether some island can get its bridges only from across the line between the two. */
export function areHalves(upper: Row[], lower: Row[], maxBridges: number): boolean {
  const isShort = (rows: Row[]) => hasIslandShortOfNeighbours(rows, maxBridges);
  return (isShort(upper) || isShort(lower)) && !isShort([...upper, ...lower]);
}

function hasIslandShortOfNeighbours(rows: Row[], maxBridges: number): boolean {
  const islands: { lacks: number }[] = [];
  const lastInColumn: typeof islands = [];
  for (const { text } of rows) {
    let lastInRow: (typeof islands)[number] | undefined;
    cellsOf(text).forEach((cell, col) => {
      const island = { lacks: Number(cell) };
      if (!island.lacks) return;
      for (const neighbour of [lastInRow, lastInColumn[col]].filter((other) => other !== undefined)) {
        neighbour.lacks -= maxBridges;
        island.lacks -= maxBridges;
      }
      islands.push((lastInRow = lastInColumn[col] = island));
    });
  }
  return islands.some(({ lacks }) => lacks > 0);
}
