/**
 * The hook for tools that look over a plug-in's shoulder: an audit, a profiler or a guard. Events would not do for them.
 * They leave out what is deduced while probing or while a point is tried, and an unsound step there loses solutions too.
 */
import type { Literal } from './literal.js';
import type { Row } from './rows.js';
import type { PluginStats } from './statistics.js';

/** What a plug-in says of every solution, under the name of one of its rules. */
export type Claim = { readonly source: string; readonly isBelowRoot: boolean } & (
  | { readonly row: Row }
  /** With no literal, it says that those of `because` can't all hold. */
  | { readonly literal: Literal | undefined; readonly because: readonly Literal[] }
);

/** Watches one plug-in. It must not call the search. */
export interface Watcher {
  /** Makes one call of the plug-in, and returns its result. A call may come within another. */
  around<Result>(call: () => Result): Result;
  /** Hears each claim. The engine then asks for every lazy reason, even if the search has no need of it. */
  hear?(claim: Claim): void;
}

/** Is asked once for each plug-in, the engine's own included. `stats` gains a row for each further rule that it names. */
export type Monitor = (
  plugin: { readonly name: string },
  stats: readonly PluginStats[],
) => Watcher | undefined;

export function watched<Result>(watcher: Watcher | undefined, call: () => Result): Result {
  return watcher ? watcher.around(call) : call();
}
