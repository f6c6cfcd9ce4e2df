/** A program of two variables in the plane: the polygon of a step's LP, and the piece that the step takes off it. */
import { not, type Literal, type Row } from '../../bnc/zero-one.js';
import type { Domain } from '../../trace/notation.js';
import type { ProgramNotation } from '../../trace/program-notation.js';
import { valuesAt, type Replay, type SearchState } from './replay.js';

export type Corner = readonly number[];
export type Polygon = readonly Corner[];

/** The points with a·x + b·y ≤ c. */
export type HalfPlane = readonly [a: number, b: number, c: number];

export interface Plane {
  /** What the picture covers. */
  frame: { lo: number[]; hi: number[] };
  /** The first LP's polygon, and this step's. Both end at the frame. */
  root: Polygon;
  region: Polygon;
  lost: Polygon;
  /** The borders of the cuts so far, and of what this step adds. */
  cuts: HalfPlane[];
  fresh: HalfPlane[];
  point: Corner | undefined;
}

/** Stands in for a missing bound while the corners of a polygon are looked for. */
const FAR = 1e9;

export function halfPlanesOf({
  variables,
  coefficients,
  lower = -Infinity,
  upper = Infinity,
}: Row): HalfPlane[] {
  const [a, b] = [0, 1].map((variable) => coefficients[variables.indexOf(variable)] ?? 0);
  const sides: HalfPlane[] = [
    [a, b, upper],
    [-a, -b, -lower],
  ];
  return sides.filter(([, , side]) => side < Infinity);
}

function halfPlanesOfBounds({ lo, hi }: Domain): HalfPlane[] {
  return [0, 1].flatMap((k) =>
    halfPlanesOf({ variables: [k], coefficients: [1], lower: lo[k], upper: hi[k] }),
  );
}

/** Sutherland and Hodgman's clipping, by one half-plane after another. */
export function clip(polygon: Polygon, halfPlanes: readonly HalfPlane[]): Polygon {
  return halfPlanes.reduce((corners, [a, b, c]) => {
    const excess = ([x, y]: Corner) => a * x + b * y - c;
    const noise = 1e-9 * (Math.abs(a) + Math.abs(b) + Math.abs(c));
    return corners.flatMap((from, k) => {
      const to = corners[(k + 1) % corners.length];
      const [isFromIn, isToIn] = [from, to].map((corner) => excess(corner) <= noise);
      const share = excess(from) / (excess(from) - excess(to));
      const crossing = [0, 1].map((axis) => from[axis] + share * (to[axis] - from[axis]));
      return [...(isFromIn ? [from] : []), ...(isFromIn === isToIn ? [] : [crossing])];
    });
  }, polygon);
}

export function boxOf({ lo, hi }: Plane['frame']): Polygon {
  return [
    [lo[0], lo[1]],
    [hi[0], lo[1]],
    [hi[0], hi[1]],
    [lo[0], hi[1]],
  ];
}

export function planeOf(replay: Replay, notation: ProgramNotation, state: SearchState): Plane {
  const { event, step } = state;
  const model = [
    ...(notation.program.rows ?? []).flatMap(halfPlanesOf),
    ...halfPlanesOfBounds(notation.domain()),
  ];
  const frame = frameAround(replay, model);
  const root = clip(boxOf(frame), model);
  const cutsBy = (at: number) => replay.eventsOf('cut', at).flatMap(({ row }) => halfPlanesOf(row));
  const regionAt = (at: number) => clip(root, [...cutsBy(at), ...halfPlanesOfBounds(replay.stateAt(at))]);
  const sideOf = (literal: Literal): HalfPlane => {
    const { index, relation, value } = notation.boundOf(literal);
    const sign = relation === '<=' ? 1 : -1;
    return [index === 0 ? sign : 0, index === 1 ? sign : 0, sign * value];
  };
  // A split keeps both sides and loses the strip between them. Any other step loses what lies beyond its one border.
  let fresh: HalfPlane[] = [];
  if (event.type === 'cut')
    fresh = halfPlanesOf(event.row).filter(([a, b, c]) => a * event.point[0] + b * event.point[1] > c);
  else if (event.type === 'split') fresh = [event.literal, not(event.literal)].map(sideOf);
  else if (event.type === 'decision' || event.type === 'deduction') fresh = [sideOf(event.literal)];
  const beyond = fresh.map(([a, b, c]): HalfPlane => [-a, -b, -c]);
  const lost = fresh.length > 0 ? clip(regionAt(step - 1), beyond) : [];
  const region = event.type === 'end' ? root : regionAt(step);
  return { frame, root, region, lost, cuts: cutsBy(step), fresh, point: valuesAt(replay, state) };
}

/** Around the polygon's corners and the points of the search, with more room where the polygon goes on for ever. */
function frameAround(replay: Replay, model: readonly HalfPlane[]): Plane['frame'] {
  const everywhere = boxOf({ lo: [-FAR, -FAR], hi: [FAR, FAR] });
  const polygon = clip(everywhere, model);
  // With no polygon, the picture shows where the rows meet, and so why they leave nothing.
  const corners =
    polygon.length > 0 ? polygon : model.flatMap((_, k) => clip(everywhere, model.toSpliced(k, 1)));
  const isNear = (corner: Corner) => corner.every((value) => Math.abs(value) < FAR / 10);
  const solutions = replay.eventsOf('solution', Infinity).map(({ values }) => values);
  const points = [...corners.filter(isNear), ...solutions];
  const ranges = [0, 1].map((axis) => {
    const values = points.length > 0 ? points.map((point) => point[axis]) : [0];
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const margin = (way: number) =>
      corners.some((corner) => way * corner[axis] >= FAR / 10)
        ? Math.max(3, (most - least) / 2)
        : (most - least || 10) / 12;
    return [least - margin(-1), most + margin(1)];
  });
  return { lo: ranges.map(([least]) => least), hi: ranges.map(([, most]) => most) };
}
