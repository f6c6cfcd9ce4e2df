/** The counters, the cuts and the open nodes, as they stood at a step. */
import type { TreeNode } from '../../trace/search-tree.js';
import { formatCost } from '../scene/phrases.js';
import { valuesAt } from '../scene/replay.js';
import { titleOf } from '../scene/rule-words.js';
import { box, button, make, remark, table, tableRow } from './dom.js';
import type { Moment } from './panels.js';

const MOST_LISTED = 30;
const SELECTIONS = {
  'depth-first': 'Depth-first search takes the newest open node.',
  'best-bound':
    "Best-bound search takes the open node with the best bound, and of equals the one whose parent's point had the fewest fractions.",
  plunging:
    "Plunging takes the node with the best bound, and then keeps going down into its children while their bounds stay in the better half of the gap. Solutions lie deep, and a child's LP is quick to solve.",
};

export function counters({ replay, state }: Moment): HTMLElement[] {
  const { step, node, event, lo, hi } = state;
  const isSolved = ['solution', 'end'].includes(event.type) && valuesAt(replay, state);
  const decided = isSolved ? lo : lo.filter((least, index) => least === hi[index]);
  const figures = {
    nodes: replay.nodesEntered(step),
    depth: node.level,
    conflicts: replay.count('conflict', step),
    cuts: replay.count('cut', step),
    'LP points': replay.count('lp', step),
    deductions: replay.count('deduction', step),
    learned: replay.count('learned', step),
    [replay.board ? 'edges decided' : 'variables fixed']: `${decided.length}/${lo.length}`,
  };
  const items = Object.entries(figures).map(([name, value]) =>
    make('div', {}, make('dt', {}, name), make('dd', {}, value.toLocaleString('en'))),
  );
  return [make('dl', { className: 'counters' }, ...items)];
}

/** Newest first. */
export function cutList({ replay, state: { step }, goTo }: Moment): HTMLElement[] {
  const cuts = replay.eventsOf('cut', step);
  const hidden = Math.max(0, cuts.length - MOST_LISTED);
  const items = cuts.slice(hidden).map((cut, k) => {
    const at = replay.stepsOf('cut')[hidden + k];
    const text = `${hidden + k + 1}. ${titleOf(cut.source)}: ${replay.notation.row(cut.row).replace(' ≥ ', '\u00a0≥\u00a0')}`;
    return button(text, () => goTo(at), { ariaLabel: text, ariaCurrent: `${at === step}` });
  });
  return [
    box('cuts', ...items.reverse()),
    remark(cuts.length === 0 ? 'No cuts yet.' : hidden > 0 ? `And ${hidden} before these.` : ''),
  ];
}

/** Newest first. */
export function openList({ replay, state: { step } }: Moment): HTMLElement[] {
  const { notation, bounds, start } = replay;
  const selection = remark(SELECTIONS[start.settings.nodeSelection]);
  if (!replay.tree.keepsOpenNodes)
    return [
      remark(
        'A depth-first search that learns keeps no open nodes. Its clauses remember what is left to do.',
      ),
    ];
  const nodes = replay.openNodes(step).sort((a, b) => b.madeAt - a.madeAt);
  if (nodes.length === 0)
    return [
      remark(
        'No node is open. A node is open from the branch that makes it until it is searched or dropped.',
      ),
      selection,
    ];
  const turnOf = ({ enteredAt, closed }: TreeNode) => enteredAt ?? closed?.at ?? Infinity;
  const next = nodes.reduce((first, node) => (turnOf(node) < turnOf(first) ? node : first));
  const listed = nodes.filter((node, k) => k < MOST_LISTED || node === next);
  const rows = listed.map((node) => {
    const cost = bounds.of(node, step);
    const isNext = node === next && turnOf(node) < Infinity;
    const cells = [
      `Node ${node.parent?.id}`,
      notation.decision(node.literal ?? 0),
      ...(notation.objective ? [cost > -Infinity ? formatCost(replay, cost) : 'none'] : []),
      isNext ? (node.enteredAt ? '◂ next' : '◂ dropped next') : '',
    ];
    return tableRow(cells, isNext ? 'tight' : '');
  });
  return [
    table(['Child of', 'Case', ...(notation.objective ? ['Bound'] : []), 'Turn'], rows),
    remark(nodes.length > rows.length ? `And ${nodes.length - rows.length} older ones.` : ''),
    selection,
  ];
}
