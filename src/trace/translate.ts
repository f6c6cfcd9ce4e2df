/** Turns the stream into its stored form, in which no event has a literal or the number of a 0-1 variable. */
import type { Literal, Row } from '../bnc/zero-one.js';
import { describeBoard } from '../hashi/model/board.js';
import { boundOf } from '../hashi/model/edge-bound.js';
import { BridgeVariables } from '../hashi/model/variables.js';
import { Graph } from '../hashi/puzzle/graph.js';
import type { Puzzle } from '../hashi/puzzle/puzzle.js';
import { TRACE_VERSION } from './format.js';
import type { StreamEvent } from './stream.js';

/** The parts of the stored form that differ between a board and a program. */
export interface Vocabulary {
  problem: object;
  hasObjective: boolean;
  bound: (literal: Literal) => object;
  /** The fields that name the variable of a row's term. */
  term: (variable: number) => object;
  point: (values: readonly number[]) => object;
  solution: (values: readonly number[]) => object;
}

/** Undefined for an event that is only the working behind a step. */
export function translate(event: StreamEvent, vocabulary: Vocabulary): object | undefined {
  const { bound } = vocabulary;
  const { type } = event;
  const cost = (objective: number) => vocabulary.hasObjective && { objective: rounded(objective) };
  switch (type) {
    case 'start':
      return {
        type,
        version: TRACE_VERSION,
        ...vocabulary.problem,
        settings: event.settings,
        seed: event.seed,
      };
    case 'decision':
      return {
        type: 'branch',
        node: event.node,
        parent: event.parent,
        level: event.level,
        bound: bound(event.literal),
      };
    case 'deduction':
      return { type, rule: event.source, bound: bound(event.literal), because: event.because.map(bound) };
    case 'lp':
      return { type, ...vocabulary.point(event.point), ...cost(event.objective) };
    case 'cut':
      return { type, rule: event.source, ...translateRow(event.row, vocabulary.term) };
    case 'conflict': {
      const proof = event.proof?.map(({ row, multiplier }) => ({
        multiplier,
        ...translateRow(row, vocabulary.term),
      }));
      return { type, rule: event.source, because: event.because.map(bound), ...(proof && { proof }) };
    }
    case 'prune':
      return { type, because: event.decisions.map(bound), bound: event.bound };
    case 'learned':
      return { type, anyOf: event.clause.map(bound), level: event.level };
    case 'solution':
      return { type, ...vocabulary.solution(event.values), ...cost(event.objective) };
    default:
      return isStored(event) ? event : undefined;
  }
}

export function isStored({ type }: StreamEvent): boolean {
  return !['literal', 'trial', 'candidate', 'split', 'skip', 'tightened'].includes(type);
}

export function translateRow({ variables, coefficients, lower, upper }: Row, term: Vocabulary['term']) {
  const side = (value = Infinity) => (Number.isFinite(value) ? value : null);
  const terms = variables.map((variable, k) => ({ ...term(variable), coefficient: coefficients[k] }));
  return { terms, lower: side(lower), upper: side(upper) };
}

/** Six decimals hide the simplex's rounding errors. */
export function rounded(value: number): number {
  return Math.round(1e6 * value) / 1e6;
}

export function boardVocabulary(puzzle: Puzzle, hasObjective: boolean): Vocabulary {
  const graph = new Graph(puzzle);
  const variables = new BridgeVariables(graph);
  const { edges } = describeBoard(graph, variables);
  const x = (values: readonly number[]) => edges.map((_, edge) => rounded(variables.x(edge, values)));
  return {
    problem: { puzzle, edges },
    hasObjective,
    bound: (literal) => boundOf(literal, variables),
    term: (variable) => ({ edge: variables.edgeOf(variable), atLeast: variables.rankOf(variable) + 1 }),
    point: (values) => ({ x: x(values), y: edges.map((_, edge) => rounded(values[variables.y(edge)])) }),
    solution: (values) => ({ x: x(values) }),
  };
}
