/** The phrases from which sentences for players are made. */
import { describeCell, type Bridge, type Cell, type Island } from './puzzle.js';

/** Such as "1 bridge" or "3 bridges". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "no bridge" or "at least 2 bridges". */
export function boundInWords({ relation, bridges }: { relation: '>=' | '<='; bridges: number }): string {
  if (bridges === 0) return 'no bridge';
  return `${relation === '>=' ? 'at least' : 'at most'} ${counted(bridges, 'bridge')}`;
}

/** Such as "the 4 at row 1, column 3". */
export function nameIsland(island: Island): string {
  return `the ${island.clue ?? '?'} at ${describeCell(island)}`;
}

/** Such as "between row 1, column 3 and row 1, column 6". */
export function between({ from, to }: Pick<Bridge, 'from' | 'to'>): string {
  return `between ${describeCell(from)} and ${describeCell(to)}`;
}

/** A bridge or a cross of the player's. */
export function nameMark(mark: Bridge): string {
  const kind = mark.count === 0 ? 'cross' : mark.count === 1 ? 'bridge' : `${mark.count} bridges`;
  return `the ${kind} ${between(mark)}`;
}

/** Such as "a, b and c". */
export function listed(items: readonly string[]): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}`
    : items.join('');
}

/** The first so many items, and then a count of the rest. */
export function shortened(items: readonly string[], most: number): readonly string[] {
  return items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
}

export function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

/** A place alone, without the clue of the island that stands there. */
export function cellOf({ row, col }: Cell): Cell {
  return { row, col };
}

/** A to Z, then AA. */
export function columnName(col: number): string {
  let name = '';
  for (let rest = col + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    name = String.fromCharCode(65 + ((rest - 1) % 26)) + name;
  }
  return name;
}

/** As in a spreadsheet, such as C5. */
export function cellName({ row, col }: Cell): string {
  return `${columnName(col)}${row + 1}`;
}
