/** A branching rule that repeats a student's choices. One seed gives one search, so a rerun meets the same turns. */
import { variableOf, type BranchingRule } from '../../bnc/zero-one.js';
import type { Board } from '../../hashi/model/board.js';
import type { Choice } from '../../hashi/trace/lesson.js';
import type { Replay } from '../scene/replay.js';

export function studentRule(board: Board, choices: readonly Choice[]): BranchingRule {
  const edgeAtTurn = new Map(choices.map(({ turn, edge }) => [turn, edge]));
  let turn = 0;
  return {
    name: 'student',
    choose(node, point) {
      const edge = edgeAtTurn.get(turn++);
      if (edge === undefined || edge >= board.edges.length) return undefined;
      const bounds = Array.from({ length: board.puzzle.rules.maxBridges }, (_, k) =>
        board.atLeast(edge, k + 1),
      );
      const free = bounds.filter((bound) => node.isFree(variableOf(bound)));
      return free.find((bound) => point && !Number.isInteger(point[variableOf(bound)])) ?? free.at(0);
    },
  };
}

/** Whether the step after this one is a branching. */
export function isTurn(replay: Replay, step: number): boolean {
  return step < replay.lastStep && replay.eventAt(step + 1).type === 'split';
}
