// Linear and mixed programs against their published optima, and random ones against HiGHS.
import { readFileSync } from 'node:fs';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { optimize, parseProgram, ProgramError } from '../../dist/bnc/index.js';
import { seededDice } from '../support/boards.js';
import { lpFileOf, randomProgram, satisfies, valueOf } from '../support/mixed-programs.js';
import { sharedPath } from '../support/shared.js';

const read = (path) => readFileSync(sharedPath('models', path), 'utf8');
const listed = (folder, table, ending) =>
  read(`${folder}/${table}`)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'))
    .map(([name, optimum]) => [`${folder}/${name}${ending}`, optimum]);
const expectClose = (value, expected, label) =>
  expect(Math.abs(value - expected), label).toBeLessThan(1e-7 * (1 + Math.abs(expected)));

test.each([
  ...listed('small', 'expected.tsv', ''),
  ...listed('linear', 'optima.tsv', '.mps'),
  ...listed('mixed', 'optima.tsv', '.mps'),
])('%s gives %s', (path, optimum) => {
  if (optimum === 'refuse') return expect(() => parseProgram(read(path))).toThrow(ProgramError);
  const model = parseProgram(read(path));
  const { status, values, objective } = optimize(model);
  if (Number.isNaN(Number(optimum))) return expect(status).toBe(optimum);
  expect([status, satisfies(model, values)]).toEqual(['solved', true]);
  expectClose(objective, Number(optimum));
});

test('random programs with big-M rows, free columns and degenerate points have the optima of HiGHS', async () => {
  const highs = await loadHighs();
  // HiGHS can mistake an unbounded program for another kind. So it gets two boxes, and the optimum must not follow them.
  const optimumWithin = (model, size) => {
    const variables = model.variables.map((v) => ({
      ...v,
      lower: Math.max(v.lower, -size),
      upper: Math.min(v.upper, size),
    }));
    const peer = highs.createModel({ format: 'lp', data: lpFileOf({ ...model, variables }) });
    peer.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, mip_feasibility_tolerance: 1e-9 });
    const isSolved = peer.run().modelStatus === highs.constants.modelStatus.optimal;
    const optimum = isSolved ? valueOf(model, peer.getSolution().colValue) : undefined;
    peer.dispose();
    return optimum;
  };
  const seen = new Set();
  for (let seed = 0; seed < 400; seed++) {
    const dice = seededDice(seed + 1e6);
    const model = randomProgram(seed, {
      integers: dice.int(0, 12),
      continuous: dice.int(1, 10),
      rows: dice.int(1, 12),
      isOpen: seed % 4 > 0,
    });
    const [near, far] = [1e5, 3e5].map((size) => optimumWithin(model, size));
    const expected = near === undefined ? 'infeasible' : Math.abs(near - far) > 1e-3 ? 'unbounded' : 'solved';
    seen.add(expected);
    for (const options of [{}, { presolve: false }, { presolve: false, learning: true }]) {
      const { status, values, objective } = optimize(parseProgram(lpFileOf(model)), options);
      expect([status, !values || satisfies(model, values)], `seed ${seed}`).toEqual([expected, true]);
      if (status === 'solved') expectClose(objective, near, `seed ${seed}`);
    }
  }
  expect(seen.size).toBe(3);
});
