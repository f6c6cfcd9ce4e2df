/** Turns the engine's events, which speak of 0-1 variables, into trace events, which speak of edges. */
import type { Literal, Row, SearchEvent } from '../../bnc/zero-one.js';
import { boundOf } from '../model/edge-bound.js';
import type { BridgeVariables } from '../model/variables.js';
import type { Solver } from '../solver/solver.js';
import type { ProofRow, TraceEvent } from './events.js';

/** Undefined for an event that is no step of the search itself. */
export function translate(
  event: SearchEvent,
  { graph, variables, minimizes }: Solver,
): TraceEvent | undefined {
  const bound = (literal: Literal) => boundOf(literal, variables);
  // Six decimals hide the simplex's rounding errors.
  const byEdge = (valueAt: (edge: number) => number) =>
    Array.from({ length: graph.edgeCount }, (_, edge) => Math.round(1e6 * valueAt(edge)) / 1e6);
  const cost = (objective: number) => minimizes && { objective: Math.round(1e6 * objective) / 1e6 };
  const sidesAndTerms = (row: Row) => translateRow(row, variables);

  switch (event.type) {
    case 'decision': {
      const { node, parent, level } = event;
      return { type: 'branch', node, parent, level, bound: bound(event.literal) };
    }
    case 'deduction':
      return {
        type: 'deduction',
        rule: event.source,
        bound: bound(event.literal),
        because: event.because.map(bound),
      };
    case 'lp':
      return {
        type: 'lp',
        x: byEdge((edge) => variables.x(edge, event.point)),
        y: byEdge((edge) => event.point[variables.y(edge)]),
        ...cost(event.objective),
      };
    case 'cut':
      return { type: 'cut', rule: event.source, ...sidesAndTerms(event.row) };
    case 'conflict': {
      const proof = event.proof?.map(({ row, multiplier }) => ({ multiplier, ...sidesAndTerms(row) }));
      return {
        type: 'conflict',
        rule: event.source,
        because: event.because.map(bound),
        ...(proof && { proof }),
      };
    }
    case 'prune':
      return { type: 'prune', because: event.decisions.map(bound), bound: event.bound };
    case 'learned':
      return { type: 'learned', anyOf: event.clause.map(bound), level: event.level };
    case 'restart':
      return { type: 'restart' };
    case 'backtrack':
      return { type: 'backtrack', level: event.level };
    case 'solution':
      return {
        type: 'solution',
        x: byEdge((edge) => variables.x(edge, event.values)),
        ...cost(event.objective),
      };
    case 'trial':
    case 'tightened':
      return undefined;
  }
}

export function translateRow(row: Row, variables: BridgeVariables): Omit<ProofRow, 'multiplier'> {
  const side = (value = Infinity) => (Number.isFinite(value) ? value : null);
  const terms = row.variables.map((variable, k) => ({
    edge: variables.edgeOf(variable),
    atLeast: variables.rankOf(variable) + 1,
    coefficient: row.coefficients[k],
  }));
  return { terms, lower: side(row.lower), upper: side(row.upper) };
}
