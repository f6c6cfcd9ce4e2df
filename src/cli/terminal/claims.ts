/** What a certificate proves, as text and as JSON. */
import type { Program } from '../../bnc/index.js';
import type { Puzzle } from '../../hashi/puzzle/puzzle.js';
import type { BoardClaim, ProgramClaim } from '../../proof/index.js';
import { writeToFit } from './marked-board.js';
import { formatValues } from './program-log.js';

type Claim = BoardClaim | ProgramClaim;

/** `lead` is a word such as "Proved". */
export function describeClaim(problem: Puzzle | Program, claim: Claim, lead: string, ascii = false): string {
  const noun = 'islands' in problem ? 'board' : 'program';
  if (claim.status === 'infeasible') return `${lead}: the ${noun} has no solution.\n`;
  if ('values' in claim) {
    const values = formatValues(problem as Program, claim.values);
    return `${values}\n${lead}: the objective is ${claim.objective}, and no solution is better.\n`;
  }
  const drawing = writeToFit(problem as Puzzle, ascii ? 'ascii' : 'text', { bridges: claim.bridges });
  const verdict =
    claim.status === 'unique'
      ? 'this is the only solution'
      : `this solution has length ${claim.objective}, and none is shorter`;
  return `${drawing}\n${lead}: ${verdict}.\n`;
}

/** A program's values go by name, as in `hashi optimize`. */
export function claimAsJson(problem: Puzzle | Program, claim: Claim): object {
  if (!('values' in claim)) return claim;
  const { variables } = problem as Program;
  return { ...claim, values: Object.fromEntries(variables.map(({ name }, k) => [name, claim.values[k]])) };
}
