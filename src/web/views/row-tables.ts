/** Tables of rows: those of the LP, and those that add up to a proof or a cut. Pointing at one marks it in the picture. */
import type { Row, WeightedRow } from '../../bnc/zero-one.js';
import { formatFraction } from '../../trace/program-notation.js';
import type { EventOf } from '../../trace/stream.js';
import { roundedRows } from '../scene/cut-captions.js';
import { formatMultiplier } from '../scene/phrases.js';
import {
  activity,
  addUp,
  choicesOf,
  nearerSide,
  refutationOf,
  slack,
  strongest,
  TOLERANCE,
} from '../scene/rows.js';
import { slackName } from '../scene/tableau.js';
import { formulaLine, remark, table, tableRow } from './dom.js';
import type { Moment } from './panels.js';

const MOST_ROWS = 200;
/** A sum is there to be checked, so it is cut short later than a caption's formula. */
const MOST_TERMS = 60;

interface Line {
  row: Row;
  figure: string;
  isTight?: boolean;
}

function rowTable(
  { replay: { notation }, pointAt }: Moment,
  heading: string,
  rows: readonly Line[],
): HTMLElement[] {
  const lines = rows.slice(0, MOST_ROWS).map(({ row, figure, isTight }) => {
    const line = tableRow([notation.nameOf(row), notation.row(row), figure], isTight ? 'tight' : '');
    line.tabIndex = 0;
    line.onpointerenter = line.onfocus = () => pointAt(row);
    line.onblur = () => pointAt();
    line.onpointerleave = () => line !== document.activeElement && pointAt();
    return line;
  });
  return [
    table(['From', 'Row', heading], lines),
    remark(rows.length > MOST_ROWS ? `And ${rows.length - MOST_ROWS} more.` : ''),
  ];
}

function multiplesTable(moment: Moment, rows: readonly WeightedRow[]): HTMLElement[] {
  const { notation } = moment.replay;
  return rowTable(
    moment,
    'Times',
    rows.map(({ row, multiplier }) => ({ row, figure: formatMultiplier(notation, multiplier) })),
  );
}

export function lpRows(moment: Moment): HTMLElement[] {
  const { notation, start } = moment.replay;
  const { lp } = moment.state;
  if (!lp) {
    const rows = 'program' in start ? (start.program.rows ?? []) : [];
    if (rows.length === 0) return [remark('There is no LP point at this step.')];
    const lines = rows.map((row) => ({ row, figure: '–' }));
    return [
      remark("There is no LP point at this step. These are the program's own rows."),
      ...rowTable(moment, 'Value', lines),
    ];
  }
  const lines = lp.rows.map((row) => {
    const isTight = slack(row, lp.point) < TOLERANCE;
    return { row, figure: notation.value(activity(row, lp.point)) + (isTight ? ' tight' : ''), isTight };
  });
  return [
    remark(
      'The rows that the LP holds. One that no point has broken may be left out. Point at a row to see it in the picture.',
    ),
    ...rowTable(moment, 'Value', lines),
  ];
}

export function proofTable(moment: Moment, conflict: EventOf<'conflict'>): HTMLElement[] {
  const { notation, board } = moment.replay;
  const { rows, total, most } = refutationOf(notation, conflict, moment.state);
  const bounds = notation.bounds(strongest(notation, conflict.because), 'and');
  const ranges = board
    ? 'Each y and z lies between 0 and 1, x = y + z, and'
    : "The variables' own bounds count, and";
  return [
    formulaLine('The rows below add up to', notation.row(total, MOST_TERMS)),
    formulaLine(
      total.variables.length === 0
        ? 'Every variable has cancelled, and what is left is false.'
        : `But ${bounds ? `with ${bounds}` : 'within the bounds'}, the left side is at most ${notation.value(most)}.`,
    ),
    ...multiplesTable(moment, rows),
    remark(`A negative multiplier turns ≤ into ≥. ${ranges} what is fixed at the root counts too.`),
  ];
}

/** The sum that a cut rounds, as an equation with a slack for each inequality. */
export function roundedEquation({ replay }: Moment, cut: EventOf<'cut'>): string {
  const { notation, board } = replay;
  const rows = roundedRows(replay, cut);
  const side = rows.reduce(
    (sum, { row, multiplier }) => sum + multiplier * nearerSide(row, cut.point).side,
    0,
  );
  const slacks = rows
    .filter(({ row }) => row.lower !== row.upper)
    .map(
      ({ row, multiplier }, k) =>
        [
          board ? `s${k + 1}` : slackName(notation, row, k),
          multiplier * nearerSide(row, cut.point).sign,
        ] as const,
    );
  const format = board ? board.coefficient : formatFraction;
  return `${notation.combination([...notation.termsOf(addUp(rows)), ...slacks], MOST_TERMS, format)} = ${format(side)}`;
}

export function roundingTable(moment: Moment, cut: EventOf<'cut'>): HTMLElement[] {
  const { notation } = moment.replay;
  const rows = roundedRows(moment.replay, cut);
  const slacks = rows.some(({ row }) => row.lower !== row.upper)
    ? ', with a slack s ≥ 0 for each inequality,'
    : '';
  return [
    formulaLine(`The rows below${slacks} add up to`, roundedEquation(moment, cut)),
    formulaLine('Whole numbers can meet that only if', notation.row(cut.row, MOST_TERMS)),
    ...multiplesTable(moment, rows),
    remark(
      "The rounding is Gomory's mixed-integer one, with each variable counted from its nearer bound. Variables that are fixed at the root may be left out.",
    ),
  ];
}

export function overfilledTable(moment: Moment, cut: EventOf<'cut'>, rows: readonly Row[]): HTMLElement[] {
  const { notation } = moment.replay;
  return [
    formulaLine(
      'The choices are',
      choicesOf(cut.row)
        .map((choice) => notation.decision(choice))
        .join(', '),
    ),
    formulaLine(
      'Each row below forbids some of them together. The point meets every row, but not their joint verdict,',
      notation.row(cut.row),
    ),
    ...rowTable(
      moment,
      'Value',
      rows.map((row) => ({ row, figure: notation.value(activity(row, cut.point)) })),
    ),
    remark('A choice v = 0 counts as 1 − v. Variables that are fixed at the root may be left out.'),
  ];
}
