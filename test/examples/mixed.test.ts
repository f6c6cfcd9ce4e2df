import { optimize } from 'hashi-bnc/bnc';
import { expect, test } from 'vitest';
import { facilityModel } from '../../examples/facility-location.js';
import { lotSizingModel } from '../../examples/lot-sizing.js';
import { seededDice } from '../support/boards.js';
import { OPTION_SETS, runExample } from './support.js';

const numbers = (dice, length, most) => Array.from({ length }, () => dice.int(1, most));
const figuresIn = (text, pattern) => Array.from(text.matchAll(pattern), ([, figure]) => Number(figure));

/** Wagner and Whitin: a best plan makes, at each set-up, exactly the demand up to the next. */
function cheapestPlan({ demands, setUpCost, holdingCost }) {
  const best = [0];
  for (let end = 1; end <= demands.length; end++) {
    const holding = (start) =>
      demands.slice(start, end).reduce((sum, demand, wait) => sum + demand * wait, 0);
    best.push(Math.min(...best.map((cost, start) => cost + setUpCost + holdingCost * holding(start))));
  }
  return best.at(-1);
}

function cheapestDepots({ rents, distances }) {
  const costs = Array.from({ length: 2 ** rents.length }, (_, set) => {
    const open = (list) => list.filter((_, depot) => (set >> depot) & 1);
    return [...open(rents), ...distances.map((row) => Math.min(...open(row)))].reduce((a, b) => a + b);
  });
  return Math.min(...costs);
}

test.each(OPTION_SETS)('%s plans lots and opens depots at the least cost', (_, options) => {
  for (let seed = 1; seed <= 10; seed++) {
    const dice = seededDice(seed);
    const lots = { demands: numbers(dice, 7, 90), setUpCost: dice.int(20, 300), holdingCost: dice.int(1, 3) };
    expect(optimize(lotSizingModel(lots), options).objective).toBeCloseTo(cheapestPlan(lots), 6);
    const sites = {
      rents: numbers(dice, 5, 60),
      distances: Array.from({ length: 7 }, () => numbers(dice, 5, 50)),
    };
    expect(optimize(facilityModel(sites, seed % 2 === 0), options).objective).toBeCloseTo(
      cheapestDepots(sites),
      6,
    );
  }
});

test('the lessons show what their comments promise', () => {
  const [cost, plain, cut] = figuresIn(runExample('lot-sizing'), /(?:costs|is) (\d+)/g);
  expect(cost - cut).toBeLessThan((cost - plain) / 5);
  const [weakCost, weakNodes, strongCost, strongNodes] = figuresIn(
    runExample('facility-location'),
    /(?:of|Nodes:) (\d+)/g,
  );
  expect(weakCost).toBe(strongCost);
  expect(weakNodes).toBeGreaterThan(5 * strongNodes);
});
