/**
 * The models of YALPS and javascript-lp-solver. In both, each variable lists its coefficients by the names of the
 * constraints and the objective. They differ in their keys, and in that YALPS maximises by default.
 */
import { isRecord } from '../../support/validation.js';
import type { Builder, DraftRow } from './builder.js';
import { quoted } from './program-error.js';

const OF_BOTH = ['constraints', 'variables', 'binaries'];
const OF_YALPS = ['direction', 'objective', 'integers'];
const OF_JS_LP_SOLVER = ['opType', 'optimize', 'ints', 'unrestricted'];
/** Labels, and settings of the search that leave the best solution as it is. */
const HARMLESS =
  /^(name|title|description|background|comments?|remarks?|notes?|source|tolerance|timeout|options|external|expects|expected|_.*)$/;
const SENSES = new Map([
  ['maximize', true],
  ['minimize', false],
  ['max', true],
  ['min', false],
]);

/** `JSON.parse` forgets where keys stood, and puts those that are numbers first. So each is marked with its line. */
export function readJsonText(text: string, builder: Builder): void {
  let line = 1;
  let json: unknown;
  try {
    JSON.parse(text);
    json = JSON.parse(
      text.replace(/"(?:[^"\\]+|\\.)*"(\s*:)?|\n/g, (match, colon?: string) => {
        const marked = colon ? `"${line}:${match.slice(1)}` : match;
        line += (colon ?? match).split('\n').length - 1;
        return marked;
      }),
    );
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    if (position) builder.line = text.slice(0, Number(position)).split('\n').length;
    builder.fail(`This is not valid JSON. ${(error as Error).message}`);
  }
  new JsonReader(builder, true).read(json);
}

export class JsonReader {
  constructor(
    private readonly builder: Builder,
    private readonly hasMarkedKeys: boolean,
  ) {}

  read(json: unknown): void {
    const { builder } = this;
    const fields = new Map<string, { value: unknown; line: number | undefined }>();
    for (const [key, value] of this.entries(json, 'The model')) {
      const known = [...OF_BOTH, ...OF_YALPS, ...OF_JS_LP_SOLVER];
      // A sentence under any key is a remark. One word, such as "max", may be meant to count.
      const isRemark = !known.includes(key) && typeof value === 'string' && /\S\s+\S/.test(value);
      if (value === undefined || isRemark || HARMLESS.test(key)) continue;
      if (!known.includes(key))
        builder.fail(`A model has no key ${quoted(key)}. The keys are ${known.join(', ')}.`);
      fields.set(key, { value, line: builder.line });
    }
    const field = (key: string) => {
      builder.line = fields.get(key)?.line ?? builder.line;
      return fields.get(key)?.value;
    };
    const [ofYalps, ofJsLp] = [OF_YALPS, OF_JS_LP_SOLVER].map((keys) => keys.find((key) => fields.has(key)));
    if (ofYalps && ofJsLp)
      builder.fail(
        `"${ofYalps}" is a key of YALPS and "${ofJsLp}" one of javascript-lp-solver. Use one kind.`,
      );

    const objective = field(ofJsLp ? 'optimize' : 'objective');
    if (objective === undefined && fields.has('opType'))
      builder.fail('There is an "opType", but no "optimize" to name the objective.');
    if (isRecord(objective)) builder.refuse('Several objectives');
    if (objective !== undefined && typeof objective !== 'string' && typeof objective !== 'number')
      builder.fail('The objective must be a name.');
    const sense = field(ofJsLp ? 'opType' : 'direction') ?? (ofJsLp ? 'min' : 'max');
    builder.maximize =
      SENSES.get(sense as string) ??
      builder.fail(`Expected the direction as one of ${[...SENSES.keys()].join(', ')}.`);
    const rows = this.readConstraints(field('constraints'));
    const name = objective === undefined ? undefined : `${objective as string | number}`;
    const isAttribute = this.readVariables(field('variables'), rows, name);
    if (name !== undefined && !isAttribute) {
      const variable = ofJsLp && builder.variables.get(name);
      field(ofJsLp ? 'optimize' : 'objective');
      if (variable) builder.addTerm(builder.costs, variable, 1);
      else if (builder.variables.size > 0)
        builder.fail(`No variable has a coefficient for the objective ${quoted(name)}.`);
    }
    for (const variable of this.chosen(field('unrestricted'), 'unrestricted')) variable.lower = -Infinity;
    for (const key of ['ints', 'integers', 'binaries']) {
      for (const variable of this.chosen(field(key), key))
        Object.assign(variable, { integer: true }, key === 'binaries' && { lower: 0, upper: 1 });
    }
  }

