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
import { optimumAt, type ProgramProof, type ProveOptions } from './results.js';
import { nameVariable, refuse } from './scope.js';

export function* proveProgram(
  model: Model,
  { seed, lpBackend, ...limits }: ProveOptions,
): Task<ProgramProof> {
  const statement = programStatement(model);
  let refutation = startRefutation(model, statement);
  const allowance = new Allowance(limits);
  const guess = yield* optimizing(model, {
    seed,
    lpBackend,
    timeLimitMs: limits.timeLimitMs,
    nodeLimit: limits.nodeLimit,
  });
  if (guess.status === 'stopped') throw new Stopped();
  allowance.nodesLeft = Math.max(allowance.nodesLeft - (guess.stats.nodes - 1), 0);
  let best = guess.values?.map(BigInt);
  if (best && !areMet([...statement.bounds, ...statement.rows], best)) best = undefined;

  for (; ; refutation = new Refutation(statement)) {
    const better = best && refutation.demandBetterThan(best);
    const values = refutation.isDone
      ? undefined
      : yield* findAny(statement, refutation, better, { seed, lpBackend }, allowance);
    if (values) best = values;
    else if (best)
      return {
        status: 'optimal',
        certificate: refutation.certificate(),
        ...optimumAt(model, statement, best),
      };
    else return { status: 'infeasible', certificate: refutation.certificate() };
  }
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

/** The objective only guides the branching. */
function* findAny(
  { rows, variables, objective }: Statement,
  refutation: Refutation,
  better: ReturnType<Refutation['demandBetterThan']> | undefined,
  options: Pick<ProveOptions, 'seed' | 'lpBackend'>,
  allowance: Allowance,
): Task<bigint[] | undefined> {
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
