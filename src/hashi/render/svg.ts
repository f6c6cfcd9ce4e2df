/**
 * Draws a board as SVG. The picture brings its own white sheet, so it reads the same on paper and on a light or dark
 * page. It is styled by attributes alone, which a page's CSS can override through the class of each layer.
 */
import { ARRAY, BOOLEAN, OBJECT, STRING } from '../../support/validation.js';
import { InputError, validator } from '../puzzle/errors.js';
import { keyOfPair, pairs, type Pair } from '../puzzle/play.js';
import type { Bridge, Cell, Island, Puzzle } from '../puzzle/puzzle.js';
import { placeOf, validateBridges, validateCell, validatePuzzle } from '../puzzle/validate.js';
import { between, counted } from '../puzzle/words.js';
import { BoardGeometry, ISLAND_RADIUS, type Point, type Segment } from './geometry.js';
import { container, element, escapeMarkup } from './markup.js';

/** What to draw besides the islands. */
export interface SvgOptions {
  /** The bridges of a solution or of a position. A count of 0 is drawn as a crossed-out pair. */
  bridges?: readonly Bridge[];
  /** A heading above the board. */
  title?: string;
  /**
   * What to point out, such as a result of `hint` or `check`. Islands get a ring and bridges a band. Those that are
   * not drawn yet show as dashed lines, or as a cross.
   */
  highlight?: { islands?: readonly Cell[]; bridges?: readonly Bridge[] };
  /**
   * Adds an unseen button over each pair, for a pointer and for the Tab key. The `data-pair` of each is the place of its
   * pair in `pairs(puzzle)`.
   */
  clickable?: boolean;
  /** Numbers the rows and columns from 1, as messages do. */
  coordinates?: boolean;
}

const PAPER = '#fff';
const INK = '#1b1f24';
const GRID = '#dde1e6';
const BRIDGE = '#1c4f8f';
const CROSSED_OUT = '#b3261e';
const HIGHLIGHT = '#c2570c';

const TITLE_HEIGHT = 30;
const GUTTER = 14;
const TITLE_SIZE = 16;
/** Half the width of the × on a crossed-out pair. */
const CROSS_ARM = 4;
const BAND_WIDTH = 18;

/** Draws a puzzle, with or without bridges, as an SVG document. Throws an `InputError` on a malformed argument. */
export function renderSvg(puzzle: Puzzle, options: SvgOptions = {}): string {
  validatePuzzle(puzzle);
  validator.fields('options', options, {
    bridges: ARRAY,
    title: STRING,
    highlight: OBJECT,
    clickable: BOOLEAN,
    coordinates: BOOLEAN,
  });
  const { bridges = [], highlight = {} } = options;
  const { islands: ringed = [], bridges: banded = [] } = highlight;
  validateDrawable(puzzle, bridges, 'bridges');
  validateDrawable(puzzle, banded, 'highlight.bridges');
  validator.value('highlight.islands', ringed, ARRAY);
  ringed.forEach((cell, k) => validateCell(puzzle, `highlight.islands[${k}]`, cell));
  return drawBoard(puzzle, options);
}

/** The same for arguments that are known to be drawable. The board may be empty. */
export function drawBoard(puzzle: Puzzle, options: SvgOptions): string {
  const { bridges = [], title = '', highlight = {}, clickable = false, coordinates = false } = options;
  const { islands: ringed = [], bridges: banded = [] } = highlight;
  const geometry = new BoardGeometry(puzzle);
  const gutter = coordinates ? GUTTER : 0;
  const top = (title ? TITLE_HEIGHT : 0) + gutter;
  const width = Math.max(geometry.width + gutter, titleWidth(title));
  const states = statesOf(puzzle, bridges);
  const height = top + geometry.height;

  const layers = [
    gridLayer(geometry, puzzle),
    coordinates ? coordinateLayer(geometry, puzzle) : '',
    highlightLayer(geometry, ringed, banded, bridges),
    crossedOutLayer(geometry, bridges),
    bridgeLayer(geometry, bridges),
    clickable ? targetLayer(geometry, puzzle, bridges) : '',
    islandLayer(geometry, puzzle.islands, states),
    clueLayer(geometry, puzzle.islands, states),
  ];
  const name = title || `Hashi puzzle with ${puzzle.rows} rows and ${puzzle.cols} columns`;
  const svg = container(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: clickable ? 'group' : 'img',
      'font-family': 'Helvetica, Arial, sans-serif',
      'font-weight': 'bold',
      'text-anchor': 'middle',
    },
    [
      element('title', {}, escapeMarkup(name)),
      element('rect', { class: 'sheet', width, height, rx: 8, fill: PAPER }),
      ...(title ? [heading(title, width)] : []),
      container(
        'g',
        { transform: `translate(${(width + gutter - geometry.width) / 2} ${top})` },
        layers.filter(Boolean),
      ),
    ],
  );
  return `${svg}\n`;
}

