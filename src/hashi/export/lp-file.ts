/** Writes an integer program in the CPLEX LP format, the one that reads like algebra. */
import type { IntegerProgram, Term } from './integer-program.js';

/** Some readers refuse lines of more than 255 characters. */
const LINE_WIDTH = 100;

export function writeLpFile({ comments, variables, constraints }: IntegerProgram): string {
  const integers = variables.filter(({ integer }) => integer).map(({ name }) => name);
  const lines = [
    comments.map((comment) => `\\ ${comment}`.trimEnd()),
    'Minimize',
    ` nothing: 0 ${variables[0].name}`,
    'Subject To',
    constraints.map(({ name, terms, sense, bound }) =>
      wrap([`${name}:`, ...terms.map(writeTerm), `${sense} ${bound}`]),
    ),
    'Bounds',
    variables.map(({ name, upper }) => ` 0 <= ${name} <= ${upper}`),
    'General',
    wrap(integers),
    'End',
  ];
  return `${lines.flat().join('\n')}\n`;
}

function writeTerm([coefficient, { name }]: Term, position: number): string {
  const sign = coefficient < 0 ? '- ' : position > 0 ? '+ ' : '';
  const size = Math.abs(coefficient);
  return size === 1 ? `${sign}${name}` : `${sign}${size} ${name}`;
}

function wrap(words: readonly string[]): string {
  const lines = [''];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length >= LINE_WIDTH) lines.push('  ');
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join('\n');
}
