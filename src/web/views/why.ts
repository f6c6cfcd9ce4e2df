/** The working behind a step: a proof, the origin of a cut, the candidates of a branch, a dive or an implication graph. */
import type { Detailed } from '../../hashi/trace/details.js';
import { formatValue, isSameBound, opposite, variableOfBound } from '../../hashi/trace/notation.js';
import { implicationGraph } from '../scene/implications.js';
import type { Replay } from '../scene/replay.js';
import { button, remark, table, tableRow } from './dom.js';
import { implicationView } from './implication-view.js';
import type { Moment } from './panels.js';
import { overfilledTable, proofTable, roundingTable } from './row-tables.js';

export function why(moment: Moment): HTMLElement[] {
  const { replay, state, goTo } = moment;
  const { event, step } = state;
  if (event.type === 'conflict' && event.proof) return proofTable(moment, event);
  if (event.type === 'cut' && event.roundedFrom) return roundingTable(moment, event, event.roundedFrom);
  if (event.type === 'cut' && event.overfilled) return overfilledTable(moment, event, event.overfilled);
  if (event.type === 'split' && event.candidates.length > 0) return candidateTable(replay, event);
  if (event.type === 'dive') return diveTable(replay, event);
  const graph = implicationGraph(replay, state);
  if (graph) return implicationView(replay, graph);

  const next = nextWithWorking(replay, step);
  const label = 'Go to the next such step';
  return [
    remark(
      "This panel shows the working of an LP's proof, a general cut, a scored branch, a dive or a learned clause. This step has none.",
    ),
    ...(next ? [button(label, () => goTo(next), { ariaLabel: label })] : []),
  ];
}

function nextWithWorking(replay: Replay, step: number): number | undefined {
  for (let at = step + 1; at <= replay.lastStep; at++) {
    const event = replay.eventAt(at);
    if (event.type === 'dive' || event.type === 'learned' || 'proof' in event) return at;
    if (
      (event.type === 'cut' && (event.roundedFrom || event.overfilled)) ||
      (event.type === 'split' && event.candidates.length > 0)
    )
      return at;
  }
  return undefined;
}

function candidateTable(replay: Replay, split: Detailed<'split'>): HTMLElement[] {
  const rows = split.candidates.map(({ bound, value, gains, score, isTried }) => {
    const variable = variableOfBound(bound);
    const isChosen = isSameBound(bound, split.bound) || isSameBound(opposite(bound), split.bound);
    const figures = gains.map((gain) =>
      gain === Infinity ? 'dead end' : (isTried ? '' : '≈ ') + formatValue(gain),
    );
    const total = (score === Infinity ? '∞' : formatValue(score)) + (isChosen ? ' chosen' : '');
    return tableRow(
      [replay.notation.variable(variable), formatValue(value), ...figures, total],
      isChosen ? 'tight' : '',
    );
  });
  return [
    table(['Variable', 'Value', 'Gain at 0', 'Gain at 1', 'Score'], rows),
    remark(
      "A gain is how far the child's LP raises the bound, and the score is the product of the two, with a millionth in place of 0. Strong branching measures a gain with a few pivots. One marked ≈ is estimated from earlier gains, the pseudocosts.",
    ),
  ];
}

function diveTable({ notation, minimizes }: Replay, { trials }: Detailed<'dive'>): HTMLElement[] {
  const rows = trials.map(({ supposed, objective }) =>
    tableRow([
      `${supposed.length}`,
      notation.decision(supposed[supposed.length - 1]),
      objective === Infinity
        ? 'infeasible'
        : minimizes
          ? `length ≥ ${formatValue(objective)}`
          : 'not ruled out',
    ]),
  );
  return [
    table(['Depth', 'Supposes', 'The LP'], rows),
    remark('A dive makes no nodes, and all that it supposes is taken back.'),
  ];
}
