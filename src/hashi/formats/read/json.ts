/** What a JSON record says: its version, rules and size, a list of islands, and bridges. */
import { isRecord, isWhole } from '../../../support/validation.js';
import type { Cell, Rules } from '../../puzzle/puzzle.js';
import type { Board } from '../input/board.js';
import type { JsonRecord } from '../input/finding.js';
import { NAMES } from '../table/islands.js';

/** The version of our own JSON. */
export const JSON_VERSION = 1;

const SIDES = [
  ['rows', 'height', 'size'],
  ['cols', 'width', 'size'],
];

/** An object's values, by key in lower case. */
export function fieldsOf(object: object): Map<string, unknown> {
  return new Map(Object.entries(object).map(([key, value]) => [key.toLowerCase(), value]));
}

/** Takes the version and the rules, which hold for a board in any form. */
export function readRules({ fields, fail }: JsonRecord, board: Board): void {
  const version = fields.get('version') ?? JSON_VERSION;
  if (Number(version) !== JSON_VERSION)
    fail(`Expected version ${JSON_VERSION} of the JSON format. A later one needs a newer hashi-bnc.`);
  for (const key of fields.keys())
    if (/^(max_?bridges|connected|loops)$/.test(key)) fail(`Expected "${key}" within "rules".`);
  if (!fields.has('rules')) return;

  const given = recordAt(fields.get('rules'), 'rules', fail);
  const rules: Partial<Rules> = {};
  for (const [key, value] of given.fields) {
    if (key === 'maxbridges' && isWhole(Number(value), 1, 4)) rules.maxBridges = Number(value);
    else if ((key === 'connected' || key === 'loops') && typeof value === 'boolean') rules[key] = value;
    else given.fail('Expected only maxBridges from 1 to 4, and connected and loops as true or false.');
  }
  board.carryRules(rules);
}

/** Reads a record's list of islands. With no size, the board is the least that holds them. */
export function readJsonIslands(record: JsonRecord, board: Board): void {
  const islands = record.fields.get('islands');
  if (!Array.isArray(islands))
    return record.fail('No puzzle found. Expected "islands", or "grid" with a list for each row.');
  const isSized = SIDES.flat().some((key) => record.fields.has(key));
  if (isSized) board.setSize(wholeIn(record, SIDES[0]), wholeIn(record, SIDES[1]), 0);
  islands.forEach((value, k) => {
    const island = recordAt(value, `island ${k + 1}`, record.fail);
    const cell = cellIn(island);
    if (!isSized) board.growToFit(cell, 0);
    board.addListed(cell, valueIn(island, NAMES[2]) === null ? null : wholeIn(island, NAMES[2]), 0);
  });
}

/** A size beside a grid must be the grid's. */
export function expectSize({ fields, fail }: JsonRecord, { rows, cols }: Board): void {
  [rows, cols].forEach((side, k) => {
    const key = SIDES[k].find((key) => typeof fields.get(key) === 'number');
    if (key && fields.get(key) !== side)
      fail(`"${key}" disagrees with the board of ${rows} rows and ${cols} columns.`);
  });
}

export function readJsonBridges({ fields, fail }: JsonRecord, board: Board): void {
  const bridges = fields.get('bridges') ?? [];
  if (!Array.isArray(bridges)) return fail('Expected "bridges" to be a list.');
  bridges.forEach((value, k) => {
    const bridge = recordAt(value, `bridge ${k + 1}`, fail);
    const endOf = (...keys: string[]) => cellIn(recordAt(valueIn(bridge, keys), keys[0], bridge.fail));
    board.addBridge(endOf('from', 'island1'), endOf('to', 'island2'), wholeIn(bridge, ['count']), 0);
  });
}

function recordAt(value: unknown, name: string, failOuter: JsonRecord['fail']): JsonRecord {
  const fail = (cause: string) => failOuter(`At ${name}: ${cause}`);
  return isRecord(value) ? { fields: fieldsOf(value), fail } : fail('Expected an object.');
}

function cellIn(record: JsonRecord): Cell {
  return { row: wholeIn(record, NAMES[0]), col: wholeIn(record, NAMES[1]) };
}

/** The value of the first of these keys that the record has. */
function valueIn({ fields }: JsonRecord, keys: string[]): unknown {
  return fields.get(keys.find((key) => fields.has(key)) ?? keys[0]);
}

function wholeIn(record: JsonRecord, keys: string[]): number {
  const value = valueIn(record, keys);
  const number = typeof value === 'string' ? Number(value || NaN) : value;
  if (isWhole(number, 0, 1e9)) return number;
  return record.fail(`Expected a whole number under the key "${keys.slice(0, 2).join('" or "')}".`);
}
