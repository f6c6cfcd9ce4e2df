/** `hashi grade`: gives each puzzle's difficulty, and the steps that each rule makes. */
import type { Command } from 'commander';
import { DIFFICULTY_OF } from '../../hashi/analysis/difficulty.js';
import { grading } from '../../hashi/analysis/grade.js';
import type { StepRule } from '../../hashi/analysis/moves.js';
import { addAnalysisFlags, runAnalysis, type AnalysisFlags } from '../run/analysis.js';
import { EXIT, EXIT_OF_VERDICT } from '../terminal/exit-status.js';
import { formatTable } from '../terminal/table.js';

const EXIT_OF = { ...EXIT_OF_VERDICT, graded: EXIT.done, ambiguous: EXIT.done };

export function declareGrade(program: Command): void {
  const command = program.command('grade').description('grade a puzzle by the weakest rules that finish it');
  addAnalysisFlags(command, 'hashi grade puzzle.txt', 'hashi grade boards/ --json').action(run);
}

function run(args: string[], flags: AnalysisFlags): Promise<void> {
  return runAnalysis(args, flags, {
    doing: 'grading',
    task: ({ puzzle }, options) => grading(puzzle, options),
    status: ({ status }) => EXIT_OF[status],
    text({ message, steps }) {
      const rows = Object.entries(steps).map(([rule, uses]) => [rule, DIFFICULTY_OF[rule as StepRule], uses]);
      return [`${message}\n`, rows.length > 0 ? formatTable([['rule', 'level', 'steps'], ...rows], 2) : ''];
    },
  });
}
