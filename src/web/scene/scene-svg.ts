/**
 * Draws a moment of a search or of a game over the plain board: bounds, the LP's point, groups and marks. Each thing
 * has a dash pattern or a label as well as a colour. As in render/svg.ts, a page's CSS can restyle it by class.
 */
import type { Graph } from '../../hashi/puzzle/graph.js';
import { lengthOf } from '../../hashi/puzzle/puzzle.js';
import { BoardGeometry, ISLAND_RADIUS, type Point, type Segment } from '../../hashi/render/geometry.js';
import { container, element, escapeMarkup } from '../../hashi/render/markup.js';
import { drawBoard, type SvgOptions } from '../../hashi/render/svg.js';
import { columnName } from '../../hashi/puzzle/words.js';
import { formatValue } from '../../trace/board-notation.js';
import { finishedIslands } from './causes.js';

/** A band along an edge. `focus` is what has just changed. */
export interface Mark {
  kind: 'focus' | 'reason' | 'cut' | 'conflict';
  edge: number;
  label?: string;
}

/** A ring around an island. Its label is the multiplier of the island's row. */
export interface Ring {
  kind: Mark['kind'];
  island: number;
  label?: string;
}

/** Arrays are by edge, unless they say otherwise. */
export interface Scene {
  /** The bridges that are certain. */
  lo: ArrayLike<number>;
  /** The most that each edge can take. An edge with 0 is crossed out. */
  hi?: ArrayLike<number>;
  /** A player sees no dotted lines where there is room for more. */
  isGame?: boolean;
  point?: { x: readonly number[]; y: readonly number[] };
  marks?: readonly Mark[];
  rings?: readonly Ring[];
  /** By island. */
  groupOf?: ArrayLike<number>;
  /** What a hint or a check points out. */
  highlight?: SvgOptions['highlight'];
}

/** Room for the names of the rows and columns, left of and above the board. */
export const GUTTER = 12;
const LABEL_FONT = 9.5;

const COLOURS = {
  bridges: '#1c4f8f',
  room: '#8a94a1',
  whole: '#0b7a75',
  fraction: '#b45309',
  focus: '#1d63d8',
  reason: '#667085',
  cut: '#a426b5',
  conflict: '#c8281d',
  solution: '#15803d',
};
type Ink = keyof typeof COLOURS;

const PENS = {
  room: { 'stroke-width': 1.25, 'stroke-dasharray': '1.25 3' },
  whole: { 'stroke-width': 2, 'stroke-dasharray': '9 2' },
  fraction: { 'stroke-width': 2.25, 'stroke-dasharray': '3.5 2.5' },
  bridges: { 'stroke-width': 2.5 },
};
const GROUP_COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9'];

/** `leastFont` is in the picture's units. A picture that is shown small needs larger letters. */
export function renderScene(graph: Graph, scene: Scene, leastFont = 0): string {
  const font = Math.max(leastFont, LABEL_FONT);
  const { puzzle } = graph;
  const geometry = new BoardGeometry(puzzle);
  const closed = graph
    .bridges((edge) => Number(scene.hi?.[edge] === 0))
    .map((pair) => ({ ...pair, count: 0 }));
  const built = scene.isGame ? graph.bridges((edge) => scene.lo[edge]) : [];
  const [width, height] = [geometry.width + GUTTER, geometry.height + GUTTER];
  const corner = { x: -GUTTER, y: -GUTTER };
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `${corner.x} ${corner.y} ${width} ${height}`,
    width,
    height,
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-weight': 'bold',
    'text-anchor': 'middle',
  };
  return container('svg', frame, [
    element('rect', { class: 'sheet', ...corner, width, height, rx: 8, fill: '#fff' }),
    drawBoard(puzzle, { bridges: [...closed, ...built], highlight: scene.highlight }),
    axes(geometry, graph, font),
    ...(scene.marks ?? []).map(({ kind, edge }) =>
      lines(kind, bundle(graph, geometry, edge, 1), { 'stroke-width': 14, 'stroke-opacity': 0.25 }),
    ),
    ...(scene.isGame ? [] : edgeLines(graph, geometry, scene)),
    ...(scene.groupOf ? groups(graph, geometry, scene.groupOf, font) : ticks(graph, geometry, scene)),
    ...rings(graph, geometry, scene, font),
    ...labels(graph, geometry, scene, font),
  ]);
}

