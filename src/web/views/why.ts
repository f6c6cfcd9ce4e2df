/** The working behind a step: a proof, the origin of a cut, a branch's candidates, a dive, reduced costs or an implication graph. */
import type { EventOf } from '../../trace/stream.js';
import { implicationGraph } from '../scene/implications.js';
import { lpOfNode } from '../scene/inference-captions.js';
import { outcomeOfTrial } from '../scene/narration.js';
import type { SearchState } from '../scene/replay.js';
import { reducedCostsOf } from '../scene/rows.js';
import { button, remark, table, tableRow } from './dom.js';
import { implicationView } from './implication-view.js';
import type { Moment } from './panels.js';
import { overfilledTable, proofTable, roundingTable } from './row-tables.js';

const MOST_REDUCED_COSTS = 30;

export function why(moment: Moment): HTMLElement[] {
  const { replay, state, goTo } = moment;
  const { event, step } = state;
  if (event.type === 'conflict' && event.proof) return proofTable(moment, event);
  if (event.type === 'cut' && event.origin)
    return event.origin.type === 'rounded'
      ? roundingTable(moment, event)
      : overfilledTable(moment, event, event.origin.rows);
  if (event.type === 'split' && state.candidates.length > 0) return candidateTable(moment, event);
  if (event.type === 'trial') return diveTable(moment);
  if (event.type === 'deduction' && event.source === 'reduced-cost') return reducedCostTable(moment, event);
  const graph = implicationGraph(replay, state);
  if (graph) return implicationView(replay, graph);

  const next = replay.firstAfter(step, hasWorking);
  const label = 'Go to the next such step';
  return [
    remark(
      "This panel shows the working of an LP's proof, a general cut, a scored branch, a dive, a reduced cost or a learned clause. This step has none.",
    ),
    ...(next ? [button(label, () => goTo(next), { ariaLabel: label })] : []),
  ];
}

function hasWorking({ event, candidates }: Pick<SearchState, 'event' | 'candidates'>): unknown {
  if (event.type === 'conflict') return event.proof;
  if (event.type === 'cut') return event.origin;
  if (event.type === 'deduction') return event.source === 'reduced-cost';
  return event.type === 'trial' || event.type === 'learned' || candidates.length > 0;
}

function candidateTable({ replay: { notation }, state }: Moment, split: EventOf<'split'>): HTMLElement[] {
  const rows = state.candidates.map(({ variable, value, gains, score, isTried }) => {
    const isChosen = variable === notation.meaningOf(split.literal).index;
    const figures = gains.map((gain) =>
      gain === Infinity ? 'dead end' : (isTried ? '' : '≈ ') + notation.value(gain),
    );
    const total =
      (score === Infinity ? '∞' : String(Number(score.toPrecision(3)))) + (isChosen ? ' chosen' : '');
    return tableRow(
      [notation.variable(variable), notation.value(value), ...figures, total],
      isChosen ? 'tight' : '',
    );
  });
  return [
    table(['Variable', 'Value', 'Gain down', 'Gain up', 'Score'], rows),
    remark(
      "A gain is how far the child's LP moves the bound, and the score is the product of the two, with a millionth in place of 0. Strong branching measures a gain with a few pivots. One marked ≈ is estimated from earlier gains, the pseudocosts.",
    ),
  ];
}

function diveTable({ replay, state }: Moment): HTMLElement[] {
  const rows = state.trials.map((trial) => {
    const { supposed } = trial;
    return tableRow([
      `${supposed.length}`,
      replay.notation.decision(supposed[supposed.length - 1]),
      outcomeOfTrial(replay, state.step, trial),
    ]);
  });
  return [
    table(['Depth', 'Supposes', 'The LP'], rows),
    remark('A dive makes no nodes, and all that it supposes is taken back.'),
  ];
}

function reducedCostTable({ replay, state }: Moment, { literal }: EventOf<'deduction'>): HTMLElement[] {
  const { notation, bounds } = replay;
  const lp = lpOfNode(replay, state)?.lp;
  if (!lp || !notation.objective) return [remark('The LP behind this step is not on record.')];
  const { sign, step } = notation.objective;
  const own = notation.meaningOf(literal).index;
  const room = bounds.at(state.step).best - step - sign * lp.objective;
  const rows = [...reducedCostsOf(notation, lp).map(Math.abs).entries()]
    .filter(([variable, cost]) => cost > 0 && notation.isInteger(variable))
    .sort((a, b) => Number(b[0] === own) - Number(a[0] === own) || b[1] - a[1])
    .slice(0, MOST_REDUCED_COSTS)
    .map(([variable, cost]) => {
      const cells = [
        notation.variable(variable),
        ...[lp.point[variable], cost].map((figure) => notation.value(figure)),
      ];
      return tableRow([...cells, cost > room + 1e-6 ? 'no' : 'yes'], variable === own ? 'tight' : '');
    });
  return [
    remark(
      `A reduced cost is the least that moving a variable by 1 costs. The LP's bound is ${notation.value(lp.objective)}, which leaves room for ${notation.value(room)}.`,
    ),
    table(['Variable', 'Value', 'Reduced cost', 'Can it move?'], rows),
  ];
}
