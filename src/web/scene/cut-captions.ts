/** The caption of a cut: why every solution meets it, and the sum by which the point does not. */
import type { Row, WeightedRow } from '../../bnc/zero-one.js';
import { counted, listed } from '../../hashi/puzzle/words.js';
import { gcd } from '../../support/gcd.js';
import type { BoardNotation } from '../../trace/board-notation.js';
import { denominatorOf } from '../../trace/program-notation.js';
import type { EventOf } from '../../trace/stream.js';
import { groupsAtCut } from './causes.js';
import type { Narration } from './phrases.js';
import type { Replay, SearchState } from './replay.js';
import { activity, choicesOf, TOLERANCE } from './rows.js';
import { titleOf } from './rule-words.js';

/** A sum of more values than this is given only as its total. */
const MOST_ADDENDS = 8;
const LARGEST_FACTOR = 1000;

export function tellCut(replay: Replay, state: SearchState, cut: EventOf<'cut'>): Narration {
  const { notation, board } = replay;
  const { point } = cut;
  const row = inWholeNumbers(cut.row) ?? cut.row;
  const { variables, coefficients, lower = -Infinity, upper = Infinity } = row;
  const total = activity(row, point);
  const isPlain =
    variables.length > 1 &&
    variables.length <= MOST_ADDENDS &&
    variables.every((variable, k) => coefficients[k] === 1 && !board?.variables.rankOf(variable));
  const addends = isPlain
    ? `${variables.map((variable) => notation.value(point[variable])).join(' + ')} = `
    : '';
  const [sign, side] = total < lower - TOLERANCE / 2 ? ['<', lower] : ['>', upper];
  const isVisible = notation.value(total) !== notation.value(side);
  const sum = `${addends}${isVisible ? notation.value(total) : total.toFixed(6).replace('-', '−')}`;
  return {
    heading: `Cut ${replay.count('cut', state.step)}: ${titleOf(cut.source)}`,
    sentence: `${whyValid(replay, state, cut)} This point gives ${sum} ${sign} ${notation.value(side)}.`,
    formula: [...new Set([cut.row, row].map((form) => notation.row(form)))].join(', that is, '),
  };
}

/** A multiple of a row of simple fractions. */
function inWholeNumbers(row: Row): Row | undefined {
  const { variables, coefficients, lower, upper } = row;
  let factor = 1;
  for (const number of [...coefficients, lower ?? 0, upper ?? 0]) {
    const denominator = denominatorOf(number) ?? Infinity;
    if (factor * denominator > LARGEST_FACTOR ** 2) return undefined;
    factor *= denominator / gcd(factor, denominator);
  }
  if (factor > LARGEST_FACTOR) return undefined;
  const whole = (number: number) => Math.round(factor * number);
  return {
    variables,
    coefficients: coefficients.map(whole),
    lower: lower && whole(lower),
    upper: upper && whole(upper),
  };
}

/** The rows whose sum a cut rounds. A board's are many, and whole multiples change nothing, so those are left out. */
export function roundedRows({ board }: Replay, { origin }: EventOf<'cut'>): WeightedRow[] {
  if (origin?.type !== 'rounded') return [];
  return origin.rows
    .map(({ row, multiplier }) => ({
      row,
      multiplier: board ? multiplier - Math.floor(multiplier) : multiplier,
    }))
    .filter(({ multiplier }) => multiplier !== 0);
}

function whyValid(replay: Replay, state: SearchState, cut: EventOf<'cut'>): string {
  const { notation, board } = replay;
  const { source, origin } = cut;
  const groups = board && groupsAtCut(board, state);
  if (groups && source === 'subtour')
    return `The bridges leave the islands in ${groups.count} groups, and some bridge must leave each.`;
  if (groups) return 'Without the marked edges the board falls apart, so their y must add up to at least 1.';
  const rows = roundedRows(replay, cut);
  if (origin?.type === 'rounded' && origin.variable !== undefined)
    return `The simplex tableau's row of ${notation.variable(origin.variable)}, a sum of ${counted(rows.length, 'row')}, is rounded, as whole numbers allow.`;
  if (origin?.type === 'rounded') return halfSum(board, cut.row, rows);
  if (origin && source === 'clique')
    return `At most one of ${listed(choicesOf(cut.row).map((choice) => notation.decision(choice)))} holds, as any two would break a row.`;
  if (origin) return "These choices would together overfill a row, so they can't all be made.";
  if (source === 'mir') return 'A sum of rows is divided and rounded, as whole numbers allow.';
  return 'A plug-in adds a row that it says every solution meets.';
}

function halfSum(board: BoardNotation | undefined, cut: Row, rows: readonly WeightedRow[]): string {
  const islands = rows.flatMap(({ row }) => board?.islandOf(row) ?? []);
  const plain = `Half the sum of ${counted(rows.length, 'row')} is rounded, as the Why panel shows.`;
  // With other rows in the sum, the parity of the clues is only a part of the argument.
  if (!board || islands.length < rows.length) return plain;
  const clues = islands.reduce((sum, island) => sum + (board.graph.puzzle.islands[island].clue ?? 0), 0);
  const parity = `The ringed clues add up to ${clues}, so an ${clues % 2 ? 'odd' : 'even'} number of bridges leaves their islands`;
  const isAtLeastOne = cut.lower === 1 && cut.coefficients.every((coefficient) => coefficient === 1);
  return isAtLeastOne && clues % 2
    ? `${parity}, and that is at least 1.`
    : `${parity}. The cut rules out the nearest whole point with the wrong parity.`;
}
