/** The captions of a deduction and of a conflict: what forces it, with the numbers. */
import type { Literal, Row } from '../../bnc/zero-one.js';
import { counted, listed } from '../../hashi/puzzle/words.js';
import type { BoardNotation } from '../../trace/board-notation.js';
import type { EventOf } from '../../trace/stream.js';
import { causeOf, type Cause } from './causes.js';
import { boundWords, nameSome, toBeat, type Narration } from './phrases.js';
import type { Replay, SearchState } from './replay.js';
import { reducedCostsOf, refutationOf, strongest } from './rows.js';
import { ruleCalled, titleOf } from './rule-words.js';

export function tellDeduction(replay: Replay, state: SearchState, event: EventOf<'deduction'>): Narration {
  const { notation, board } = replay;
  const { source, literal } = event;
  const cause = causeOf(replay, state);
  const result = notation.claim(literal);
  const implication = [notation.bounds(strongest(notation, event.because), 'and'), notation.bound(literal)]
    .filter(Boolean)
    .join(' ⇒ ');
  const tell = (sentence: string, formula = implication) => ({
    heading: `Deduction: ${titleFor(replay, source, cause)}`,
    sentence,
    formula,
  });
  if (cause?.kind === 'row')
    return tell(
      `Within the bounds, ${mention(replay, cause.row)} can be met only if ${result}.`,
      notation.row(cause.row),
    );
  if (cause?.kind === 'clause')
    return tell(
      `All other bounds of clause ${cause.number} fail here. So ${result}.`,
      notation.bounds(cause.clause, 'or'),
    );
  if (cause && board) return tell(deductionOnBoard(board, cause, literal));
  if (source === 'reduced-cost') return tellFixing(replay, state, literal);
  if (source === 'bound')
    return tell(
      `${result}. Otherwise no ${notation.objective?.better} solution is left: ${toBeat(replay, state.step)}.`,
    );
  return tell(`${result}, by ${ruleCalled(source)}.`);
}

function deductionOnBoard(board: BoardNotation, cause: Cause, literal: Literal): string {
  const result = board.claim(literal);
  if (cause.kind === 'group')
    return `${result}. With more, ${islandsOf(board, cause.islands)} would be finished, and cut off from the rest.`;
  if (cause.kind === 'crossing')
    return `${board.quantity(cause.edges[0])} has a bridge and crosses ${board.quantity(cause.edges[1])}. So ${result}.`;
  if (cause.kind !== 'island') return `${result}.`;
  const others =
    board.graph.degree(cause.island) === 1
      ? 'has no other edge'
      : `its other edges ${cause.side === 'most' ? 'can take at most' : 'already have'} ${cause.others}`;
  // A step moves a bound by one bridge, which may be less than the sum shows.
  const left = cause.clue - cause.others;
  const so =
    left === board.boundOf(literal).value || left < 0 ? 'So' : `That leaves ${left}. As a first step,`;
  return `${board.island(cause.island)} needs ${counted(cause.clue, 'bridge')}, and ${others}. ${so} ${result}.`;
}

/** The LP whose reduced costs a step uses: the last of its node. The root's is used again for each new incumbent. */
export function lpOfNode(replay: Replay, { node, step }: SearchState): SearchState | undefined {
  for (let at = replay.find('lp', step + 1, -1); at >= 0; at = replay.find('lp', at, -1))
    if (replay.nodeAt(at) === node) return replay.stateAt(at);
  return undefined;
}

function tellFixing(replay: Replay, state: SearchState, literal: Literal): Narration {
  const { notation } = replay;
  const heading = 'Deduction: Reduced cost';
  const lp = lpOfNode(replay, state)?.lp;
  const beat = toBeat(replay, state.step);
  if (!lp)
    return {
      heading,
      sentence: `${notation.claim(literal)}. Otherwise its reduced cost would spoil the bound: ${beat}.`,
    };
  const { index: variable, value } = notation.meaningOf(literal);
  const reduced = Math.abs(reducedCostsOf(notation, lp)[variable]);
  const steps = Math.abs(value - lp.point[variable]) + 1;
  const { sign = 1 } = notation.objective ?? {};
  const [bound, each, worse] = [lp.objective, reduced, lp.objective + sign * steps * reduced].map((figure) =>
    notation.value(figure),
  );
  return {
    heading,
    sentence: `${notation.variable(variable)} has the reduced cost ${each}, so moving it ${steps > 1 ? `by ${steps} ` : ''}from ${notation.value(lp.point[variable])} takes the LP's bound to ${worse}. But ${beat}. So ${notation.claim(literal)}.`,
    formula: `${bound} ${sign > 0 ? '+' : '−'} ${steps > 1 ? `${steps} × ` : ''}${each} = ${worse}`,
  };
}

