/** Tables of rows: those of the LP, and those that add up to a proof or a cut. Pointing at one marks it on the board. */
import type { Detailed, TraceRow } from '../../hashi/trace/details.js';
import type { ProofRow } from '../../hashi/trace/events.js';
import { formatValue, Notation } from '../../hashi/trace/notation.js';
import { nameRows } from '../scene/row-names.js';
import {
  activity,
  addUp,
  choicesOf,
  pointOf,
  refutationOf,
  slack,
  strongest,
  TOLERANCE,
} from '../scene/rows.js';
import { formatMultiplier } from '../scene/scene.js';
import { make, remark, table, tableRow } from './dom.js';
import type { Moment } from './panels.js';

const MOST_ROWS = 200;
/** A sum is there to be checked, so it is cut short later than a caption's formula. */
const MOST_TERMS = 60;

function rowTable<Row extends TraceRow>(
  { replay, state, pointAt }: Moment,
  rows: readonly Row[],
  heading: string,
  describe: (row: Row) => { figure: string; isTight?: boolean },
): HTMLElement[] {
  const shown = rows.slice(0, MOST_ROWS);
  const lines = nameRows(replay, state, shown).map((name, k) => {
    const { figure, isTight } = describe(shown[k]);
    const line = tableRow([name.name, replay.notation.row(shown[k]), figure], isTight ? 'tight' : '');
    line.tabIndex = 0;
    line.onpointerenter = line.onfocus = () => pointAt({ row: shown[k], name });
    line.onblur = () => pointAt();
    line.onpointerleave = () => line !== document.activeElement && pointAt();
    return line;
  });
  return [
    table(['From', 'Row', heading], lines),
    remark(rows.length > MOST_ROWS ? `And ${rows.length - MOST_ROWS} more.` : ''),
  ];
}

const line = (words: string, formula = '') =>
  make('p', {}, `${words} `, make('span', { className: 'formula' }, formula));

export function lpRows(moment: Moment): HTMLElement[] {
  const { state } = moment;
  if (!state.point?.rows) return [remark('There is no LP point at this step.')];
  const point = pointOf({ ...state, event: state.point });
  const describe = (row: TraceRow) => {
    const isTight = slack(row, point) < TOLERANCE;
    return { figure: formatValue(activity(row.terms, point)) + (isTight ? ' tight' : ''), isTight };
  };
  return [
    remark(
      'The rows that the LP holds. An inequality joins them only once a point breaks it. Point at a row to see it on the board.',
    ),
    ...rowTable(moment, state.point.rows, 'Value', describe),
  ];
}

export function proofTable(moment: Moment, conflict: Detailed<'conflict'>): HTMLElement[] {
  const notation = new Notation(moment.replay.start, MOST_TERMS);
  const { rows, terms, side, most } = refutationOf(conflict, moment.state);
  const bounds = notation.bounds(strongest(conflict.because), 'and');
  return [
    line('The rows below add up to', notation.row({ terms, lower: side, upper: null })),
    line(
      terms.length === 0
        ? 'Every variable has cancelled, and what is left is false.'
        : `But ${bounds ? `with ${bounds}` : 'within the bounds'}, the left side is at most ${formatValue(most)}.`,
    ),
    ...rowTable(moment, rows, 'Times', ({ multiplier }) => ({ figure: formatMultiplier(multiplier) })),
    remark(
      'A negative multiplier turns ≤ into ≥. Each y and z lies between 0 and 1, x = y + z, and what is fixed at the root counts too.',
    ),
  ];
}

export function roundingTable(
  moment: Moment,
  cut: Detailed<'cut'>,
  rows: readonly ProofRow[],
): HTMLElement[] {
  const notation = new Notation(moment.replay.start, MOST_TERMS);
  const point = pointOf(moment.state);
  let side = 0;
  let slacks = '';
  let count = 0;
  for (const { terms, lower, upper, multiplier } of rows) {
    const value = activity(terms, point);
    const isUpper = (upper ?? Infinity) - value <= value - (lower ?? -Infinity);
    side += multiplier * ((isUpper ? upper : lower) ?? 0);
    if (lower !== upper) slacks += ` ${isUpper ? '+' : '−'} ${formatValue(multiplier)} s${++count}`;
  }
  return [
    line('The rows below add up to', `${notation.sum(addUp(rows))}${slacks} = ${formatValue(side)}`),
    line(
      `In a solution every variable${count ? ', and the slack s of each inequality,' : ''} is whole. Rounding gives`,
      notation.row(cut),
    ),
    ...rowTable(moment, rows, 'Times', ({ multiplier }) => ({ figure: formatValue(multiplier) })),
    remark(
      "The rounding is Gomory's mixed-integer one, with each variable counted from its nearer bound. Variables that are fixed at the root may be left out.",
    ),
  ];
}

export function overfilledTable(
  moment: Moment,
  cut: Detailed<'cut'>,
  rows: readonly TraceRow[],
): HTMLElement[] {
  const { notation } = moment.replay;
  const point = pointOf(moment.state);
  return [
    line(
      'The choices are',
      choicesOf(cut)
        .map((choice) => notation.decision(choice))
        .join(', '),
    ),
    line(
      'Each row below forbids some of them together. The point meets every row, but not their joint verdict,',
      notation.row(cut),
    ),
    ...rowTable(moment, rows, 'Value', ({ terms }) => ({ figure: formatValue(activity(terms, point)) })),
    remark('A choice y = 0 counts as 1 − y. Variables that are fixed at the root may be left out.'),
  ];
}
