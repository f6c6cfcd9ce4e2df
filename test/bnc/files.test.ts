import { expect, test } from 'vitest';
import { optimize, parseProgram, ProgramError } from '../../src/bnc/index.js';
import { exportModel, generate } from '../../src/index.js';

const LP = `\\ A comment
MAXIMISE
 obj: 3x + 2 y - z + 1.5e1
s.t.
 first: x + y
   + x =< 10
 -2 <= y - z + 1 <= 4
 same: z = 1
Bounds
 -inf <= y <= 1e30
 z free
 4 >= x
Generals
 x
End
`;
const MPS = `* A comment
NAME          SAMPLE
OBJSENSE
    MAX
ROWS
 N  obj
 L  first
 G  band
 E  same
COLUMNS
    MARK      'MARKER'                 'INTORG'
    x         obj                  3   first                2
    MARK      'MARKER'                 'INTEND'
    y         obj                  2   first                1
    y         band                 1
    z         obj                 -1   band                -1
    z         same                 1
RHS
    RHS       obj                -15   first               10
    RHS       band                -3   same                 1
RANGES
    RNG       band                 6
BOUNDS
 UP BND       x                    4
 MI BND       y
 FR BND       z
ENDATA
`;
const MODEL = {
  variables: [
    { name: 'x', lower: 0, upper: 4, integer: true },
    { name: 'y', lower: -Infinity, upper: Infinity, integer: false },
    { name: 'z', lower: -Infinity, upper: Infinity, integer: false },
  ],
  rows: [
    { name: 'first', variables: [0, 1], coefficients: [2, 1], upper: 10 },
    { variables: [1, 2], coefficients: [1, -1], lower: -3, upper: 3 },
    { name: 'same', variables: [2], coefficients: [1], lower: 1, upper: 1 },
  ],
  objective: [3, 2, -1],
  maximize: true,
  constant: 15,
};
const COLUMNS = {
  constraints: { flour: { max: 41 }, oven: { max: 23 } },
  variables: { loaf: { flour: 4, oven: 3, gain: 7 }, cake: { flour: 5, oven: 2, gain: 6, colour: 3 } },
};
const json = (fields) => JSON.stringify({ ...COLUMNS, ...fields }, null, 1);

test.each([
  ['LP', LP],
  ['LP from Windows', `\ufeff${LP.replaceAll('\n', '\r\n')}`],
  ['MPS', MPS],
  ['free MPS', MPS.replace(/ +/g, '\t')],
  ['fixed MPS with a space in a name', MPS.replaceAll('band', 'b nd')],
])('%s reads as its model', (_, text) => {
  expect(parseProgram(text)).toMatchObject(MODEL);
});

test('in MPS, an integer with no bound is 0-1', () => {
  expect(parseProgram(MPS.replace(/ UP BND.*\n/, '')).variables[0].upper).toBe(1);
  expect(parseProgram(MPS.replace('UP BND', 'LO BND')).variables[0].upper).toBe(Infinity);
});

test.each([
  [{ objective: 'gain', integers: true }, 59],
  [{ objective: 'gain', direction: 'minimize', integers: ['loaf'] }, 0],
  [{ objective: 'gain', binaries: ['loaf', 'cake'] }, 13],
  [
    {
      objective: 'gain',
      integers: new Set(['loaf', 'cake']),
      variables: new Map(Object.entries(COLUMNS.variables)),
    },
    59,
  ],
  [
    { optimize: 'gain', opType: 'max', ints: { loaf: 1, cake: 1 }, name: 'bakery', options: { timeout: 5 } },
    59,
  ],
  [{ optimize: 'gain' }, 0],
  [{ optimize: 'gain', unrestricted: { cake: 1 } }, -Infinity],
])('the JSON model with %j has the optimum %d', (fields, objective) => {
  expect(optimize(parseProgram({ ...COLUMNS, ...fields })).objective).toBe(objective);
});

test('variables keep their order, whatever their names', () => {
  const text = '{"objective":"a","constraints":{},"variables":{"9":{"a":1},"__proto__":{},"2":{}}}';
  expect(parseProgram(text).variables.map(({ name }) => name)).toEqual(['9', '__proto__', '2']);
});

