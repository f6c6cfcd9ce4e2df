/** Cuts a run of lines into blocks of rows, one for each board. Titles, rules, blank lines and comments end a block. */
import { MAX_SIDE } from '../../puzzle/validate.js';
import type { Finding, InputFormat } from '../input/finding.js';
import type { Line, Source } from '../input/source.js';
import { cellsOf, hasCells, hasNoWaterMark, tableOf } from '../table/cells.js';
import { BRIDGE, isPicture, PICTURE } from '../table/picture.js';
import { couldBeRow, figuresOf } from '../table/size.js';
import type { SortedLine } from './lines.js';
import { unwrapped } from './matrix.js';

/** What the caller's options mean for the syntax. */
export type Reading = { format: InputFormat | undefined; maxBridges: number };

const STRANDED = "This row stands alone. Join it to its board, or use format: 'grid' to skip blank lines.";
const isRow = (line?: SortedLine) => line?.kind === 'row';

export function* blocksOf(source: Source, lines: SortedLine[], reading: Reading): Generator<Finding> {
  const { format, maxBridges } = reading;
  const skip = (k: number, isPassed: (line: SortedLine, k: number) => boolean) => {
    while (k < lines.length && isPassed(lines[k], k)) k++;
    return k;
  };
  const nextRow = (k: number) => skip(k, (line) => !isRow(line));
  const isSize = (line: Line, k: number) => {
    const below = figuresOf(line.text).length > 0 && lines[nextRow(k + 1)];
    if (!below || format === 'has') return !!below;
    // Clues and spaces above a row without water, or above the next size, may be a row whose spaces are water.
    const mayBeSpaced = /^[ 1-9]*$/.test(line.text) && (hasNoWaterMark(below) || /[x×(]/.test(below.text));
    return !mayBeSpaced && !couldBeRow(line, [below], maxBridges);
  };
  findRowsInDisguise();

  for (let start = nextRow(0), end; start < lines.length; start = nextRow(end)) {
    const isSized = isSize(lines[start], start);
    end = isSized
      ? endOfBlock(nextRow(start + 1), figuresOf(lines[start].text).length)
      : endOfBlock(start, 0);
    const rows = lines.slice(start, end).filter(isRow);
    if (!rows.some(hasCells)) continue;
    if (rows.every(({ text }) => /^[^/]+\/[^/]/.test(text))) {
      for (const row of rows) yield { source, rows: splitAtSlashes(row) };
      continue;
    }
    if (rows.length === 1) refuseStrandedRow(start);
    const neighbors = [beyond(start, -1, 1), beyond(end - 1, 1, 1)].filter((line) =>
      /title|comment/.test(line?.kind),
    );
    // Where water is left blank, blank lines are rows. Under a size, so are those at the end.
    const all = lines.slice(start, isSized ? skip(end, ({ kind }) => kind === 'blank') : end);
    const hasBlankRows = all.length > rows.length && !marksWater(rows.slice(+isSized));
    const kept = hasBlankRows ? all.filter(({ kind }) => kind !== 'comment') : rows;
    yield { source, neighbors, ...unwrapped(source, kept) };
  }

  /** A rule may be a row of water, and a comment may be a row that starts with three bridges down. */
  function findRowsInDisguise(): void {
    const hasBridge = ({ text }: Line) => BRIDGE.test(text.replaceAll('#', '')) && PICTURE.test(text);
    const isDrawn = format === 'compact' || lines.some(hasBridge);
    let [above, below] = ['', 0];
    lines.forEach((line, k) => {
      const { kind, text } = line;
      if (kind === 'rule' && below <= k) below = nextRow(k);
      if (kind === 'rule' && (isWaterOf(above, text) || isWaterOf(lines[below]?.text, text)))
        line.kind = 'row';
      if (kind === 'comment' && isDrawn && isRow(lines[k - 1]) && PICTURE.test(text))
        line.kind = /[3-9a-c#]/.test(above.charAt(text.indexOf('#'))) ? 'row' : 'comment';
      if (isRow(line)) above = text;
    });
  }

  /** Under a size of so many figures, gaps part nothing, and the next size like it ends the block. */
  function endOfBlock(top: number, figures: number): number {
    const isNextSize = (line: Line, k: number) => figuresOf(line.text).length === figures && isSize(line, k);
    const goesOn = (line: SortedLine, k: number) => isRow(line) && !(figures > 0 && isNextSize(line, k));
    const isWhole = figures > 0 || /grid|plain|compact/.test(format ?? '');
    let [from, end] = [top, skip(top + 1, goesOn)];
    for (let next; (next = nextRow(end)) < lines.length && !isSize(lines[next], next); from = next) {
      const [gap, below] = [lines.slice(end, next), lines.slice(next, skip(next + 1, goesOn))];
      const has = (kind: string) => gap.some((line) => line.kind === kind);
      const isHeading = has('comment') && (has('blank') || lines[top - 1]?.kind === 'comment');
      if (has('rule') || (!isWhole && (isHeading || parts(lines.slice(from, end), gap, below)))) break;
      end = next + below.length;
    }
    return end;
  }

  /** Whether blank lines, or a comment that heads no board, part two boards. Fails if that can't be told. */
  function parts(above: Line[], gap: SortedLine[], below: Line[]): boolean {
    const { text } = above[above.length - 1];
    const isMarked = marksWater(above) || marksWater(below);
    const forOne = `use format: '${isMarked || /[,;\t]/.test(text) ? 'grid' : 'plain'}' for one`;
    if (gap[0].kind === 'comment') {
      // A # among cells is the fault to name.
      if (text.includes('#')) return false;
      if (isMarked && cellsOf(text).length !== cellsOf(below[0].text).length) return true;
      source.fail(gap[0].at, `This comment may part two boards. Add a blank line for two, or ${forOne}.`);
    }
    // A board may be double-spaced.
    if (isMarked) return above.length > 1 || below.length > 1;
    if (gap.every((line) => line.text.length >= Math.max(text.trimEnd().length, 1))) return false;
    source.fail(
      gap[0].at,
      `This empty line may be water. Put a size such as 7x7 above each board, or ${forOne}.`,
    );
  }

  /** A single row beside other rows, with only blank lines between, is more likely theirs than a puzzle. */
  function refuseStrandedRow(k: number): void {
    const [before, after] = [beyond(k, -1, 0), beyond(k, 1, 0)];
    if (isRow(before) || isRow(after) || (after?.text && figuresOf(lines[k].text).length > 1))
      source.fail(lines[k].at, STRANDED);
  }

  /** The next line up or down, past any blank lines of at least so many spaces. */
  function beyond(k: number, step: number, spaces: number): SortedLine {
    do k += step;
    while (lines[k]?.kind === 'blank' && lines[k].text.length >= spaces);
    return lines[k];
  }

  /** Whether rows write their water out, or show in another way where they end. */
  function marksWater(rows: Line[]): boolean {
    if (isPicture(rows, maxBridges)) return rows.some(({ text }) => /[.0]/.test(text));
    return /^\s*[[({'|│]|\//.test(rows[0].text) || tableOf(rows.slice(0, MAX_SIDE)).water !== '';
  }
}

/** Whether a rule is written as this row's water is, and about as long. One cell more or less is a typo. */
function isWaterOf(row: string | undefined, rule: string): boolean {
  const [cells, marks] = [row?.trim() ?? '', rule.trim()];
  return Math.abs(cells.length - marks.length) < 2 && /^[1-9a-g?]*$/i.test(cells.replaceAll(marks[0], ''));
}

function splitAtSlashes({ text, at }: Line): Line[] {
  const texts = text.replace(/\/\s?$/, '').split('/', 2 * MAX_SIDE + 3);
  return texts.map((row) => ({ text: row, at: (at += row.length + 1) - row.length - 1 }));
}
