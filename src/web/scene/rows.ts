/** The arithmetic of rows and bounds, done afresh from the trace so that a caption can show it. */
import type { EdgeBound } from '../../hashi/model/edge-bound.js';
import type { Detailed, TraceRow } from '../../hashi/trace/details.js';
import type { CutTerm, EventOf, ProofRow } from '../../hashi/trace/events.js';
import type { Variable } from '../../hashi/trace/notation.js';

export const TOLERANCE = 1e-6;

/** The fewest and the most bridges that each edge can still have. */
export interface Domain {
  readonly lo: Uint8Array;
  readonly hi: Uint8Array;
}

/** Gives each variable's value. */
export type Point = (variable: Variable) => number;

export function holds({ edge, relation, bridges }: EdgeBound, { lo, hi }: Domain): boolean {
  return relation === '>=' ? lo[edge] >= bridges : hi[edge] <= bridges;
}

/** Leaves out each bound that another of the list implies. */
export function strongest(bounds: readonly EdgeBound[]): EdgeBound[] {
  const kept = new Map<string, EdgeBound>();
  for (const bound of bounds) {
    const key = bound.relation + bound.edge;
    const gain = (bound.bridges - (kept.get(key)?.bridges ?? NaN)) * (bound.relation === '>=' ? 1 : -1);
    if (!(gain <= 0)) kept.set(key, bound);
  }
  return [...kept.values()];
}

/** The point of a cut if it has one, or else the LP's, or else the bridges that are certain. */
export function pointOf({
  event,
  point,
  lo,
}: { event: object; point: Detailed<'lp'> | undefined } & Domain): Point {
  const values = (event as { values?: number[] }).values ?? point?.values;
  if (values) return ({ edge, atLeast }) => values[(edge * values.length) / lo.length + atLeast - 1];
  if (point) return ({ edge, atLeast }) => (atLeast === 1 ? point.y[edge] : point.x[edge] - point.y[edge]);
  return ({ edge, atLeast }) => Number(lo[edge] >= atLeast);
}

export function activity(terms: readonly CutTerm[], point: Point): number {
  return terms.reduce((sum, term) => sum + term.coefficient * point(term), 0);
}

/** How far a point is inside a row: 0 if the row is tight, and negative if it is violated. */
export function slack({ terms, lower, upper }: TraceRow, point: Point): number {
  const value = activity(terms, point);
  return Math.min(value - (lower ?? -Infinity), (upper ?? Infinity) - value);
}

/** The bounds that each add to the left side of a row `terms ≤ upper`. */
export function choicesOf({ terms }: TraceRow): EdgeBound[] {
  return terms.map(({ edge, atLeast, coefficient }) =>
    coefficient > 0
      ? { edge, relation: '>=', bridges: atLeast }
      : { edge, relation: '<=', bridges: atLeast - 1 },
  );
}

/** The most that a sum can be within the bounds. */
export function mostOf(terms: readonly CutTerm[], { lo, hi }: Domain): number {
  return terms.reduce(
    (sum, { edge, atLeast, coefficient }) =>
      sum + coefficient * Number((coefficient > 0 ? hi : lo)[edge] >= atLeast),
    0,
  );
}

export function scaled(terms: readonly CutTerm[], factor: number): CutTerm[] {
  return terms.map((term) => ({ ...term, coefficient: factor * term.coefficient }));
}

/** The left side of a sum of rows, without the terms that cancel. */
export function addUp(rows: readonly ProofRow[]): CutTerm[] {
  const sum = new Map<string, CutTerm>();
  for (const { edge, atLeast, coefficient } of rows.flatMap((row) => scaled(row.terms, row.multiplier))) {
    const key = `${edge} ${atLeast}`;
    sum.set(key, { edge, atLeast, coefficient: coefficient + (sum.get(key)?.coefficient ?? 0) });
  }
  return [...sum.values()]
    .filter(({ coefficient }) => Math.abs(coefficient) > 1e-9)
    .sort((a, b) => a.edge - b.edge || a.atLeast - b.atLeast);
}

/** The rows of a proof add up to `terms ≥ side`, though within the bounds the terms come to at most `most`. */
export interface Refutation {
  rows: ProofRow[];
  terms: CutTerm[];
  side: number;
  most: number;
  /** Where the first row says that the length must beat the incumbent: how long the other rows make it. */
  leastLength: number | undefined;
}

export function refutationOf({ rule, proof = [] }: EventOf<'conflict'>, domain: Domain): Refutation {
  const byBound = rule === 'bound';
  const used = proof.filter(({ multiplier }) => Math.abs(multiplier) > 1e-9);
  // A Farkas ray has no scale of its own, and whole multipliers are the easiest to check.
  const unit = byBound ? 1 : used.reduce((least, row) => Math.min(least, Math.abs(row.multiplier)), Infinity);
  const rows = used.map((row) => ({ ...row, multiplier: row.multiplier / unit }));
  const terms = addUp(rows);
  const side = rows.reduce(
    (sum, row) => sum + row.multiplier * ((row.multiplier > 0 ? row.lower : row.upper) ?? 0),
    0,
  );
  const most = mostOf(terms, domain);
  return { rows, terms, side, most, leastLength: byBound ? (rows[0].upper ?? 0) + side - most : undefined };
}
