/** Draws a search tree to fit a window. Its letters never shrink: where room is short, labels are left out instead. */
import { container, element, escapeMarkup } from '../../hashi/render/markup.js';
import { OUTCOMES, type TreeNode } from '../../trace/search-tree.js';
import { boundWords, formatCost } from './phrases.js';
import { statusOf, type Replay, type SearchState } from './replay.js';

export const STATUSES = { open: 'open: not yet searched', entered: 'under way', ...OUTCOMES };
const GLYPHS: Partial<Record<keyof typeof STATUSES, string>> = {
  solution: '✓',
  conflict: '✕',
  infeasible: '∅',
  bounded: 'B',
  ruledOut: '/',
  exhausted: '–',
  abandoned: '↑',
};

// In pixels.
const RADIUS = 10;
const LETTER = 6.2;
const [TOP, SIDE] = [RADIUS + 6, 10];
/** The least distance between nodes, the distance down that a branch's label needs, and the most that is of use. */
const [TIGHT, LABELLED, LOOSE] = [2 * RADIUS + 3, 37, 64];
const MOST_ZOOM = 1.6;

export interface TreePicture {
  svg: string;
  /** The links alone, for an overview. */
  outline: string;
  current: { x: number; y: number };
}

/** With `mustLabel`, the tree rather overflows its window than loses a label. */
export function renderTree(
  replay: Replay,
  { step, node: current }: SearchState,
  nodes: readonly TreeNode[],
  window: { width: number; height: number },
  mustLabel: boolean,
): TreePicture {
  const { notation, bounds } = replay;
  const decisionOf = ({ literal }: TreeNode) => (literal === undefined ? '' : notation.decision(literal));
  const boundOf = (node: TreeNode) => {
    const cost = bounds.of(node, step);
    return cost > -Infinity ? `${boundWords(replay).sign} ${formatCost(replay, cost)}` : '';
  };
  const widthOf = (label: (node: TreeNode) => string) =>
    LETTER * Math.max(...nodes.map((node) => label(node).length)) + 5;
  const [decisionWidth, boundWidth] = [widthOf(decisionOf), widthOf(boundOf)];
  const columnOf = arrange(nodes);
  const columns = Math.max(...columnOf.values()) + 1;
  const depth = Math.max(1, ...nodes.map(({ level }) => level));

  const fullWidth = Math.max(decisionWidth, 2 * RADIUS + boundWidth + 20);
  const within = (value: number, least: number, most: number) => Math.max(least, Math.min(value, most));
  const across = within(
    (window.width - 4 - SIDE - boundWidth / 2) / columns,
    mustLabel ? fullWidth : TIGHT,
    fullWidth + 30,
  );
  const down = within((window.height - 4 - 2 * TOP) / depth, mustLabel ? LABELLED + 8 : TIGHT, LOOSE);
  const shows = {
    decision: across >= decisionWidth && down >= LABELLED,
    bound: across >= 2 * RADIUS + boundWidth,
    number: across >= 2 * RADIUS + boundWidth + 16,
  };
  const place = (node: TreeNode) => ({
    x: SIDE + ((columnOf.get(node) ?? 0) + 0.5) * across,
    y: TOP + node.level * down,
  });

  const onPath = new Set(inPreorder([current]));
  const links = nodes.map((node) => {
    if (!node.parent) return '';
    const [from, to] = [place(node.parent), place(node)];
    return element('path', {
      class: onPath.has(node) ? 'link on-path' : 'link',
      d: `M${from.x} ${from.y}L${to.x} ${to.y}`,
    });
  });
  const discs = nodes.map((node) => {
    const { x, y } = place(node);
    const status = statusOf(node, step);
    const number = (node.enteredAt ?? Infinity) <= step ? `${node.id}` : '';
    const title = [number && `Node ${number}`, decisionOf(node), STATUSES[status], boundOf(node)].filter(
      Boolean,
    );
    const target = Math.min(node.enteredAt ?? Infinity, node.closed?.at ?? Infinity);
    const label = (kind: string, place: Record<string, number>, text: string) =>
      element('text', { class: kind, ...place }, escapeMarkup(text));
    const attributes = {
      class: `node ${status}`,
      'data-step': target < Infinity ? target : node.madeAt,
      transform: `translate(${x} ${y})`,
    };
    // Only a node that is searched counts as one, so the others are small.
    return container('g', attributes, [
      element('title', {}, escapeMarkup(title.join(', '))),
      node === current ? element('circle', { class: 'current', r: RADIUS + 3.5 }) : '',
      element('circle', { class: 'disc', r: number ? RADIUS : RADIUS / 2 }),
      number && label('glyph', { y: 4 }, GLYPHS[status] ?? (number.length < 3 ? number : '')),
      shows.decision ? label('bound', { y: -RADIUS - 6 }, decisionOf(node)) : '',
      shows.bound ? label('bound beside', { x: RADIUS + 5, y: 4 }, boundOf(node)) : '',
      shows.number && GLYPHS[status] ? label('bound number', { x: -RADIUS - 5, y: 4 }, number) : '',
    ]);
  });

  const [width, height] = [
    SIDE + columns * across + (shows.bound ? boundWidth / 2 : 0),
    2 * TOP + depth * down,
  ];
  const viewBox = `0 0 ${width} ${height}`;
  const zoom = mustLabel
    ? within(Math.min((window.width - 4) / width, (window.height - 4) / height), 1, MOST_ZOOM)
    : 1;
  return {
    svg: container('svg', { viewBox, width: zoom * width, height: zoom * height }, [...links, ...discs]),
    outline: container('svg', { viewBox, preserveAspectRatio: 'none' }, links),
    current: { x: zoom * place(current).x, y: zoom * place(current).y },
  };
}

