/** Cells in the text that was left out, where there is too little proof of a row to refuse the input. */
import { withDashForNoValue } from '../find/code.js';
import { DATE } from '../find/parts.js';
import { MEASUREMENT } from '../find/prose.js';
import { widthOf } from '../read/cells.js';
import { hasSpacesForWater } from '../read/compact.js';
import type { Finding } from '../read/read.js';
import type { Row } from '../read/source.js';

/** A comment, a size, a date or a measurement. */
const NO_CELLS = new RegExp(
  `/\\*.*?(\\*/|$)|(^|\\s)(#|%|//).*|\\b\\d+ ?[x×] ?\\d+|${DATE.source}|[a-z)] ?${MEASUREMENT.source}`,
  'gi',
);
/** A word, with the mark that belongs to it, or one character. */
const TOKEN = /\(?[a-z]{2,}:?|[^]/gi;
/** Cells and one stray mark, in the letters of `kindOf`. It only looks ahead, for two runs may overlap. */
const RUN = /(?<![cw_])(?=_*([cw_]*x?[cw_]*))(?=[cw_x]{3})/g;
/** So many cells may be a row of any board. Fewer must be as many as a row beside them has. */
const ENOUGH_CELLS = 6;
/** Only so much of a line is looked at. */
const LONGEST_LINE = 20_000;

/** A sentence on the first text that may be a row, though it was left out. Documents leave none out. */
export function doubtAboutLeftOut(all: readonly Finding[]): string | undefined {
  const [{ source }] = all;
  if (all.some((finding) => finding.source !== source || finding.rows.length === 0)) return undefined;
  // A stray slash or bracket makes a board of one line.
  const boards = all.some(hasSeveralLines) ? all.filter(hasSeveralLines) : all;
  const rows: Partial<Row[]> = boards.flatMap((finding) => finding.rows);
  const spacesAreWater = boards.every((finding) => hasSpacesForWater(finding.rows));
  let start = 0;
  for (let k = 0; k <= rows.length; k++) {
    const [above, below] = [rows[k - 1], rows[k]];
    let likenesses;
    for (const { 0: text, index } of source.text.slice(start, below?.at).matchAll(/.{3,}/g)) {
      likenesses ??= [above, below].flatMap((row) => (row ? likenessTo(row, spacesAreWater) : []));
      const rest = withDashForNoValue(text.slice(0, LONGEST_LINE)).replace(NO_CELLS, '\n');
      if (!likenesses.some((isLike) => isLike(rest))) continue;
      const { line } = source.whole.of(source.offset + start + index);
      return `Line ${line} may hold a row of the board beside it, but is not read so. Mend it, or put # before it.`;
    }
    if (below) start = below.at + below.text.length;
  }
  return undefined;
}

function hasSeveralLines({ source, rows }: Finding): boolean {
  return source.text.slice(rows[0].at, rows[rows.length - 1].at).includes('\n');
}

/** A test of whether a line has a run of the characters that `row` is written in, but for one stray mark. */
function likenessTo(row: Row, spacesAreWater: boolean): (line: string) => boolean {
  const unpadded = (text: string) => (spacesAreWater ? text : text.replace(/ +/g, ' '));
  const { length } = unpadded(row.text.trim());
  const width = spacesAreWater ? row.text.length : widthOf(row);
  const own = new Set(spacesAreWater ? ' ' : row.text);
  /** A clue, a space or other character of the row, a stray mark, or what ends a run. */
  const kindOf = (token: string) => {
    if (/^[1-9]$/.test(token)) return 'c';
    if (own.has(token)) return token === ' ' ? '_' : 'w';
    return /^\S$/.test(token) ? 'x' : ' ';
  };
  const isRow = ([, run]: string[]) => {
    const cells = run.replace(/(?<!_)_+$/, '');
    if (!/[cx]/.test(cells)) return false;
    // Such a row may be trimmed to any length.
    if (spacesAreWater)
      return (
        /[cx]__+[cx]/.test(cells) || (cells.includes('c') && run.length >= Math.min(width, ENOUGH_CELLS))
      );
    const hasWater = 4 * cells.replace(/[cx]/g, '').length >= cells.length;
    return hasWater ? cells.length >= length * Math.min(1, ENOUGH_CELLS / width) : cells.length === length;
  };
  // A narrower row may be a size.
  return (line) => width > 2 && [...unpadded(line).replace(TOKEN, kindOf).matchAll(RUN)].some(isRow);
}
