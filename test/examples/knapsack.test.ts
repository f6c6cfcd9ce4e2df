import { optimize } from 'hashi-bnc/bnc';
import { expect, test } from 'vitest';
import { knapsackModel } from '../../examples/knapsack.js';
import { seededDice } from '../support/boards.js';
import { OPTION_SETS, runExample } from './support.js';

/** Bellman's table: the best value for each capacity. */
function bestValue(items, capacity) {
  const best = new Array(capacity + 1).fill(0);
  for (const { weight, value } of items) {
    for (let room = capacity; room >= weight; room--)
      best[room] = Math.max(best[room], best[room - weight] + value);
  }
  return best[capacity];
}

function randomKnapsack(seed) {
  const dice = seededDice(seed);
  const valueOf = dice.pick([
    () => dice.int(0, 99),
    () => dice.int(1, 999) / 7,
    (weight) => weight + dice.int(0, 10),
    (weight) => weight,
  ]);
  const weights = Array.from({ length: dice.int(0, 14) }, () => dice.int(0, 60));
  const items = weights.map((weight) => ({ weight, value: valueOf(weight) }));
  return { items, capacity: dice.int(0, 25 * items.length) };
}

test.each(OPTION_SETS)('%s packs as well as dynamic programming', (_, options) => {
  for (let seed = 1; seed <= 100; seed++) {
    const { items, capacity } = randomKnapsack(seed);
    const { status, values, objective } = optimize(knapsackModel(items, capacity), options);
    const packed = (key) => items.reduce((sum, item, k) => sum + values[k] * item[key], 0);
    expect(status, `seed ${seed}`).toBe('solved');
    expect(packed('weight'), `seed ${seed}`).toBeLessThanOrEqual(capacity);
    expect(packed('value'), `seed ${seed}`).toBeCloseTo(bestValue(items, capacity), 6);
    expect(-objective, `seed ${seed}`).toBeCloseTo(packed('value'), 6);
  }
});

test('the lesson shows what its comments promise', () => {
  const [deep, best] = runExample('knapsack')
    .split('best-bound')
    .map((text) => ({
      bound: Number(/bound (\S+)/.exec(text)[1]),
      firstIncumbentAt: Number(/node (\d+): incumbent/.exec(text)[1]),
      optimum: Number(/(\d+) is proved/.exec(text)[1]),
      nodes: Number(/after (\d+) nodes/.exec(text)[1]),
    }));
  expect(deep.optimum).toBe(best.optimum);
  expect(deep.bound).toBeGreaterThan(deep.optimum);
  expect(deep.firstIncumbentAt).toBeLessThan(best.firstIncumbentAt);
  expect(best.nodes).toBeLessThan(deep.nodes);
});
