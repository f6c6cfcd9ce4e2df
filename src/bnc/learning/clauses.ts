/**
 * Clauses: sets of literals of which one must hold. They come from conflict analysis and from cuts, and all follow
 * from the model, so any of them may be forgotten.
 *
 * A clause has nothing to say while two of its literals are not false. So each clause watches its first two, and is
 * looked at only when one of those turns false (Moskewicz et al.'s Chaff).
 */
import { IntList } from '../../support/int-list.js';
import type { Follower } from '../model/incremental.js';
import { not, variableOf, type Literal } from '../model/literal.js';
import type { CheckedRule } from '../propagation/checked-rule.js';
import type { Trail } from '../propagation/trail.js';
import { WatchLists } from './watch-lists.js';

// A clause is the offset of its header in one shared array. Its literals follow the header.
const SIZE = 0;
/** The number of levels among its literals when it was made. Clauses of low glue are the useful ones (Glucose). */
const GLUE = 1;
/** Whether it has explained anything since the last clean-up. */
const USED = 2;
const HEADER = 3;

const FIRST_LIMIT = 2000;
const LIMIT_STEP = 300;

const NO_WATCHES = new WatchLists(0);

export class Clauses implements Follower {
  private readonly store = new IntList();
  /** Sized for the model with the first clause, which many searches never have. */
  private watches = NO_WATCHES;
  private readonly waiting: Literal[][] = [];
  /** Clauses of one literal that came below the root. They have no watches, so they are asserted anew after each undo. */
  private readonly units: Literal[] = [];
  private unitsAsserted = 0;
  private count = 0;
  private limit = FIRST_LIMIT;

  constructor(
    private readonly trail: Trail,
    private readonly rule: CheckedRule,
  ) {
    trail.beforeUndo.push(() => (this.unitsAsserted = 0));
  }

  /** Adds a learned clause and implies its first literal. The others are false, the latest of them second. */
  learn(literals: IntList, glue: number): void {
    if (literals.length === 1) return this.enqueue(literals.toArray());
    if (this.count >= this.limit) this.forgetWorseHalf();
    this.rule.imply(literals.items[0], this.add(literals.items, literals.length, glue));
  }

  /** Queues a clause in any state. It is added when propagation next gets that far without a conflict. */
  enqueue(literals: Literal[]): void {
    if (literals.length === 1) this.units.push(literals[0]);
    else this.waiting.push(literals);
  }

  propagate(from: number, to: number): void {
    if (this.units.length > this.unitsAsserted) this.assertUnits();
    if (this.waiting.length > 0) this.addWaiting();
    if (this.count === 0) return;
    this.watches.reserve(2 * this.trail.variables);
    for (let position = from; position < to && !this.trail.conflict; position++) {
      this.visitWatchers(not(this.trail.literalAt(position)));
    }
  }

  explain(literal: Literal | undefined, clause: number): Literal[] {
    const store = this.store.items;
    const because: Literal[] = [];
    if (!this.trail.isPeeking) store[clause + USED] = 1;
    for (let k = clause + HEADER, end = k + store[clause + SIZE]; k < end; k++) {
      if (store[k] !== literal) because.push(not(store[k]));
    }
    return because;
  }

  /** Each clause that watches a literal that just turned false finds another to watch, or implies its last one. */
  private visitWatchers(falsified: Literal): void {
    const { trail, watches } = this;
    const store = this.store.items;
    const end = watches.end(falsified);
    let pool = watches.pool.items;
    let kept = watches.start(falsified);
    let consistent = true;
    for (let watch = kept; watch < end; watch += 2) {
      const clause = pool[watch];
      let blocker = pool[watch + 1];
      if (consistent && !trail.isTrue(blocker)) {
        const first = clause + HEADER;
        blocker = store[first] ^ store[first + 1] ^ falsified;
        if (!trail.isTrue(blocker)) {
          const last = first + store[clause + SIZE];
          let next = first + 2;
          while (next < last && trail.isFalse(store[next])) next++;
          store[first] = blocker;
          if (next < last) {
            store[first + 1] = store[next];
            store[next] = falsified;
            watches.add(store[first + 1], clause, blocker);
            pool = watches.pool.items;
            continue;
          }
          store[first + 1] = falsified;
          consistent = this.rule.imply(blocker, clause);
        }
      }
      pool[kept++] = clause;
      pool[kept++] = blocker;
    }
    watches.truncate(falsified, kept);
  }

