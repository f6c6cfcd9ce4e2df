/** Tables as LaTeX that needs no package. Names come from users, so no character in them can start a command. */
import { printable } from '../support/validation.js';
import type { Table } from './tables.js';

const NAMED: Partial<Record<string, string>> = {
  '\\': 'textbackslash',
  '^': 'textasciicircum',
  '~': 'textasciitilde',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

export function asLatex({ title, header, rows, labels, notes }: Table): string {
  const line = (cells: string[]) => `    ${cells.map(escapeLatex).join(' & ')} \\\\`;
  return [
    '\\begin{table}',
    '  \\centering',
    `  \\caption{${escapeLatex([`${title}.`, ...notes].join(' '))}}`,
    `  \\begin{tabular}{${header.map((_, column) => (column < labels ? 'l' : 'r')).join('')}}`,
    '    \\hline',
    line(header),
    '    \\hline',
    ...rows.map(line),
    '    \\hline',
    '  \\end{tabular}',
    '\\end{table}\n',
  ].join('\n');
}

/** A bracket or a star at the start of a row would be read as part of the line break before it. */
function escapeLatex(text: string): string {
  return printable(text)
    .replace(/[\\^~<>|#$%&_{}[*]/g, (sign) =>
      NAMED[sign] ? `\\${NAMED[sign]}{}` : '[*'.includes(sign) ? `{${sign}}` : `\\${sign}`,
    )
    .replace(/"([^"]*)"/g, "``$1''")
    .replaceAll('\ufffd', '?');
}
