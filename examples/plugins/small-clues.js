// A propagator and a branching rule of your own. Try them with:
//   npx hashi compare --generate 100 --strategy learn --rules -isolation --plugin examples/plugins/small-clues.js
import { variableOf } from 'hashi-bnc/bnc';

/** @param {import('hashi-bnc').Board} board */
export default function smallClues({ puzzle, edges, edgesAt, atLeast, atMost }) {
  const { islands, rules } = puzzle;
  const clueOf = (island) => islands[island].clue ?? Infinity;

  // Two 1s can't share a bridge, nor two 2s a double one: the pair would be cut off from the rest.
  const bounds = edges.flatMap(({ from, to }, edge) => {
    const clue = clueOf(from);
    const isPair = clue === clueOf(to) && clue >= 1 && clue <= rules.maxBridges;
    return isPair && rules.connected && islands.length > 2 ? [atMost(edge, clue - 1)] : [];
  });
  const pairs = {
    name: 'no-closed-pairs',
    // The second argument lists the true literals that a deduction rests on. These rest on the clues alone.
    propagate: (node) => bounds.forEach((bound) => node.imply(bound, [])),
  };

  // Branch at the smallest clue that has an open edge, and try a bridge there first.
  const bySize = [...islands.keys()].sort((a, b) => clueOf(a) - clueOf(b));
  const choices = bySize.flatMap((island) => edgesAt[island].map((edge) => atLeast(edge, 1)));
  const smallestFirst = {
    name: 'smallest-clue-first',
    choose: (node) => choices.find((literal) => node.isFree(variableOf(literal))),
  };

  return { propagators: [pairs], branchingRule: smallestFirst };
}
