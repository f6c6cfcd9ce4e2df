/** The flags and help of `hashi hint`. */
import type { Command } from 'commander';
import { addAnalysisFlags, ASCII_HELP, type AnalysisFlags } from '../flags/analysis.js';

export function declareHint(program: Command): void {
  const command = program
    .command('hint')
    .description('give the next forced move, and the reason for it')
    .option('--ascii', ASCII_HELP);
  addAnalysisFlags(command, 'hashi hint puzzle.txt', 'hashi hint game.pzprv3 --json').action(
    async (inputs: string[], flags: AnalysisFlags) => (await import('../actions/hint.js')).run(inputs, flags),
  );
}
