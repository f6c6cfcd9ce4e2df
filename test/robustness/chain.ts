const WIDTH = 500;

/**
 * A chain of double bridges that winds to and fro, and its puzzle. No board is wide enough to keep the rows out of each
 * other's sight, so there are many solutions and the search goes deep. With `walls` of 0 between the rows there is just
 * one, in which each deduction follows from the last.
 */
export function chain(length, { walls }) {
  const links = [];
  const zeros = [];
  for (let row = 0; links.length < length; row += 2) {
    const colAt = (k) => (row % 4 === 0 ? k : WIDTH - 1 - k);
    for (let k = 0; k < WIDTH; k++) links.push({ row, col: colAt(k) });
    links.push({ row: row + 1, col: colAt(WIDTH - 1) });
    for (let k = 0; walls && k < WIDTH - 1; k++) zeros.push({ row: row + 1, col: colAt(k), clue: 0 });
  }
  links.length = length;
  const islands = links
    .map((cell, k) => ({ ...cell, clue: k === 0 || k === length - 1 ? 2 : 4 }))
    .concat(zeros);
  const rules = { maxBridges: 2, connected: !walls, loops: true };
  return {
    puzzle: { rows: links.at(-1).row + 2, cols: WIDTH, islands, rules },
    bridges: links.slice(1).map((to, k) => ({ from: links[k], to, count: 2 })),
  };
}
