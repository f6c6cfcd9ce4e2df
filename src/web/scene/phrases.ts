/** The words that the captions of a search and those of a game share. */
import type { Puzzle } from '../../hashi/puzzle/puzzle.js';
import { cellName, listed, shortened } from '../../hashi/puzzle/words.js';
import type { Notation } from '../../trace/notation.js';
import type { Replay } from './replay.js';

export interface Narration {
  heading: string;
  sentence: string;
  formula?: string;
}

const MOST_NAMES = 5;

export function rulesOfThePuzzle({ rules: { maxBridges, connected, loops } }: Puzzle): string {
  const demands = [
    'no bridges cross',
    ...(loops ? [] : ['none form a loop']),
    ...(connected ? ['all islands end up connected'] : []),
  ];
  return `Give each island as many straight bridges as its number, at most ${maxBridges} to a neighbour, so that ${listed(demands)}.`;
}

/** The library says "row 5, column 3" where the page says C5. */
export function withCellNames(message: string): string {
  return message.replace(/row (\d+), column (\d+)/g, (_, row: string, col: string) =>
    cellName({ row: Number(row) - 1, col: Number(col) - 1 }),
  );
}

/** The library's messages name its options and functions. The page has controls instead. */
export function inPageWords(message: string): string {
  return message
    .replace(/Try maxBridges: (\d)/, 'Set “Bridges a pair” to $1')
    .replace(/(rules\.)?maxBridges/g, 'Bridges a pair')
    .replace(/Expected one: parseAll reads them all/, 'Choose one by its number')
    .replace(/format: '([\w-]+)'/g, 'the format “$1”')
    .replace(/\boptions\.(?=\w)/g, '');
}

/** Such as "A1, A3 and C1". */
export function nameSome(names: readonly string[]): string {
  return listed(names.length > MOST_NAMES ? shortened(names, MOST_NAMES - 1) : names);
}

export function formatMultiplier(notation: Notation, multiplier: number): string {
  return `${multiplier > 0 ? '+' : ''}${notation.coefficient(multiplier)}`;
}

/** A cost of the bound history as a value of the objective. */
export function formatCost({ notation }: Replay, cost: number): string {
  return notation.value((notation.objective?.sign ?? 1) * cost);
}

/** How a bound on the objective is put: "≥" and "at least" when it is minimised. */
export function boundWords({ notation }: Replay): { sign: string; atBest: string; atWorst: string } {
  return notation.objective?.sign === -1
    ? { sign: '≤', atBest: 'at most', atWorst: 'at least' }
    : { sign: '≥', atBest: 'at least', atWorst: 'at most' };
}

export function toBeat(replay: Replay, at: number): string {
  const { noun, step = 0 } = replay.notation.objective ?? {};
  const { best } = replay.bounds.at(at);
  if (step === 0) return `a solution with ${formatCost(replay, best)} is known already`;
  const steps = step === 1 ? '' : ` (it goes in steps of ${replay.notation.value(step)})`;
  return `to beat ${formatCost(replay, best)} the ${noun} must be ${boundWords(replay).atWorst} ${formatCost(replay, best - step)}${steps}`;
}
