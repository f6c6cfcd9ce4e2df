/**
 * Proofs about programs. The usual search finds a best solution, and a second one shows that none is better. The first
 * works within tolerances, so its answer is only a guess: the second takes nothing that is not exactly a solution.
 */
import { Search, type Domains, type Model, type Plugins, type Rule, type TrailView } from '../bnc/index.js';
import { MissingBound, optimizing, PROVABLE, Refutation } from '../bnc/internals.js';
import { Allowance } from '../support/allowance.js';
import { SLICE_MS, Stopped, type Task } from '../support/task.js';
import { programStatement } from '../verify/program-statement.js';
import { holdsAt, type Constraint, type Statement } from '../verify/statement.js';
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

/** Refuses values that meet a row only within the search's tolerance. No row could cut those off, so a propagator does. */
function exactRows(rows: readonly Constraint[], domainsOf: () => Domains, count: number): Plugins {
  const refuseIfFixed = (trail: TrailView, rule: Rule) => {
    const domains = domainsOf();
    for (let variable = 0; variable < count; variable++)
      if (domains.lower(variable) < domains.upper(variable)) return;
    const values = Array.from({ length: count }, (_, variable) => BigInt(domains.lower(variable)));
    if (!areMet(rows, values))
      rule.fail(Array.from({ length: trail.length }, (_, position) => trail.literalAt(position)));
  };
  // The search tries a whole point by fixing the literals that there are, so those that pin it down must exist.
  const makeLiterals = (values: ArrayLike<number>) => {
    if (!areMet(rows, Array.from(values, BigInt)))
      for (let variable = 0; variable < count; variable++)
        for (const least of domainsOf().isBinary(variable) ? [] : [values[variable], values[variable] + 1])
          domainsOf().atLeast(variable, least);
    return [];
  };
  return {
    incrementalPropagators: [
      { name: 'exact-rows', start: (trail, rule) => ({ propagate: () => refuseIfFixed(trail, rule) }) },
    ],
    lazyConstraints: [{ name: 'exact-point', check: makeLiterals }],
  };
}

function areMet(rows: readonly Constraint[], values: readonly bigint[]): boolean {
  return rows.every((row) => holdsAt(row, values));
}
