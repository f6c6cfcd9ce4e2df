/** Decides what the picture of a step shows. scene-svg.ts draws it. */
import type { EdgeBound } from '../../hashi/model/edge-bound.js';
import type { TraceRow } from '../../hashi/trace/details.js';
import type { ProofRow } from '../../hashi/trace/events.js';
import {
  formatRelation,
  formatValue,
  isWholeEdge,
  letterOf,
  variableOfBound,
} from '../../hashi/trace/notation.js';
import { causeOf, groupsAtCut } from './causes.js';
import type { Replay, SearchState } from './replay.js';
import { nameRows, type RowName } from './row-names.js';
import { pointOf, refutationOf, strongest } from './rows.js';
import type { Mark, Ring, Scene } from './scene-svg.js';

export function sceneOf(replay: Replay, state: SearchState): Scene {
  const { lo, hi } = state;
  const solution = solutionShown(replay, state);
  if (solution) return { lo: solution };
  const groupOf = groupsAtCut(replay.graph, state)?.componentOf;
  return {
    lo,
    hi,
    point: pointShown(replay, state),
    groupOf,
    marks: marksOf(replay, state),
    rings: ringsOf(replay, state),
  };
}

/** At a solution its bridges, and at the end those of the last one. */
export function solutionShown(replay: Replay, { event, step }: SearchState): number[] | undefined {
  return event.type === 'solution' || event.type === 'end'
    ? replay.eventsOf('solution', step).at(-1)?.x
    : undefined;
}

/** The scene with one row marked in place of the step's own marks. */
export function sceneWithRow(scene: Scene, { terms }: TraceRow, { island }: RowName): Scene {
  const marks = [...new Set(terms.map(({ edge }) => edge))].map((edge): Mark => ({ kind: 'focus', edge }));
  return {
    ...scene,
    marks,
    groupOf: undefined,
    rings: island === undefined ? [] : [{ kind: 'focus', island }],
  };
}

export function formatMultiplier(multiplier: number): string {
  return `${multiplier > 0 ? '+' : ''}${formatValue(multiplier)}`;
}

/** A cut may be made against a heuristic's proposal rather than the LP's point. */
function pointShown({ graph }: Replay, state: SearchState): Scene['point'] {
  if (state.event.type !== 'cut') return state.point;
  const point = pointOf(state);
  const ranks = Array.from({ length: graph.puzzle.rules.maxBridges }, (_, k) => k + 1);
  const byEdge = (ranks: number[]) =>
    Array.from(state.lo, (_, edge) =>
      Number(ranks.reduce((sum, atLeast) => sum + point({ edge, atLeast }), 0).toFixed(6)),
    );
  return { x: byEdge(ranks), y: byEdge([1]) };
}

function marksOf(replay: Replay, state: SearchState): Mark[] {
  const { event } = state;
  const point = pointOf(state);
  const marks = (kind: Mark['kind'], bounds: EdgeBound[]) =>
    strongest(bounds).map((bound) => ({ kind, edge: bound.edge, label: formatRelation(bound) }));
  const decision = (bound: EdgeBound, value = Number(bound.relation === '>=')): Mark => ({
    kind: 'focus',
    edge: bound.edge,
    label: `${letterOf(variableOfBound(bound))} = ${formatValue(value)}`,
  });
  switch (event.type) {
    case 'split':
      return [
        event.value !== undefined
          ? decision(event.bound, event.value)
          : { kind: 'focus', edge: event.bound.edge, label: '?' },
      ];
    case 'branch':
      return [decision(event.bound)];
    case 'dive':
      return event.trials[event.trials.length - 1].supposed.map((bound) => decision(bound));
    case 'deduction':
      return [...marks('reason', event.because), ...marks('focus', [event.bound])];
    case 'cut':
      return [...new Set(event.terms.map(({ edge }) => edge))].map((edge) => {
        const own = event.terms.filter((term) => term.edge === edge);
        const { maxBridges } = replay.graph.puzzle.rules;
        const label = isWholeEdge(own, maxBridges)
          ? `x ${formatValue(own.reduce((sum, term) => sum + point(term), 0))}`
          : own.map((term) => `${letterOf(term)} ${formatValue(point(term))}`).join(' ');
        return { kind: 'cut', edge, label };
      });
    case 'conflict': {
      const { rows } = event.rule === 'lp' ? refutationOf(event, state) : { rows: [] };
      const cuts = nameRows(replay, state, rows).flatMap(({ kind }, k) =>
        kind === 'cut'
          ? rows[k].terms.map(({ edge }): Mark => ({
              kind,
              edge,
              label: formatMultiplier(rows[k].multiplier),
            }))
          : [],
      );
      return [...cuts, ...marks('conflict', event.because)];
    }
    case 'learned':
      return [...marks('reason', event.anyOf.slice(1)), ...marks('focus', event.anyOf.slice(0, 1))];
    default:
      return [];
  }
}

function ringsOf(replay: Replay, state: SearchState): Ring[] {
  const { event } = state;
  const multipliers = (kind: Ring['kind'], rows: ProofRow[], format: (multiplier: number) => string) =>
    nameRows(replay, state, rows).flatMap(({ island }, k) =>
      island === undefined ? [] : { kind, island, label: format(rows[k].multiplier) },
    );
  if (event.type === 'cut' && event.overfilled)
    return nameRows(replay, state, event.overfilled).flatMap(({ island }) =>
      island === undefined ? [] : { kind: 'cut', island },
    );
  if (event.type === 'cut') return multipliers('cut', event.roundedFrom ?? [], formatValue);
  if (event.type === 'conflict' && event.rule === 'lp')
    return multipliers('conflict', refutationOf(event, state).rows, formatMultiplier);
  const cause = causeOf(replay, state);
  const islands = cause?.kind === 'island' ? [cause.island] : cause?.kind === 'group' ? cause.islands : [];
  return islands.map((island) => ({ kind: event.type === 'conflict' ? 'conflict' : 'focus', island }));
}
