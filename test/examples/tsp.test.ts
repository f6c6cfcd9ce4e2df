import { optimize } from 'hashi-bnc/bnc';
import { expect, test } from 'vitest';
import { roadsBetween, tourOf, tspModel } from '../../examples/tsp.js';
import { seededDice } from '../support/boards.js';
import { OPTION_SETS, runExample } from './support.js';

/** Held and Karp's table: the shortest path from city 0 through each set of cities, by its last city. */
function shortestTour(distance) {
  const sets = 1 << distance.length;
  const shortest = Array.from({ length: sets }, () => distance.map(() => Infinity));
  shortest[1][0] = 0;
  for (let set = 1; set < sets; set += 2) {
    shortest[set].forEach((length, last) =>
      distance[last].forEach((step, next) => {
        const longer = set | (1 << next);
        if (longer !== set) shortest[longer][next] = Math.min(shortest[longer][next], length + step);
      }),
    );
  }
  return Math.min(...shortest[sets - 1].map((length, last) => length + distance[last][0]));
}

/** Cities in clusters invite subtours, and lengths that ignore the map invite fractions. */
function randomInstance(seed, mostCities) {
  const dice = seededDice(seed);
  const place = dice.pick([() => dice.int(0, 99), () => 60 * dice.int(0, 1) + dice.int(0, 9)]);
  const cities = Array.from({ length: dice.int(3, mostCities) }, () => [place(), place()]);
  const roads = roadsBetween(cities);
  if (dice.chance(0.3)) for (const road of roads) road.length = dice.int(1, 30);
  const distance = cities.map(() => cities.map(() => 0));
  for (const { from, to, length } of roads) distance[from][to] = distance[to][from] = length;
  return { cities, roads, distance };
}

test.each(OPTION_SETS)('%s finds as short a tour as dynamic programming', (_, options) => {
  // Without an LP at each node, the bound is too weak for many cities.
  const mostCities = options.lpSchedule ? 8 : 12;
  let cuts = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const { cities, roads, distance } = randomInstance(seed, mostCities);
    const { status, values, objective, stats } = optimize(tspModel(cities, roads), options);
    const tour = tourOf(roads, values);
    const walked = tour.reduce((sum, city, k) => sum + distance[city][tour.at(k - 1)], 0);
    const shortest = shortestTour(distance);
    expect([status, objective, walked], `seed ${seed}`).toEqual(['solved', shortest, shortest]);
    expect(
      tour.toSorted((a, b) => a - b),
      `seed ${seed}`,
    ).toEqual([...cities.keys()]);
    cuts += stats.cuts;
  }
  expect(cuts).toBeGreaterThan(0);
});

test('the lesson shows both kinds of cut, a branch and a tour', () => {
  const output = runExample('tsp');
  for (const words of [' subtour cut', 'fractional-subtour cut', 'branch to node', 'The shortest tour']) {
    expect(output).toContain(words);
  }
});
