/** The paper's experiment has two configurations and 48 groups of boards. This sorts runs into those groups. */
import { groupBy, pairsByBoard, type Run } from '../runs.js';
import { meanFigures } from '../statistics.js';
import { ALPHAS, BETAS, SIZES, type Measure, type Selection } from './figures.js';

export const WITH_WEAK = 'with the weak constraint';
export const WITHOUT_WEAK = 'without the weak constraint';

export type GroupKey = Required<Selection>;

export interface Group extends GroupKey {
  /** For each board, its means over the seeds. `figureAt` gives their order. */
  boards: number[][];
}

const FILE_NAME = /(?:^|[\\/])Hs_\d+_(\d+)_(\d+)_(\d+)_\d+(?:\.\w+)?$/i;

/** The group that a file's name puts it in, if it is one of the paper's. */
export function groupOf(path: string): GroupKey | undefined {
  const [, n, beta, alpha] = FILE_NAME.exec(path)?.map(Number) ?? [];
  const key = { n, beta: beta / 100, alpha: alpha / 100 };
  return SIZES.includes(key.n) && BETAS.includes(key.beta) && ALPHAS.includes(key.alpha) ? key : undefined;
}

/** Only runs that have their counterpart count, so that both tables are made of the same boards and seeds. */
export function groupRuns(runs: readonly Run[]): Group[] {
  const boards = pairsByBoard(runs, WITH_WEAK, WITHOUT_WEAK);
  return [...groupBy(boards, ([[run]]) => JSON.stringify(groupOf(run.board))).values()].flatMap((members) => {
    const key = groupOf(members[0][0][0].board);
    const figures = members.map((pairs) =>
      meanFigures(pairs.map((pair) => pair.flatMap(({ stats }) => [stats.timeMs / 1000, stats.cuts]))),
    );
    return key ? [{ ...key, boards: figures }] : [];
  });
}

export function figureAt(weak: boolean, measure: Measure): number {
  return (weak ? 0 : 2) + (measure === 'seconds' ? 0 : 1);
}

export function isSelected(
  group: GroupKey,
  { n = group.n, beta = group.beta, alpha = group.alpha }: Selection,
): boolean {
  return group.n === n && group.beta === beta && group.alpha === alpha;
}
