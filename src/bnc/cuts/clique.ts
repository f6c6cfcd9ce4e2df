/**
 * Clique cuts (Padberg). Two literals clash if some knapsack can't hold both. Of a set of literals that all clash with
 * each other, at most one is true, though no single row may say so. Cliques are grown greedily, truest literals first.
 */
import type { DerivedRow } from '../model/events.js';
import { rowOf, truthAt, type Knapsack } from '../model/knapsack.js';
import { one, zero, type Literal } from '../model/literal.js';
import type { NodeLp, Separator } from '../model/model.js';
import type { Row } from '../model/rows.js';
import { fractionalKnapsacks, type SideOfRow } from './cover.js';

const MOST_CUTS = 30;
const LEAST_VIOLATION = 0.05;
/** Literals that are false at the point make a cut stronger elsewhere, but finding them all takes long. */
const LARGEST_CLIQUE = 100;

export const cliqueCuts: Separator = {
  name: 'clique',
  separate(point, lp: NodeLp) {
    const truth = (literal: Literal) => truthAt(literal, point);
    const knapsacks = fractionalKnapsacks(lp.modelRows(), point);
    const clashesOf = clashGraph(knapsacks.map((knapsack) => shortened(knapsack, truth)));
    const covered = new Set<Literal>();
    const cuts: DerivedRow[] = [];
    for (const start of lp.fractional.flatMap((variable) => [one(variable), zero(variable)])) {
      if (covered.has(start) || cuts.length === MOST_CUTS) continue;
      const clique = [start];
      let total = truth(start);
      let candidates = [...clashesOf(start)].sort((a, b) => truth(b) - truth(a));
      while (candidates.length > 0 && clique.length < LARGEST_CLIQUE) {
        const [next] = candidates;
        if (truth(next) === 0 && total <= 1 + LEAST_VIOLATION) break;
        clique.push(next);
        total += truth(next);
        const clashes = clashesOf(next);
        candidates = candidates.filter((other) => clashes.has(other));
      }
      if (total <= 1 + LEAST_VIOLATION) continue;
      for (const literal of clique) covered.add(literal);
      const cut = rowOf({ literals: clique, weights: clique.map(() => 1), capacity: 1 });
      cuts.push({ ...cut, origin: () => ({ type: 'overfilled', rows: rowsBehind(clique, knapsacks) }) });
    }
    return cuts;
  },
};

/** A long row has too many pairs, so of its literals only those count that are not false at the point. */
function shortened(knapsack: Knapsack, truth: (literal: Literal) => number): Knapsack {
  const { literals, weights, capacity } = knapsack;
  if (literals.length <= LARGEST_CLIQUE) return knapsack;
  const counts = (_: number, k: number) => truth(literals[k]) > 0;
  return { literals: literals.filter(counts), weights: weights.filter(counts), capacity };
}

/** The rows that can't hold some two literals of the clique. */
function rowsBehind(clique: readonly Literal[], knapsacks: readonly SideOfRow[]): Row[] {
  const behind = knapsacks.filter(({ literals, weights, capacity }) => {
    const [first, second] = weights.filter((_, k) => clique.includes(literals[k]));
    return first + second > capacity;
  });
  return [...new Set(behind.map(({ row }) => row))];
}

/** Gives the literals of other variables that clash with a literal. They are worked out when first asked for. */
function clashGraph(knapsacks: readonly Knapsack[]): (literal: Literal) => Set<Literal> {
  const uses = new Map<Literal, { knapsack: Knapsack; room: number }[]>();
  for (const knapsack of knapsacks) {
    const { literals, weights, capacity } = knapsack;
    for (let k = 0; k < literals.length && weights[0] + weights[k] > capacity; k++) {
      if (!uses.has(literals[k])) uses.set(literals[k], []);
      uses.get(literals[k])?.push({ knapsack, room: capacity - weights[k] });
    }
  }
  const known = new Map<Literal, Set<Literal>>();
  return (literal) => {
    let clashes = known.get(literal);
    if (clashes) return clashes;
    known.set(literal, (clashes = new Set()));
    for (const { knapsack, room } of uses.get(literal) ?? []) {
      for (let k = 0; knapsack.weights[k] > room; k++) clashes.add(knapsack.literals[k]);
    }
    clashes.delete(literal);
    return clashes;
  };
}
