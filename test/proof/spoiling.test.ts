// The checker, on real certificates that seeded dice have made false.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseProgram } from '../../src/bnc/index.js';
import { generate, parse } from '../../src/index.js';
import { prove, verify } from '../../src/proof/index.js';
import { lattice, seededDice } from '../support/boards.js';
import { SPOILERS } from './spoilers.js';

const example = (name) =>
  parseProgram(readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8'));
const ONES = parse('1.1\n...\n1.1');
const CARGO = example('cargo.lp');
const CHAIRS = example('workshop.lp');

test.each(Object.entries(SPOILERS))('a certificate with %s is rejected', (_, spoil) => {
  const dice = seededDice(1);
  const cases = [
    [generate({ rows: 9, cols: 9, difficulty: 'expert', seed: 1 }).puzzle],
    [generate({ islands: 30, seed: 2 }).puzzle, { minimize: 'length' }],
    [lattice(5, () => 2)],
    [ONES],
    [CARGO],
    [CHAIRS],
  ];
  for (const [problem, options] of cases) {
    const { certificate } = prove(problem, options);
    for (let k = 0; k < 40; k++) expect(verify(problem, spoil(certificate, dice)).status).toBe('rejected');
  }
});

test('no change of a word makes a certificate prove something false', () => {
  const dice = seededDice(2);
  // Each certificate is of a board or a program that differs from its victim in one number, which the forger mends.
  const forgeries = [
    [parse('1.1\n...\n1.1'), parse('2.1\n...\n2.1'), [/(clue_r[13]c1 E) 1/g, '$1 2']],
    [CHAIRS, { ...CHAIRS, rows: [CHAIRS.rows[0], { ...CHAIRS.rows[1], upper: 50 }] }, [' L 45 ', ' L 50 ']],
  ];
  for (const [problem, victim, mend] of forgeries) {
    const words = prove(problem)
      .certificate.replace(...mend)
      .split(/(\s+)/);
    const firstStep = words.indexOf('DER');
    expect(verify(victim, words.join('')).line).toBeGreaterThan(
      words.slice(0, firstStep).join('').split('\n').length,
    );
    for (let k = 0; k < 4000; k++) {
      const changed = words.slice();
      for (let changes = dice.int(1, 3); changes > 0; changes--)
        changed[firstStep + 2 * dice.int(1, (words.length - firstStep - 2) >> 1)] = dice.pick([
          ...'GLE0123',
          '-1',
          '1/2',
          'rnd',
          'asm',
          `${dice.int(0, 40)}`,
        ]);
      expect(verify(victim, changed.join('')).status).toBe('rejected');
    }
  }
});