  private assertUnits(): void {
    const { units } = this;
    while (this.unitsAsserted < units.length) this.rule.imply(units[this.unitsAsserted++], []);
    if (this.trail.level === 0) units.length = this.unitsAsserted = 0;
  }

  private addWaiting(): void {
    const { trail } = this;
    const falseSince = (literal: Literal) =>
      trail.isFalse(literal) ? trail.positionOf(variableOf(literal)) : trail.variables;
    if (this.count >= this.limit) this.forgetWorseHalf();
    for (let literals = this.waiting.at(-1); literals; literals = this.waiting.at(-1)) {
      // A false clause has nothing to watch, so it waits until the search has gone back far enough.
      if (literals.every((literal) => trail.isFalse(literal))) return this.rule.fail(literals.map(not));
      this.waiting.pop();
      literals.sort((a, b) => falseSince(b) - falseSince(a) || a - b);
      const clause = this.add(literals, literals.length, literals.length);
      if (trail.isFalse(literals[1])) this.rule.imply(literals[0], clause);
    }
  }

  private add(literals: ArrayLike<Literal>, size: number, glue: number): number {
    const { store } = this;
    const clause = store.length;
    if (clause === 0) this.watches = new WatchLists(2 * this.trail.variables);
    this.watches.reserve(2 * this.trail.variables);
    store.reserve(HEADER + size);
    store.items[clause + SIZE] = size;
    store.items[clause + GLUE] = glue;
    store.items[clause + USED] = 1;
    for (let k = 0; k < size; k++) store.items[clause + HEADER + k] = literals[k];
    store.length += HEADER + size;
    this.watch(clause);
    return clause;
  }

  private watch(clause: number): void {
    const store = this.store.items;
    this.count++;
    this.watches.add(store[clause + HEADER], clause, store[clause + HEADER + 1]);
    this.watches.add(store[clause + HEADER + 1], clause, store[clause + HEADER]);
  }

  /** Clause deletion. The limit grows only up to a size that suits the model, so that memory levels off. */
  private forgetWorseHalf(): void {
    const { trail } = this;
    const store = this.store.items;
    const clauses: number[] = [];
    for (let clause = 0; clause < this.store.length; clause += HEADER + store[clause + SIZE])
      clauses.push(clause);
    const badness = (clause: number) => store[clause + GLUE] * (store[clause + USED] ? 1 : 3);
    const ranked = clauses.slice().sort((a, b) => badness(a) - badness(b) || b - a);
    const worse = new Set(ranked.slice(ranked.length >> 1));

    this.watches.clear();
    this.store.length = this.count = 0;
    for (const clause of clauses) {
      const size = HEADER + store[clause + SIZE];
      const implied = variableOf(store[clause + HEADER]);
      const isReason = this.isReasonOf(implied, clause);
      if (worse.has(clause) && !isReason) continue;
      const moved = this.store.length;
      store.copyWithin(moved, clause, clause + size);
      store[moved + USED] = 0;
      this.store.length += size;
      this.watch(moved);
      if (isReason) trail.setSubject(implied, moved);
    }
    this.rule.spend(this.store.length);
    const ceiling = 5 * FIRST_LIMIT + trail.variables;
    this.limit = Math.max(Math.min(this.limit + LIMIT_STEP, ceiling), this.count + LIMIT_STEP);
  }

  private isReasonOf(variable: number, clause: number): boolean {
    const { trail } = this;
    if (trail.isFree(variable) || trail.isDecision(variable)) return false;
    return trail.sourceOf(variable) === this.rule && trail.subjectOf(variable) === clause;
  }
}
