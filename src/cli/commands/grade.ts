/** The flags and help of `hashi grade`. */
import type { Command } from 'commander';
import { addAnalysisFlags, type AnalysisFlags } from '../flags/analysis.js';

export function declareGrade(program: Command): void {
  const command = program.command('grade').description('grade a puzzle by the weakest rules that finish it');
  addAnalysisFlags(command, 'hashi grade puzzle.txt', 'hashi grade boards/ --json').action(
    async (inputs: string[], flags: AnalysisFlags) =>
      (await import('../actions/grade.js')).run(inputs, flags),
  );
}
