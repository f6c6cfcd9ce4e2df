// Branch-and-cut, on the travelling salesman: find the shortest round trip through all cities.
// Run it with `node examples/tsp.js`.
//
// "Two roads at each city" is easy to write down, but several small loops, or *subtours*, satisfy it too. Forbidding
// them takes one row for each set of cities, far too many. So we add a row only when a point breaks it, as Dantzig,
// Fulkerson and Johnson did in 1954. Hashi's islands are kept connected in just the same way.
import { realpathSync } from 'node:fs';
import { optimize } from 'hashi-bnc/bnc';
import { StaticDisjointSet } from 'mnemonist';

/** Variable k is 1 if the tour takes `roads[k]`. There must be at least three cities. */
export function tspModel(cities, roads) {
  /** The roads that have exactly one end in a group of cities, as the left side of a row. */
  function leaving(group) {
    const inside = new Set(group);
    const variables = roads.flatMap(({ from, to }, k) => (inside.has(from) === inside.has(to) ? [] : k));
    return { variables, coefficients: variables.map(() => 1) };
  }

  /** If the roads in use fall into separate groups, a tour must enter and leave each of them. */
  function subtourCuts(point) {
    const groups = new StaticDisjointSet(cities.length);
    roads.forEach(({ from, to }, k) => {
      if (point[k] > 1e-6) groups.union(from, to);
    });
    return groups.dimension === 1 ? [] : groups.compile().map((group) => ({ ...leaving(group), lower: 2 }));
  }

  return {
    variables: roads.length,
    objective: roads.map(({ length }) => length),
    rows: cities.map((_, city) => ({ ...leaving([city]), lower: 2, upper: 2 })),
    // The lazy constraint sees every would-be solution. Without it the answer would be wrong.
    lazyConstraints: [{ name: 'subtour', check: subtourCuts }],
    // The separator sees fractional points, and only saves nodes. A minimum cut would find more than this does.
    separators: [{ name: 'fractional-subtour', separate: subtourCuts }],
  };
}

/** A straight road between each pair of cities, with its length rounded. */
export function roadsBetween(cities) {
  return cities.flatMap(([x, y], to) =>
    cities.slice(0, to).map(([u, v], from) => ({ from, to, length: Math.round(Math.hypot(x - u, y - v)) })),
  );
}

/** The cities in the order of a solution, from city 0. */
export function tourOf(roads, values) {
  const unwalked = roads.filter((_, k) => values[k] === 1);
  const tour = [0];
  while (unwalked.length > 1) {
    const here = tour.at(-1);
    const next = unwalked.findIndex(({ from, to }) => from === here || to === here);
    const [{ from, to }] = unwalked.splice(next, 1);
    tour.push(from === here ? to : from);
  }
  return tour;
}

function main() {
  // prettier-ignore
  const cities = [
    [67, 70], [91, 17], [4, 63], [45, 19], [91, 98], [66, 59], [27, 71], [45, 82],
    [35, 28], [3, 63], [13, 53], [80, 61], [67, 33], [67, 35], [60, 28], [98, 81],
  ];
  const roads = roadsBetween(cities);

  // Watch the bound rise as the cuts go in.
  const listener = (event) => {
    if (event.type === 'lp') console.log(`LP bound ${event.objective.toFixed(1)}`);
    if (event.type === 'cut') console.log(`  ${event.source} cut over ${event.row.variables.length} roads`);
    if (event.type === 'decision' && !event.revisit) console.log(`branch to node ${event.node}`);
    if (event.type === 'solution') console.log(`  incumbent ${event.objective}`);
  };
  const { values, objective, stats } = optimize(tspModel(cities, roads), { listener });
  console.log(`The shortest tour has length ${objective}: ${tourOf(roads, values).join(' ')}`);
  console.log(`Nodes: ${stats.nodes}. Cuts: ${stats.cuts}, of ${2 ** (cities.length - 1) - 1} possible.`);
}

if (process.argv[1] && realpathSync(process.argv[1]) === import.meta.filename) main();
