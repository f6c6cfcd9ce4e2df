/** A program in the forms that the peers take. */
import type { Model, Row, Variable } from '../../src/bnc/index.js';
import { boundOf } from '../../src/support/bounds.js';

/** A model that minimises, with no constant and nothing left out. It travels as JSON, so a missing bound is ±1e30. */
export interface PlainProgram extends Model {
  variables: Required<Omit<Variable, 'name'>>[];
  rows: Required<Omit<Row, 'name'>>[];
  objective: number[];
}

/** Each side of a range is a constraint of its own, since not every reader of LP files takes ranges. */
function constraintsOf({ rows }: PlainProgram) {
  return rows.flatMap((row) => {
    const [lower, upper] = [boundOf(row.lower), boundOf(row.upper)];
    if (lower === upper) return [{ ...row, relation: '=', side: lower }];
    const both = [
      { ...row, relation: '>=', side: lower },
      { ...row, relation: '<=', side: upper },
    ];
    return both.filter(({ side }) => Number.isFinite(side));
  });
}

/** The objective names every variable, so that a reader numbers the columns as the program does. */
export function lpText(program: PlainProgram): string {
  const { variables, objective } = program;
  const sum = (used: readonly number[], coefficients: readonly number[]) =>
    used
      .map((variable, k) => ` ${coefficients[k] < 0 ? '-' : '+'} ${Math.abs(coefficients[k])} v${variable}`)
      .join('\n') || ' 0 v0';
  const bound = (number: number) =>
    String(boundOf(number))
      .replace(/^Infinity/, '+inf')
      .replace('Infinity', 'inf');
  const integers = variables.flatMap(({ integer }, k) => (integer ? ` v${k}` : []));
  return [
    `Minimize\n cost:${sum([...variables.keys()], objective)}`,
    'Subject To',
    ...constraintsOf(program).map(
      (row, k) => ` r${k}:${sum(row.variables, row.coefficients)} ${row.relation} ${row.side}`,
    ),
    'Bounds',
    ...variables.map(({ lower, upper }, k) => ` ${bound(lower)} <= v${k} <= ${bound(upper)}`),
    ...(integers.length > 0 ? ['General', ...integers] : []),
    'End\n',
  ].join('\n');
}

/**
 * The form that YALPS and javascript-lp-solver share. Their variables start at 0, so one that may be negative is the
 * difference of two, and every other bound is a row.
 */
export function byColumns(program: PlainProgram) {
  const constraints: Record<string, Record<string, number>> = {};
  const columns = program.objective.map((cost): Record<string, number> => ({ cost }));
  constraintsOf(program).forEach(({ variables, coefficients, relation, side }, row) => {
    constraints[`r${row}`] = { [{ '<=': 'max', '>=': 'min' }[relation] ?? 'equal']: side };
    variables.forEach((variable, k) => (columns[variable][`r${row}`] = coefficients[k]));
  });
  const variables: Record<string, Record<string, number>> = {};
  const integers: string[] = [];
  program.variables.forEach(({ lower, upper, integer }, k) => {
    const sides = {
      ...(lower !== 0 && boundOf(lower) > -Infinity && { min: lower }),
      ...(boundOf(upper) < Infinity && { max: upper }),
    };
    if (Object.keys(sides).length > 0) [constraints[`b${k}`], columns[k][`b${k}`]] = [sides, 1];
    variables[`v${k}`] = columns[k];
    if (lower < 0)
      variables[`minus${k}`] = Object.fromEntries(
        Object.entries(columns[k]).map(([name, size]) => [name, -size]),
      );
    if (integer) integers.push(`v${k}`, ...(lower < 0 ? [`minus${k}`] : []));
  });
  const valuesOf = (valueOf: (name: string) => number | undefined) =>
    columns.map((_, k) => (valueOf(`v${k}`) ?? 0) - (valueOf(`minus${k}`) ?? 0));
  return { constraints, variables, integers, valuesOf };
}
