// Makes a failing case smaller, one change at a time, for as long as it fails. fast-check shrinks only what its own
// generators drew, and would not know to take an island's bridges off its neighbours' clues.
import { pairsOf } from '../support/brute-force.js';
import { askOracle, faultOf } from './hold.js';

/** Each try at a mid-sized board is a long search, so the tries together may take in only so many islands. */
const MOST_ISLANDS_TRIED = 100_000;

export function shrink(stressCase, fault, useClingo) {
  let best = { stressCase, fault, oracle: askOracle(stressCase, useClingo) };
  let effort = 0;
  for (let improved = true; improved;) {
    improved = false;
    for (const smaller of smallerCases(
      best.stressCase,
      best.oracle.solutions[0] ?? best.stressCase.planted,
    )) {
      if ((effort += smaller.puzzle.islands.length) > MOST_ISLANDS_TRIED) return best;
      const oracle = askOracle(smaller, useClingo);
      const fault = faultOf(smaller, oracle);
      if (!fault) continue;
      best = { stressCase: smaller, fault, oracle };
      improved = true;
      break;
    }
  }
  return best;
}

function* smallerCases(stressCase, bridges) {
  const { puzzle, calls, options, otherLp } = stressCase;
  const { islands } = puzzle;
  if (calls.length > 1)
    for (const call of calls) yield { ...stressCase, calls: calls.filter((c) => c !== call) };
  for (const call of calls.filter(({ assume }) => assume)) {
    const assume = call.assume.length > 0 ? call.assume.slice(1) : undefined;
    yield { ...stressCase, calls: calls.map((c) => (c === call ? { ...call, assume } : c)) };
  }
  for (let size = islands.length >> 1; size >= 1; size >>= 1) {
    for (let start = 0; start < islands.length; start += size) {
      yield withoutIslands(stressCase, islands.slice(start, start + size), bridges);
    }
  }
  for (const { from, to } of pairsOf(puzzle)) {
    const ends = [islands[from], islands[to]];
    if (!ends.every(({ clue }) => clue > 1)) continue;
    const lowered = islands.map((island) =>
      ends.includes(island) ? { ...island, clue: island.clue - 1 } : island,
    );
    yield { ...stressCase, puzzle: { ...puzzle, islands: lowered } };
  }
  if (otherLp) yield { ...stressCase, otherLp: false };
  for (const name of Object.keys(options)) {
    // Best-bound selection is refused unless learning is off.
    if (name === 'learning' && options.nodeSelection) continue;
    yield {
      ...stressCase,
      options: Object.fromEntries(Object.entries(options).filter(([key]) => key !== name)),
    };
  }
  for (const rule of options.rules ?? []) {
    yield { ...stressCase, options: { ...options, rules: options.rules.filter((name) => name !== rule) } };
  }
}

/** The islands go with their bridges, so that what is left may still have a solution. */
function withoutIslands(stressCase, gone, bridges) {
  const touches = ({ from, to }, { row, col }) =>
    [from, to].some((end) => end.row === row && end.col === col);
  const lost = bridges.filter((bridge) => gone.some((island) => touches(bridge, island)));
  const islands = stressCase.puzzle.islands
    .filter((island) => !gone.includes(island))
    .map((island) => {
      const less = lost.reduce((sum, bridge) => sum + (touches(bridge, island) ? bridge.count : 0), 0);
      return { ...island, clue: island.clue === null ? null : Math.max(island.clue - less, 0) };
    });
  const planted = stressCase.planted.length > 0 ? bridges.filter((bridge) => !lost.includes(bridge)) : [];
  return { ...stressCase, puzzle: { ...stressCase.puzzle, islands }, planted };
}
