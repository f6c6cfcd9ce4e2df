/** The deduction rules as plug-ins of the engine. Where a rule names the subject of a step, that is an island. */
import type { IncrementalPropagator, Rule, TrailView } from '../../bnc/zero-one.js';
import type { BridgeVariables } from '../model/variables.js';
import type { Graph } from '../puzzle/graph.js';
import { surplusOf } from '../puzzle/puzzle.js';
import type { BoardRule } from './board-rule.js';
import { Connectivity } from './connectivity.js';
import { Counting } from './counting.js';
import { Isolation } from './isolation.js';
import type { RuleName } from './names.js';
import { NoLoops } from './no-loops.js';
import { OnlyExit } from './only-exit.js';
import { Parity } from './parity.js';
import { Pockets } from './pockets.js';
import { Surplus } from './surplus.js';
import type { Tally } from './tally.js';

type RuleClass = new (...parts: ConstructorParameters<typeof BoardRule>) => BoardRule;

/** Each bridge has two ends, so the clues add up to an even number. Neither the LP nor learning would see that soon. */
const ODD_CLUE_SUM: IncrementalPropagator = {
  name: 'clue-sum',
  early: true,
  start(_trail, rule) {
    rule.fail([]);
    return { propagate() {} };
  },
};

/** Cheapest first. Counting starts first, and the others read its tally. */
export function deductionRules(
  graph: Graph,
  variables: BridgeVariables,
  rules: readonly RuleName[],
): { propagators: IncrementalPropagator[]; tally: () => Tally; areAllJoined: () => boolean } {
  const { connected, loops } = graph.puzzle.rules;
  let counting: Counting;
  const start = (trail: TrailView, rule: Rule) =>
    (counting = new Counting(trail, rule, graph, variables, rules));
  const propagators: IncrementalPropagator[] = [{ name: 'degree-row', early: true, start }];
  const add = (name: string, Class: RuleClass) =>
    propagators.push({
      name,
      start: (trail, rule) => new Class(trail, rule, graph, variables, counting.tally),
    });
  const addIfOn = (name: RuleName, Class: RuleClass) => rules.includes(name) && add(name, Class);

  if (Math.abs(surplusOf(graph.puzzle) % 1) === 0.5) propagators.unshift(ODD_CLUE_SUM);
  if (!loops) add('no-loops', NoLoops);
  if (connected) addIfOn('isolation', Isolation);
  if (connected) addIfOn('surplus', Surplus);
  addIfOn('pockets', Pockets);
  if (connected) addIfOn('connectivity', Connectivity);
  if (connected) addIfOn('only-exit', OnlyExit);
  addIfOn('parity', Parity);
  return { propagators, tally: () => counting.tally, areAllJoined: () => counting.tally.groups.count === 1 };
}
