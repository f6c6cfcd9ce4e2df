/** Decides what the picture of a board's step shows. scene-svg.ts draws it. */
import { valueOf, variableOf, type Literal, type Row, type WeightedRow } from '../../bnc/zero-one.js';
import { formatValue, type BoardNotation } from '../../trace/board-notation.js';
import { rounded } from '../../trace/translate.js';
import { causeOf, groupsAtCut } from './causes.js';
import { roundedRows } from './cut-captions.js';
import { formatMultiplier } from './phrases.js';
import { valuesAt, type Replay, type SearchState } from './replay.js';
import { refutationOf, strongest } from './rows.js';
import type { Mark, Ring, Scene } from './scene-svg.js';

/** A row that is pointed at is marked in place of the step's own marks. */
export function sceneOf(replay: Replay, state: SearchState, pointed?: Row): Scene {
  const board = replay.board as BoardNotation;
  const { event, lo, hi } = state;
  const values = valuesAt(replay, state);
  const point = values && pointByEdge(board, values);
  if (point && (event.type === 'solution' || event.type === 'end') && !pointed) return { lo: point.x };
  if (!pointed) {
    const groupOf = groupsAtCut(board, state)?.componentOf;
    return { lo, hi, point, groupOf, marks: marksOf(board, state), rings: ringsOf(replay, board, state) };
  }
  const island = board.islandOf(pointed);
  const marks = board.byEdge(pointed).map(({ edge }): Mark => ({ kind: 'focus', edge }));
  return { lo, hi, point, marks, rings: island === undefined ? [] : [{ kind: 'focus', island }] };
}

export function pointByEdge(
  { graph, variables }: BoardNotation,
  values: readonly number[],
): { x: number[]; y: number[] } {
  const edges = Array.from({ length: graph.edgeCount }, (_, edge) => edge);
  return {
    x: edges.map((edge) => rounded(variables.x(edge, values))),
    y: edges.map((edge) => rounded(values[variables.y(edge)])),
  };
}

function marksOf(board: BoardNotation, state: SearchState): Mark[] {
  const { event } = state;
  const edgeOf = (literal: Literal) => board.boundOf(literal).index;
  const marks = (kind: Mark['kind'], literals: Literal[]) =>
    strongest(board, literals).map((literal) => ({
      kind,
      edge: edgeOf(literal),
      label: board.relation(literal),
    }));
  const decision = (literal: Literal, value = valueOf(literal)): Mark => ({
    kind: 'focus',
    edge: edgeOf(literal),
    label: `${board.letter(variableOf(literal))} = ${formatValue(value)}`,
  });
  switch (event.type) {
    case 'split':
      return [
        event.value === undefined
          ? { ...decision(event.literal), label: '?' }
          : decision(event.literal, event.value),
      ];
    case 'decision':
      return [decision(event.literal)];
    case 'prune':
      return event.decisions.map((literal) => decision(literal));
    case 'trial':
      return event.supposed.map((literal) => decision(literal));
    case 'deduction':
      return [...marks('reason', event.because), ...marks('focus', [event.literal])];
    case 'cut':
      return board.byEdge(event.row).map(({ edge, terms, isWhole }) => {
        const label = isWhole
          ? `x ${formatValue(board.variables.x(edge, event.point))}`
          : terms
              .map(([variable]) => `${board.letter(variable)} ${formatValue(event.point[variable])}`)
              .join('\n');
        return { kind: 'cut', edge, label };
      });
    case 'conflict': {
      const { rows } = event.source === 'lp' ? refutationOf(board, event, state) : { rows: [] };
      const cuts = rows
        .filter(({ row }) => row.name?.startsWith('cut '))
        .flatMap(({ row, multiplier }) =>
          board
            .byEdge(row)
            .map(({ edge }): Mark => ({ kind: 'cut', edge, label: formatMultiplier(board, multiplier) })),
        );
      return [...cuts, ...marks('conflict', event.because)];
    }
    case 'learned':
      return [...marks('reason', event.clause.slice(1)), ...marks('focus', event.clause.slice(0, 1))];
    default:
      return [];
  }
}

function ringsOf(replay: Replay, board: BoardNotation, state: SearchState): Ring[] {
  const { event } = state;
  const clues = (kind: Ring['kind'], rows: WeightedRow[], format?: (multiplier: number) => string) =>
    rows.flatMap(({ row, multiplier }) => {
      const island = board.islandOf(row);
      return island === undefined ? [] : { kind, island, label: format?.(multiplier) };
    });
  if (event.type === 'cut' && event.origin?.type === 'overfilled')
    return clues(
      'cut',
      event.origin.rows.map((row) => ({ row, multiplier: 1 })),
    );
  if (event.type === 'cut') return clues('cut', roundedRows(replay, event), formatValue);
  if (event.type === 'conflict' && event.source === 'lp')
    return clues('conflict', refutationOf(board, event, state).rows, (times) =>
      formatMultiplier(board, times),
    );
  const cause = causeOf(replay, state);
  const islands = cause?.kind === 'island' ? [cause.island] : cause?.kind === 'group' ? cause.islands : [];
  return islands.map((island) => ({ kind: event.type === 'conflict' ? 'conflict' : 'focus', island }));
}
