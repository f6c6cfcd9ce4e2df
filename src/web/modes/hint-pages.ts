/** A hint as pages, one for each step of its reasoning, so that each can be shown on the board by itself. */
import type { HintResult, Step } from '../../hashi/analysis/index.js';
import { conclusionOf } from '../../hashi/analysis/steps.js';
import type { Bridge, Cell } from '../../hashi/puzzle/puzzle.js';
import { withCellNames } from '../scene/phrases.js';

export interface Page {
  sentence: string;
  islands: Cell[];
  /** The marks that the reasoning has come to so far. Those of a supposition go when it has failed. */
  bridges: Bridge[];
  /** Pairs that this step limits. */
  limits: Bridge[];
}

export function pagesOf({ steps }: HintResult): Page[] {
  const pageOf = (
    step: Pick<Step, 'message' | 'islands'> & Partial<Step>,
    earlier: readonly Partial<Step>[],
  ): Page => ({
    sentence: withCellNames(step.message),
    islands: step.islands,
    bridges: [...earlier, step].flatMap(({ bridges = [] }) => bridges),
    limits: step.limits ?? [],
  });
  return steps.flatMap((step, k) => {
    const earlier = steps.slice(0, k);
    if (!step.chain) return pageOf(step, earlier);
    const { supposition, steps: consequences, deadEnd } = step.chain;
    const trial = [supposition, ...consequences, { message: deadEnd.message, islands: deadEnd.islands }];
    const conclusion = { ...step, message: conclusionOf(step) };
    return [
      ...trial.map((link, place) => pageOf(link, [...earlier, ...trial.slice(0, place)])),
      pageOf(conclusion, earlier),
    ];
  });
}
