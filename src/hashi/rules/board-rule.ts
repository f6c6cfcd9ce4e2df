/** What each rule beyond counting works with. It runs only when counting is silent, so the tally is up to date. */
import type { Rule, TrailView } from '../../bnc/zero-one.js';
import type { BridgeVariables } from '../model/variables.js';
import type { Graph } from '../puzzle/graph.js';
import type { Tally } from './tally.js';

export abstract class BoardRule {
  constructor(
    protected readonly trail: TrailView,
    protected readonly rule: Rule,
    protected readonly graph: Graph,
    protected readonly variables: BridgeVariables,
    protected readonly tally: Tally,
  ) {}

  abstract propagate(from: number, to: number): void;
}
