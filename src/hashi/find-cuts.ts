import type { SolveOptions } from './options.js';
import type { Puzzle } from './puzzle.js';
import { Solver } from './solver.js';
import { FRACTIONAL_SUBTOUR, SUBTOUR } from './subtour-cuts.js';

/**
 * The distinct strong connectivity cuts that a solve makes, each as a list of edges. The default strategy is
 * `branch-and-cut`, since the others mostly keep the board connected by deduction.
 */
export function findCuts(puzzle: Puzzle, options: SolveOptions = {}): number[][] {
  const cuts = new Map<string, number[]>();
  const solver: Solver = new Solver(
    puzzle,
    { ...options, strategy: options.strategy ?? 'branch-and-cut' },
    (event) => {
      if (event.type !== 'cut' || (event.source !== SUBTOUR && event.source !== FRACTIONAL_SUBTOUR)) return;
      const edges = event.row.variables.map((y) => solver.variables.edgeOf(y));
      cuts.set(edges.join(), edges);
    },
  );
  solver.run();
  return [...cuts.values()];
}
