/** The entry point `hashi-bnc/proof`: certificates in VIPR, for boards and for programs of bounded integers. */
import type { Model } from '../bnc/index.js';
import { ProofTooLarge } from '../bnc/internals.js';
import { validator } from '../hashi/puzzle/errors.js';
import type { Puzzle } from '../hashi/puzzle/puzzle.js';
import { asyncOptionSpecs } from '../hashi/solver/options.js';
import { runTask, runTaskInSlices, Stopped, type Task } from '../support/task.js';
import { printable } from '../support/validation.js';
import { BoardStatement } from '../verify/board-statement.js';
import { checkCertificate } from '../verify/certificate.js';
import { programStatement } from '../verify/program-statement.js';
import { optimumAt } from './optimum.js';
import { proveBoard } from './prove-board.js';
import { proveProgram } from './prove-program.js';
import type {
  BoardClaim,
  BoardProof,
  ProgramClaim,
  ProgramProof,
  ProveOptions,
  Rejected,
} from './results.js';
import { isBoard, validateOptions, validateProblem } from './scope.js';

export type * from './results.js';

/**
 * Proves that a board has no solution or only one, or which is the shortest. For a program, it proves the optimum or that
 * there is no solution. Throws an `InputError` with the code `unprovable` for a problem that no certificate covers.
 */
export function prove<Problem extends Puzzle | Model>(
  problem: Problem,
  options: ProveOptions = {},
): Problem extends Puzzle ? BoardProof : ProgramProof {
  validateProblem(problem);
  validateOptions(problem, options);
  return runTask(proving(problem, options)) as never;
}

/** Like `prove`, and with the same result, but it lets the event loop run while it searches. An abort ends it as `stopped`. */
export async function proveAsync<Problem extends Puzzle | Model>(
  problem: Problem,
  options: ProveOptions & { readonly signal?: { readonly aborted: boolean } } = {},
): Promise<Problem extends Puzzle ? BoardProof : ProgramProof> {
  validateProblem(problem);
  validateOptions(problem, options, { signal: asyncOptionSpecs().signal });
  return (await runTaskInSlices(proving(problem, options), options.signal)) as never;
}

/** Says what a certificate proves of a problem, in exact numbers and with no search. A long one may come in pieces. */
export function verify<Problem extends Puzzle | Model>(
  problem: Problem,
  certificate: string | Iterable<string>,
): (Problem extends Puzzle ? BoardClaim : ProgramClaim) | Rejected {
  validateProblem(problem);
  return claimOf(problem, piecesOf(certificate)) as never;
}

function* proving(problem: Puzzle | Model, options: ProveOptions): Task<BoardProof | ProgramProof> {
  try {
    return yield* isBoard(problem) ? proveBoard(problem, options) : proveProgram(problem, options);
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    return { status: 'stopped', limit: error instanceof ProofTooLarge ? 'size' : 'search' };
  }
}

function claimOf(problem: Puzzle | Model, pieces: Iterable<string>): BoardClaim | ProgramClaim | Rejected {
  const statement = isBoard(problem)
    ? new BoardStatement(problem.islands, problem.rules.maxBridges)
    : programStatement(problem);
  const finding = checkCertificate(statement, pieces);
  if (finding.status === 'infeasible') return finding;
  if (finding.status === 'rejected')
    return {
      status: 'rejected',
      message: `Line ${finding.line}: ${printable(finding.cause)}`,
      line: finding.line,
    };
  if (!(statement instanceof BoardStatement))
    return { status: 'optimal', ...optimumAt(problem as Model, statement, finding.values) };
  const bridges = statement.bridgesOf(finding.values);
  if (finding.status === 'unique') return { status: 'unique', bridges };
  return { status: 'optimal', bridges, objective: optimumAt({}, statement, finding.values).objective };
}

function* piecesOf(certificate: string | Iterable<string>): Generator<string> {
  const isIterable =
    typeof certificate === 'object' && certificate !== null && Symbol.iterator in certificate;
  for (const piece of isIterable ? certificate : [certificate]) {
    if (typeof piece !== 'string')
      validator.refuse('certificate', 'a string, or an iterable of strings', certificate);
    yield piece;
  }
}
