/** Checks what a caller passes against a table of what is expected, so that nothing is misread or passed over. */

/** The values that an argument or a field takes. */
export interface Spec {
  /** Completes the sentence "It must be …". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  readonly choices?: readonly string[];
}

/** A spec for each field of an object. */
export type Specs<Fields = Record<string, unknown>> = Readonly<Record<keyof Fields, Spec>>;

export const BOOLEAN: Spec = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const STRING: Spec = { expected: 'a string', accepts: (value) => typeof value === 'string' };
export const FUNCTION: Spec = { expected: 'a function', accepts: (value) => typeof value === 'function' };
export const OBJECT: Spec = { expected: 'an object', accepts: isRecord };
export const ARRAY: Spec = { expected: 'an array', accepts: Array.isArray };
export const INTEGER: Spec = { expected: 'a whole number', accepts: Number.isSafeInteger };
export const AMOUNT: Spec = {
  expected: 'a number from 0 up',
  accepts: (value) => typeof value === 'number' && value >= 0,
};

/** The fields that hold plug-ins, in a model of the engine and in a call of Hashi's solver. */
export const PLUGINS = {
  propagators: ARRAY,
  incrementalPropagators: ARRAY,
  separators: ARRAY,
  lazyConstraints: ARRAY,
  heuristics: ARRAY,
  branchingRule: OBJECT,
  monitor: FUNCTION,
};

export function oneOf(choices: readonly string[]): Spec {
  const accepts = (value: unknown) => choices.includes(value as string);
  return { choices, expected: `one of ${choices.join(', ')}`, accepts };
}

export function someOf(choices: readonly string[]): Spec {
  const one = oneOf(choices);
  const accepts = (value: unknown) => Array.isArray(value) && value.every(one.accepts);
  return { choices, expected: `a list of some of ${choices.join(', ')}`, accepts };
}

export function wholeNumber(least: number, most: number): Spec {
  return {
    expected: `a whole number from ${least} to ${most}`,
    accepts: (value) => isWhole(value, least, most),
  };
}

/** Throws errors of one class, each of which names the place and the cause. */
export class Validator {
  constructor(private readonly Fault: new (message: string) => Error) {}

  /** Refuses anything but an object whose fields the table has and accepts. `undefined` counts as left out. */
  fields(name: string, value: unknown, table: Specs): void {
    if (!isRecord(value)) this.refuse(name, 'an object', value);
    for (const key in value) {
      if (!Object.hasOwn(table, key)) {
        const known = Object.keys(table).join(', ');
        throw new this.Fault(`There is no field ${describeValue(key)} in ${name}. The fields are ${known}.`);
      }
      const field = value[key];
      if (field !== undefined && !table[key].accepts(field))
        this.refuse(`${name}.${key}`, table[key].expected, field);
    }
  }

  value(name: string, value: unknown, { accepts, expected }: Spec): void {
    if (!accepts(value)) this.refuse(name, expected, value);
  }

  refuse(name: string, expected: string, value: unknown): never {
    throw new this.Fault(`${name} must be ${expected}, but is ${describeValue(value)}.`);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isWhole(value: unknown, least: number, most: number): value is number {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

/** Replaces control and invisible characters, one for one, so that a user's text can't steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{C}\u2028\u2029]/gu, '\ufffd');
}

const LONGEST_LIST_SHOWN = 20;

function describeValue(value: unknown): string {
  if (typeof value === 'string') return `"${printable(value.slice(0, 40))}"`;
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  if (value === undefined) return 'missing';
  if (!Array.isArray(value)) return `of type ${typeof value}`;
  const isShown = value.length <= LONGEST_LIST_SHOWN && !value.some(Array.isArray);
  return isShown ? `[${value.map(describeValue).join(', ')}]` : 'an array';
}
