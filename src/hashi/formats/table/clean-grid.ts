/** The commonest input is a size over rows of single cells, with spaces between. It is read here in one pass. */
import { STANDARD_RULES, type Island, type Puzzle } from '../../puzzle/puzzle.js';

/** With four columns or more, this line can't be a row. With sides below 400, no limit is near. */
const SIZE = /^([1-3]\d\d|[1-9]\d?) ([1-3]\d\d|[1-9]\d|[4-9])( [1-9]\d*)?\r?\n/;
const [NEWLINE, RETURN, SPACE, DASH, ZERO] = [10, 13, 32, 45, 48];

/** Any other text, a faulty one too, is left to the whole grammar. */
export function readCleanGrid(text: string): Puzzle | undefined {
  const size = SIZE.exec(text);
  if (!size) return undefined;
  const [rows, cols, islands] = [+size[1], +size[2], [] as Island[]];
  let [row, col, water, last] = [0, 0, 0, NEWLINE];
  for (let at = size[0].length; at < text.length && col <= cols; last = text.charCodeAt(at++)) {
    const code = text.charCodeAt(at);
    if (code === SPACE ? last !== RETURN : code === RETURN && last !== RETURN) continue;
    if (code === NEWLINE && col === cols && ++row <= rows) col = 0;
    else if (last !== SPACE && last !== NEWLINE) return undefined;
    else if (code > ZERO && code <= ZERO + 8) islands.push({ row, col: col++, clue: code - ZERO });
    else if ((code === ZERO || code === DASH) && code === (water ||= code)) col++;
    else return undefined;
  }
  const isWhole = row * cols + col === rows * cols && islands.length === +(size[3] ?? islands.length);
  return isWhole && water && islands[0] ? { rows, cols, islands, rules: { ...STANDARD_RULES } } : undefined;
}
