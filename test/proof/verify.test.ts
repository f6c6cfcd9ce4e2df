// The checker, on certificates that are forged, cut short, too large, or about something else.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseProgram } from '../../src/bnc/index.js';
import { parse, solve } from '../../src/index.js';
import { prove, verify } from '../../src/proof/index.js';
import { BoardStatement } from '../../src/verify/board-statement.js';
import { ROOT } from '../support/cli.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const ONES = parse('1.1\n...\n1.1');
const CHAIRS = parseProgram('Max\n 8 x + 5 y\nst\n x + y <= 6\n 9 x + 5 y <= 45\nGeneral\n x y\nEnd');
const messageOf = (problem, certificate) => verify(problem, certificate).message;

/** The problem's part of the certificate for ONES, with these further rows and steps. */
function forged(rows, steps, claim = 'RTP infeas\nSOL 0', puzzle = ONES) {
  const { variables, bounds, rows: own } = new BoardStatement(puzzle.islands, 2);
  const lineOf = ({ name, sense, side, variables, coefficients }) =>
    [name, sense, side, variables.length, ...variables.flatMap((v, k) => [v, coefficients[k]])].join(' ');
  return [
    `VER 1.1 VAR ${variables.length} ${variables.join(' ')} INT ${variables.length} ${[...variables.keys()].join(' ')}`,
    `OBJ min 0 CON ${bounds.length + own.length + rows.length} ${bounds.length}`,
    ...[...bounds, ...own].map(lineOf),
    ...rows,
    claim,
    `DER ${steps.length}`,
    ...steps,
  ].join('\n');
}

test.each([
  ['an assumption that is left', [], ['a G 1 0 { asm } -1'], 'still rests on an assumption'],
  ['a sum of ≤ and ≥', [], ['a G 1 1 0 2 { lin 2 0 1 1 1 } -1'], 'mixes'],
  ['a sum in the wrong direction', [], ['a G 1 0 { lin 2 1 1 0 -1 } -1'], 'does not follow'],
  ['rounding of a fraction', [], ['a L 0 1 0 1/2 { rnd 1 1 1/2 } -1'], 'whole coefficients'],
  ['a step that uses itself', [], ['a G 1 0 { lin 1 24 1 } -1'], 'from 0 to 23'],
  [
    'a row that is used after its last use',
    [],
    ['a G 0 0 { lin 0 } 0', 'b G 0 0 { lin 1 24 1 } -1'],
    'used after',
  ],
  ['no contradiction', [], ['a G 0 0 { lin 0 } -1'], 'no contradiction'],
  ...[
    ['L 0 1 0 1', 'G 2 1 0 1'],
    ['L 0 1 0 1', 'G 1 1 1 1'],
    ['L 0 1 0 1/2', 'G 1 1 0 1/2'],
    ['L -1/2 1 0 1', 'G 1/2 1 0 1'],
    ['E 0 1 0 1', 'G 1 1 0 1'],
  ].map(([one, other]) => [
    `the cases ${one} and ${other}`,
    [],
    [`a ${one} { asm } -1`, `b ${other} { asm } -1`, 'c G 1 0 { uns 24 24 25 25 } -1'],
    'The two cases',
  ]),
  [
    'a case that does not hold',
    [],
    ['a L 0 1 0 1 { asm } -1', 'b G 1 1 0 1 { asm } -1', 'c G 1 1 0 1 { uns 24 24 25 25 } -1'],
    'both cases',
  ],
  [
    'an assumption that a split hides',
    [],
    [
      'a L 0 1 0 1 { asm } -1',
      'b G 1 1 0 1 { asm } -1',
      'c G 1 0 { asm } -1',
      'd G 1 0 { uns 26 24 26 25 } -1',
    ],
    'assumption',
  ],
  ['a row of its own', ['mine G 1 0'], ['a G 1 0 { lin 1 24 1 } -1'], 'no such row'],
  [
    'a cut around all islands',
    ['cut_r1c1_r1c3_r3c1_r3c3 G 1 0'],
    ['a G 1 0 { lin 1 24 1 } -1'],
    'no such row',
  ],
  ['a cut around none', ['cut G 1 0'], ['a G 1 0 { lin 1 24 1 } -1'], 'no such row'],
  ['a cut that lacks an exit', ['cut_r1c1 G 1 1 0 1'], [], 'no such row'],
  [
    'a solution in two groups',
    ['another_solution G -1 8 0 -1 1 1 2 1 3 1 4 -1 5 1 6 1 7 1'],
    [],
    'does not join all islands',
  ],
  [
    'a solution that breaks a clue',
    ['another_solution G 1 8 0 1 1 1 2 1 3 1 4 1 5 1 6 1 7 1'],
    [],
    'breaks the row "clue_r1c1"',
  ],
])('%s is named', (_, rows, steps, cause) => {
  expect(messageOf(ONES, forged(rows, steps))).toContain(cause);
});

