/** `hashi count`: counts solutions. As the test for uniqueness, it shows where two of them differ. */
import type { Command } from 'commander';
import { Enumeration, type CountResult } from '../../hashi/analysis/count.js';
import type { Puzzle } from '../../hashi/puzzle/puzzle.js';
import { between } from '../../hashi/puzzle/words.js';
import { asciiOption } from '../flags/output.js';
import { wholeNumber } from '../flags/values.js';
import { addAnalysisFlags, runAnalysis, type AnalysisFlags } from '../run/analysis.js';
import type { PluginHost } from '../run/plugin-host.js';
import { addPluginFlags, withPlugin, type PluginFlags } from '../run/plugin.js';
import { EXIT, type ExitStatus } from '../terminal/exit-status.js';
import { drawMarked } from '../terminal/marked-board.js';
import { formatCount } from '../terminal/table.js';

interface CountFlags extends AnalysisFlags, PluginFlags {
  limit?: number;
}

export function declareCount(program: Command): void {
  const command = program
    .command('count')
    .description('count the solutions of puzzles')
    .option('--limit <n>', 'end at this many solutions; 2 tests for uniqueness', wholeNumber(1))
    .addOption(asciiOption());
  addAnalysisFlags(command, 'hashi count puzzle.txt', 'hashi count boards/ --limit 2 --json');
  addPluginFlags(command);
  command.action((args: string[], flags: CountFlags) => withPlugin(flags, (host) => run(args, flags, host)));
}

function run(args: string[], flags: CountFlags, host: PluginHost | undefined): Promise<void> {
  return runAnalysis(
    args,
    flags,
    {
      doing: 'counting',
      task: ({ puzzle }, options) =>
        new Enumeration(puzzle, { ...options, plugins: host?.plugins, limit: flags.limit }).count(),
      status: exitStatusOf,
      rulesOut: ({ complete }) => complete,
      text: (result, { puzzle }) => [
        describeTally(result),
        ...(result.count === 2 ? showDifference(puzzle, result, flags) : []),
      ],
    },
    host,
  );
}

function showDifference(puzzle: Puzzle, { difference }: CountResult, { ascii }: CountFlags): string[] {
  const lines = difference.map((pair) => `- ${pair.counts.join(' or ')} ${between(pair)}\n`);
  return [
    drawMarked({ puzzle, bridges: [] }, { bridges: difference, colour: 'yellow' }, ascii),
    `Two solutions differ in these bridges:\n${lines.join('')}`,
  ];
}

/** To reach `--limit` is to have done what was asked. */
export function exitStatusOf({ count, stopped }: CountResult): ExitStatus {
  return stopped ? EXIT.stopped : count > 0 ? EXIT.done : EXIT.failed;
}

export function describeTally({ count, complete, stopped }: CountResult): string {
  const solutions = `${formatCount(count)} ${count === 1 ? 'solution' : 'solutions'}`;
  if (stopped) return `Stopped after ${solutions}. There may be ${count > 0 ? 'more' : 'some'}.\n`;
  if (!complete) return `At least ${solutions}.\n`;
  return count > 0 ? `Exactly ${solutions}.\n` : 'No solution.\n';
}
