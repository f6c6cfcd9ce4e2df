/** The flags and help of `hashi explain`. */
import type { Command } from 'commander';
import { addAnalysisFlags, ASCII_HELP, type AnalysisFlags } from '../flags/analysis.js';

export function declareExplain(program: Command): void {
  const command = program
    .command('explain')
    .description('solve a puzzle step by step, or say why it has no solution')
    .option('--ascii', ASCII_HELP);
  addAnalysisFlags(command, 'hashi explain puzzle.txt', 'hashi explain 3x3m2:2a3c1a1').action(
    async (inputs: string[], flags: AnalysisFlags) =>
      (await import('../actions/explain.js')).run(inputs, flags),
  );
}
