// Certificates for random boards and programs, against brute force.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generate, parse, solve } from '../../src/index.js';
import { parseProgram } from '../../src/bnc/index.js';
import { dualSimplex } from '../../src/lp/index.js';
import { prove, proveAsync, verify } from '../../src/proof/index.js';
import { board, lattice, randomBoard, seededDice } from '../support/boards.js';
import { bruteForce, solutionKey } from '../support/brute-force.js';
import { randomProgram, satisfies, solutionsOf, valueOf } from '../support/mixed-programs.js';

const lengthOf = (bridges) =>
  bridges.reduce(
    (sum, { from, to, count }) => sum + count * (Math.abs(from.row - to.row) + Math.abs(from.col - to.col)),
    0,
  );

/** Proves a problem, and expects its certificate to be read as the same claim. */
function proved(problem, options) {
  const { certificate, ...claim } = prove(problem, options);
  if (certificate) expect(verify(problem, certificate)).toEqual(claim);
  return claim;
}

test('a board is proved impossible, unique or shortest as brute force finds it', () => {
  const seen = new Set();
  for (let seed = 0; seed < 700; seed++) {
    const dice = seededDice(seed);
    const rules = { maxBridges: dice.pick([1, 2, 2, 3, 4]), connected: true, loops: true };
    const puzzle = randomBoard(dice, { rules });
    const all = bruteForce(puzzle, 2000);
    if (!all) continue;
    const keys = all.map(solutionKey);
    const { status, bridges, solutions = bridges ? [bridges] : [] } = proved(puzzle, { seed });
    expect(status).toBe(['infeasible', 'unique'][all.length] ?? 'several');
    expect(new Set(solutions.map(solutionKey)).size).toBe(Math.min(all.length, 2));
    for (const solution of solutions) expect(keys).toContain(solutionKey(solution));
    expect(proved(puzzle, { minimize: 'length' }).objective ?? Infinity).toBe(Math.min(...all.map(lengthOf)));
    seen.add(`${status} ${rules.maxBridges}`);
  }
  expect(seen.size).toBe(12);
});

test('boards that take a search are proved, by cuts, by parity and by the LP', () => {
  const statuses = [];
  for (let seed = 0; seed < 30; seed++) {
    const dice = seededDice(seed);
    const { puzzle } = generate({ islands: 100, seed });
    const islands = puzzle.islands.map((island) => ({ ...island }));
    for (const change of [1, -1])
      dice.pick(islands.filter(({ clue }) => clue > 1 && clue < 8)).clue += change;
    const mistyped = { ...puzzle, islands };
    statuses.push(proved(mistyped).status);
    expect(statuses.at(-1) === 'infeasible').toBe(solve(mistyped).status === 'infeasible');
  }
  expect(statuses).toContain('infeasible');
  for (let seed = 0; seed < 4; seed++) {
    expect(proved(generate({ rows: 13, cols: 13, difficulty: 'expert', seed }).puzzle).status).toBe('unique');
    const { puzzle } = generate({ islands: 60, seed });
    expect(proved(puzzle, { minimize: 'length' }).objective).toBe(
      solve(puzzle, { minimize: 'length' }).objective,
    );
  }
  expect(proved(lattice(9, () => 2)).status).toBe('infeasible');
});

test('a program of integers is proved as brute force finds it', () => {
  const seen = new Set();
  for (let seed = 0; seed < 600; seed++) {
    const model = randomProgram(seed, { integers: 2 + (seed % 4), continuous: 0, rows: 1 + (seed % 5) });
    const values = solutionsOf(model).map((solution) => valueOf(model, solution));
    const claim = proved(model);
    seen.add(claim.status);
    expect(claim.status).toBe(values.length > 0 ? 'optimal' : 'infeasible');
    if (values.length === 0) continue;
    expect(satisfies(model, claim.values)).toBe(true);
    expect(claim.objective).toBeCloseTo(model.maximize ? Math.max(...values) : Math.min(...values), 9);
  }
  expect(seen.size).toBe(2);
});

test('with numbers that differ by less than the tolerance, the exact optimum is proved', () => {
  for (let seed = 0; seed < 300; seed++) {
    const dice = seededDice(seed);
    // In units of 10⁻⁹, so that brute force can count in whole numbers.
    const near = (whole) => whole * 1e9 + dice.int(-1, 1);
    const [costs, weights] = [0, 1].map(() => [0, 1, 2].map(() => near(dice.int(1, 3))));
    const [room, upper] = [near(dice.int(1, 6)), dice.pick([1, 3])];
    const points = [...Array(64).keys()]
      .map((k) => [k & 3, (k >> 2) & 3, k >> 4])
      .filter((point) => Math.max(...point) <= upper);
    const total = (numbers, point) => point.reduce((sum, value, k) => sum + value * numbers[k], 0);
    const best = Math.max(
      ...points.filter((point) => total(weights, point) <= room).map((point) => total(costs, point)),
    );
    const { objective } = proved({
      variables: costs.map(() => ({ upper, integer: true })),
      objective: costs.map((cost) => cost / 1e9),
      maximize: true,
      rows: [
        { variables: [0, 1, 2], coefficients: weights.map((weight) => weight / 1e9), upper: room / 1e9 },
      ],
    });
    expect(objective).toBe(best / 1e9);
  }
});

