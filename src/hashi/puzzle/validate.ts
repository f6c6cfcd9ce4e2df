/**
 * The gate for data that a caller built. Everything behind it may trust sizes, places and clues. `solve` passes through
 * here on every call, so a good puzzle in reading order is checked in one pass that allocates nothing.
 */
import { BOOLEAN, isRecord, isWhole, wholeNumber, type Specs } from '../../support/validation.js';
import { InputError, validator } from './errors.js';
import {
  describeCell,
  STANDARD_RULES,
  type Bridge,
  type Cell,
  type Island,
  type Puzzle,
  type Rules,
} from './puzzle.js';

/** The most rows, and the most columns, of a board. */
export const MAX_SIDE = 2000;
/** The most islands of a board. */
export const MAX_ISLANDS = 200_000;
/** The longest input of `parse`: bytes, or UTF-16 code units of a string. 32 MiB. */
export const MAX_INPUT_BYTES = 33_554_432;

const RULE_SPECS: Specs<Rules> = { maxBridges: wholeNumber(1, 4), connected: BOOLEAN, loops: BOOLEAN };

/** Throws an `InputError` unless this is a puzzle with at least one island. Islands may come in any order. */
export function validatePuzzle(puzzle: unknown): asserts puzzle is Puzzle {
  if (!isRecord(puzzle)) validator.refuse('The puzzle', 'an object such as parse() returns', puzzle);
  const { rows, cols, islands, rules } = puzzle;
  if (!isWhole(rows, 1, MAX_SIDE)) validator.refuse('puzzle.rows', range(1, MAX_SIDE), rows);
  if (!isWhole(cols, 1, MAX_SIDE)) validator.refuse('puzzle.cols', range(1, MAX_SIDE), cols);
  validateRules(rules);
  if (!Array.isArray(islands)) validator.refuse('puzzle.islands', 'an array', islands);
  if (!isWhole(islands.length, 1, MAX_ISLANDS)) {
    validator.refuse('The number of islands', range(1, MAX_ISLANDS), islands.length);
  }

  let lastPlace = -1;
  let inReadingOrder = true;
  for (let k = 0; k < islands.length; k++) {
    const island: unknown = islands[k];
    if (!isRecord(island)) validator.refuse(`islands[${k}]`, 'an object with row, col and clue', island);
    const { row, col, clue } = island;
    if (!isWhole(row, 0, rows - 1)) validator.refuse(`islands[${k}].row`, range(0, rows - 1), row);
    if (!isWhole(col, 0, cols - 1)) validator.refuse(`islands[${k}].col`, range(0, cols - 1), col);
    if (clue !== null && !isWhole(clue, 0, 4 * rules.maxBridges)) {
      if (!isWhole(clue, 0, Infinity)) validator.refuse(`islands[${k}].clue`, 'a whole number or null', clue);
      throw new InputError(`The island at ${describeCell({ row, col })}: ${clueTooLarge(clue, rules)}`);
    }
    const place = row * cols + col;
    if (place <= lastPlace) inReadingOrder = false;
    lastPlace = place;
  }
  if (!inReadingOrder) refuseTwins(islands as Island[]);
}

/** Checks the shape of bridges: cells on the board and whole counts. Whether they obey the rules is for the checker. */
export function validateBridges(
  puzzle: Puzzle,
  bridges: unknown,
  name = 'bridges',
): asserts bridges is readonly Bridge[] {
  if (!Array.isArray(bridges)) validator.refuse(`The ${name}`, 'an array', bridges);
  for (let k = 0; k < bridges.length; k++) {
    const bridge: unknown = bridges[k];
    if (!isRecord(bridge)) validator.refuse(`${name}[${k}]`, 'an object with from, to and count', bridge);
    validateEnds(puzzle, `${name}[${k}]`, bridge);
    if (!isWhole(bridge.count, 0, Infinity))
      validator.refuse(`${name}[${k}].count`, 'a whole number', bridge.count);
  }
}

export function validateEnds(puzzle: Puzzle, name: string, { from, to }: Record<string, unknown>): void {
  validateCell(puzzle, `${name}.from`, from);
  validateCell(puzzle, `${name}.to`, to);
}

export function validateCell({ rows, cols }: Puzzle, name: string, cell: unknown): void {
  if (!isRecord(cell)) validator.refuse(name, 'an object with row and col', cell);
  if (!isWhole(cell.row, 0, rows - 1)) validator.refuse(`${name}.row`, range(0, rows - 1), cell.row);
  if (!isWhole(cell.col, 0, cols - 1)) validator.refuse(`${name}.col`, range(0, cols - 1), cell.col);
}

/** Completes some rules from `base`, and checks them. A rule that is `undefined` counts as not given. */
export function resolveRules(partial: Partial<Rules> = {}, base: Rules = STANDARD_RULES): Rules {
  validator.fields('rules', partial, RULE_SPECS);
  const { maxBridges = base.maxBridges, connected = base.connected, loops = base.loops } = partial;
  return { maxBridges, connected, loops };
}

/** Says why these rules allow no such clue, and which would. */
export function clueTooLarge(clue: number, { maxBridges }: Rules): string {
  const remedy = clue > 16 ? 'No rules allow more than 16' : `Try maxBridges: ${Math.ceil(clue / 4)}`;
  return `A clue of ${clue} is too large: with ${maxBridges} a pair, an island has at most ${4 * maxBridges} bridges. ${remedy}.`;
}

/** A number that only this cell has, and that grows in reading order. */
export function placeOf({ row, col }: Cell): number {
  return row * MAX_SIDE + col;
}

function validateRules(rules: unknown): asserts rules is Rules {
  if (!isRecord(rules)) validator.refuse('rules', 'an object with maxBridges, connected and loops', rules);
  validator.value('rules.maxBridges', rules.maxBridges, RULE_SPECS.maxBridges);
  validator.value('rules.connected', rules.connected, BOOLEAN);
  validator.value('rules.loops', rules.loops, BOOLEAN);
}

function refuseTwins(islands: Island[]): void {
  const seen = new Set<number>();
  for (const island of islands) {
    if (seen.has(placeOf(island)))
      throw new InputError(`The island at ${describeCell(island)} is listed twice.`);
    seen.add(placeOf(island));
  }
}

function range(least: number, most: number): string {
  return wholeNumber(least, most).expected;
}
