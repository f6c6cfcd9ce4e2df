/**
 * Cover cuts for any program. If some 0-1 variables together overfill a row, they can't all be 1.
 *
 *     npx hashi optimize examples/cargo.lp --strategy textbook --plugin examples/plugins/covers.js --audit
 *
 * @param {import('hashi-bnc/bnc').Program} program
 * @returns {import('hashi-bnc/bnc').Plugins}
 */
export default function covers({ variables, rows = [] }) {
  const isBinary = (/** @type {number} */ v) =>
    variables[v].integer && variables[v].lower === 0 && variables[v].upper === 1;
  const knapsacks = rows.filter(
    (row) => row.variables.every(isBinary) && row.coefficients.every((weight) => weight > 0),
  );
  return {
    separators: [
      {
        name: 'my-covers',
        separate: (point) =>
          knapsacks.flatMap(({ variables: items, coefficients: weights, upper = Infinity }) => {
            // The items that the LP packs most fully are the likeliest to give a cut that it breaks.
            const order = [...items.keys()].sort((a, b) => point[items[b]] - point[items[a]]);
            let weight = 0;
            const size = order.findIndex((k) => (weight += weights[k]) > upper) + 1;
            const cover = order.slice(0, size).map((k) => items[k]);
            return size === 0
              ? []
              : [{ variables: cover, coefficients: cover.map(() => 1), upper: size - 1 }];
          }),
      },
    ],
  };
}
