/** `hashi hint`: shows the board with the next move made, and says why. */
import type { Command } from 'commander';
import { hinting } from '../../hashi/analysis/hint.js';
import { applyMove } from '../../hashi/puzzle/play.js';
import { asciiOption } from '../flags/output.js';
import { addAnalysisFlags, runAnalysis, type AnalysisFlags } from '../run/analysis.js';
import { EXIT, EXIT_OF_VERDICT } from '../terminal/exit-status.js';
import { drawMarked } from '../terminal/marked-board.js';
import { tellStep } from '../terminal/step.js';

const EXIT_OF = { ...EXIT_OF_VERDICT, move: EXIT.done, 'no-forced-move': EXIT.done, 'dead-end': EXIT.failed };

export function declareHint(program: Command): void {
  const command = program
    .command('hint')
    .description('give the next forced move, and the reason for it')
    .addOption(asciiOption());
  addAnalysisFlags(command, 'hashi hint puzzle.txt', 'hashi hint game.pzprv3 --json').action(run);
}

function run(args: string[], flags: AnalysisFlags): Promise<void> {
  return runAnalysis(args, flags, {
    doing: 'looking for a move',
    task: ({ puzzle, bridges }, options) => hinting(puzzle, bridges, options),
    status: ({ status }) => EXIT_OF[status],
    text({ status, message, islands, bridges, steps }, position) {
      if (status === 'dead-end')
        return [drawMarked(position, { bridges, colour: 'red' }, flags.ascii), `${message}\n`];
      const move = steps.at(-1);
      if (!move) return [`${message}\n`];
      return [
        drawMarked(
          { ...position, bridges: applyMove(position.puzzle, position.bridges, bridges) },
          { islands, bridges: move.bridges, colour: 'green' },
          flags.ascii,
        ),
        steps.map((step) => tellStep(step)).join(''),
      ];
    },
  });
}
