// Facility location: which depots should open, and which of them should serve each town?
// Run it with `node examples/facility-location.js`.
//
// Two models can have the same solutions and very different relaxations. One row for each depot is enough to say that a
// closed depot serves nobody. One row for each depot and town says no more, but gives a far better bound.
import { realpathSync } from 'node:fs';
import { optimize } from 'hashi-bnc/bnc';

/** The first variables say which depots open. The others are the share of each town that each depot serves. */
export function facilityModel({ rents, distances }, isStrong) {
  const share = (depot, town) => rents.length * (1 + town) + depot;
  const [depots, towns] = [[...rents.keys()], [...distances.keys()]];
  const onlyIfOpen = (depot, served) => ({
    variables: [depot, ...served.map((town) => share(depot, town))],
    coefficients: [-served.length, ...served.map(() => 1)],
    upper: 0,
  });
  return {
    variables: [
      ...depots.map((depot) => ({ name: `open ${depot}`, upper: 1, integer: true })),
      ...towns.flatMap((town) => depots.map((depot) => ({ name: `serve ${town} from ${depot}` }))),
    ],
    objective: [...rents, ...distances.flat()],
    rows: [
      ...towns.map((town) => ({
        variables: depots.map((depot) => share(depot, town)),
        coefficients: depots.map(() => 1),
        lower: 1,
        upper: 1,
      })),
      ...depots.flatMap((depot) =>
        isStrong ? towns.map((town) => onlyIfOpen(depot, [town])) : onlyIfOpen(depot, towns),
      ),
    ],
  };
}

function main() {
  const place = (k) => [(37 * k * k + 11 * k) % 101, (53 * k + 7 * k * k) % 97];
  const depots = Array.from({ length: 8 }, (_, k) => place(k + 40));
  const towns = Array.from({ length: 20 }, (_, k) => place(k));
  const distances = towns.map(([x, y]) => depots.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))));
  const problem = { rents: depots.map(() => 90), distances };

  // By default the engine would mend the weak model with cuts.
  const bare = { presolve: false, cuts: [], heuristics: [], branching: 'most-fractional' };
  for (const isStrong of [false, true]) {
    const { values, objective, stats } = optimize(facilityModel(problem, isStrong), bare);
    const open = [...depots.keys()].filter((depot) => values[depot] === 1);
    const name = isStrong ? 'strong' : 'weak';
    console.log(
      `The ${name} model opens ${open.join(', ')} at a cost of ${Math.round(objective)}. Nodes: ${stats.nodes}`,
    );
  }
}

if (process.argv[1] && realpathSync(process.argv[1]) === import.meta.filename) main();