  /** YALPS lets a name come twice, and then both hold. In both packages, `equal` overrides `min` and `max`. */
  private readConstraints(constraints: unknown): Map<string, DraftRow> {
    const { builder } = this;
    const rows = new Map<string, DraftRow>();
    for (const [name, constraint] of this.entries(constraints, '"constraints"')) {
      const row = rows.get(name) ?? builder.addRow(name);
      const sides = new Map<string, number>();
      for (const [key, value] of this.entries(constraint, `The constraint ${quoted(name)}`)) {
        if (value === undefined || value === null) continue;
        if (key === 'weight' || key === 'priority')
          builder.refuse(`Soft constraints ("${key}" in ${quoted(name)})`);
        if (!/^(min|max|equal)$/.test(key))
          builder.fail(`A constraint has no key ${quoted(key)}. The keys are min, max and equal.`);
        sides.set(key, this.number(value, `"${key}" of ${quoted(name)}`));
      }
      row.lower = Math.max(row.lower, sides.get('equal') ?? sides.get('min') ?? -Infinity);
      row.upper = Math.min(row.upper, sides.get('equal') ?? sides.get('max') ?? Infinity);
      rows.set(name, row);
    }
    return rows;
  }

  /** A coefficient for which there is no constraint is only data. Returns whether any was the objective's. */
  private readVariables(
    variables: unknown,
    rows: Map<string, DraftRow>,
    objective: string | undefined,
  ): boolean {
    const { builder } = this;
    for (const [name, coefficients] of this.entries(variables, '"variables"')) {
      if (builder.variables.has(name)) builder.fail(`The variable ${quoted(name)} is listed twice.`);
      const variable = builder.variable(name);
      for (const [key, value] of this.entries(coefficients, `The variable ${quoted(name)}`)) {
        for (const terms of [rows.get(key)?.terms, key === objective ? builder.costs : undefined]) {
          terms?.delete(variable.index);
          if (terms)
            builder.addTerm(terms, variable, this.number(value, `${quoted(key)} of ${quoted(name)}`));
        }
      }
    }
    return builder.costs.size > 0;
  }

  /** All variables or none, a list of names, or an object that marks them. */
  private chosen(choice: unknown, key: string) {
    const { variables } = this.builder;
    if (choice === undefined || typeof choice === 'boolean') return choice ? [...variables.values()] : [];
    const names = isIterable(choice)
      ? [...choice]
      : [...this.entries(choice, `"${key}"`)].flatMap(([name, mark]) => (mark ? name : []));
    return names.map(
      (name) =>
        variables.get(String(name)) ??
        this.builder.fail(`"${key}" names ${quoted(String(name))}, which is no variable.`),
    );
  }

  /** The fields of an object, or the pairs of a list or a Map. It keeps the builder's line at the key. */
  private *entries(value: unknown, what: string): Generator<[string, unknown]> {
    const { builder } = this;
    if (isIterable(value)) {
      for (const pair of value) {
        if (!Array.isArray(pair) || pair.length !== 2 || typeof pair[0] === 'object')
          builder.fail(`${what} must be an object, or a list of pairs.`);
        const [key, field] = pair as unknown[];
        yield [String(key), field];
      }
      return;
    }
    if (!isRecord(value)) builder.fail(`${what} must be an object.`);
    for (const [key, field] of Object.entries(value as object)) {
      if (this.hasMarkedKeys) builder.line = parseInt(key);
      yield [this.hasMarkedKeys ? key.slice(key.indexOf(':') + 1) : key, field];
    }
  }

  private number(value: unknown, what: string): number {
    const number = typeof value === 'string' && value.trim() ? Number(value) : value;
    return typeof number === 'number' && !Number.isNaN(number)
      ? number
      : this.builder.fail(`${what} must be a number.`);
  }
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}