/** Bridges that break the rules can be drawn, but a slanted bridge or a bundle wider than an island can't. */
function validateDrawable(puzzle: Puzzle, bridges: unknown, name: string): void {
  validateBridges(puzzle, bridges, name);
  bridges.forEach(({ from, to, count }, k) => {
    if (count > 4) validator.refuse(`${name}[${k}].count`, 'at most 4', count);
    if ((from.row === to.row) === (from.col === to.col)) {
      throw new InputError(`${name}[${k}] must join two cells of one row or one column.`);
    }
  });
}

/** Enough room for a title, without a font to measure it in: East Asian characters are the wide ones. */
function titleWidth(title: string): number {
  let ems = 2;
  for (const character of title) ems += character >= '\u2e80' ? 1.1 : /[A-Zmw@%]/.test(character) ? 0.9 : 0.6;
  return Math.ceil(ems * TITLE_SIZE);
}

function heading(title: string, width: number): string {
  const attributes = {
    class: 'heading',
    x: width / 2,
    y: TITLE_HEIGHT - 3,
    'font-size': TITLE_SIZE,
    fill: INK,
  };
  return element('text', attributes, escapeMarkup(title));
}

/** Faint lines along the rows and columns, which show a player what lines up. */
function gridLayer(geometry: BoardGeometry, { rows, cols }: Puzzle): string {
  const lines: Segment[] = [];
  for (let row = 0; row < rows; row++) {
    lines.push({ start: geometry.center({ row, col: 0 }), end: geometry.center({ row, col: cols - 1 }) });
  }
  for (let col = 0; col < cols; col++) {
    lines.push({ start: geometry.center({ row: 0, col }), end: geometry.center({ row: rows - 1, col }) });
  }
  return strokes('grid', lines, GRID, 1);
}

function coordinateLayer(geometry: BoardGeometry, { rows, cols }: Puzzle): string {
  const across = Array.from({ length: cols }, (_, col) =>
    element('text', { x: geometry.center({ row: 0, col }).x, y: 2 }, `${col + 1}`),
  );
  const down = Array.from({ length: rows }, (_, row) =>
    element('text', { x: -3, y: geometry.center({ row, col: 0 }).y + 4 }, `${row + 1}`),
  );
  return container(
    'g',
    { class: 'coordinates', fill: INK, 'font-size': 11, 'font-weight': 'normal' },
    across.concat(down),
  );
}

/** By island: its class, if it has as many bridges as its clue or more. */
function statesOf({ islands }: Puzzle, bridges: readonly Bridge[]): { class?: string }[] {
  const built = new Map<number, number>();
  for (const { from, to, count } of bridges)
    for (const end of [from, to]) built.set(placeOf(end), (built.get(placeOf(end)) ?? 0) + count);
  return islands.map((island) => {
    const excess = (built.get(placeOf(island)) ?? 0) - (island.clue ?? Infinity);
    return excess < 0 ? {} : { class: excess > 0 ? 'overfull' : 'finished' };
  });
}

function bridgeLayer(geometry: BoardGeometry, bridges: readonly Bridge[]): string {
  const lines = bridges.flatMap(({ from, to, count }) => geometry.bridgeLines(from, to, count));
  return strokes('bridges', lines, BRIDGE, 2.25);
}

function crossedOutLayer(geometry: BoardGeometry, bridges: readonly Bridge[]): string {
  const closed = bridges.filter(({ count }) => count === 0);
  const spans = closed.flatMap(({ from, to }) => geometry.bridgeLines(from, to, 1));
  const crosses = closed.flatMap((pair) => crossLines(geometry, pair));
  return (
    strokes('crossed-pairs', spans, CROSSED_OUT, 1, '1 4') + strokes('crosses', crosses, CROSSED_OUT, 1.75)
  );
}

function crossLines(geometry: BoardGeometry, { from, to }: Pair): Segment[] {
  const { x, y } = geometry.markPoint(from, to);
  return [CROSS_ARM, -CROSS_ARM].map((rise) => ({
    start: { x: x - CROSS_ARM, y: y - rise },
    end: { x: x + CROSS_ARM, y: y + rise },
  }));
}

