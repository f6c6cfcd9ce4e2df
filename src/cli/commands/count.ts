/** The flags and help of `hashi count`. */
import type { Command } from 'commander';
import { addAnalysisFlags, ASCII_HELP, type AnalysisFlags } from '../flags/analysis.js';
import { wholeNumber } from '../flags/numbers.js';

export interface CountFlags extends AnalysisFlags {
  limit?: number;
}

export function declareCount(program: Command): void {
  const command = program
    .command('count')
    .description('count the solutions of puzzles')
    .option('--limit <n>', 'end at this many solutions; 2 tests for uniqueness', wholeNumber(1))
    .option('--ascii', ASCII_HELP);
  addAnalysisFlags(command, 'hashi count puzzle.txt', 'hashi count boards/ --limit 2 --json').action(
    async (inputs: string[], flags: CountFlags) => (await import('../actions/count.js')).run(inputs, flags),
  );
}
