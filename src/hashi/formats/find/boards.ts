/**
 * Finds the boards of an input in one pass. A format that names itself goes to its reader, and brackets in code are
 * scanned as brackets. Other lines are sorted into kinds, and cut into blocks of rows.
 */
import { MAX_SIDE } from '../../puzzle/validate.js';
import { isRowFormat, type Finding, type Take } from '../input/finding.js';
import { isComment, type Line, type Source } from '../input/source.js';
import { blocksOf, type Reading } from './blocks.js';
import { documentAt, drawingAt, linksIn } from './documents.js';
import { findInJson, JSON_START, jsonAt } from './json.js';
import { BARE, sortLine, type SortedLine } from './lines.js';
import { matrixAt } from './matrix.js';

export const MAX_ROWS_IN_ALL = 1_000_000;
/** How many brackets of a line may open nothing before the rest are passed over. */
const MOST_MISSES = 100;
/** A title or a declaration such as `Solution:` or `const answer = [`. */
const ANSWER =
  /^[\s#/%*]*((the|expected|const|let|var|val|int\S*)[ _])?(answer|solution|solved)s?\W*($|[=:])/i;

export function findBoards(source: Source, reading: Reading, take: Take): void {
  const jsonCount = { brackets: 0 };
  const findInText = (inner: Source, take: Take) => findBoards(inner, reading, take);
  /** The lines since the last title or document. */
  let run: SortedLine[] = [];
  let title: Line | undefined;
  let [count, blanks] = [0, 0];

  for (let line; (line = source.nextLine());) {
    const isBare = BARE.test(line.text);
    const mayBeDrawn = line.text && run.at(-1)?.kind !== 'row' && !isRowFormat(reading.format);
    const document = (mayBeDrawn && drawingAt(source, line)) || (!isBare && documentAt(source, line));
    if (document) found(document);
    if (document || (!isBare && !isComment(line.text) && findWithin(line))) continue;

    if (line.text.length > MAX_SIDE * (MAX_SIDE + 1))
      source.fail(line.at, `This line is longer than any board. A side must have 1 to ${MAX_SIDE} cells.`);
    const sorted = sortLine(line, reading.maxBridges);
    blanks = sorted.kind === 'blank' ? blanks + 1 : 0;
    if (sorted.kind === 'frame' || blanks > MAX_SIDE) continue;
    if (run.push(sorted) > MAX_ROWS_IN_ALL)
      source.fail(line.at, `An input may have at most ${MAX_ROWS_IN_ALL} rows in all.`);
    if (sorted.kind !== 'title') continue;
    endRun();
    // A title touches both the board above it and the one below.
    run = [sorted];
    if (sorted.text) title = sorted;
  }
  endRun();

  /** Finds the JSON values and matrices that open on a line, or else its links. Returns whether there were any. */
  function findWithin(line: Line): boolean {
    let isFound = false;
    for (let at = line.at, misses = 0, mark; (mark = source.matchAt(at, /[[({\n]/g)) && mark[0] !== '\n';) {
      const isJson = source.matchAt(mark.index, JSON_START);
      const rows = isJson ? undefined : matrixAt(source, mark.index);
      at = mark.index + 1;
      if (!isJson && !rows && ++misses < MOST_MISSES) continue;
      if (!isJson && !rows) break;
      endRun();
      if (!isFound && /[a-z]/i.test(source.text.slice(line.at, mark.index))) title = line;
      if (rows) found({ source, rows, isCode: true });
      else findInJson(jsonAt(source, mark.index, jsonCount), findInText, found);
      [at, isFound] = [source.at, true];
    }
    if (isFound) source.nextLine();
    else isFound = linksIn(source, line, found);
    return isFound;
  }

  function found(finding: Finding): void {
    endRun();
    if (count++ > 0 && !finding.format && title && ANSWER.test(title.text))
      source.fail(title.at, 'This is the answer to the puzzle above it, and no puzzle. Remove it.');
    take(finding);
  }

  function endRun(): void {
    const lines = run;
    run = [];
    if (lines.length > 0) for (const finding of blocksOf(source, lines, reading)) found(finding);
  }
}
