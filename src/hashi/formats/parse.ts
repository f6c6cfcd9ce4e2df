/** Reads puzzles in any format: turn the input into text, find the boards in it, and give each to its reader. */
import { FUNCTION, OBJECT, oneOf, STRING } from '../../support/validation.js';
import { validator } from '../puzzle/errors.js';
import type { Position, Puzzle } from '../puzzle/puzzle.js';
import { resolveRules } from '../puzzle/validate.js';
import { findBoards, MAX_ROWS_IN_ALL } from './find/boards.js';
import { INPUT_FORMATS, isRowFormat, type Finding, type ParseOptions } from './input/finding.js';
import { sourceOf } from './input/source.js';
import { textOf } from './input/text.js';
import { readPosition, readPuzzle } from './read/read.js';
import { readCleanGrid } from './table/clean-grid.js';

const OPTIONS = { format: oneOf(INPUT_FORMATS), fileName: STRING, rules: OBJECT, onWarning: FUNCTION };
const MAX_PUZZLES = 100_000;
const MAX_ISLANDS_IN_ALL = 1_000_000;

/** Reads a puzzle, with its islands in reading order. Throws a `ParseError` that gives the place and the cause. */
export function parse(input: string | Uint8Array, options?: ParseOptions): Puzzle {
  const clean = options === undefined && typeof input === 'string' && readCleanGrid(input);
  return clean || readPuzzle(findOne(input, options), options ?? {});
}

/** Reads a puzzle with the bridges that the input carries. A count of 0 is a pair that is crossed out. */
export function parsePosition(input: string | Uint8Array, options: ParseOptions = {}): Position {
  return readPosition(findOne(input, options), options);
}

/** Reads every puzzle of an input, in order, each with its bridges. Throws a `ParseError` at the first fault. */
export function parseAll(input: string | Uint8Array, options: ParseOptions = {}): Position[] {
  let islands = 0;
  return findPuzzles(input, options).map((finding) => {
    const position = readPosition(finding, options);
    islands += position.puzzle.islands.length;
    if (islands > MAX_ISLANDS_IN_ALL)
      failAt(finding, `The puzzles may have at most ${MAX_ISLANDS_IN_ALL} islands in all.`);
    return position;
  });
}

/** Where the puzzles of an input stand, for a caller who reads each in its turn. There is at least one. */
export function findPuzzles(input: string | Uint8Array, options: ParseOptions): Finding[] {
  validator.fields('options', options, OPTIONS);
  // Not instanceof: bytes may come from another realm.
  if (typeof input !== 'string' && !(ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1))
    validator.refuse('The input', 'a string or a Uint8Array', input);
  const source = sourceOf(textOf(input));
  const format = options.format ?? formatOfName(options.fileName ?? '', source.text);
  const findings: Finding[] = [];
  let rows = 0;
  findBoards(source, { format, maxBridges: resolveRules(options.rules).maxBridges }, (finding) => {
    finding.format ??= format;
    rows += finding.rows.length;
    if (findings.push(finding) > MAX_PUZZLES || rows > MAX_ROWS_IN_ALL)
      failAt(finding, `An input may hold at most ${MAX_PUZZLES} puzzles, of ${MAX_ROWS_IN_ALL} rows in all.`);
  });
  // A document that does not name itself has nothing to show where it starts or ends.
  const isOther = ({ format: found, rows }: Finding) => found !== format || rows.length > 0;
  if (format && format !== 'json' && !isRowFormat(format) && findings.every(isOther))
    return [{ source, format, rows: [] }];
  if (findings.length > 0) return findings;
  source.at = 0;
  const line = source.nextContent() ?? source.fail(0, 'The input is empty, but for any comments.');
  return source.fail(line.at, 'No puzzle found. Expected a line for each row, JSON, a URL or a game ID.');
}

function findOne(input: string | Uint8Array, options: ParseOptions = {}): Finding {
  const findings = findPuzzles(input, options);
  if (findings.length === 1) return findings[0];
  // A fault may be all that makes them several.
  for (const finding of findings.slice(0, 2)) readPuzzle(finding, options);
  failAt(findings[1], `The input holds ${findings.length} puzzles. Expected one: parseAll reads them all.`);
}

/** An extension counts only if the text is of that kind. */
function formatOfName(fileName: string, text: string): ParseOptions['format'] {
  if (/\.has$/i.test(fileName) && /^\s*\d+ +\d+ +[1-9]\d* *\n/.test(text)) return 'has';
  return /\.plain$/i.test(fileName) && /^[ 1-9\n]*$/.test(text) ? 'plain' : undefined;
}

function failAt({ source, rows }: Finding, cause: string): never {
  return source.fail(rows[0]?.at ?? 0, cause);
}
