/** The incumbent and the dual bound, step by step, until they meet. The figures are HTML, so that they keep their size. */
import { container, element } from '../../hashi/render/markup.js';
import { formatCost } from '../scene/phrases.js';
import type { Replay } from '../scene/replay.js';
import { box, legend, make, picture } from './dom.js';

const SIZE = 100;

export function gapPlot(replay: Replay, step: number): HTMLElement[] {
  const { bounds, lastStep, notation } = replay;
  const { sign = 1, noun } = notation.objective ?? {};
  const costs = bounds.standings.flatMap(({ best, dual }) => [best, dual]).filter(Number.isFinite);
  const extremes = [Math.max, Math.min].map((pick) => costs.reduce((a, b) => pick(a, b), costs[0]));
  const [top, bottom] = sign > 0 ? extremes : extremes.reverse();
  const xOf = (at: number) => (SIZE * at) / Math.max(lastStep, 1);
  const yOf = (cost: number) => (SIZE * (top - cost)) / (top - bottom || 1);
  const stairs = (name: 'best' | 'dual') => {
    const corners = bounds.standings
      .filter((standing) => standing.at <= step && Number.isFinite(standing[name]))
      .map(({ at, [name]: cost }, k) => (k ? `H${xOf(at)}V${yOf(cost)}` : `M${xOf(at)} ${yOf(cost)}`));
    if (corners.length === 0) return '';
    return (
      element('path', { class: `stairs ${name}`, d: `${corners.join('')}H${xOf(step)}` }) +
      element('path', { class: `stairs tip ${name}`, d: `M${xOf(step)} ${yOf(bounds.at(step)[name])}h0` })
    );
  };
  const svg = container('svg', { viewBox: `0 0 ${SIZE} ${SIZE}`, preserveAspectRatio: 'none' }, [
    stairs('best'),
    stairs('dual'),
  ]);
  const { best, dual } = bounds.at(step);
  const figure = (cost: number) => (Number.isFinite(cost) ? formatCost(replay, cost) : 'none yet');
  const scale =
    costs.length > 0 ? [...new Set([top, bottom])].map((cost) => make('span', {}, figure(cost))) : [];
  return [
    box(
      'plot',
      box('scale', ...scale),
      picture('', `The incumbent's ${noun} and the dual bound, by step`, svg),
    ),
    legend({
      best: `incumbent ${figure(best)}`,
      dual: `dual bound ${figure(dual)}`,
      ...(Number.isFinite(best - dual) && { count: `gap ${notation.value(best - dual)}` }),
    }),
  ];
}
