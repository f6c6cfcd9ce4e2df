/** A matrix in source code: an opening bracket, rows in brackets or in quotes, and a closing bracket. */
import { MAX_ISLANDS } from '../../puzzle/validate.js';
import type { Finding } from '../input/finding.js';
import type { Line, Source } from '../input/source.js';
import { cellsOf, isCell } from '../table/cells.js';

/** Space, commas and comments between two rows. */
const BETWEEN = /[\s,;+]*(((#|%|\/\/|--).{0,200}(\n|$)|\/\*.{0,200}?\*\/)[\s,;]*){0,99}/y;
/** Such as `[3, 0, 4]`, `vec![3, 0, 4]`, `new int[] {3, 0, 4}` or `intArrayOf(3, 0, 4)`. */
const BRACKETED =
  /(?:new \w*\[\] ?|\[\]\w*|vec!|[\w.]{0,20}(?:array|list)[\w.]{0,9}|[c&@])?[[({]([^[\](){}]*)[\])}]/iy;
const QUOTED = /["']([^"'\n]*)["']/y;
/** Bars, quotes or brackets around a whole line. */
const WRAPPED = /^(\s*)(?:[|│](.*)[|│]|["']([^"']{2,})["']|[[({]([^[\](){}]*)[\])}])[,;]?\s*$/;
/** A string that is a whole row, and not one cell of a row. */
const ROW_OF_CELLS = /^(?!\d+\.0$|.*[h-z][a-z]|.*[a-z][h-z]).{3}/i;

/** The rows of the matrix whose opening bracket is at `start`, if there is one. The source then stands after it. */
export function matrixAt(source: Source, start: number): Line[] | undefined {
  let at = skipBetween(source, start + 1);
  const pattern = patternOfRowAt(source, at);
  if (!pattern) return undefined;
  const rows: Line[] = [];
  for (let row; rows.length < MAX_ISLANDS + 2 && (row = source.matchAt(at, pattern));) {
    const end = at + row[0].length;
    rows.push({ text: row[1].replace(/,\s{0,99}$|\\n$/, ''), at: end - 1 - row[1].length });
    at = skipBetween(source, end);
  }
  // A call with one string is a statement.
  if (pattern === QUOTED && rows.length === 1 && source.text[start] === '(') return undefined;
  if (rows.length <= MAX_ISLANDS + 1 && !/[\])}]/.test(source.text.charAt(at)))
    source.unexpected(at, 'a row in brackets or quotes, or the end of the matrix');
  source.at = at + 1;
  return rows;
}

/** A first row has a cell in it, unlike a type such as `[[u8; 6]; 4]` or `List[List[int]]`. */
function patternOfRowAt(source: Source, at: number): RegExp | undefined {
  const quoted = source.matchAt(at, QUOTED)?.[1];
  if (quoted !== undefined) return ROW_OF_CELLS.test(quoted) ? QUOTED : undefined;
  const row = source.matchAt(at, BRACKETED)?.[1];
  const hasCell = row && cellsOf(row).some((cell) => isCell(cell) || (!cell && /["']/.test(row)));
  return hasCell && !/^(\w+; \w+|[a-z]+)$/i.test(row) ? BRACKETED : undefined;
}

/** Lines without what stands around each, as in a Markdown table or a program's print. If the first has it, all must. */
export function unwrapped(source: Source, lines: Line[]): Pick<Finding, 'rows' | 'isCode'> {
  if (!WRAPPED.test(lines[0].text)) return { rows: lines };
  if (lines.length === 1 && !/^\s*[|│]/.test(lines[0].text))
    source.fail(lines[0].at, 'This is a single row or a flat list. Expected a list for each row.');
  const rows = lines.map((line) => {
    const [, indent, barred, quoted, bracketed] = source.match(line, WRAPPED, 'a row like the first');
    return { text: barred?.replaceAll('│', '|') ?? quoted ?? bracketed, at: line.at + indent.length + 1 };
  });
  // Markdown's line under the head of a table may be as short as a row of dashes.
  const isRuled =
    /^[ |-]+$/.test(rows[1]?.text) && rows.findLastIndex(({ text }) => text.includes('-')) === 1;
  return { rows: isRuled && !rows[0].text.includes('-') ? rows.toSpliced(1, 1) : rows, isCode: true };
}

function skipBetween(source: Source, at: number): number {
  return at + (source.matchAt(at, BETWEEN)?.[0].length ?? 0);
}
