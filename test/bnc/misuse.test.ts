import { expect, test } from 'vitest';
import { optimize, Search } from '../../src/bnc/index.js';

const notBoth = { variables: [0, 1], coefficients: [1, 1], upper: 1 };

test.each([
  [{ variables: 2, constraints: [notBoth] }, {}, /no field "constraints" in model/],
  [{ variables: 2 }, { timeMs: 5 }, /no field "timeMs" in options/],
  [{ variables: 2, rows: [{ ...notBoth, max: 1 }] }, {}, /rows\[0\]: there is no field "max"/],
  [{ variables: 2, rows: [{ ...notBoth, upper: '1' }] }, {}, /rows\[0\]: a side must be a number/],
  [{ variables: 2, rows: [null] }, {}, /rows\[0\]: a row must have lists/],
  [{ variables: 2, lazyConstraint: [] }, {}, /no field "lazyConstraint"/],
  [
    { variables: 2, separators: [{ name: 'a', check() {} }] },
    {},
    /separators\[0\].separate must be a function/,
  ],
  [{ variables: 2 }, { learning: 'false' }, /options.learning must be true or false/],
  [{ variables: 2 }, { seed: NaN }, /options.seed must be a whole number/],
  [{ variables: 2 }, { cuts: ['flow'] }, /options.cuts must be a list of some of gomory/],
  [{ variables: 2 }, { probing: true }, /probing must be one of first, late/],
  [{ variables: 1, objective: [-1e17] }, {}, /at most 1e12/],
  [{ variables: 2, rows: [notBoth], objective: [-1e14, -1e14 - 1] }, {}, /at most 1e12/],
  [
    { variables: 1, lazyConstraints: [{ name: 'mute', check() {} }] },
    {},
    /"mute" must return a list of rows/,
  ],
])('optimize refuses what it would misread: %j %j', (model, options, message) => {
  expect(() => optimize(model, options)).toThrow(message);
});

test('a run refuses a limit that it does not know', () => {
  expect(() => new Search({ variables: 1 }).run({ timeLimitMs: 5 })).toThrow(
    /no field "timeLimitMs" in limits/,
  );
});

test('a gain of 1 is seen at the largest costs allowed', () => {
  const objective = [-4.9e11, -4.9e11 - 1];
  expect(optimize({ variables: 2, rows: [notBoth], objective }).values).toEqual([0, 1]);
});