test('two solutions that are both ruled out prove nothing', () => {
  const threes = parse('3.3\n...\n3.3');
  const rows = ['-1 2 -1 3 1 4 -1 5 -1 6 -1 7 1', '1 2 -1 3 -1 4 -1 5 1 6 -1 7 -1'].map(
    (rest) => `another_solution G -5 8 0 -1 1 ${rest}`,
  );
  expect(messageOf(threes, forged(rows, [], undefined, threes))).toContain('a second solution');
});

test('an optimum needs its own objective, a solution of that value, and a bound that meets it', () => {
  const { certificate } = prove(CHAIRS);
  for (const [from, to, cause] of [
    ['OBJ max', 'OBJ min', 'another objective'],
    ['range 40 40', 'range 39 40', 'not the value of the solution'],
    [/range 40 40\nSOL 1\n.*/, 'range 39 39 SOL 1 best 2 0 3 1 3', 'does not rule out a better'],
    [/range 40 40\nSOL 1\n.*/, 'range 48 48 SOL 1 best 1 0 6', 'breaks the row'],
    [/best .*/, 'best 2 0 15/4 1 2', 'not in whole numbers'],
    ['INT 2\n0 1', 'INT 1\n0', 'Expected'],
  ])
    expect(messageOf(CHAIRS, certificate.replace(from, to))).toContain(cause);
});

test('a certificate for one board is none for another', () => {
  const { certificate } = prove(ONES);
  for (const other of [
    parse('1..1\n....\n1..1'),
    parse('2.1\n...\n2.1'),
    parse('1.1\n...\n1.1', { rules: { maxBridges: 1 } }),
    CHAIRS,
  ])
    expect(messageOf(other, certificate)).toContain('about another problem');
});

test('it is read in pieces of any size and with any line ends, but not if it is cut short', () => {
  const { certificate } = prove(CHAIRS);
  expect(verify(CHAIRS, [...`\ufeff${certificate.replaceAll('\n', '\r\n')}`]).objective).toBe(40);
  for (let length = 0; length < certificate.trimEnd().length; length++)
    expect(verify(CHAIRS, certificate.slice(0, length)).status).toBe('rejected');
  expect(messageOf(CHAIRS, certificate.slice(0, certificate.indexOf('DER')))).toMatch(
    /^Line \d+: The file ends too soon/,
  );
  expect(messageOf(CHAIRS, `${certificate}more`)).toContain('goes on');
  expect(messageOf(CHAIRS, certificate.replace('certificate 1', 'certificate 2'))).toContain('later version');
  expect(messageOf(CHAIRS, 'VER \x1b[2J')).not.toContain('\x1b');
  expect(() => verify(CHAIRS, new Uint8Array(3))).toThrow('certificate must be a string');
});

function* endless(head, pieceAt) {
  yield head;
  for (let k = 0; ; k++) yield pieceAt(k);
}

test('an endless file is refused as soon as it is too large', () => {
  const head = forged([], []).replace(/DER 0$/, 'DER 99999999999 ');
  const long = 'a'.repeat(100_000);
  expect(
    messageOf(
      ONES,
      endless(head, () => long),
    ),
  ).toContain('A word has over');
  expect(
    messageOf(
      ONES,
      endless(head, () => `${long} G 0 0 { lin 0 } -1\n`),
    ),
  ).toContain('too large');
  expect(messageOf(ONES, `${head}a G ${'9'.repeat(1001)}`)).toContain('at most 1,000 characters');
  const huge = [1, 3, 7].map((last, k) => `${16 + k} 1/${'9'.repeat(900)}${last}`).join(' ');
  expect(messageOf(ONES, `${head}a G 0 0 { lin 3 ${huge} } -1`)).toContain('denominator');
});

test('rows are forgotten after their last use, so a longer file than could be held is read', () => {
  const [head, tail] = forged([], ['STEPS']).split('DER 1\nSTEPS');
  const name = 'a'.repeat(100_000);
  const steps = Array.from({ length: 600 }, (_, k) => `${name} G 0 0 { lin 1 ${23 + k} 0 } ${24 + k}\n`);
  expect(messageOf(ONES, [head, 'DER 600\n', ...steps, tail])).toContain('no contradiction');
});

test('the checker imports nothing from outside its folder', () => {
  for (const file of readdirSync(join(ROOT, 'src/verify')))
    expect(read(`src/verify/${file}`)).not.toMatch(/from '(?!\.\/)/);
});

test.each([
  ['none', ONES, { status: 'infeasible' }],
  ['unique', parse(read('test/fixtures/certificates/board.txt')), { status: 'unique' }],
  ['shortest', parse(read('test/fixtures/certificates/board.txt')), { status: 'optimal' }],
  ['program', CHAIRS, { status: 'optimal', objective: 40 }],
])('the stored certificate "%s" is still accepted', (name, problem, claim) => {
  const found = verify(problem, read(`test/fixtures/certificates/${name}-1.vipr`));
  expect(found).toMatchObject(claim);
  if (found.bridges) expect(found.bridges).toEqual(solve(problem).bridges);
});
