/** The caption of a cut: why every solution meets it, and the sum by which the point does not. */
import { counted, listed } from '../../hashi/puzzle/words.js';
import type { Detailed } from '../../hashi/trace/details.js';
import { formatValue } from '../../hashi/trace/notation.js';
import { groupsAtCut } from './causes.js';
import type { Narration } from './phrases.js';
import type { Replay, SearchState } from './replay.js';
import { nameRows } from './row-names.js';
import { activity, choicesOf, pointOf, TOLERANCE } from './rows.js';
import { titleOf } from './rule-words.js';

/** A sum of more values than this is given only as its total. */
const MOST_ADDENDS = 8;

export function tellCut(replay: Replay, state: SearchState, cut: Detailed<'cut'>): Narration {
  const point = pointOf(state);
  const total = activity(cut.terms, point);
  const isPlain =
    cut.terms.length > 1 &&
    cut.terms.length <= MOST_ADDENDS &&
    cut.terms.every((term) => term.coefficient === 1 && term.atLeast === 1);
  const addends = isPlain ? `${cut.terms.map((term) => formatValue(point(term))).join(' + ')} = ` : '';
  const [sign, side] = total < (cut.lower ?? -Infinity) - TOLERANCE / 2 ? ['<', cut.lower] : ['>', cut.upper];
  const isVisible = formatValue(total) !== formatValue(side ?? 0);
  const sum = `${addends}${isVisible ? formatValue(total) : total.toFixed(6).replace('-', '−')}`;
  return {
    heading: `Cut ${replay.count('cut', state.step)}: ${titleOf(cut.rule)}`,
    sentence: `${whyValid(replay, state, cut)} This point gives ${sum} ${sign} ${formatValue(side ?? 0)}.`,
    formula: replay.notation.row(cut),
  };
}

function whyValid(replay: Replay, state: SearchState, cut: Detailed<'cut'>): string {
  const { rule, roundedFrom = [] } = cut;
  const { graph } = replay;
  const groups = groupsAtCut(graph, state);
  if (groups && rule === 'subtour')
    return `The bridges leave the islands in ${groups.count} groups, and some bridge must leave each.`;
  if (groups) return 'Without the marked edges the board falls apart, so their y must add up to at least 1.';
  const rows = counted(roundedFrom.length, 'row');
  if (rule === 'gomory')
    return `A row of the simplex tableau, here a sum of ${rows}, is rounded, as whole numbers allow.`;
  if (rule === 'zero-half') {
    const islands = nameRows(replay, state, roundedFrom).flatMap(({ island }) => island ?? []);
    const clues = islands.reduce((sum, island) => sum + (graph.puzzle.islands[island].clue ?? 0), 0);
    const parity = `The ringed clues add up to ${clues}, so an ${clues % 2 ? 'odd' : 'even'} number of bridges leaves their islands. `;
    return `${islands.length > 0 ? parity : ''}Half the sum of ${rows} is rounded.`;
  }
  if (rule === 'clique')
    return `At most one of ${listed(choicesOf(cut).map((choice) => replay.notation.decision(choice)))} holds, as any two would break a row.`;
  if (rule === 'cover') return "These choices would together overfill a row, so they can't all be made.";
  return 'A separator adds a row that every solution meets.';
}
