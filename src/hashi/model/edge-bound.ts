/** What a literal says, in the paper's terms. Traces and explanations need this, and the search does not. */
import { valueOf, variableOf, type Literal } from '../../bnc/zero-one.js';
import type { BridgeVariables } from './variables.js';

/** A bound on an edge's x, such as x ≥ 1. */
export interface EdgeBound {
  edge: number;
  relation: '>=' | '<=';
  bridges: number;
}

export function boundOf(literal: Literal, variables: BridgeVariables): EdgeBound {
  const edge = variables.edgeOf(variableOf(literal));
  const rank = variables.rankOf(variableOf(literal));
  return valueOf(literal) === 1
    ? { edge, relation: '>=', bridges: rank + 1 }
    : { edge, relation: '<=', bridges: rank };
}
