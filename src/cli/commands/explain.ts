/** `hashi explain`: lists the steps of a solution, or marks the islands that make a puzzle impossible. */
import type { Command } from 'commander';
import { explaining } from '../../hashi/analysis/explain.js';
import { applyMove } from '../../hashi/puzzle/play.js';
import { asciiOption } from '../flags/output.js';
import { addAnalysisFlags, runAnalysis, type AnalysisFlags } from '../run/analysis.js';
import { EXIT_OF_VERDICT } from '../terminal/exit-status.js';
import { drawMarked } from '../terminal/marked-board.js';
import { tellStep } from '../terminal/step.js';

export function declareExplain(program: Command): void {
  const command = program
    .command('explain')
    .description('solve a puzzle step by step, or say why it has no solution')
    .addOption(asciiOption());
  addAnalysisFlags(command, 'hashi explain puzzle.txt', 'hashi explain 3x3m2:2a3c1a1').action(run);
}

function run(args: string[], flags: AnalysisFlags): Promise<void> {
  return runAnalysis(args, flags, {
    doing: 'explaining',
    task: ({ puzzle }, options) => explaining(puzzle, options),
    status: ({ status }) => EXIT_OF_VERDICT[status],
    text({ status, message, steps, reason, suggestion }, { puzzle }) {
      const empty = { puzzle, bridges: [] };
      if (reason) {
        const islands = reason.islands.length === 0 && suggestion ? [suggestion.island] : reason.islands;
        const highlights = { islands, neighbors: reason.neighbors, colour: 'red' } as const;
        const lines = [
          'The puzzle has no solution.',
          reason.message,
          ...(suggestion ? [suggestion.message] : []),
        ];
        return [
          islands.length > 0 ? drawMarked(empty, highlights, flags.ascii) : '',
          `${lines.join('\n')}\n`,
        ];
      }
      if (status === 'stopped') return [`${message}\n`];
      const width = String(steps.length).length;
      const drawn = steps.flatMap(({ bridges }) => bridges.filter(({ count }) => count > 0));
      return [
        steps.map((step, k) => tellStep(step, `${String(k + 1).padStart(width)}. `)).join(''),
        drawMarked({ puzzle, bridges: applyMove(puzzle, [], drawn) }, { colour: 'green' }, flags.ascii),
        `${message}\n`,
      ];
    },
  });
}
