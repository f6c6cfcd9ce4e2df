/** Draws an implication graph from the top down. */
import { container, element, escapeMarkup } from '../../hashi/render/markup.js';
import { layOut } from '../scene/graph-layout.js';
import type { Implication, ImplicationGraph } from '../scene/implications.js';
import type { Replay } from '../scene/replay.js';
import { titleOf } from '../scene/rule-words.js';
import { box, formulaLine, legend, picture, remark } from './dom.js';

/** Of a larger graph only the part from the clause on is drawn. */
const MOST_IN_FULL = 40;
const MOST_BOUNDS = 150;
const [LETTER, LINE] = [6.3, 13];
const ARROWHEAD = {
  id: 'arrow',
  viewBox: '0 0 6 6',
  refX: 6,
  refY: 3,
  markerWidth: 5,
  markerHeight: 5,
  orient: 'auto',
};

export function implicationView(
  replay: Replay,
  { bounds, conflict, clause }: ImplicationGraph,
): HTMLElement[] {
  const conclusion = formulaLine(
    "The clause's bounds lead to the conflict, so one must fail:",
    replay.notation.bounds(clause, 'or'),
  );
  const isInFull = bounds.length <= MOST_IN_FULL;
  const shown = bounds.filter(({ side }) => isInFull || side === 'clause' || side === 'after');
  if (shown.length > MOST_BOUNDS)
    return [conclusion, remark(`The graph has ${bounds.length} bounds, too many to draw.`)];

  const boxes = [
    ...shown.map((node) => ({ ...describe(replay, node), reasons: node.reasons })),
    { kind: 'conflict', lines: ['conflict'], title: 'Conflict', reasons: conflict },
  ];
  const sizeOf = (lines: string[]) => ({
    width: LETTER * Math.max(...lines.map(({ length }) => length)) + 10,
    height: LINE * lines.length + 7,
  });
  const links = boxes.flatMap(({ reasons }, k) =>
    reasons.map((reason) => [shown.indexOf(reason), k] as const),
  );
  const layout = layOut(
    boxes.map(({ lines }) => sizeOf(lines)),
    links.filter(([from]) => from >= 0),
  );

  const arrows = layout.arrows.map((points) => {
    const d = `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;
    return element('path', { class: 'link', d, 'marker-end': 'url(#arrow)' });
  });
  const nodes = boxes.map(({ kind, lines, title }, k) => {
    const { x, y, width, height } = layout.boxes[k];
    return container('g', { class: `implied ${kind}`, transform: `translate(${x} ${y})` }, [
      element('title', {}, escapeMarkup(title)),
      element('rect', { x: -width / 2, y: -height / 2, width, height, rx: 5 }),
      ...lines.map((line, place) =>
        element('text', { y: 4 + LINE * (place - (lines.length - 1) / 2) }, escapeMarkup(line)),
      ),
    ]);
  });
  const { width, height } = layout;
  const head = container('marker', ARROWHEAD, [element('path', { class: 'arrow', d: 'M0 0L6 3L0 6z' })]);
  return [
    conclusion,
    legend({ branch: 'branch', clause: 'in the clause', after: 'after the clause' }),
    box(
      'implications',
      picture(
        '',
        `The implication graph, with ${shown.length} bounds`,
        container('svg', { width, height }, [head, ...arrows, ...nodes]),
      ),
    ),
    remark(
      `Arrows lead from reasons to what they force. Bounds that hold at the root are left out${isInFull ? '' : `, and so are ${bounds.length - shown.length} that come before the clause`}.`,
    ),
  ];
}

function describe({ notation, board }: Replay, { link: { event, level }, side }: Implication) {
  const { literal } = event;
  const bound = board
    ? `${board.quantity(board.boundOf(literal).index)} ${board.relation(literal)}`
    : notation.bound(literal);
  return event.type === 'decision'
    ? { kind: `branch ${side}`, lines: [`branch ${level}`, bound], title: `The branch at depth ${level}` }
    : { kind: side, lines: [bound], title: `${titleOf(event.source)}, at depth ${level}` };
}
