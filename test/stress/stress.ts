// Runs cases until one fails, and counts the rare paths of the engine that they reached.
import { Clauses } from '../../src/bnc/learning/clauses.js';
import { AdaptiveShare } from '../../src/bnc/relaxation/lp-schedule.js';
import { write } from '../../src/hashi/formats/index.js';
import { Pockets } from '../../src/hashi/rules/pockets.js';
import { DualSimplex } from '../../src/lp/simplex/dual-simplex.js';
import { askOracle, hold } from './hold.js';
import { shrink } from './shrink.js';

const RARE_PATHS = {
  'clause deletions': [Clauses.prototype, 'forgetWorseHalf'],
  'LP ageings': [DualSimplex.prototype, 'removeRows'],
  'adaptive LP bursts': [AdaptiveShare.prototype, 'charge'],
  'pocket widenings': [Pockets.prototype, 'widenToOldest'],
};

/** Gives a method a wrapper, which gets the original and its arguments. Returns the way to take it off. */
export function wrap(owner, name, wrapper) {
  const original = owner[name];
  if (!original) throw new Error(`There is no method ${name} to wrap.`);
  owner[name] = function (...args) {
    return wrapper.call(this, original.bind(this), ...args);
  };
  return () => void (owner[name] = original);
}

/** Returns the tally, and the first failure once it is shrunk. */
export function stress(cases, { useClingo = false, onCase = () => {} } = {}) {
  const tally = {};
  const add = (name, amount = 1) => (tally[name] = (tally[name] ?? 0) + amount);
  const unwraps = Object.entries(RARE_PATHS).map(([name, [owner, method]]) => {
    add(name, 0);
    return wrap(owner, method, (original, ...args) => {
      add(name);
      return original(...args);
    });
  });
  try {
    for (const stressCase of cases) {
      onCase(add('cases'));
      const oracle = askOracle(stressCase, useClingo);
      let outcomes;
      try {
        outcomes = hold(stressCase, oracle);
      } catch (fault) {
        return { tally, failure: { original: stressCase, ...shrink(stressCase, fault, useClingo) } };
      }
      const size = stressCase.puzzle.islands.length < 100 ? 'small' : 'mid-sized';
      const knowledge = oracle.complete
        ? oracle.solutions.length > 0
          ? 'all solutions'
          : 'no solution'
        : 'open';
      add(`${size} boards, oracle: ${knowledge}`);
      for (const { found, status } of outcomes) {
        add('solutions', found.length);
        add('cancelled calls', Number(status === 'paused'));
      }
      for (const name of ['conflicts', 'restarts', 'cuts', 'lpSolves'])
        add(name, outcomes.at(-1).stats[name]);
    }
    return { tally };
  } finally {
    for (const unwrap of unwraps) unwrap();
  }
}

export function describeFailure({ original, stressCase, fault }) {
  const { puzzle, options, calls } = stressCase;
  return [
    fault.stack,
    `Shrunk from ${original.puzzle.islands.length} islands to ${puzzle.islands.length}:`,
    write(puzzle, 'text'),
    JSON.stringify({ rules: puzzle.rules, options, calls }),
  ].join('\n');
}
