/** Refuses what no certificate covers, and says why. */
import type { Model } from '../bnc/index.js';
import { countOf, hasPlugins, validateModel, variablesOf } from '../bnc/internals.js';
import { InputError, validator } from '../hashi/puzzle/errors.js';
import { Graph } from '../hashi/puzzle/graph.js';
import type { Puzzle } from '../hashi/puzzle/puzzle.js';
import { validatePuzzle } from '../hashi/puzzle/validate.js';
import { OPTIONS } from '../hashi/solver/options.js';
import type { LpBackend } from '../lp/index.js';
import { isRecord, printable, type Specs } from '../support/validation.js';
import type { ProveOptions } from './results.js';

/** Every row and bound is held in exact numbers, which takes about a gigabyte at these sizes. */
const MOST = { variables: 120_000, rows: 300_000, terms: 2_000_000 };

export function isBoard(problem: Puzzle | Model): problem is Puzzle {
  return !isRecord(problem) || !('variables' in problem);
}

export function validateProblem(problem: Puzzle | Model): void {
  if (isBoard(problem)) {
    validatePuzzle(problem);
    if (!problem.rules.connected) refuse('its islands need not be joined');
    if (!problem.rules.loops) refuse('its rules forbid loops');
    const { islandCount, edgeCount, crossings } = new Graph(problem);
    const variables = edgeCount * problem.rules.maxBridges;
    return refuseIfHuge(variables, islandCount + variables - edgeCount + crossings.length / 2);
  }
  validateModel(problem);
  const { rows = [] } = problem;
  const terms = rows.reduce((sum, row) => sum + row.variables.length, 0);
  refuseIfHuge(countOf(problem), rows.length, terms);
  if (hasPlugins(problem)) refuse('it has plug-ins, whose steps no checker could follow');
  const continuous = variablesOf(problem).findIndex(({ integer }) => !integer);
  if (continuous >= 0) refuse(`${nameVariable(problem, continuous)} is not an integer`);
}

function refuseIfHuge(variables: number, rows: number, terms = 0): void {
  for (const [name, count] of Object.entries({ variables, rows, terms })) {
    const most = MOST[name as keyof typeof MOST];
    if (count > most) refuse(`it has ${count} ${name}, and the limit is ${most}`);
  }
}

export function nameVariable(model: Model, variable: number): string {
  const { name } = variablesOf(model)[variable];
  return name === undefined ? `variable ${variable}` : `the variable "${printable(name)}"`;
}

export function validateOptions(problem: Puzzle | Model, options: ProveOptions, further: Specs = {}): void {
  if (isRecord(options) && options.plugins) refuse('no checker could follow the steps of a plug-in');
  const { minimize, timeLimitMs, nodeLimit, seed, lpBackend } = OPTIONS;
  validator.fields('options', options, { minimize, timeLimitMs, nodeLimit, seed, lpBackend, ...further });
  if (options.minimize && !isBoard(problem))
    throw new InputError('A program has its own objective. Leave options.minimize out.');
  if (options.lpBackend && !givesRays(options.lpBackend)) refuse('its LP backend gives no duals or rays');
}

/** Tries it on x ≥ 2, where x is at most 1. */
function givesRays(backend: LpBackend): boolean {
  const lp = backend([{ lower: 0, upper: 1, cost: 1 }]);
  lp.addRow({ columns: [0], coefficients: [1], lower: 2, upper: Infinity });
  return lp.solve() === 'infeasible' && lp.farkasRay() !== undefined;
}

export function refuse(cause: string): never {
  throw new InputError(`No certificate covers this problem: ${cause}.`, 'unprovable');
}