function titleFor({ notation }: Replay, source: string, cause: Cause | undefined): string {
  if (cause?.kind === 'clause') return `clause ${cause.number}`;
  return cause?.kind === 'row' ? notation.nameOf(cause.row) : titleOf(source);
}

/** Such as "cut 2" or "the row “wood”". */
function mention({ notation }: Replay, row: Row): string {
  if (!row.name) return 'a row';
  return /^cut \d+$/.test(row.name) ? row.name : `the row “${notation.nameOf(row)}”`;
}

function islandsOf(board: BoardNotation, islands: readonly number[]): string {
  return nameSome(islands.map((island) => board.island(island)));
}

export function tellConflict(replay: Replay, state: SearchState, event: EventOf<'conflict'>): Narration {
  const { notation, board } = replay;
  const { node, step } = state;
  if (
    event.source === 'bound' &&
    node.foundAt !== undefined &&
    node.foundAt < step &&
    node.closed?.outcome === 'solution'
  )
    return {
      heading: 'Node closed',
      sentence: `Node ${node.id} gave the incumbent, and has no ${notation.objective?.better} solution.`,
    };
  if (event.proof) return tellRefutation(replay, state, event);
  const cause = causeOf(replay, state);
  const given = notation.bounds(strongest(notation, event.because), 'and');
  const tell = (
    reason: string,
    formula = given && `here ${given}`,
    title = titleFor(replay, event.source, cause),
  ) => ({
    heading: `Conflict: ${title}`,
    sentence: `Node ${node.id} is a dead end: ${reason}.`,
    formula,
  });
  if (cause?.kind === 'row')
    return tell(
      `${mention(replay, cause.row)} can no longer be met`,
      notation.row(cause.row) + (given && `, but ${given}`),
    );
  if (cause?.kind === 'clause')
    return tell(`every bound of clause ${cause.number} fails`, notation.bounds(cause.clause, 'or'));
  if (board && cause?.kind === 'island') {
    const supply = `${cause.side === 'most' ? 'can get at most' : 'already has'} ${cause.others}`;
    return tell(
      `${board.island(cause.island)} needs ${counted(cause.clue, 'bridge')}, but ${supply}`,
      undefined,
      'Clue',
    );
  }
  if (board && cause?.kind === 'group')
    return tell(`the group of ${islandsOf(board, cause.islands)} is finished, and cut off from the rest`);
  if (cause?.kind === 'crossing')
    return tell(
      `${listed(cause.edges.map((edge) => notation.quantity(edge)))} cross, and both have a bridge`,
    );
  if (event.source === 'bound')
    return {
      ...tell(`it has no ${notation.objective?.better} solution, since ${toBeat(replay, step)}`),
      heading: 'Pruned by bound',
    };
  if (event.source === 'lp' || event.source === 'leaf')
    return tell("not even fractions can meet the LP's rows and cuts");
  return tell(`it breaks ${ruleCalled(event.source)}`);
}

function tellRefutation(replay: Replay, state: SearchState, event: EventOf<'conflict'>): Narration {
  const { notation, board } = replay;
  const { rows, total, most, bestValue } = refutationOf(notation, event, state);
  const { id } = state.node;
  if (bestValue !== undefined) {
    return {
      heading: 'Pruned by bound',
      sentence: `Even with fractions, the ${notation.objective?.noun} at node ${id} is ${boundWords(replay).atBest} ${notation.value(bestValue)}, but ${toBeat(replay, state.step)}.`,
    };
  }
  const kinds = board ? { clue: 'clue', link: 'link row', crossing: 'crossing row' } : {};
  const kindOf = ({ name = '' }: Row) => name.split(' ')[0];
  const parts = [
    ...Object.entries(kinds).flatMap(([kind, noun]) => {
      const { length } = rows.filter(({ row }) => kindOf(row) === kind);
      return length > 0 ? counted(length, String(noun)) : [];
    }),
    ...rows
      .filter(({ row }) => !Object.hasOwn(kinds, kindOf(row)))
      .map(({ row }) => (board && row.name === 'weak' ? 'the weak constraint' : mention(replay, row))),
  ];
  const subject =
    parts.length > 1 || board
      ? `Multiples of ${nameSome(parts)} add up to a row that`
      : `It has ${parts[0]}, which`;
  return {
    heading: 'Conflict: infeasible LP',
    sentence: `Node ${id} is a dead end. ${subject} not even fractions can meet here.`,
    formula:
      notation.row(total) +
      (total.variables.length > 0 ? `, but the left side is at most ${notation.value(most)}` : ''),
  };
}
