/** Refuses a model, option, limit or assumption that the engine would misread, and says which. */
import type { Literal } from './literal.js';
import type { Model } from './model.js';
import { BRANCHINGS, LP_SCHEDULES, type SearchOptions } from './options.js';
import { isIndex, validateRow } from './rows.js';

const MOST_VARIABLES = 1 << 28;

export function validateModel({ variables, rows, objective }: Model, options: SearchOptions): void {
  if (!isIndex(variables, MOST_VARIABLES)) throw new RangeError(`A model can't have ${variables} variables`);
  rows?.forEach((row, index) => validateRow(row, variables, `rows[${index}]`));
  if (objective && (objective.length !== variables || !objective.every(Number.isFinite))) {
    throw new RangeError(`The objective must have a finite cost for each of the ${variables} variables`);
  }
  validateChoice('lpSchedule', options.lpSchedule, LP_SCHEDULES);
  validateChoice('branching', options.branching, BRANCHINGS);
}

export function validateAssumptions(literals: readonly Literal[], variables: number): void {
  for (const literal of literals) {
    if (!isIndex(literal, 2 * variables)) throw new RangeError(`The assumption ${literal} is no literal`);
  }
}

export function validateLimit(name: string, value: number): void {
  if (typeof value !== 'number' || !(value >= 0)) {
    throw new RangeError(`${name} must be a number from 0 up, not ${value}`);
  }
}

function validateChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value)) {
    throw new RangeError(`${name} must be one of ${choices.join(', ')}, not "${value}"`);
  }
}
