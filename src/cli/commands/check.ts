/** `hashi check`: shows what is wrong with a position. Only a solved one passes. */
import type { Command } from 'commander';
import { checking } from '../../hashi/analysis/check.js';
import type { Problem } from '../../hashi/analysis/problems.js';
import { asciiOption } from '../flags/output.js';
import { addAnalysisFlags, runAnalysis, type AnalysisFlags } from '../run/analysis.js';
import { EXIT } from '../terminal/exit-status.js';
import { drawMarked } from '../terminal/marked-board.js';
import { formatCount } from '../terminal/table.js';

/** Early in a game nearly every island has too few bridges. */
const MOST_UNFINISHED_LISTED = 8;

export function declareCheck(program: Command): void {
  const command = program
    .command('check')
    .description('check the bridges drawn on a puzzle, and say whether they can be finished')
    .addOption(asciiOption());
  addAnalysisFlags(command, 'hashi check game.pzprv3', 'hashi solve puzzle.txt | hashi check -').action(run);
}

function run(args: string[], flags: AnalysisFlags): Promise<void> {
  return runAnalysis(args, flags, {
    doing: 'checking',
    task: ({ puzzle, bridges }, options) => checking(puzzle, bridges, options),
    status: ({ status }) =>
      status === 'solved' ? EXIT.done : status === 'stopped' ? EXIT.stopped : EXIT.failed,
    text: ({ message, problems, islands, bridges }, position) => [
      islands.length + bridges.length > 0
        ? drawMarked(position, { islands, bridges, colour: 'red' }, flags.ascii)
        : '',
      listProblems(problems),
      `${message}\n`,
    ],
  });
}

function listProblems(problems: readonly Problem[]): string {
  const wanting = problems.filter(({ rule }) => rule === 'too-few');
  const unlisted = new Set(
    wanting.length > MOST_UNFINISHED_LISTED + 1 ? wanting.slice(MOST_UNFINISHED_LISTED) : [],
  );
  const lines = problems.filter((problem) => !unlisted.has(problem)).map(({ message }) => message);
  if (unlisted.size > 0) lines.push(`${formatCount(unlisted.size)} more islands have too few bridges.`);
  return lines.map((line) => `- ${line}\n`).join('');
}
