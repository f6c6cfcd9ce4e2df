/** Makes a set of things that can't all hold irreducible, by leaving out first large parts of it and then small ones. */
import { unlessStopped, type Task } from '../../support/task.js';

/** What a test may say besides a part of the items that is enough for a conflict. */
export type NoConflict = 'possible' | 'unknown';

/** What is left is always a conflict. It is `irreducible` if every test was decided and none was stopped. */
export function* shrinkConflict<Item>(
  conflict: readonly Item[],
  test: (items: Item[]) => Task<readonly Item[] | NoConflict>,
): Task<{ items: Item[]; irreducible: boolean }> {
  let items = conflict.slice();
  let irreducible = true;
  for (let size = Math.ceil(items.length / 2); size > 0; size = size > 1 ? Math.ceil(size / 2) : 0) {
    for (let start = 0; start < items.length;) {
      const verdict = yield* unlessStopped(test(items.slice(0, start).concat(items.slice(start + size))));
      if (verdict === undefined) return { items, irreducible: false };
      if (typeof verdict === 'string') {
        if (verdict === 'unknown' && size === 1) irreducible = false;
        start += size;
      } else {
        const kept = new Set(verdict);
        start = items.slice(0, start).filter((item) => kept.has(item)).length;
        items = items.filter((item) => kept.has(item));
      }
    }
  }
  return { items, irreducible };
}
