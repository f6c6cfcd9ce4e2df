/** Turns what an LP proves into a conflict on the trail. Without a proof that adds up, nothing is pruned. */
import type { WeightedRow } from '../model/model.js';
import { withoutInfiniteSides } from '../model/rows.js';
import type { Rule } from '../model/incremental.js';
import type { Trail } from '../propagation/trail.js';
import type { Incumbent } from './incumbent.js';
import type { Proof } from './proof.js';

export class Pruning {
  private last: { proof: Proof; byCutoff: boolean } | undefined = undefined;

  constructor(
    private readonly trail: Trail,
    private readonly rule: Rule,
    private readonly incumbent: Incumbent | undefined,
  ) {}

  /** Prunes the node if the proof shows that it has no point. Like the next method, it returns whether it did. */
  asInfeasible(proof: Proof | undefined): boolean {
    return proof !== undefined && this.prune(proof, false, 0, this.rule);
  }

  /** Prunes the node if the proof shows that it can't beat the incumbent. */
  byBound(proof: Proof): boolean {
    const { incumbent } = this;
    return incumbent !== undefined && this.prune(proof, true, incumbent.cutoff, incumbent.rule);
  }

  /** The rows that add up to the last conflict. */
  rowsOfProof(): WeightedRow[] | undefined {
    if (!this.last) return undefined;
    const { proof, byCutoff } = this.last;
    const cutoff = byCutoff && this.incumbent?.cutoffRow();
    return cutoff ? [{ row: withoutInfiniteSides(cutoff), multiplier: -1 }, ...proof.rows()] : proof.rows();
  }

  private prune(proof: Proof, byCutoff: boolean, cutoff: number, rule: Rule): boolean {
    const { trail } = this;
    if (!(proof.roomUnder(cutoff, trail) < 0)) return false;
    rule.fail(proof.blame(cutoff, undefined, trail, trail));
    this.last = { proof, byCutoff };
    return true;
  }
}
