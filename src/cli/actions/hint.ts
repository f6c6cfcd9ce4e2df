/** `hashi hint`: shows the board with the next move made, and says why. */
import { hinting } from '../../hashi/analysis/hint.js';
import { runAnalysis } from '../analysis-batch.js';
import { EXIT } from '../exit-status.js';
import type { AnalysisFlags } from '../flags/analysis.js';
import { drawMarked, withMarks } from '../terminal/marked-board.js';

const EXIT_OF = {
  move: EXIT.done,
  'no-forced-move': EXIT.done,
  solved: EXIT.done,
  'dead-end': EXIT.failed,
  infeasible: EXIT.failed,
  stopped: EXIT.stopped,
};

export function run(args: string[], flags: AnalysisFlags): Promise<void> {
  return runAnalysis(args, flags, {
    activity: 'looking for a move',
    task: ({ puzzle, bridges }, options) => hinting(puzzle, bridges, options),
    status: ({ status }) => EXIT_OF[status],
    text({ status, message, islands, bridges, steps }, position) {
      if (status === 'dead-end')
        return [drawMarked(position, { bridges, colour: 'red' }, flags.ascii), `${message}\n`];
      const move = steps.at(-1);
      if (!move) return [`${message}\n`];
      return [
        drawMarked(
          withMarks(position, bridges),
          { islands, bridges: move.bridges, colour: 'green' },
          flags.ascii,
        ),
        steps.map((step) => `${step.message}\n`).join(''),
      ];
    },
  });
}
