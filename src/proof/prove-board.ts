/** Proofs about boards. The usual search finds the answer. A second one, with only those rules that can be proved, finds it again. */
import { PROVABLE, Refutation } from '../bnc/internals.js';
import type { LazyConstraint, Model, Row } from '../bnc/zero-one.js';
import type { Puzzle } from '../hashi/puzzle/puzzle.js';
import type { RuleName } from '../hashi/rules/names.js';
import { STRATEGIES } from '../hashi/solver/options.js';
import { nextSolution } from '../hashi/solver/searching.js';
import { Solver } from '../hashi/solver/solver.js';
import { Allowance } from '../support/allowance.js';
import type { Task } from '../support/task.js';
import { BoardStatement, inReadingOrder } from '../verify/board-statement.js';
import { BoardArguments } from './board-arguments.js';
import type { BoardProof, ProveOptions } from './results.js';

/** Probing hides its reasons, and `surplus` would need a row for each partition of the islands. */
const RULES: RuleName[] = STRATEGIES.auto.rules.filter(
  (rule) => rule !== 'late-probing' && rule !== 'surplus',
);

export function* proveBoard(
  given: Puzzle,
  { minimize, seed, lpBackend, ...limits }: ProveOptions,
): Task<BoardProof> {
  // In this order, the solver numbers the islands and the variables as the statement does.
  const puzzle = { ...given, islands: inReadingOrder(given.islands) };
  const allowance = new Allowance(limits);
  const options = { minimize, seed, lpBackend };

  const finder = new Solver(puzzle, options, undefined, allowance);
  const found = yield* nextSolution(finder);
  const values = found && Array.from(found, (value) => (value ? 1n : 0n));
  const bridges = found ? finder.solution() : [];
  if (found && !minimize && (yield* nextSolution(finder)))
    return { status: 'several', solutions: [bridges, finder.solution()] };

  const statement = new BoardStatement(puzzle.islands, puzzle.rules.maxBridges);
  const refutation = new Refutation(statement, new BoardArguments(finder.graph, statement));
  const shorter = values && minimize ? [refutation.demandBetterThan(values).row] : [];
  const another =
    values && !minimize ? [ruleOut(found, refutation.forSearch(statement.anotherThan(values)))] : [];
  const adaptModel = (model: Model): Model => ({
    ...model,
    rows: shorter,
    lazyConstraints: model.lazyConstraints?.concat(another),
    relaxedRows: () =>
      [...statement.rows, statement.weakConnectivity()].map((row) => refutation.forSearch(row)),
  });
  if (!refutation.isDone) {
    const settings = { ...options, ...PROVABLE, minimize: values && minimize, rules: RULES, adaptModel };
    const refuter = new Solver(puzzle, settings, refutation.listener, allowance);
    if (yield* nextSolution(refuter)) throw new Error('A fault in the solver: two of its searches disagree.');
  }
  const certificate = refutation.certificate();
  if (!values) return { status: 'infeasible', certificate };
  return minimize
    ? { status: 'optimal', certificate, bridges, objective: finder.search.objective }
    : { status: 'unique', certificate, bridges };
}

/** The row says nothing until every variable is fixed, so the search gets it only then. */
function ruleOut(solution: ArrayLike<number>, row: Row): LazyConstraint {
  return {
    name: 'another',
    check: (values) => (row.variables.every((v) => values[v] === solution[v]) ? [row] : []),
  };
}