function axes(geometry: BoardGeometry, { puzzle }: Graph, font: number): string {
  const { rows, cols } = puzzle;
  const names: string[] = [];
  for (let col = 0; col < cols; col++) {
    names.push(element('text', { x: geometry.center({ row: 0, col }).x, y: 2 }, columnName(col)));
  }
  for (let row = 0; row < rows; row++) {
    names.push(element('text', { x: -2, y: geometry.center({ row, col: 0 }).y + font / 3 }, String(row + 1)));
  }
  return container(
    'g',
    { class: 'axes', fill: COLOURS.reason, 'font-size': font, 'font-weight': 'normal' },
    names,
  );
}

/** Parallel lines along an edge, from shore to shore. */
function bundle(graph: Graph, geometry: BoardGeometry, edge: number, count: number): Segment[] {
  const { from, to } = graph.bridge(edge, count);
  const [dx, dy] = from.row === to.row ? [ISLAND_RADIUS, 0] : [0, ISLAND_RADIUS];
  return geometry.bridgeLines(from, to, count).map(({ start, end }) => ({
    start: { x: start.x + dx, y: start.y + dy },
    end: { x: end.x - dx, y: end.y - dy },
  }));
}

/** First the certain bridges of an edge, then what the LP adds to them, or else one line of room. */
function edgeLines(graph: Graph, geometry: BoardGeometry, { lo, hi, point }: Scene): string[] {
  const byPen: Record<keyof typeof PENS, Segment[]> = { room: [], whole: [], fraction: [], bridges: [] };
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const x = Math.max(point?.x[edge] ?? 0, lo[edge]);
    const showsRoom = x === lo[edge] && x < (hi?.[edge] ?? 0);
    bundle(graph, geometry, edge, Math.ceil(x) + Number(showsRoom)).forEach((line, k) => {
      const isWhole = k + 1 <= x && point?.y[edge] === 1;
      byPen[k < lo[edge] ? 'bridges' : showsRoom ? 'room' : isWhole ? 'whole' : 'fraction'].push(line);
    });
  }
  return (Object.keys(PENS) as (keyof typeof PENS)[]).map((pen) => lines(pen, byPen[pen], PENS[pen]));
}

function lines(ink: Ink, segments: readonly Segment[], pen: Record<string, string | number>): string {
  if (segments.length === 0) return '';
  const d = segments.map(({ start, end }) => `M${start.x} ${start.y}L${end.x} ${end.y}`).join('');
  return element('path', { class: `ink ${ink}`, fill: 'none', stroke: COLOURS[ink], ...pen, d });
}

/** A tint and a small letter on each island. */
function groups(
  { puzzle }: Graph,
  geometry: BoardGeometry,
  groupOf: ArrayLike<number>,
  font: number,
): string[] {
  return puzzle.islands.map((island, k) => {
    const { x, y } = geometry.center(island);
    const fill = GROUP_COLOURS[groupOf[k] % GROUP_COLOURS.length];
    return container('g', { class: 'group' }, [
      element('circle', {
        cx: x,
        cy: y,
        r: ISLAND_RADIUS,
        fill,
        'fill-opacity': 0.28,
        stroke: fill,
        'stroke-width': 2.5,
      }),
      element('circle', {
        cx: x + 12,
        cy: y - 12,
        r: 0.62 * font,
        fill: '#fff',
        stroke: fill,
        'stroke-width': 1.5,
      }),
      element(
        'text',
        { x: x + 12, y: y - 12 + 0.3 * font, 'font-size': font, fill: '#1b1f24' },
        columnName(groupOf[k]).toLowerCase(),
      ),
    ]);
  });
}

/** A tick beside each island that has all its bridges. */
function ticks(graph: Graph, geometry: BoardGeometry, { lo }: Scene): string[] {
  const isFinished = finishedIslands(graph, lo);
  const d = graph.puzzle.islands
    .filter((_, island) => isFinished[island])
    .map((island) => geometry.center(island))
    .map(({ x, y }) => `M${x + 11} ${y + 14}l2.5 3l4.5 -7`);
  const pen = { fill: 'none', stroke: COLOURS.solution, 'stroke-width': 1.75 };
  return d.length > 0 ? [element('path', { class: 'ink solution ticks', ...pen, d: d.join('') })] : [];
}

