/** Writes an integer program in free MPS, which lists the matrix column by column. Fixed MPS has no room for our names. */
import type { IntegerProgram, Variable } from './integer-program.js';

const ROW_TYPES = { '<=': 'L', '=': 'E', '>=': 'G' };

export function writeMpsFile({ comments, variables, constraints }: IntegerProgram): string {
  const columns = new Map<Variable, string[]>(variables.map((variable) => [variable, []]));
  for (const { name, terms } of constraints) {
    for (const [coefficient, variable] of terms) {
      columns.get(variable)?.push(`    ${variable.name} ${name} ${coefficient}`);
    }
  }
  const entries = (integer: boolean) =>
    [...columns].flatMap(([variable, lines]) => (variable.integer === integer ? lines : []));

  const lines = [
    comments.map((comment) => `* ${comment}`.trimEnd()),
    'NAME hashi',
    'ROWS',
    ' N  nothing',
    constraints.map(({ name, sense }) => ` ${ROW_TYPES[sense]}  ${name}`),
    'COLUMNS',
    "    MARKER 'MARKER' 'INTORG'",
    entries(true),
    "    MARKER 'MARKER' 'INTEND'",
    entries(false),
    'RHS',
    constraints.filter(({ bound }) => bound !== 0).map(({ name, bound }) => `    RHS ${name} ${bound}`),
    'BOUNDS',
    variables.map(({ name, upper }) => ` UP BOUND ${name} ${upper}`),
    'ENDATA',
  ];
  return `${lines.flat().join('\n')}\n`;
}
