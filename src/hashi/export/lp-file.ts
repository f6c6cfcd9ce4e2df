/** Writes an integer program in the CPLEX LP format, the one that reads like algebra. */
import type { IntegerProgram, Term } from './integer-program.js';

/** Some readers refuse lines of more than 255 characters. */
const LINE_WIDTH = 100;

export function* lpLines(program: IntegerProgram): Generator<string> {
  for (const comment of program.comments()) yield `\\ ${comment}`.trimEnd();
  yield* ['Minimize', ` nothing: 0 ${program.variable(0).name}`, 'Subject To'];
  for (const { number, terms, sense, bound } of program.rows()) {
    const words = terms.map((term, place) => writeTerm(program, term, place));
    yield* wrap([`${program.rowName(number)}:`, ...words, `${sense} ${bound}`]);
  }
  yield 'Bounds';
  for (const { name, upper } of program.variables()) yield ` 0 <= ${name} <= ${upper}`;
  yield 'General';
  yield* wrap(integerNames(program));
  yield 'End';
}

function* integerNames(program: IntegerProgram): Generator<string> {
  for (const { name, integer } of program.variables()) if (integer) yield name;
}

function writeTerm(program: IntegerProgram, [coefficient, variable]: Term, place: number): string {
  const { name } = program.variable(variable);
  const sign = coefficient < 0 ? '- ' : place > 0 ? '+ ' : '';
  const size = Math.abs(coefficient);
  return size === 1 ? `${sign}${name}` : `${sign}${size} ${name}`;
}

function* wrap(words: Iterable<string>): Generator<string> {
  let line = '';
  for (const word of words) {
    if (line.length + word.length >= LINE_WIDTH) {
      yield line;
      line = '  ';
    }
    line += ` ${word}`;
  }
  yield line;
}