function highlightLayer(
  geometry: BoardGeometry,
  islands: readonly Cell[],
  bridges: readonly Bridge[],
  drawn: readonly Bridge[],
): string {
  if (islands.length + bridges.length === 0) return '';
  const counts = new Map(drawn.map((bridge) => [keyOfPair(bridge), bridge.count]));
  const missing = bridges.filter((bridge) => (counts.get(keyOfPair(bridge)) ?? -1) < bridge.count);
  const bands = bridges.flatMap(({ from, to }) => geometry.bridgeLines(from, to, 1));
  const dashes = missing.flatMap((bridge) => {
    const { from, to, count } = bridge;
    // The new lines stand beside those that are drawn, which keep their places in the middle.
    const built = counts.get(keyOfPair(bridge)) ?? 0;
    return built === 0
      ? geometry.bridgeLines(from, to, count)
      : geometry.bridgeLines(from, to, 2 * count - built).slice(count);
  });
  const crosses = missing.flatMap((bridge) => (bridge.count === 0 ? crossLines(geometry, bridge) : []));
  const rings = islands.map((island) => {
    const { x, y } = geometry.center(island);
    return element('circle', { cx: x, cy: y, r: ISLAND_RADIUS + 3.5, fill: 'none', 'stroke-width': 3 });
  });
  return container('g', { class: 'highlight', stroke: HIGHLIGHT }, [
    element('g', { opacity: 0.2 }, strokes('bands', bands, 'inherit', BAND_WIDTH)),
    strokes('new-bridges', dashes, 'inherit', 2.25, '4 3') + strokes('new-crosses', crosses, 'inherit', 1.75),
    ...rings,
  ]);
}

/** A strip along each pair. Over those lies each pair's territory, which parts the strips that cross, and takes the focus. */
function targetLayer(geometry: BoardGeometry, puzzle: Puzzle, bridges: readonly Bridge[]): string {
  const path = (points: Point[]) => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;
  const all = pairs(puzzle);
  const strips = all.map(({ from, to }, k) => {
    const d = path([geometry.center(from), geometry.center(to)]);
    return element('path', { 'data-pair': k, d, 'stroke-width': geometry.pitch, 'pointer-events': 'stroke' });
  });
  const counts = new Map(bridges.map((bridge) => [keyOfPair(bridge), bridge.count]));
  const territories = all.map((pair, k) => {
    const count = counts.get(keyOfPair(pair));
    const label = `${count === 0 ? 'Crossed out' : counted(count ?? 0, 'bridge')} ${between(pair)}`;
    const d = path(geometry.territory(pair.from, pair.to));
    return element('path', {
      'data-pair': k,
      d,
      'pointer-events': 'fill',
      tabindex: 0,
      role: 'button',
      'aria-label': label,
    });
  });
  return container('g', { class: 'targets', fill: 'none', cursor: 'pointer' }, [...strips, ...territories]);
}

function islandLayer(geometry: BoardGeometry, islands: readonly Island[], states: readonly object[]): string {
  const circles = islands.map((island, k) => {
    const { x, y } = geometry.center(island);
    return element('circle', { cx: x, cy: y, r: ISLAND_RADIUS, ...states[k] });
  });
  return container('g', { class: 'islands', fill: PAPER, stroke: INK, 'stroke-width': 1.75 }, circles);
}

function clueLayer(geometry: BoardGeometry, islands: readonly Island[], states: readonly object[]): string {
  const clues = islands.map((island, k) => {
    const { x, y } = geometry.center(island);
    const clue = String(island.clue ?? '?');
    // Not every SVG reader knows `dominant-baseline`, so the baseline is lowered by half a digit's height.
    const place: object = clue.length > 1 ? { x, y: y + 5, 'font-size': 14 } : { x, y: y + 6 };
    return element('text', { ...place, ...states[k] }, clue);
  });
  return container('g', { class: 'clues', fill: INK, 'font-size': 17 }, clues);
}

/** Straight lines as one path, or nothing if there are none. */
function strokes(
  layer: string,
  lines: readonly Segment[],
  colour: string,
  width: number,
  dashes?: string,
): string {
  if (lines.length === 0) return '';
  const d = lines.map(({ start, end }) => `M${start.x} ${start.y}L${end.x} ${end.y}`).join('');
  const pen = { stroke: colour, 'stroke-width': width, ...(dashes && { 'stroke-dasharray': dashes }) };
  return element('path', { class: layer, fill: 'none', ...pen, d });
}
