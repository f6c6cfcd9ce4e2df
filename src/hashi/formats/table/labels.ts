/** Labels: letters or numbers that count the columns above a grid, or the rows at its left. */
import { MAX_SIDE } from '../../puzzle/validate.js';
import type { Line } from '../input/source.js';
import { hasCells, tableOf, type Table } from './cells.js';

/** Such as `1 `, `2,`, `"3";` or `A | `. */
const ROW_LABEL = /^[\s"*]*(\d+|[a-z])(?:\.0)?(?:["* ]*[,;\t|:)]| |$)/i;
/** With nothing after it, only the caller can say that the first digit is a label. */
const JOINED_LABEL = /^\s*(\d)/;

/** The rows without their labels, if they have any. */
export function withoutLabels(lines: Line[], isDeclared: boolean): Line[] | undefined {
  const bare = (rows: Line[]) =>
    withoutSide(rows, ROW_LABEL) ?? (isDeclared && withoutSide(rows, JOINED_LABEL));
  const top = lines.findIndex(hasCells);
  const columns = columnLabels(lines[top].text);
  const body = lines.slice(top + 1);
  if (columns.length === 0 || !body.some(hasCells)) return bare(lines) || undefined;
  // A 0 in the corner labels no column.
  const fits = (rows: Line[]) => [0, +(columns[0] === '0')].includes(columns.length - tableOf(rows).width);
  return [bare(body) || body, body].find(fits) ?? (bare(lines) || undefined);
}

/** The labels of a line that counts the columns, after any word in its corner. Otherwise none. */
export function columnLabels(text: string): string[] {
  const words = text.split(/[\s,;:|"*]+/, MAX_SIDE + 3).filter(Boolean);
  if (words.length === 1) return [words[0].split('', MAX_SIDE)].find(counts) ?? [];
  return [words, /\d/.test(words[0]) ? [] : words.slice(1)].find(counts) ?? [];
}

/** Whether a row or column at the edge of a table counts. Fewer cells than this often count by chance. */
export function hasCountingEdge({ cells, separator, hasSpacesForWater }: Table): boolean {
  const [left, right] = [0, -1].map((col) => cells.map((row) => row.at(col) ?? ''));
  const top = hasSpacesForWater || !cells[0][0] ? cells[0].filter(Boolean) : cells[0];
  const isLabels = (fewest: number) => (edge: string[]) => edge.length >= fewest && counts(edge);
  if (!separator && !hasSpacesForWater) return [top, left].some(isLabels(4));
  const others = [cells[cells.length - 1], right, left.toReversed()];
  return [top, left, left.slice(1)].some(isLabels(3)) || (!!separator && others.some(isLabels(4)));
}

/** Whether labels count up from 0, 1 or A. Nine are enough to tell, before digits or letters run out. */
function counts(labels: string[]): boolean {
  const valueOf = (label: string) =>
    /^[a-z]$/i.test(label) ? parseInt(label, 36) - 9 : Number(label || NaN);
  const first = labels.length > 1 ? valueOf(labels[0]) : NaN;
  return (first === 0 || first === 1) && labels.slice(0, 9).every((label, k) => valueOf(label) === first + k);
}

function withoutSide(lines: Line[], pattern: RegExp): Line[] | undefined {
  const rows = lines.filter(hasCells);
  const labels = rows.map(({ text }) => pattern.exec(text) ?? ['', '']);
  if (!counts(labels.map((label) => label[1]))) return undefined;
  return rows.map(({ text, at }, k) => ({
    text: text.slice(labels[k][0].length),
    at: at + labels[k][0].length,
  }));
}