const lp = (text) => parseProgram(`${text}\nGeneral\n x y\nEnd`);

test.each([
  ['bounds that only rows give', 'Max\n 8 x + 5 y\nst\n x + y <= 6\n 9 x + 5 y <= 45', 40],
  ['a free variable', 'Min\n x\nst\n x - y >= -3.5\n x + y <= 4\n y <= 9\nBounds\n x free', -3],
  ['decimals', 'Max\n 0.1 x + 0.2 y + 7\nst\n 0.1 x + 0.2 y <= 0.3', 7.3],
  ['a row that is met only within the tolerance', 'Max\n x + y\nst\n 0.33333334 x + y <= 1', 2],
  ['an equation that is met only so', 'Max\n x + y\nst\n 0.3333333 x + 2 y = 1', undefined],
  [
    'costs that differ by less than the tolerance',
    'Max\n x + 1.00000000000001 y\nst\n x + y <= 3',
    3.00000000000003,
  ],
  ['an odd equation', 'Max\n x\nst\n 2 x - 2 y = 1\nBounds\n x <= 9\n y <= 9', undefined],
  ['bounds that cross', 'Max\n x\nst\n x + y <= 9\nBounds\n 0.2 <= x <= 0.8', undefined],
  ['no objective', 'Max\n 0 x\nst\n x + y = 3', 0],
])('a program with %s is proved exactly', (_, text, objective) => {
  expect(proved(lp(text)).objective).toBe(objective);
});

test('a name stays one word of the certificate', () => {
  const variables = ['two words', '% \n\x1b', 'é', ''].map((name) => ({ name, upper: 1, integer: true }));
  const rows = [{ name: 'a\nb', variables: [0, 1], coefficients: [1, 1], lower: 1, upper: 1.5 }];
  expect(proved({ variables, rows, objective: [1, 2, -1, 0] }).objective).toBe(0);
});

const SQUARE = board(['2.2', '...', '2.2']);

test.each([
  [board(['1.1'], { connected: false }), {}, 'need not be joined'],
  [board(['1.1'], { loops: false }), {}, 'forbid loops'],
  [lattice(180, () => 2), {}, 'it has 128880 variables'],
  [
    lp('Max\n x\nst\n sum: x + 0.1 y + 1000.1 = 1001.2\n y <= 1'),
    {},
    'misses the row "sum" only by rounding',
  ],
  [SQUARE, { plugins: () => ({}) }, 'plug-in'],
  [
    SQUARE,
    { lpBackend: (columns) => Object.assign(dualSimplex(columns), { farkasRay: () => undefined }) },
    'no duals',
  ],
  [{ variables: [{ name: 'flow', upper: 1 }] }, {}, 'the variable "flow" is not an integer'],
  [lp('Max\n x\nst\n x - y <= 1'), {}, 'the variable "x" has no upper bound'],
  [{ variables: 1, propagators: [{ name: 'mine', propagate() {} }] }, {}, 'plug-ins'],
])('what no certificate covers is refused with its cause: %#', (problem, options, cause) => {
  expect(() => prove(problem, options)).toThrow(
    expect.objectContaining({ code: 'unprovable', message: expect.stringContaining(cause) }),
  );
});

test('a limit or an abort gives no certificate, and awaiting gives the same one', async () => {
  const hard = lattice(9, () => 2);
  const stopped = { status: 'stopped', limit: 'search' };
  expect(prove(hard, { nodeLimit: 5 })).toEqual(stopped);
  expect(await proveAsync(hard, { signal: AbortSignal.abort() })).toEqual(stopped);
  expect(prove(lp('Max\n 8 x + 5 y\nst\n x + y <= 6\n 9 x + 5 y <= 45'), { timeLimitMs: 0 })).toEqual(
    stopped,
  );
  expect(await proveAsync(hard)).toEqual(prove(hard));
});

test('a certificate does not depend on the order of the islands', () => {
  const puzzle = parse('2.3.1\n.....\n1.1..');
  const reversed = { ...puzzle, islands: puzzle.islands.toReversed() };
  expect(prove(reversed)).toEqual(prove(puzzle));
});

test('the lesson shows the whole certificate of its board', () => {
  const page = readFileSync(new URL('../../docs/proof-lesson.md', import.meta.url), 'utf8');
  const pieces = Array.from(
    page.matchAll(/```vipr\n(.*?)```|^\| \d+ +\| `(.*?)`/gms),
    ([, block, line]) => block ?? `${line}\n`,
  );
  expect(pieces.join('')).toBe(prove(board(['1.1', '...', '1.1'], { maxBridges: 1 })).certificate);
});
