/** Shows a scene, zooms it, and tells which cell or edge a pointer is at. It also keeps the keyboard's cursor. */
import { DOWN, LEFT, NONE, RIGHT, UP, type Graph } from '../../hashi/puzzle/graph.js';
import type { Cell } from '../../hashi/puzzle/puzzle.js';
import { BoardGeometry, ISLAND_RADIUS } from '../../hashi/render/geometry.js';
import { element } from '../../hashi/render/markup.js';
import { GUTTER, renderScene, type Scene } from '../scene/scene-svg.js';
import { box, button, make } from './dom.js';

export const ARROWS: Readonly<Record<string, (Cell & { direction: number }) | undefined>> = {
  ArrowUp: { row: -1, col: 0, direction: UP },
  ArrowLeft: { row: 0, col: -1, direction: LEFT },
  ArrowDown: { row: 1, col: 0, direction: DOWN },
  ArrowRight: { row: 0, col: 1, direction: RIGHT },
};

/** In cells. Within this of a bridge that is drawn, a pointer means that bridge, and not a nearer pair across it. */
const BESIDE_A_BRIDGE = 0.3;
const MOST_ZOOM = 8;
/** In pixels. Letters grow against the board to stay this large, until they would bury it. Zooming is for such boards. */
const LEAST_FONT = 11.1;
const LARGEST_FONT_ON_BOARD = 17;
/** Boards with more rows or columns than this get buttons to zoom, and a ring around what is new. */
const SMALL_SIDE = 12;

export class BoardView {
  readonly surface = box('surface');
  private readonly window = box('window', this.surface);
  /** Tells a screen reader what the cursor and the moves do. */
  private readonly voice = make('p', { className: 'voice', role: 'status' });
  private readonly zoomButtons = box(
    'zoom',
    button('−', () => this.zoomBy(1 / 1.5), { ariaLabel: 'Zoom out' }),
    button('+', () => this.zoomBy(1.5), { ariaLabel: 'Zoom in' }),
  );
  readonly element = box('board', this.window, this.zoomButtons, this.voice);
  /** Drawn once the keyboard has moved it. */
  cursor: Cell | undefined;
  private zoom = 1;
  private shown: { graph: Graph; geometry: BoardGeometry; scene: Scene } | undefined;

  constructor() {
    new ResizeObserver(() => this.shown && this.show(this.shown.graph, this.shown.scene)).observe(
      this.surface,
    );
  }

  show(graph: Graph, scene: Scene): void {
    const { rows, cols } = graph.puzzle;
    const geometry = new BoardGeometry(graph.puzzle);
    this.shown = { graph, geometry, scene };
    this.element.style.setProperty('--shape', `${geometry.width / geometry.height}`);
    this.zoomButtons.hidden = Math.max(rows, cols) <= SMALL_SIDE && this.zoom === 1;
    const { clientWidth, clientHeight } = this.surface;
    const scale = Math.min(
      clientWidth / (geometry.width + GUTTER),
      clientHeight / (geometry.height + GUTTER),
    );
    this.surface.innerHTML = renderScene(graph, scene, Math.min(LEAST_FONT / scale, LARGEST_FONT_ON_BOARD));
    // The title of the picture would pop up under the pointer.
    this.surface.querySelector('[role=img]')?.setAttribute('pointer-events', 'none');
    const mark = scene.marks?.at(-1);
    const newest = mark ? graph.bridge(mark.edge, 0) : scene.highlight?.bridges?.at(-1);
    const island = scene.rings?.length === 1 ? graph.puzzle.islands[scene.rings[0].island] : undefined;
    const centre = island ? geometry.center(island) : newest && geometry.markPoint(newest.from, newest.to);
    // Of several edges none is the place, and a ring around one would mislead.
    const isOnePlace = island ?? (!mark || mark.kind === 'focus');
    if (centre && isOnePlace && !this.zoomButtons.hidden) {
      const { x, y } = centre;
      this.pointOut(element('circle', { class: 'beacon', cx: x, cy: y, r: geometry.pitch }));
    }
    if (this.cursor) {
      const { x, y } = geometry.center(this.cursor);
      this.pointOut(element('rect', { class: 'cursor', x: x - 18, y: y - 18, width: 36, height: 36, rx: 6 }));
    }
  }

  announce(text: string): void {
    this.voice.textContent = text;
  }

  /** Adds a shape that leads the eye, and scrolls a zoomed board to it. */
  private pointOut(shape: string): void {
    const picture = this.surface.firstElementChild;
    picture?.insertAdjacentHTML('beforeend', shape);
    if (this.zoom > 1) picture?.lastElementChild?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** Moves the cursor by one cell, within the board. */
  moveCursor(by: Cell): void {
    const { rows = 1, cols = 1 } = this.shown?.graph.puzzle ?? {};
    const within = (value: number, size: number) => Math.max(0, Math.min(value, size - 1));
    const { row, col } = this.cursor ?? { row: -by.row, col: -by.col };
    this.cursor = { row: within(row + by.row, rows), col: within(col + by.col, cols) };
  }

  /** Where a pointer is, in rows and columns with fractions. */
  placeOf({ clientX, clientY }: MouseEvent): Cell {
    const toScreen = this.surface.querySelector('svg')?.getScreenCTM();
    if (!toScreen || !this.shown) return { row: NaN, col: NaN };
    const { geometry } = this.shown;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen.inverse());
    const origin = geometry.center({ row: 0, col: 0 });
    return { row: (y - origin.y) / geometry.pitch, col: (x - origin.x) / geometry.pitch };
  }

  /** The island under a pointer, or -1. */
  islandAt(event: MouseEvent): number {
    const { row, col } = this.placeOf(event);
    const reach = ISLAND_RADIUS / (this.shown?.geometry.pitch ?? 1);
    return (
      this.shown?.graph.puzzle.islands.findIndex(
        (island) => Math.hypot(island.row - row, island.col - col) <= reach,
      ) ?? NONE
    );
  }

  /** The nearest edge within half a cell of a pointer, or -1. */
  edgeAt(event: MouseEvent): number {
    if (!this.shown) return NONE;
    const { graph, scene } = this.shown;
    const { row, col } = this.placeOf(event);
    let [nearest, least] = [NONE, 0.5];
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const { from, to } = graph.bridge(edge, 0);
      const distance = Math.hypot(
        Math.max(from.row - row, 0, row - to.row),
        Math.max(from.col - col, 0, col - to.col),
      );
      const rank = scene.isGame && scene.lo[edge] > 0 && distance < BESIDE_A_BRIDGE ? distance - 1 : distance;
      if (rank < least) [nearest, least] = [edge, rank];
    }
    return nearest;
  }

  private zoomBy(factor: number): void {
    const zoom = Math.max(1, Math.min(this.zoom * factor, MOST_ZOOM));
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.window;
    const keepingCentre = (scroll: number, size: number) =>
      ((scroll + size / 2) * zoom) / this.zoom - size / 2;
    this.element.style.setProperty('--zoom', `${zoom}`);
    this.element.classList.toggle('zoomed', zoom > 1);
    this.window.tabIndex = zoom > 1 ? 0 : -1;
    this.window.scrollTo(keepingCentre(scrollLeft, clientWidth), keepingCentre(scrollTop, clientHeight));
    this.zoom = zoom;
  }
}
