/** The formats that name themselves on their first line, and where each such document ends. */
import { MAX_ISLANDS } from '../../puzzle/validate.js';
import { UNLIKE_A_GRID } from '../../render/drawing.js';
import type { Finding, InputFormat, Take } from '../input/finding.js';
import { isComment, type Line, type Source } from '../input/source.js';
import { PUZZLINK } from '../read/puzzlink.js';
import { columnsOf, fieldsOf, namesIn } from '../table/islands.js';
import { columnLabels } from '../table/labels.js';

/** Each of these runs to the next of its kind, or to a sentence. */
const SIGNATURES: [InputFormat, RegExp][] = [
  ['xy', /^[\s"]*#[\s\d:]+\(xy\)/i],
  ['text', /^\s*#[\s\d:]+\(text\)/i],
  ['pzprv3', /^\s*pzprv3/i],
  ['tatham-save', /^\s*SAVEFILE:/i],
  ['bgs', /^\s*FIELD\s*$/i],
  ['conceptis', /<Hashi_Puzzle\b|^\s*<(svg|html)/i],
];
const SENTENCE = /^[a-z]{3,} [a-z\d]/i;
/** A game ID or a seed: in a URL, among other text, or as a square's single side at the start of a line. */
const GAME_ID = /\.html(#|%23)\d|\b\d+x\d\w{0,40}(:|#|%3a|%23)\w|^(bridges:)?\d+([iemd]\d+|L)*:\d*[a-z]\w*$/i;
/** What may be a URL or a game ID. It ends where prose or code goes on. */
const LINK = /[^\s"'`<>()[\],;]+/g;
const FACT = /^\s*(\w*(?:island|node|cell|clue)\w*)\s*\([^,()]*,/i;
const MATHPROG = /\s*param\s[^;:]{0,99}:(?!=)([^;:]{1,20000}):=/y;
const DRAWN_START = /^[\d?.·](?:\d?$|.[ x×=E#─═≡≣-]{2}\S)/;
const DRAWN_ROW = /^(\S.\D\D){0,2000}\S\S?$/;
const DRAWN_SPACER = /^[\s|Hx│║×]*$/;

/** The document that starts on a line, if any. The source then stands after it. */
export function documentAt(source: Source, line: Line): Finding | undefined {
  const [format, signature] = SIGNATURES.find(([, signature]) => signature.test(line.text)) ?? [];
  if (!signature && isComment(line.text)) return undefined;
  if (!signature)
    return jankoAt(source, line) ?? mathProgAt(source, line) ?? factsAt(source, line) ?? listAt(source, line);
  source.passLines((next) => !signature.test(next) && (format === 'conceptis' || !SENTENCE.test(next)));
  return { source: source.part(line.at, source.at), format, rows: [] };
}

/** Finds the URLs and game IDs in a line. Returns whether there were any. */
export function linksIn(source: Source, { text, at }: Line, take: Take): boolean {
  let isFound = false;
  for (const { 0: link, index } of /[:#/%]/.test(text) ? text.matchAll(LINK) : []) {
    const format = PUZZLINK.test(link) ? 'puzzlink' : GAME_ID.test(link) ? 'tatham' : undefined;
    if (format) take({ source: source.part(at + index, at + index + link.length), format, rows: [] });
    isFound ||= !!format;
  }
  return isFound;
}

/** Our own text drawing has no signature: it shows in its rows and the lines between, and in a glyph that no grid has. */
export function drawingAt(source: Source, line: Line): Finding | undefined {
  if (!DRAWN_START.test(line.text.trim()) || /[a-z]{2}| [=E#-] /.test(line.text)) return undefined;
  const { at } = source;
  let lines = 1;
  source.passLines((text) => (lines++ % 2 ? DRAWN_SPACER : DRAWN_ROW).test(text.trim()) && lines < 4003);
  const drawing = source.part(line.at, source.at);
  const after = source.nextLine()?.text ?? '';
  source.at = line.at + drawing.text.length;
  // A compact solution may start as a drawing does, but it goes on with rows that no drawing has.
  const isWhole = /^\s*$|[a-z]{2}|`/.test(after) || (lines > 2 && isComment(after));
  if (isWhole && UNLIKE_A_GRID.test(drawing.text)) return { source: drawing, format: 'text', rows: [] };
  source.at = at;
  return undefined;
}

/** The data of a page of janko.at. Its board is the section `problem`. */
function jankoAt(source: Source, line: Line): Finding | undefined {
  if (!/^\s*\[?(begin|setup)\]?\s*$/i.test(line.text)) return undefined;
  const until = (pattern: RegExp) => takeLines(source, (text) => !pattern.test(text));
  const settings = until(/^\s*\[?(problem|end)\]?\s*$/i).map(({ text }) => text.trim().split(/\s+/, 2));
  source.nextLine();
  const rows = until(/[a-z]{2}/i).filter(({ text }) => text.trim());
  until(/^\s*\[?end\]?\s*$/i);
  const fields = new Map(settings.map(([key, value]) => [key.toLowerCase(), +value]));
  return { source, format: 'grid', rows, record: { fields, fail: (cause) => source.fail(line.at, cause) } };
}

/** `param name : 1 2 3 := 1 … ;` */
function mathProgAt(source: Source, { at }: Line): Finding | undefined {
  const [head, labels] = source.matchAt(at, MATHPROG) ?? [];
  if (!head) return undefined;
  const body = source.part(0, (source.at = source.text.indexOf(';', at) + 1 || Infinity) - 1);
  body.at = at + head.length;
  return { source, format: 'labelled', rows: [{ text: labels, at }, ...takeLines(body, () => true)] };
}

/** Facts such as `island(row,col,clue).`, among other facts and comments. They run to a title. */
function factsAt(source: Source, line: Line): Finding | undefined {
  const name = FACT.exec(line.text)?.[1];
  if (!name) return undefined;
  const rows: Line[] = [];
  source.at = line.at;
  for (const { text, at } of takeLines(source, (text) => /[()]|^\s*$/.test(text) || isComment(text))) {
    for (const { 1: fact, 2: inner, index } of text.split(/[%#]/, 1)[0].matchAll(/\b(\w+) ?\(([^()]*)/g)) {
      if (rows.length > MAX_ISLANDS + 1) break;
      if (fact === name) rows.push({ text: inner, at: at + index });
      else if (fieldsOf(inner).length > 2) source.unexpected(at + index, `the fact "${name}"`, fact);
    }
  }
  return { source, format: 'islands', rows, names: ['row', 'col', 'clue'] };
}

/** A list of islands under its header. It runs to the next header, or to a line with a word and fewer fields. */
function listAt(source: Source, { text, at }: Line): Finding | undefined {
  const names = columnLabels(text).length === 0 && namesIn(text);
  if (!names) return undefined;
  if (columnsOf(names)[2] < 0) source.fail(at, 'Expected a column named clue, value or number.');
  const goesOn = (next: string) =>
    !/[a-z`]/i.test(next) ||
    /^\s*[#%/\d]/.test(next) ||
    (/\d/.test(next) && fieldsOf(next).length >= names.length);
  const rows = takeLines(source, goesOn).filter(({ text }) => /[^\s|:+-]/.test(text) && !isComment(text));
  return { source, format: 'islands', names, rows };
}

/** The lines that follow for as long as they are wanted, but for empty ones. It keeps no more than a board can have. */
function takeLines(source: Source, isWanted: (text: string) => boolean): Line[] {
  const lines: Line[] = [];
  source.passLines((text) => {
    if (!isWanted(text)) return false;
    const at = source.at - text.length - 1;
    if (text && lines.push({ text, at }) > 2 * MAX_ISLANDS) source.fail(at, 'This is longer than any board.');
    return true;
  });
  return lines;
}
