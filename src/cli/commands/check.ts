/** The flags and help of `hashi check`. */
import type { Command } from 'commander';
import { addAnalysisFlags, ASCII_HELP, type AnalysisFlags } from '../flags/analysis.js';

export function declareCheck(program: Command): void {
  const command = program
    .command('check')
    .description('check the bridges drawn on a puzzle, and say whether they can be finished')
    .option('--ascii', ASCII_HELP);
  addAnalysisFlags(command, 'hashi check game.pzprv3', 'hashi solve puzzle.txt | hashi check -').action(
    async (inputs: string[], flags: AnalysisFlags) =>
      (await import('../actions/check.js')).run(inputs, flags),
  );
}
