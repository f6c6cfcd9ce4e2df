// Lot sizing: when should a machine be set up, and how much should it then make, to meet each week's demand?
// Run it with `node examples/lot-sizing.js`.
//
// Nothing can be made in a week with no set-up: make ≤ M · setUp. The LP cheats on such a big-M row, by paying for a
// small fraction of a set-up. Mixed-integer rounding finds the cuts that stop it.
import { realpathSync } from 'node:fs';
import { optimize } from 'hashi-bnc/bnc';

export function lotSizingModel({ demands, setUpCost, holdingCost }) {
  const total = demands.reduce((sum, demand) => sum + demand, 0);
  const [make, stock, setUp] = [0, 1, 2].map((place) => (week) => 3 * week + place);
  return {
    variables: demands.flatMap((_, week) => [
      { name: `make ${week + 1}` },
      { name: `stock ${week + 1}` },
      { name: `set up ${week + 1}`, upper: 1, integer: true },
    ]),
    objective: demands.flatMap(() => [0, holdingCost, setUpCost]),
    rows: demands.flatMap((demand, week) => [
      {
        name: `balance ${week + 1}`,
        variables: [make(week), stock(week), ...(week > 0 ? [stock(week - 1)] : [])],
        coefficients: [1, -1, ...(week > 0 ? [1] : [])],
        lower: demand,
        upper: demand,
      },
      {
        name: `machine ${week + 1}`,
        variables: [make(week), setUp(week)],
        coefficients: [1, -total],
        upper: 0,
      },
    ]),
  };
}

function main() {
  const demands = [60, 70, 100, 130, 110, 90, 90, 80, 70, 90, 100, 120];
  const model = lotSizingModel({ demands, setUpCost: 400, holdingCost: 1 });
  const { values, objective } = optimize(model);
  demands.forEach((_, week) => {
    if (values[3 * week + 2] === 1) console.log(`Week ${week + 1}: make ${Math.round(values[3 * week])}`);
  });
  console.log(`The plan costs ${Math.round(objective)}.`);

  for (const cuts of [[], ['mir']]) {
    const { bound } = optimize(model, { cuts, presolve: false, heuristics: [], nodeLimit: 1 });
    console.log(`The root's bound with ${cuts[0] ?? 'no'} cuts is ${Math.round(bound)}.`);
  }
}

if (process.argv[1] && realpathSync(process.argv[1]) === import.meta.filename) main();
