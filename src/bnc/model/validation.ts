/** Refuses a model, limit or assumption that the engine would misread, and says which. */
import { isRange } from '../../support/bounds.js';
import {
  AMOUNT,
  ARRAY,
  BOOLEAN,
  FUNCTION,
  isRecord,
  PLUGINS,
  printable,
  STRING,
  Validator,
  wholeNumber,
  type Spec,
  type Specs,
} from '../../support/validation.js';
import type { Model } from './model.js';
import type { Limits } from './options.js';
import { magnitude, type Row } from './rows.js';

export const validator: Validator = new Validator(RangeError);

/** Beyond this, rounding could hide a gain of 1. */
export const GREATEST_TOTAL_COST = 1e12;

/** Beyond this, rounding could hide a violation of 1. */
export const LARGEST_ROW = 1e15;

const VARIABLES = wholeNumber(0, 2 ** 28 - 1);

const COUNT_OR_LIST: Spec = {
  expected: `a list, or ${VARIABLES.expected}`,
  accepts: (value) => Array.isArray(value) || VARIABLES.accepts(value),
};
export const NUMBERS: Spec = {
  expected: 'a list of finite numbers',
  accepts: (value) => isList(value) && Array.from(value).every(Number.isFinite),
};

const MODEL: Specs<Model> = {
  variables: COUNT_OR_LIST,
  rows: ARRAY,
  relaxedRows: FUNCTION,
  objective: { ...NUMBERS, expected: 'a list of finite costs' },
  maximize: BOOLEAN,
  constant: { expected: 'a finite number', accepts: Number.isFinite },
  branchAfter: FUNCTION,
  forgetsActivity: BOOLEAN,
  sweep: {
    expected: 'an object with the methods order and guess',
    accepts: (value) => isRecord(value) && [value.order, value.guess].every(FUNCTION.accepts),
  },
  ...PLUGINS,
};

export const LIMITS: Specs<Limits> = { timeMs: AMOUNT, nodes: AMOUNT, work: AMOUNT };

export function validateModel(model: Model): void {
  validator.fields('model', model, MODEL);
  const { rows, objective } = model;
  validator.value('model.variables', model.variables, COUNT_OR_LIST);
  const variables = countOf(model);
  rows?.forEach((row, index) => validateRow(row, variables, `rows[${index}]`));
  if (objective && objective.length !== variables) {
    throw new RangeError(`The objective must have a finite cost for each of the ${variables} variables`);
  }
  if (objective && magnitude(objective) > GREATEST_TOTAL_COST) {
    throw new RangeError('The sizes of the costs must add up to at most 1e12');
  }
}

export function validatePlugins(model: Model): void {
  validateEach('propagators', model.propagators, 'propagate');
  validateEach('incrementalPropagators', model.incrementalPropagators, 'start');
  validateEach('separators', model.separators, 'separate');
  validateEach('lazyConstraints', model.lazyConstraints, 'check');
  validateEach('heuristics', model.heuristics, 'propose');
  if (model.branchingRule) validatePlugin('branchingRule', model.branchingRule, 'choose');
}

export function countOf({ variables }: Model): number {
  return typeof variables === 'number' ? variables : variables.length;
}

export function validateVariables(variables: number): void {
  validator.value('variables', variables, VARIABLES);
}

function validateEach(kind: string, plugins: readonly unknown[] | undefined, method: string): void {
  for (let k = 0; plugins && k < plugins.length; k++)
    if (!isPlugin(plugins[k], method)) validatePlugin(`${kind}[${k}]`, plugins[k], method);
}

/** A plug-in may have other fields, for its own use. */
function isPlugin(plugin: unknown, method: string): boolean {
  const fields = Object(plugin) as Record<string, unknown>;
  return typeof fields.name === 'string' && typeof fields[method] === 'function';
}

export function validatePlugin(place: string, plugin: unknown, method: string): void {
  if (isPlugin(plugin, method)) return;
  const fields = Object(plugin) as Record<string, unknown>;
  validator.value(`${place}.${method}`, fields[method], FUNCTION);
  validator.value(`${place}.name`, fields.name, STRING);
}

/** Refuses a row that would be misread. `owner` says where it came from. */
export function validateRow(row: Row, variableCount: number, owner: string): void {
  const refuse = (cause: string) =>
    new RangeError(`${owner}${typeof row?.name === 'string' ? ` "${printable(row.name)}"` : ''}: ${cause}`);
  if (!isRecord(row) || !isList(row.variables) || !isList(row.coefficients))
    throw refuse('a row must have lists of variables and coefficients');
  // A misspelt side would be ignored. A label, such as a name, does no harm.
  const stray = Object.keys(row).find(
    (key) => typeof row[key] === 'number' && key !== 'lower' && key !== 'upper',
  );
  if (stray) throw refuse(`there is no field "${printable(stray)}". The sides are lower and upper`);
  const { variables, coefficients } = row;
  const [lower, upper] = [row.lower ?? -Infinity, row.upper ?? Infinity];
  if (typeof lower !== 'number' || typeof upper !== 'number')
    throw refuse('a side must be a number, or left out');
  if (variables.length !== coefficients.length)
    throw refuse('there must be one coefficient for each variable');
  if (!coefficients.every(Number.isFinite)) throw refuse('coefficients must be finite numbers');
  if (magnitude(coefficients) > LARGEST_ROW)
    throw refuse("the coefficients' sizes must add up to at most 1e15");
  if (!isRange(lower, upper)) {
    throw refuse(`no number lies between ${lower} and ${upper}`);
  }
  if (new Set(variables).size < variables.length) throw refuse('a variable appears twice');
  for (const variable of variables) {
    if (!isIndex(variable, variableCount)) throw refuse(`there is no variable ${variable}`);
  }
}

export function isIndex(value: number, count: number): boolean {
  return value >>> 0 === value && value < count;
}

/** An array, or a typed one. */
function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}
