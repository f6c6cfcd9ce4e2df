/** Finds the boards in JSON: a record, the members of a list, or what a record holds under a known key. */
import { isRecord } from '../../../support/validation.js';
import { MAX_ISLANDS } from '../../puzzle/validate.js';
import type { JsonRecord, Take } from '../input/finding.js';
import { Source } from '../input/source.js';
import { fieldsOf } from '../read/json.js';
import { NAMES } from '../table/islands.js';

/** An object, a list of objects, or a list of strings that hold several rows each. */
export const JSON_START = /(\[\s*)?\{\s*("[^"\n]*"|'?[a-z_]\w*'?)\s*:|\[\s*"[^"\n]*?(\\n|\/)[^"]/iy;
/** A string, a bracket, or the end of a line that leaves an object open before the next one starts. */
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,9999}"?|[[\]{}]|(?<![[,:\s])\n(?=\{)/g;
const SOUND_TOKEN =
  /(?<=^|[[{,:])\s*([[{]|"[^"\\\n]*(\\.[^"\\\n]*){0,9999}"|-?\d[\d.e+-]*|true|false|null)|(?<![[{,:])\s*[,:]|(?<![,:])\s*[\]}]/iy;
const BOARD_KEYS = ['islands', 'nodes', 'puzzles', 'problem', 'puzzle', 'grid', 'board'];
const MAX_DEPTH = 16;
/** `JSON.parse` builds all that it is given, so this is what bounds its memory. */
const MAX_BRACKETS = 1_400_000;

type FindInText = (source: Source, take: Take) => void;

/** Finds the boards of a JSON value. `findInText` finds those in a string or a matrix within it. */
export function findInJson(source: Source, findInText: FindInText, take: Take): void {
  const takeRecord = (fail: JsonRecord['fail'], fields = new Map<string, unknown>()) =>
    take({ source, format: 'json', rows: [], record: { fields, fail } });
  let whole: unknown;
  try {
    whole = JSON.parse(source.text);
  } catch {
    // Engines word the fault as they like, and few give its place. It is where the sound tokens end.
    let at = 0;
    for (let token; (token = source.matchAt(at, SOUND_TOKEN));) at += token[0].length;
    const place = at + Math.max(source.text.slice(at).search(/\S/), 0);
    return takeRecord(() =>
      source.fail(place, 'This is not valid JSON. Check its quotes, commas and brackets.'),
    );
  }
  visit(whole, '', new Map());

  function visit(value: unknown, path: string, fields: Map<string, unknown>): void {
    const fail = (cause: string) => source.fail(0, path ? `In ${path.replace(/^\./, '')}: ${cause}` : cause);
    if (isRecord(value)) {
      const [key, all] = [keyOfBoard(value), new Map([...fields, ...fieldsOf(value)])];
      return key ? visit(all.get(key), `${path}.${key}`, all) : takeRecord(fail, all.set('islands', null));
    }
    const list: unknown[] = Array.isArray(value) ? value : [];
    if (isIsland(list[0])) return takeRecord(fail, new Map(fields).set('islands', list));
    if (isWholeBoard(list[0])) return list.forEach((member, k) => visit(member, `${path}[${k}]`, fields));

    if (list.length > MAX_ISLANDS) fail(`Expected at most ${MAX_ISLANDS} rows.`);
    const text = list === value ? `[${list.map((row) => JSON.stringify(row)).join(',\n')}]` : String(value);
    const lineOf = (at: number) => text.slice(0, at).split('\n').length;
    const format = path.endsWith('grid') && Array.isArray(list[0]) ? 'grid' : undefined;
    let isFound = false;
    findInText(new Source(text, (at, cause) => fail(`Line ${lineOf(at)}: ${cause}`)), (finding) => {
      take({ format, record: { fields, fail }, ...finding });
      isFound = true;
    });
    // A member that is no board must not drop out of its list.
    if (!isFound) takeRecord(fail);
  }
}

/** The value that opens at `start`, by its brackets alone. `count` holds those of the whole input so far. */
export function jsonAt(source: Source, start: number, count: { brackets: number }): Source {
  let [depth, end] = [0, start];
  for (
    let token;
    (end === start || depth > 0) && (token = source.matchAt(end, TOKEN)) && token[0] !== '\n';
  ) {
    end = token.index + token[0].length;
    if (/^[\]}]/.test(token[0])) depth--;
    if (/^[[{]/.test(token[0]) && (++depth > MAX_DEPTH || ++count.brackets > MAX_BRACKETS))
      source.fail(end - 1, `JSON may have at most ${MAX_BRACKETS} objects and lists, ${MAX_DEPTH} deep.`);
  }
  source.at = depth > 0 ? (source.matchAt(end, /\n|$/g)?.index ?? end) : end;
  return source.part(start, source.at);
}

/** A number or a name under one of the keys is no board: `"puzzle": "hashi"`, or `"islands": 24`. */
function keyOfBoard(record: object): string | undefined {
  const fields = fieldsOf(record);
  const isBoard = (value: unknown) =>
    typeof value === 'string' ? /\d[\s/.,:]|[/.,-]\d/.test(value) : value instanceof Object;
  return BOARD_KEYS.find((key) => isBoard(fields.get(key)));
}

function isIsland(value: unknown): boolean {
  return isRecord(value) && NAMES[0].some((name) => fieldsOf(value).has(name)) && !keyOfBoard(value);
}

/** Whether the first member of a list is a whole board, and not a row. */
function isWholeBoard(first: unknown): boolean {
  if (typeof first === 'string') return /[\n/:]/.test(first);
  return Array.isArray(first) ? Array.isArray(first[0]) : isRecord(first);
}
