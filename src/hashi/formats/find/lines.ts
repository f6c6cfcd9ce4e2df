/** Says what one line of a pasted text is: rows, freed of the code, table or remark around them, or what parts boards. */
import { widthOf } from '../read/cells.js';
import { columnsOf } from '../read/islands.js';
import { columnLabels } from '../read/labels.js';
import { isComment, type Line, type Row, type Source } from '../read/source.js';
import { rowsInCode, withDashForNoValue } from './code.js';
import { COMMENT, TITLE } from './partings.js';
import { REMARK, WORD, type Part } from './parts.js';
import { continuesPicture } from './pictures.js';
import { rowsInProse } from './prose.js';

const CLOSED_COMMENT = /^\s*\/\*.*?\*\/\s*(?=\S)/;
/** Such as `2 # 3 # 1`, which is left whole to be refused. */
const HASHES_FOR_WATER = /^\s*[1-9](,? [1-9#]){2,2000}\s*$/;
const BARE_ROW = /^(?=.*(\d|([.*_-])[\s,]{0,9}\2))[\d\s.,*_-]{3,}$/;
/** Such as `|:-:|`, `+---+` or `├───┤`, but not `| - |`, which is water. */
const TABLE_RULE = /^(?=.*[|+])(?=.*[|:-]-)[\s|:+-]*$|^\s*[┌├└╒╞╘╭╰][─-╯]+\s*$/;

/** `above` is the last row before this line, unless a title stands between them. */
export function partsOf(source: Source, line: Row, maxBridges: number, above?: Row): Part[] {
  if (above && continuesPicture(source, line, above)) return [line];
  const quoted = rowAtQuotes(line);
  if (quoted) return quoted;
  const closed = CLOSED_COMMENT.exec(line.text)?.[0].length ?? 0;
  const text = withDashForNoValue(line.text.slice(closed));
  if (isComment(text)) return [text.includes('```') ? TITLE : COMMENT];
  const remark = HASHES_FOR_WATER.test(text) ? -1 : text.search(REMARK);
  const bare = { text: remark > 0 ? text.slice(0, remark) : text, at: line.at + closed, gap: line.gap };
  if (isListHeader(source, bare)) return [TITLE, { ...bare, wrapping: 'names' }];
  const parts = rowsInTable(bare, above) ?? rowsInCode(bare, above);
  return parts && (above || !headsBareRows(source, bare, parts))
    ? parts
    : rowsInProse(source, bare, maxBridges, above);
}

/** Above rows with nothing around them, one pair of brackets or quotes among words is prose, as in `Set (1, 2, 3)`. */
function headsBareRows(source: Source, { text }: Line, parts: Part[]): boolean {
  const rows = parts.filter((part) => typeof part === 'object');
  if (!WORD.test(text) || (rows.length > 1 && rows.every((row) => widthOf(row) > 2))) return false;
  return /^[\d\s.,;x*_-]+$/.test(source.peek(9).find(({ text }) => !WORD.test(text))?.text ?? '');
}

/** The first or last row of a long string or a fenced block, on the line of its quotes. */
function rowAtQuotes({ text, at }: Line): Part[] | undefined {
  const pieces = text.split(/"""|'''|`+/, 3);
  const [before, after] = pieces;
  if (pieces.length !== 2 || isComment(before)) return undefined;
  if (BARE_ROW.test(after)) return [TITLE, { text: after, at: at + text.length - after.length }];
  return BARE_ROW.test(before) ? [{ text: before, at }, TITLE] : undefined;
}

/** Without a name for the clue, it takes two lines of as many cells to show that this is no title. */
function isListHeader(source: Source, line: Line): boolean {
  const columns = columnsOf(line.text);
  if (!columns?.includes(-1)) return !!columns;
  const isListed = (below: Line) => widthOf(below) === widthOf(line) && /\d\W+\d|\|/.test(below.text);
  return columnLabels(line.text).length < 3 && source.peek(2).every(isListed);
}

/** A table of Markdown, or one drawn with `+---+` or `├───┤`. */
function rowsInTable({ text, at }: Line, above?: Row): Part[] | undefined {
  const isInTable = above?.wrapping === 'table' || above?.wrapping === 'names';
  if (above && !isInTable) return undefined;
  if (TABLE_RULE.test(text)) return [];
  const frame = /^\s*[|│]/.exec(text)?.[0].length ?? 0;
  if (!/[|│]/.test(text) || (!isInTable && !frame && (WORD.test(text) || text.includes('['))))
    return undefined;
  const cells = frame ? text.slice(frame).trimEnd().replace(/[|│]$/, '') : text;
  return [{ text: cells, at: at + frame, wrapping: 'table' }];
}
