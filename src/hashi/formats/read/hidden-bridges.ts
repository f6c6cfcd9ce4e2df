/** In a compact solution, islands that touch show no bridge. The clues must settle those pairs. */
import { literalOf, type Literal } from '../../../bnc/zero-one.js';
import { keyOfPair } from '../../puzzle/play.js';
import { lengthOf, type Bridge, type Puzzle } from '../../puzzle/puzzle.js';
import { Solver } from '../../solver/solver.js';

/** Reading takes linear time, so the search gets only this much work for each island. */
const WORK_PER_ISLAND = 500;

/** What pairs that touch carry in a solution that looks like the picture. Nothing, if there is no such solution. */
export function hiddenBridges(puzzle: Puzzle, drawn: Bridge[]): Bridge[] {
  const solver = new Solver(puzzle, {});
  const { graph, variables } = solver;
  const counts = new Map(drawn.map((bridge) => [keyOfPair(bridge), bridge.count]));
  const touch = (bridge: Bridge) => lengthOf(bridge) === 1;
  const shown: Literal[] = [];
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const pair = graph.bridge(edge, 0);
    if (touch(pair)) continue;
    const count = counts.get(keyOfPair(pair)) ?? 0;
    for (let rank = 0; rank < variables.perEdge; rank++)
      shown.push(literalOf(variables.y(edge) + rank, +(rank < count)));
  }
  if (shown.length === variables.count) return [];
  solver.search.assume(shown);
  const status = solver.run({ work: WORK_PER_ISLAND * puzzle.islands.length });
  return status === 'solution' ? solver.solution().filter(touch) : [];
}