/** These nodes and their ancestors. Each is followed by all that is below it. */
export function inPreorder(nodes: readonly TreeNode[]): TreeNode[] {
  const childrenOf = new Map<TreeNode | undefined, TreeNode[]>();
  const seen = new Set<TreeNode>();
  for (const first of nodes) {
    for (let node: TreeNode | undefined = first; node && !seen.has(node); node = node.parent) {
      seen.add(node);
      childrenOf.set(node.parent, [...(childrenOf.get(node.parent) ?? []), node]);
    }
  }
  const rank = (node: TreeNode) => 2 * node.madeAt + Number(node.parent?.children[1] === node);
  const ordered: TreeNode[] = [];
  const stack = childrenOf.get(undefined) ?? [];
  for (let node = stack.pop(); node; node = stack.pop()) {
    ordered.push(node);
    stack.push(...(childrenOf.get(node) ?? []).sort((a, b) => rank(b) - rank(a)));
  }
  return ordered;
}

/**
 * Reingold and Tilford's layout. Subtrees stand as close as their outlines allow, one column apart, and a parent stands
 * midway between its first and last children. An outline has the leftmost and rightmost column of each level.
 */
function arrange(nodes: readonly TreeNode[]): Map<TreeNode, number> {
  type Outline = [left: number, right: number][];
  const below = new Map<TreeNode | undefined, { child: TreeNode; outline: Outline }[]>();
  const offsetOf = new Map<TreeNode, number>();
  for (const node of nodes.toReversed()) {
    const children = below.get(node)?.reverse() ?? [];
    const joint: Outline = [];
    const shifts = children.map(({ outline }) => {
      const shift = Math.max(
        0,
        ...joint.slice(0, outline.length).map(([, right], k) => right + 1 - outline[k][0]),
      );
      outline.forEach(([left, right], k) => (joint[k] = [joint[k]?.[0] ?? left + shift, right + shift]));
      return shift;
    });
    const middle = (shifts.at(-1) ?? 0) / 2;
    children.forEach(({ child }, k) => offsetOf.set(child, shifts[k] - middle));
    const outline: Outline = [
      [0, 0],
      ...joint.map(([left, right]): Outline[number] => [left - middle, right - middle]),
    ];
    below.delete(node);
    below.set(node.parent, [...(below.get(node.parent) ?? []), { child: node, outline }]);
  }
  const leftmost = Math.min(...(below.get(undefined)?.[0].outline.map(([left]) => left) ?? []));
  const columnOf = new Map<TreeNode, number>();
  for (const node of nodes)
    columnOf.set(
      node,
      (node.parent ? (columnOf.get(node.parent) ?? 0) : -leftmost) + (offsetOf.get(node) ?? 0),
    );
  return columnOf;
}
