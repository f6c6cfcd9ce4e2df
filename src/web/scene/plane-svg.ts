/** Draws a program of two variables, at the size that it has on the screen. The page's CSS colours it by class. */
import type { Row } from '../../bnc/zero-one.js';
import { container, element, escapeMarkup } from '../../hashi/render/markup.js';
import type { ProgramNotation } from '../../trace/program-notation.js';
import { boxOf, clip, halfPlanesOf, type Corner, type HalfPlane, type Plane, type Polygon } from './plane.js';
import { slack, TOLERANCE } from './rows.js';

const [LEFT, RIGHT, TOP, BOTTOM] = [44, 10, 22, 36];
/** In pixels. Whole points that would stand closer are not drawn. */
const LEAST_SPACING = 7;
const TICK_SPACING = 42;

export interface PlaneExtras {
  /** The best solution so far. */
  incumbent: Corner | undefined;
  pointed: Row | undefined;
}

export function renderPlane(
  notation: ProgramNotation,
  { frame, root, region, lost, cuts, fresh, point }: Plane,
  { incumbent, pointed }: PlaneExtras,
  [width, height]: readonly number[],
): string {
  const { lo, hi } = frame;
  const scales = [(width - LEFT - RIGHT) / (hi[0] - lo[0]), (height - TOP - BOTTOM) / (hi[1] - lo[1])];
  const place = ([x, y]: Corner) => ({ x: LEFT + (x - lo[0]) * scales[0], y: TOP + (hi[1] - y) * scales[1] });
  const path = (kind: string, corners: Polygon) => {
    const steps = corners.map(place).map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`);
    return steps.length > 0 ? element('path', { class: kind, d: `M${steps.join('L')}Z` }) : '';
  };
  const onBorder = (within: Polygon, [a, b, c]: HalfPlane) =>
    clip(within, [
      [a, b, c],
      [-a, -b, -c],
    ]);
  const border = (kind: string, side: HalfPlane) => path(kind, onBorder(boxOf(frame), side));
  const dot = (kind: string, corner: Corner, r: number) =>
    element('circle', { class: kind, cx: place(corner).x, cy: place(corner).y, r });
  const text = (x: number, y: number, words: string, anchor = 'middle') =>
    element('text', { x, y, 'text-anchor': anchor }, escapeMarkup(words));
  const [a = 0, b = 0] = notation.objective?.coefficients ?? [];
  const level = (kind: string, through: Corner | undefined) =>
    through && notation.objective ? border(kind, [a, b, a * through[0] + b * through[1]]) : '';

  const multiples = (axis: number, step: number) => {
    const first = Math.ceil(lo[axis] / step);
    return Array.from({ length: Math.floor(hi[axis] / step) - first + 1 }, (_, k) => (first + k) * step);
  };
  const [xs, ys] = [0, 1].map((axis) =>
    notation.isInteger(axis) && scales[axis] >= LEAST_SPACING ? multiples(axis, 1) : [],
  );
  const { rows = [] } = notation.program;
  const domain = notation.domain();
  const isSolution = (corner: Corner) =>
    corner.every((value, k) => value >= domain.lo[k] && value <= domain.hi[k]) &&
    rows.every((row) => slack(row, corner) > -TOLERANCE);
  // With one integer, the solutions lie on lines.
  const wholePoints =
    notation.isInteger(0) && notation.isInteger(1)
      ? xs.flatMap((x) =>
          ys.map((y) => (isSolution([x, y]) ? dot('whole-point', [x, y], 3) : dot('lattice', [x, y], 1.25))),
        )
      : [xs, ys].flatMap((values, axis) =>
          values.map((value) => path('whole-line', onBorder(root, [1 - axis, axis, value]))),
        );
  const ticks = (axis: number) =>
    multiples(axis, roundStep(TICK_SPACING / scales[axis], notation.isInteger(axis)));

  return container('svg', { width, height, role: 'img', 'aria-label': "The LP's polygon" }, [
    path('frame', boxOf(frame)),
    ...ticks(0).map((x) => text(place([x, 0]).x, height - BOTTOM + 15, notation.value(x))),
    ...ticks(1).map((y) => text(LEFT - 5, place([0, y]).y + 4, notation.value(y), 'end')),
    text(width - RIGHT, height - 4, notation.variable(0), 'end'),
    text(2, TOP - 9, notation.variable(1), 'start'),
    path('root', root),
    path('region', region),
    path('lost', lost),
    ...rows.flatMap(halfPlanesOf).map((side) => border('border', side)),
    ...cuts.map((side) => border('border cut', side)),
    ...fresh.map((side) => border('border fresh', side)),
    ...(pointed ? halfPlanesOf(pointed) : []).map((side) => border('border pointed', side)),
    ...wholePoints,
    level('level best', incumbent),
    level('level fraction', point === incumbent ? undefined : point),
    incumbent ? dot('spot best', incumbent, 6) : '',
    point && point !== incumbent ? dot('spot fraction', point, 5) : '',
  ]);
}

/** The least of 1, 2, 5, 10 and so on, or of their tenths, that is this large. */
function roundStep(least: number, isWhole: boolean): number {
  const power = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5, 10].map((digit) => digit * power).find((size) => size >= least) ?? least;
  return isWhole ? Math.max(step, 1) : step;
}
