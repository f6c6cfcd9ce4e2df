/** A search as a setup asks for it, with a student's choices. One seed gives one search, so a rerun meets the same turns. */
import { not, parseProgram, variableOf, type BranchingRule, type Literal } from '../../bnc/index.js';
import type { Board } from '../../hashi/model/board.js';
import type { SolveOptions } from '../../hashi/solver/options.js';
import type { Choice, Problem, Setup } from '../../trace/lesson.js';
import type { ProgramOptions } from '../../trace/program-options.js';
import { programStream } from '../../trace/program-stream.js';
import type { StreamEvent } from '../../trace/stream.js';
import { boardStream } from '../../trace/trace.js';

type Chooser = (index: number, ...node: Parameters<BranchingRule['choose']>) => Literal | undefined;

export function streamOf(problem: Problem, { options, choices, program }: Setup): Iterable<StreamEvent> {
  if (typeof problem === 'string') {
    const plugins = choices && (() => ({ branchingRule: studentRule(choices, onVariable) }));
    return programStream(parseProgram(program ?? problem), { ...(options as ProgramOptions), plugins });
  }
  const plugins = choices && ((board: Board) => ({ branchingRule: studentRule(choices, onEdgeOf(board)) }));
  return boardStream(problem, { ...(options as SolveOptions), plugins });
}

function studentRule(choices: readonly Choice[], chooser: Chooser): BranchingRule {
  const indexAtTurn = new Map(choices.map(({ turn, index }) => [turn, index]));
  let turn = 0;
  return {
    name: 'student',
    choose(...node) {
      const index = indexAtTurn.get(turn++);
      return index === undefined ? undefined : chooser(index, ...node);
    },
  };
}

const onVariable: Chooser = (variable, _, point, lp) =>
  point && lp?.fractional.includes(variable)
    ? not(lp.domains.atLeast(variable, Math.ceil(point[variable])))
    : undefined;

function onEdgeOf(board: Board): Chooser {
  return (edge, node, point) => {
    if (edge >= board.edges.length) return undefined;
    const bounds = Array.from({ length: board.puzzle.rules.maxBridges }, (_, k) =>
      board.atLeast(edge, k + 1),
    );
    const free = bounds.filter((bound) => node.isFree(variableOf(bound)));
    return free.find((bound) => point && !Number.isInteger(point[variableOf(bound)])) ?? free.at(0);
  };
}