test.each([
  [LP.replace('- z +', '+ [ x ^ 2 ] / 2 +'), 3, /Quadratic/],
  [LP.replace('End', 'SOS\n s: S1:: x:1 y:2\nEnd'), 15, /SOS/],
  [LP.replace('End', 'Semi-continuous\n y\nEnd'), 15, /Semi-continuous/],
  [LP.replace('z = 1', 'x = 1 -> z = 1'), 8, /Indicator/],
  [LP.replace('z = 1', 'z = 1 + y'), 8, /constraint to end/],
  [LP.replace('=< 10', '10'), 6, /Expected .* found "10"/],
  [LP.replace('3x', '3e15 x'), 3, /too large/],
  [`${LP}x\n`, 16, /nothing after End/],
  ['max: 3x + 2y;\nc1: x + y <= 4;\n', 1, /lp_solve/],
  [MPS.replace('ENDATA', 'QUADOBJ\n x x 1\nENDATA'), 27, /Quadratic.*QUADOBJ/],
  [MPS.replace('UP BND', 'SC BND'), 24, /Semi-continuous/],
  [MPS.replace('ENDATA', 'BRANCH\nENDATA'), 27, /"BRANCH" is not supported/],
  [MPS.replace('z         same', 'z         some'), 17, /no row "some"/],
  [MPS.replace('x                    4', 'x                   -4'), 24, /negative upper bound/],
  [MPS.replace('ENDATA\n', ''), 26, /ends before ENDATA/],
  [json({ optimize: 'gain', constraints: { oven: { max: 1, weight: 2 } } }), 5, /Soft constraints/],
  [json({ optimize: 'gain', sense: 'max' }), 24, /no key "sense"/],
  [json({ optimize: { gain: 'max', oven: 'min' } }), 23, /Several objectives/],
  [json({ objective: 'gian' }), 23, /objective "gian"/],
  [json({ objective: 'gain', integers: ['laof'] }), 24, /"laof", which is no variable/],
  [json({ objective: 'gain', opType: 'min' }), 24, /Use one kind/],
  [json({ opType: 'max' }), expect.any(Number), /no "optimize"/],
  [`Title\n${MPS}`, 1, /Expected a program to start/],
  ['\n', 1, /empty/],
])('what would be misread is refused by name and line: %#', (text, line, cause) => {
  expect(() => parseProgram(text)).toThrow(ProgramError);
  expect(() => parseProgram(text)).toThrow(
    expect.objectContaining({ line, cause: expect.stringMatching(cause) }),
  );
});

test('a damaged file gives a model or a ProgramError, and nothing else', () => {
  for (const text of [LP, MPS, json({ optimize: 'gain' })]) {
    for (let at = 0; at < text.length; at++) {
      for (const damaged of [
        text.slice(0, at),
        ...['', ' ', '\n', '-', ':', '9'].map((mark) => text.slice(0, at) + mark + text.slice(at + 1)),
      ]) {
        let model;
        try {
          model = parseProgram(damaged);
        } catch (error) {
          expect(error, damaged).toBeInstanceOf(ProgramError);
          continue;
        }
        expect(['solved', 'infeasible', 'unbounded', 'stopped']).toContain(
          optimize(model, { nodeLimit: 50 }).status,
        );
      }
    }
  }
});

test.each(['lp', 'mps'])("the paper's model, exported as %s, is solved", (format) => {
  const { puzzle } = generate({ islands: 30, seed: 1 });
  const model = parseProgram(exportModel(puzzle, { format, connectivity: 'flow' }));
  const { values } = optimize(model);
  const degrees = puzzle.islands.map(() => 0);
  model.variables.forEach(
    ({ name }, k) =>
      /^x_/.test(name) &&
      name
        .split('_')
        .slice(1)
        .forEach((end) => (degrees[end - 1] += values[k])),
  );
  expect(degrees).toEqual(puzzle.islands.map(({ clue }) => clue));
});
