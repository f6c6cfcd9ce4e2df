/** Lays a directed graph out from the top down with dagre, whose own types can't be resolved as those of an ES module. */
import * as dagre from '@dagrejs/dagre';
import type { Point } from '../../hashi/render/geometry.js';

interface Size {
  width: number;
  height: number;
}

interface DagreGraph {
  setGraph(options: object): void;
  setNode(name: string, label: object): void;
  setEdge(from: string, to: string, label: object): void;
}

const { Graph, layout } = dagre as { Graph: new () => DagreGraph; layout: (graph: DagreGraph) => void };

export interface Layout extends Size {
  /** Each box with its centre. */
  boxes: (Size & Point)[];
  /** The corners of each arrow, which passes behind no box. */
  arrows: Point[][];
}

/** An arrow joins two places in `sizes`. */
export function layOut(sizes: readonly Size[], arrows: readonly (readonly [number, number])[]): Layout {
  // dagre writes its results into these.
  const whole = { nodesep: 8, edgesep: 6, ranksep: 16, marginx: 3, marginy: 3, width: 0, height: 0 };
  const boxes = sizes.map((size) => ({ ...size, x: 0, y: 0 }));
  const routes = arrows.map(() => ({ points: [] as Point[] }));
  const graph = new Graph();
  graph.setGraph(whole);
  boxes.forEach((box, k) => graph.setNode(`${k}`, box));
  arrows.forEach(([from, to], k) => graph.setEdge(`${from}`, `${to}`, routes[k]));
  layout(graph);
  return { width: whole.width, height: whole.height, boxes, arrows: routes.map(({ points }) => points) };
}
