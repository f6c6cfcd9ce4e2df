/**
 * The counting rules, each as a plain function of one island. The first four are those of Malik, Efendi and Pratiwi.
 *
 * An edge has between lo and hi bridges, and its `width` is hi − lo. A rule says how many bridges beyond lo the edge
 * takes at least, or at most. `leftovers` and `capacity` are the general cases, and the others are what a player sees first.
 */
import type { RuleName } from './names.js';

export interface IslandState {
  /** clue − Σ lo: the bridges that the island still wants. */
  readonly wanted: number;
  /** Σ hi − clue: the bridges that it can still do without. */
  readonly spare: number;
  /** Whether nothing is known yet of any of its edges. */
  readonly isUntouched: boolean;
}

type Range = { least?: number; most?: number };
type CountingRule = (island: IslandState, width: number) => Range;

/** A deduction is credited to the first rule that is on and makes it. */
export const COUNTING_RULES = {
  'just-enough-neighbors': ({ spare }, width) => (spare === 0 ? { least: width } : {}),
  'one-unsolved-neighbor': ({ wanted, spare }, width) =>
    width === wanted + spare ? { least: wanted, most: wanted } : {},
  'few-neighbors': ({ spare, isUntouched }, width) => (isUntouched && spare < width ? { least: 1 } : {}),
  leftovers: ({ spare }, width) => ({ least: width - spare }),
  capacity: ({ wanted }) => ({ most: wanted }),
} satisfies Partial<Record<RuleName, CountingRule>>;

export type CountingRuleName = keyof typeof COUNTING_RULES;

export function applyRule(rule: CountingRuleName, island: IslandState, width: number): Range {
  return COUNTING_RULES[rule](island, width);
}