function rings({ puzzle }: Graph, geometry: BoardGeometry, { rings = [] }: Scene, font: number): string[] {
  return rings.flatMap(({ kind, island, label }) => {
    const { x, y } = geometry.center(puzzle.islands[island]);
    const pen = { fill: 'none', stroke: COLOURS[kind], 'stroke-width': 2.5 };
    const ring = element('circle', {
      class: `ink ring ${kind}`,
      cx: x,
      cy: y,
      r: ISLAND_RADIUS + 2.5,
      ...pen,
    });
    return label ? [ring, pill(kind, label, { x: x + 14, y: y - 16 }, font)] : ring;
  });
}

/**
 * One label an edge: that of its last mark, or else its y if only that is fractional. Wherever the LP has fractions, x
 * stands above it, so that the labels around an island add up to its clue.
 */
function labels(
  graph: Graph,
  geometry: BoardGeometry,
  { hi, point, marks = [] }: Scene,
  font: number,
): string[] {
  const byEdge = new Map<number, { kind: Ink; label: string }>();
  const isFractional = (edge: number) =>
    point && !(Number.isInteger(point.x[edge]) && Number.isInteger(point.y[edge]));
  point?.x.forEach((x, edge) => {
    if (isFractional(edge))
      byEdge.set(edge, {
        kind: 'fraction',
        label: Number.isInteger(x) ? `y ${formatValue(point.y[edge])}` : '',
      });
  });
  for (const { kind, edge, label } of marks) if (label) byEdge.set(edge, { kind, label });

  return [...byEdge].map(([edge, { kind, label }]) => {
    const x = point && isFractional(edge) && !label.startsWith('x') ? formatValue(point.x[edge]) : '';
    const place = labelPoint(graph, geometry, edge, hi?.[edge] === 0);
    return pill(kind, x && label ? `x ${x}\n${label}` : x || label, place, font);
  });
}

/** A label covers the cross of a closed edge. Otherwise it stands near the middle, but not where another edge crosses. */
function labelPoint(graph: Graph, geometry: BoardGeometry, edge: number, isClosed: boolean): Point {
  const { from, to } = graph.bridge(edge, 0);
  const length = lengthOf({ from, to });
  const cellAt = (steps: number) =>
    from.row === to.row ? { row: from.row, col: from.col + steps } : { row: from.row + steps, col: from.col };
  const crossed = Array.from(
    graph.crossings.slice(graph.crossingStart[edge], graph.crossingStart[edge + 1]),
    (other) => {
      const { row, col } = graph.bridge(other, 0).from;
      return from.row === to.row ? col - from.col : row - from.row;
    },
  );
  const [free] = [length / 2, ...Array.from({ length: length - 1 }, (_, k) => k + 1)]
    .filter((steps) => crossed.every((crossing) => Math.abs(crossing - steps) >= 1))
    .sort((a, b) => Math.abs(a - length / 2) - Math.abs(b - length / 2));
  return isClosed || free === undefined ? geometry.markPoint(from, to) : geometry.center(cellAt(free));
}

function pill(kind: Ink, label: string, { x, y }: Point, font: number): string {
  const [fill, ink] = kind === 'reason' ? ['#fff', COLOURS.reason] : [COLOURS[kind], '#fff'];
  const lines = label.split('\n');
  // A glyph such as ⅔ is nearly as wide as two digits, and a space half as wide as one.
  const emsOf = (line: string) =>
    [...line].reduce(
      (ems, letter) => ems + (/[½⅓⅔¼¾]/.test(letter) ? 0.9 : /[ .]/.test(letter) ? 0.3 : 0.58),
      0.7,
    );
  const [width, height] = [Math.max(1.6, ...lines.map(emsOf)), 1.1 * lines.length + 0.35].map((ems) =>
    Math.round(ems * font),
  );
  const frame = {
    x: x - width / 2,
    y: y - height / 2,
    width,
    height,
    rx: 7,
    fill,
    stroke: kind === 'reason' ? ink : 'none',
  };
  const texts = lines.map((line, k) => {
    const baseline = y + font * (0.36 + 1.1 * (k - (lines.length - 1) / 2));
    return element('text', { x, y: baseline.toFixed(1), 'font-size': font, fill: ink }, escapeMarkup(line));
  });
  return container('g', { class: `label ${kind}` }, [element('rect', frame), ...texts]);
}
