/** The parts of a search that depend on the kinds of its variables. A bundle that needs only these leaves out mixed/. */
import type { LpBackend } from '../lp/index.js';
import { boxedSimplex } from '../lp/simplex/dual-simplex.js';
import { cliqueCuts } from './cuts/clique.js';
import { coverCuts } from './cuts/cover.js';
import type { Families } from './cuts/cut-finder.js';
import { gomoryCuts } from './cuts/gomory.js';
import { zeroHalfCuts } from './cuts/zero-half.js';
import type { Rule } from './model/incremental.js';
import type { Model } from './model/model.js';
import type { Meter } from './model/meter.js';
import type { Propagation } from './propagation/propagation.js';
import { RowPropagator } from './propagation/row-propagator.js';
import type { Trail } from './propagation/trail.js';
import { ZeroOneDomains } from './propagation/zero-one-domains.js';
import type { Incumbent } from './relaxation/incumbent.js';
import { Leaves } from './tree/leaves.js';
import { reliabilityBranching } from './tree/reliability-branching.js';

export interface Parts {
  readonly families: Families;
  /** Our own, which is the default backend. */
  readonly simplex: LpBackend;
  /** The built-in rule that is asked after the model's own, if the setting names one. */
  readonly branching: typeof reliabilityBranching;
  domains(trail: Trail, propagation: Propagation): ZeroOneDomains;
  rows(trail: Trail, rule: Rule, domains: ZeroOneDomains): RowPropagator;
  leaves(
    base: ConstructorParameters<typeof Leaves>,
    meter: Meter,
    model: Model,
    incumbent: Incumbent | undefined,
  ): Leaves;
}

export const ZERO_ONE_PARTS: Parts = {
  families: { gomory: gomoryCuts, cover: coverCuts, clique: cliqueCuts, 'zero-half': zeroHalfCuts },
  simplex: boxedSimplex,
  branching: reliabilityBranching,
  domains: (trail) => new ZeroOneDomains(trail),
  rows: (trail, rule, domains) => new RowPropagator(trail, rule, domains.count),
  leaves: (base) => new Leaves(...base),
};
