/** The caption of a branch: the two cases, and why the search chose them. */
import { not } from '../../bnc/zero-one.js';
import { counted } from '../../hashi/puzzle/words.js';
import type { EventOf } from '../../trace/stream.js';
import type { Narration } from './phrases.js';
import type { Replay, SearchState } from './replay.js';

export function tellSplit(replay: Replay, state: SearchState, { literal }: EventOf<'split'>): Narration {
  const { notation } = replay;
  const { index: variable } = notation.meaningOf(literal);
  const name = notation.variable(variable);
  const value = state.lp?.point[variable] ?? 0;
  const isFractional = !Number.isInteger(value);
  const fact = isFractional
    ? `The LP has ${name} = ${notation.value(value)}, which neither case allows.`
    : `${name} is undecided.`;
  const rest = replay.tree.keepsOpenNodes
    ? ''
    : ' Only the first case becomes a node: if it fails, a learned clause takes over.';
  return {
    heading: 'Branch',
    sentence: `${fact} ${whyChosen(replay, state, variable, isFractional)}${rest}`,
    formula: `${notation.decision(literal)} or ${notation.decision(not(literal))}`,
  };
}

function whyChosen(
  replay: Replay,
  { step, candidates }: SearchState,
  variable: number,
  isFractional: boolean,
): string {
  const { board, start } = replay;
  const { branching } = start.settings;
  if (replay.isStudents(step)) return board ? 'You chose its edge.' : 'You chose it.';
  if (start.branchingRule && start.branchingRule !== 'student')
    return `The plug-in “${start.branchingRule}” was asked first where to branch.`;
  if (candidates.length > 0) {
    const tried = candidates.filter(({ isTried }) => isTried).length;
    const rest =
      tried < candidates.length
        ? ` Pseudocosts stood in for ${tried > 0 ? 'the others' : 'all trials'}.`
        : '';
    if (candidates.length === 1) return `It is the only candidate that was scored.${rest}`;
    return `No score is higher among ${counted(candidates.length, 'candidate')}, of which strong branching tried ${tried || 'none'}.${rest}`;
  }
  if (isFractional) {
    const isFirstBridge = board?.variables.rankOf(variable) === 0;
    const kind = isFirstBridge ? 'y' : 'variable';
    const preface = board && !isFirstBridge ? 'Every y is whole. ' : '';
    if (branching === 'in-order') return `${preface}It is the first fractional ${kind}.`;
    if (branching === 'activity')
      return `${preface}No other fractional ${kind} has been more active in recent conflicts.`;
    return board
      ? `${preface}No other ${kind} is nearer to ½.`
      : 'No other variable is further from a whole number.';
  }
  const sweep = board ? 'the sweep across the board' : 'the order of the variables';
  return branching === 'activity' && replay.count('conflict', step) > 0
    ? `The search takes one of recent conflicts, or else the next in ${sweep}.`
    : `It comes next in ${sweep}.`;
}
