/** The simplex tableau of a small LP, in fractions. At a Gomory cut it marks the row that the cut comes from. */
import { formatFraction } from '../../trace/program-notation.js';
import { tableauAt } from '../scene/tableau.js';
import { box, formulaLine, remark, table, tableRow } from './dom.js';
import type { Moment } from './panels.js';
import { roundedEquation } from './row-tables.js';

const MOST_VARIABLES = 12;
const MOST_ROWS = 12;

export function tableauView(moment: Moment): HTMLElement[] {
  const { notation } = moment.replay;
  const { lp, event } = moment.state;
  if (!lp) return [remark('There is no LP point at this step.')];
  if (lp.point.length > MOST_VARIABLES || lp.rows.length > MOST_ROWS)
    return [
      remark(`The tableau is shown for an LP of up to ${MOST_VARIABLES} variables and ${MOST_ROWS} rows.`),
    ];

  const { columns, lines, top } = tableauAt(notation, lp.rows, lp.point, moment.state);
  const source = event.type === 'cut' && event.origin?.type === 'rounded' ? event.origin.variable : undefined;
  const cells = (name: string, { coefficients, side }: typeof top) => [
    name,
    ...[...coefficients, side].map(formatFraction),
  ];
  const rows = lines.map((line) =>
    tableRow(cells(columns[line.basic].name, line), line.basic === source ? 'source' : ''),
  );
  const held = columns.filter(
    ({ value }, k) => Math.abs(value) > 1e-7 && !lines.some(({ basic }) => basic === k),
  );
  const exceptions = held.map(({ name, value }) => `${name} = ${formatFraction(value)}`).join(', ');
  return [
    box(
      'tableau',
      table(
        ['Basis', ...columns.map(({ name }) => name), '='],
        notation.objective ? [...rows, tableRow(cells('z', top))] : rows,
      ),
    ),
    ...(event.type === 'cut' && source !== undefined
      ? [
          formulaLine('The cut comes from the row', roundedEquation(moment, event)),
          formulaLine('Whole numbers can meet that only if', notation.row(event.row)),
        ]
      : []),
    remark(
      `Each line is an equation. A row's slack s is how far the point is inside it${notation.objective ? ', and z is the objective' : ''}. What is not in the basis is 0${exceptions && `, or at a bound: ${exceptions}`}.`,
    ),
  ];
}
