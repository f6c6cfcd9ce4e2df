/** Writes an integer program in free MPS, which lists the matrix column by column. Fixed MPS has no room for our names. */
import type { IntegerProgram } from './integer-program.js';

const ROW_TYPES = { '<=': 'L', '=': 'E', '>=': 'G' };

export function* mpsLines(program: IntegerProgram): Generator<string> {
  for (const comment of program.comments()) yield `* ${comment}`.trimEnd();
  yield* ['NAME hashi', 'ROWS', ' N  nothing'];
  for (const { number, sense } of program.rows()) yield ` ${ROW_TYPES[sense]}  ${program.rowName(number)}`;

  const { starts, rows, coefficients } = byColumn(program);
  function* entries(areIntegers: boolean) {
    for (const { number, name, integer } of program.variables()) {
      if (integer !== areIntegers) continue;
      for (let k = starts[number]; k < starts[number + 1]; k++)
        yield `    ${name} ${program.rowName(rows[k])} ${coefficients[k]}`;
    }
  }
  yield* ['COLUMNS', "    MARKER 'MARKER' 'INTORG'"];
  yield* entries(true);
  yield "    MARKER 'MARKER' 'INTEND'";
  yield* entries(false);

  yield 'RHS';
  for (const { number, bound } of program.rows())
    if (bound !== 0) yield `    RHS ${program.rowName(number)} ${bound}`;
  yield 'BOUNDS';
  for (const { name, upper } of program.variables()) yield ` UP BOUND ${name} ${upper}`;
  yield 'ENDATA';
}

/** The matrix, transposed by a counting sort. A column's entries lie from its start up to the next column's. */
function byColumn(program: IntegerProgram): Record<'starts' | 'rows' | 'coefficients', Int32Array> {
  const starts = new Int32Array(program.variableCount + 1);
  for (const { terms } of program.rows()) for (const [, variable] of terms) starts[variable + 1]++;
  for (let variable = 0; variable < program.variableCount; variable++)
    starts[variable + 1] += starts[variable];
  const ends = starts.slice();
  const [rows, coefficients] = [0, 1].map(() => new Int32Array(starts[program.variableCount]));
  for (const { number, terms } of program.rows()) {
    for (const [coefficient, variable] of terms) {
      rows[ends[variable]] = number;
      coefficients[ends[variable]++] = coefficient;
    }
  }
  return { starts, rows, coefficients };
}
