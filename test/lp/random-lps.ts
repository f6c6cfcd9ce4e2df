/** Seeded LPs of several kinds, and the edits that a search makes to them. */
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { activity, CheckedLp } from './oracle.js';

export function randomInts(seed) {
  const generator = mersenne(seed);
  return (from, to) => uniformInt(generator, from, to);
}

export const KINDS = {
  general: { cost: (int) => int(-900, 900) / 100, coefficient: (int) => int(-50, 50) / 10, width: 6 },
  degenerate: { cost: (int) => int(0, 1), coefficient: (int) => int(-1, 1), width: 1 },
  'without costs': { cost: () => 0, coefficient: (int) => (int(0, 3) ? 1 : -1), width: 1 },
  'badly scaled': {
    cost: (int) => int(-9, 9) * 10 ** int(0, 4),
    coefficient: (int) => int(-9, 9) * 10 ** int(0, 3),
    width: 2,
  },
};

/** Yields one LP again and again, edited in between. Most rows hold at a hidden point, many of them tightly. */
export function* editedLp(backend, { cost, coefficient, width }, seed, size, rounds) {
  const int = randomInts(seed);
  const columns = Array.from({ length: int(1, size) }, () => {
    const lower = int(1 - width, 0);
    return { lower, upper: lower + int(1, width), cost: cost(int) };
  });
  const hidden = columns.map(({ lower, upper }) => int(2 * lower, 2 * upper) / 2);
  const checked = new CheckedLp(backend, columns);
  const anyColumn = () => int(0, columns.length - 1);
  const addRow = () => {
    const members = Array.from({ length: int(0, int(0, 9) ? 6 : size) }, anyColumn);
    const row = { columns: members, coefficients: members.map(() => coefficient(int)) };
    const middle =
      Math.round(20 * activity(row, (k) => hidden[k])) / 20 + (int(0, 2 * size) ? 0 : int(-3, 3));
    const side = () => [0, 0, 1, Infinity, Infinity][int(0, 4)];
    checked.addRow({ ...row, lower: middle - side(), upper: middle + side() });
  };
  for (let k = int(0, size); k > 0; k--) addRow();
  for (let round = 0; round < rounds; round++) {
    yield checked;
    for (let edits = int(1, 6); edits > 0; edits--) {
      const edit = int(0, 9);
      const column = anyColumn();
      const { lower, upper } = columns[column];
      const fixed = int(0, 3) ? hidden[column] : int(lower, upper);
      if (edit < 2) checked.setBounds(column, fixed, fixed);
      else if (edit < 5) checked.setBounds(column, lower, upper);
      else if (edit < 6) checked.setBounds(column, lower - int(0, 20), upper + int(0, 20));
      else if (edit < 9) addRow();
      else checked.removeRows([...checked.rows.keys()].filter(() => int(0, size) < 3));
    }
  }
}
