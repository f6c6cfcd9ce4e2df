/** What an audit tells on standard error, and the exit status that goes with it. */
import { describeValues, type tally } from '../../compare/audits.js';
import { LEAST_EVIDENCE, type Finding } from '../../compare/audit/auditor.js';
import { write } from '../../hashi/formats/write.js';
import { EXIT, raiseExitStatus } from './exit-status.js';
import { note, warn } from './messages.js';

/** A larger drawing would push the message off the screen. */
const LARGEST_SIDE_DRAWN = 40;
const MOST_VALUES = 200;

export function showLostSolution(step: Finding): void {
  const tooLarge = 'The lost solution is too large to show here. --json has it.';
  if ('values' in step)
    return note(
      Object.keys(step.values).length > MOST_VALUES ? tooLarge : `The lost solution: ${describeValues(step)}`,
    );
  const { puzzle, solution: bridges } = step;
  const isSmall = Math.max(puzzle.rows, puzzle.cols) <= LARGEST_SIDE_DRAWN;
  note(isSmall ? `The lost solution:\n${write(puzzle, 'text', { bridges })}` : tooLarge);
}

/** An audit with gaps is no pass. Returns whether there were any. */
export function reportGaps(tallies: readonly ReturnType<typeof tally>[]): boolean {
  const warnings = [...new Set(tallies.flatMap(({ untested }) => untested))].map(
    (name) =>
      `The plug-in "${name}" took too few steps to be judged by. It needs ${LEAST_EVIDENCE} cuts, or steps below the root. Give it more to do, with harder inputs or fewer other rules.`,
  );
  if (tallies.some(({ undecidedSteps, unfinishedRuns }) => undecidedSteps + unfinishedRuns > 0))
    warnings.push('The audit left some steps unchecked. Raise --audit-node-limit or --audit-time-limit.');
  for (const warning of warnings) warn(warning);
  if (warnings.length > 0) raiseExitStatus(EXIT.stopped);
  return warnings.length > 0;
}
