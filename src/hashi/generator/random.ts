/** The generator's only source of chance. It uses integer arithmetic, so a seed gives one board in every runtime. */
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

export class Random {
  /** @internal Its type is of a package that users do not install. */
  constructor(private readonly source: RandomGenerator) {}

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return uniformInt(this.source, low, high);
  }

  chance(probability: number): boolean {
    return uniformFloat64(this.source) < probability;
  }

  /** Removes a random item from a list that is not empty. The rest change order. */
  take<Item>(items: Item[]): Item {
    const index = this.between(0, items.length - 1);
    const item = items[index];
    items[index] = items[items.length - 1];
    items.pop();
    return item;
  }
}

/** Gives a new, unrelated stream on each call, so that one try at a board does not depend on how the last one ended. */
export function randomStreams(seed: number): () => Random {
  const source = xoroshiro128plus(seed);
  return () => {
    source.jump();
    return new Random(source.clone());
  };
}
