/** The steps that plug-ins take, and how they are put in words. */
import { one, type Literal, type Row } from '../../bnc/zero-one.js';
import { boundOf } from '../model/edge-bound.js';
import { between, boundInWords, listed, shortened } from '../puzzle/words.js';
import type { Solver } from '../solver/solver.js';

/** What a plug-in claims of every solution. */
export type Step = { plugin: string } & (
  | { kind: 'deduction'; literal: Literal; because: readonly Literal[] }
  | { kind: 'conflict'; because: readonly Literal[] }
  | { kind: 'cut'; row: Row }
);

/** Longer lists are cut short. */
const MOST_ITEMS = 12;

/** Completes the sentence "It claims that …". */
export function describeStep(step: Step, { graph, variables }: Solver): string {
  const say = (literal: Literal) => {
    const bound = boundOf(literal, variables);
    return `${boundInWords(bound)} ${between(graph.bridge(bound.edge, 0))}`;
  };
  if (step.kind === 'cut') {
    const { variables: columns, coefficients, lower = -Infinity, upper = Infinity } = step.row;
    const terms = columns.map((variable, k) => `${coefficients[k]} × [${say(one(variable))}]`);
    const sides = [lower > -Infinity && `at least ${lower}`, upper < Infinity && `at most ${upper}`];
    return `in every solution, ${shortened(terms, MOST_ITEMS).join(' + ') || '0'} is ${sides.filter(Boolean).join(' and ')}`;
  }
  const reason =
    step.because.length > 0 ? ` with ${listed(shortened(step.because.map(say), MOST_ITEMS))}` : '';
  return step.kind === 'conflict'
    ? `there is no solution${reason}`
    : `every solution${reason} has ${say(step.literal)}`;
}
