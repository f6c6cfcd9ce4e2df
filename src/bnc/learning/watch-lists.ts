/**
 * For each literal, the clauses that watch it. A watch is a pair: the clause, and a "blocker", one of its other
 * literals. A true blocker shows that the clause holds without a look at it. All lists share one array.
 */
import { grown, int32s } from '../../support/arrays.js';
import { IntList } from '../../support/int-list.js';
import type { Literal } from '../model/literal.js';

export class WatchLists {
  readonly pool = new IntList();
  /** For each literal: where its list starts in the pool, where it ends, and where its room ends. */
  private spans: Int32Array;

  constructor(literals: number) {
    this.spans = int32s(3 * literals);
  }

  /** Makes room for the literals of variables that have been added. */
  reserve(literals: number): void {
    if (3 * literals > this.spans.length) this.spans = grown(this.spans, 6 * literals);
  }

  start(literal: Literal): number {
    return this.spans[3 * literal];
  }

  end(literal: Literal): number {
    return this.spans[3 * literal + 1];
  }

  truncate(literal: Literal, end: number): void {
    this.spans[3 * literal + 1] = end;
  }

  /** Adds a watch. This may replace `pool.items`, but moves no other literal's list. */
  add(literal: Literal, clause: number, blocker: Literal): void {
    const { spans } = this;
    if (spans[3 * literal + 1] === spans[3 * literal + 2]) this.moveToMoreRoom(literal);
    const end = spans[3 * literal + 1];
    this.pool.items[end] = clause;
    this.pool.items[end + 1] = blocker;
    spans[3 * literal + 1] = end + 2;
  }

  clear(): void {
    this.spans.fill(0);
    this.pool.length = 0;
  }

  private moveToMoreRoom(literal: Literal): void {
    const { spans, pool } = this;
    const start = spans[3 * literal];
    const size = spans[3 * literal + 1] - start;
    const room = Math.max(8, 2 * size);
    pool.reserve(room);
    for (let k = 0; k < size; k++) pool.items[pool.length + k] = pool.items[start + k];
    spans[3 * literal] = pool.length;
    spans[3 * literal + 1] = pool.length + size;
    spans[3 * literal + 2] = pool.length += room;
  }
}
