/** `hashi grade`: gives each puzzle's difficulty, and the steps that each rule makes. */
import { DIFFICULTY_OF } from '../../hashi/analysis/difficulty.js';
import { grading } from '../../hashi/analysis/grade.js';
import type { StepRule } from '../../hashi/analysis/moves.js';
import { runAnalysis } from '../analysis-batch.js';
import { EXIT } from '../exit-status.js';
import type { AnalysisFlags } from '../flags/analysis.js';
import { formatTable } from '../terminal/table.js';

const EXIT_OF = { graded: EXIT.done, ambiguous: EXIT.done, infeasible: EXIT.failed, stopped: EXIT.stopped };

export function run(args: string[], flags: AnalysisFlags): Promise<void> {
  return runAnalysis(args, flags, {
    activity: 'grading',
    task: ({ puzzle }, options) => grading(puzzle, options),
    status: ({ status }) => EXIT_OF[status],
    text({ message, steps }) {
      const rows = Object.entries(steps).map(([rule, uses]) => [rule, DIFFICULTY_OF[rule as StepRule], uses]);
      return [`${message}\n`, rows.length > 0 ? formatTable([['rule', 'level', 'steps'], ...rows], 2) : ''];
    },
  });
}
