/**
 * Proofs about programs. The usual search finds a best solution, and a second one shows that none is better. The first
 * works within tolerances, so its answer is only a guess: the second takes nothing that is not exactly a solution.
 */
import { Search, type Model } from '../bnc/index.js';
import { MissingBound, optimizing, PROVABLE, Refutation } from '../bnc/internals.js';
import { Allowance } from '../support/allowance.js';
import { SLICE_MS, Stopped, type Task } from '../support/task.js';
import { programStatement } from '../verify/program-statement.js';
import type { Statement } from '../verify/statement.js';
import { areMet, exactRows } from './exact-rows.js';
import { optimumAt } from './optimum.js';
import type { ProgramProof, ProveOptions } from './results.js';
import { nameVariable, refuse } from './scope.js';

export function* proveProgram(
  model: Model,
  { seed, lpBackend, timeLimitMs, nodeLimit }: ProveOptions,
): Task<ProgramProof> {
  const statement = programStatement(model);
  let refutation = startRefutation(model, statement);
  const allowance = new Allowance({ timeLimitMs, nodeLimit });
  const options = { seed, lpBackend };
  const guess = yield* optimizing(model, { ...options, timeLimitMs, nodeLimit });
  if (guess.status === 'stopped') throw new Stopped();
  allowance.nodesLeft = Math.max(allowance.nodesLeft - (guess.stats.nodes - 1), 0);
  let best = guess.values?.map(BigInt);
  if (best && !areMet(statement.bounds.concat(statement.rows), best)) best = undefined;

  for (
    let better;
    (better = yield* findBetter(statement, refutation, best, options, allowance));
    best = better
  )
    refutation = new Refutation(statement);
  const certificate = refutation.certificate();
  return best
    ? { status: 'optimal', certificate, ...optimumAt(model, statement, best) }
    : { status: 'infeasible', certificate };
}

function startRefutation(model: Model, statement: Statement): Refutation {
  try {
    return new Refutation(statement);
  } catch (error) {
    if (!(error instanceof MissingBound)) throw error;
    refuse(
      `${nameVariable(model, error.variable)} has no ${error.side} bound, and no single row gives it one`,
    );
  }
}

/** Any solution that beats `best`. If there is none, the refutation is complete. The objective only guides the branching. */
function* findBetter(
  { rows, variables, objective }: Statement,
  refutation: Refutation,
  best: readonly bigint[] | undefined,
  options: Pick<ProveOptions, 'seed' | 'lpBackend'>,
  allowance: Allowance,
): Task<bigint[] | undefined> {
  const better = best && refutation.demandBetterThan(best);
  if (refutation.isDone) return undefined;
  const demanded = rows.concat(better?.constraint ?? []);
  const costs = variables.map(() => 0);
  better?.row.variables.forEach((variable, k) => (costs[variable] = better.row.coefficients[k]));
  const search: Search = new Search(
    {
      variables: refutation.variablesForSearch(),
      rows: rows.map((row) => refutation.forSearch(row)).concat(better?.row ?? []),
      ...(better && { objective: costs, maximize: objective.maximize }),
      ...exactRows(demanded, () => search.domains, variables.length),
    },
    {
      ...options,
      ...PROVABLE,
      tightening: false,
      branching: better && 'reliability',
      listener: refutation.listener,
    },
  );
  for (;;) {
    yield;
    const status = allowance.run(search, { timeMs: SLICE_MS });
    if (status !== 'paused') break;
    if (search.pausedBy === 'nodes' || allowance.deadline.hasPassed()) throw new Stopped();
  }
  const values = search.values && Array.from(search.values, BigInt);
  if (values && !areMet(demanded, values)) throw new Error('A fault in the solver: its answer breaks a row.');
  return values;
}
