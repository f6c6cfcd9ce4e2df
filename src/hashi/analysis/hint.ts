/**
 * "What is the next move?" A hint is a bridge that every way of finishing the position has, with the closed edges that
 * lead to it. The rules are asked first, simplest first, then probing, and the search last.
 */
import { literalOf, not, variableOf, type Literal } from '../../bnc/zero-one.js';
import type { Bridge, Puzzle } from '../puzzle/puzzle.js';
import { validatePuzzle } from '../puzzle/validate.js';
import { Budget, STOPPED_MESSAGE, type AnalysisOptions } from './budget.js';
import { describeDeadEnd, SOLVED_MESSAGE } from './check.js';
import { Deducer, RUNGS } from './deducer.js';
import { Moves, type Move, type StepRule } from './moves.js';
import { PlayerPosition } from './position.js';
import { findProblems, type Remark } from './problems.js';
import { StepWriter, type Step } from './steps.js';
import { runTask, unlessStopped, type Task } from '../../support/task.js';

/**
 * The next move. With the status `move`, `bridges` are the marks to make: a count of k is "at least k here", and 0
 * is a cross. At a `dead-end` they are marks of the player's that can't all stay.
 */
export interface HintResult extends Remark {
  status: 'move' | 'no-forced-move' | 'solved' | 'dead-end' | 'infeasible' | 'stopped';
  /** The move is the last step. Those before it close or limit the pairs that lead to it. */
  steps: Step[];
}

/** How many of the moves on offer are compared for the simplest. */
const MOST_CANDIDATES = 200;
/** In units of work: how much may go into comparing probes for the shortest. */
const WORK_TO_COMPARE_PROBES = 400_000;
const SIMPLEST_FIRST: readonly StepRule[] = [
  'just-enough-neighbors',
  'one-unsolved-neighbor',
  'few-neighbors',
];

/** Finds the next forced move from a position, which `check` describes. Throws an `InputError` on a malformed argument. */
export function hint(
  puzzle: Puzzle,
  bridges: readonly Bridge[] = [],
  options: AnalysisOptions = {},
): HintResult {
  return runTask(hinting(puzzle, bridges, options));
}

export function* hinting(
  puzzle: Puzzle,
  bridges: readonly Bridge[],
  options: AnalysisOptions,
): Task<HintResult> {
  validatePuzzle(puzzle);
  const budget = new Budget(options);
  const position = new PlayerPosition(budget.solver(puzzle), bridges);
  if (findProblems(puzzle, bridges).length === 0) return noMove('solved', SOLVED_MESSAGE);
  return (yield* unlessStopped(findHint(position, budget))) ?? noMove('stopped', STOPPED_MESSAGE);
}

function noMove(status: HintResult['status'], message: string, bridges: Bridge[] = []): HintResult {
  return { status, message, islands: [], bridges, steps: [] };
}

function* findHint(position: PlayerPosition, budget: Budget): Task<HintResult> {
  const solution = yield* position.finish();
  if (!solution) {
    const deadEnd = yield* position.blame();
    const { status, message } = describeDeadEnd(deadEnd);
    return noMove(status, message, deadEnd.marks);
  }
  const finder = new MoveFinder(position, solution, budget);
  const chain = (yield* finder.findBridge()) ?? (yield* finder.findCross());
  if (!chain) {
    return noMove('no-forced-move', 'No move is forced: this position can be finished in more than one way.');
  }
  const writer = new StepWriter(finder.deducer);
  const steps = chain.map((move) => writer.write(move));
  return {
    status: 'move',
    message: steps.map(({ message }) => message).join(' '),
    islands: steps[steps.length - 1].islands,
    bridges: steps.flatMap((step) => step.bridges),
    steps,
  };
}

/** Each method gives a move, after the moves that it needs. */
class MoveFinder {
  readonly deducer: Deducer;
  private readonly moves: Moves;
  /** The variables on which two solutions are known to differ. */
  private readonly varies: Uint8Array;

  constructor(
    private readonly position: PlayerPosition,
    private readonly solution: ArrayLike<number>,
    private readonly budget: Budget,
  ) {
    this.deducer = new Deducer(position.solver.graph, position.marks.keys());
    this.moves = new Moves(this.deducer);
    this.varies = new Uint8Array(solution.length);
  }

  *findBridge(): Task<Move[] | undefined> {
    const { deducer, solution, budget } = this;
    for (const rung of RUNGS) {
      yield* budget.pause();
      deducer.apply(rung);
      const chain = simplest(this.moves, draws);
      if (chain) return chain;
    }
    const shortest = yield* this.compareProbes();
    if (shortest) return shortest;
    while (yield* deducer.probe(solution, () => budget.pause())) {
      const seen = this.moves.list.length;
      deducer.followUp();
      const chain = simplest(this.moves, draws, seen);
      if (chain) return chain;
    }
    return yield* this.search((variable) => solution[variable] === 1);
  }

  /** A pair that a drawn bridge crosses, or that ends at a full island, is closed for all to see, and is no hint. */
  *findCross(): Task<Move[] | undefined> {
    const { variables } = this.deducer;
    const isFirstBridge = (variable: number) => variables.rankOf(variable) === 0;
    const plain = new Deducer(this.deducer.graph, this.position.marks.keys());
    plain.apply('capacity');
    const isNews = (literal: Literal) => isFirstBridge(variableOf(literal)) && !plain.trail.isTrue(literal);
    return simplest(this.moves, (move) => move.literals.some(isNews)) ?? (yield* this.search(isFirstBridge));
  }

  /**
   * Tries each probe by itself, and gives the shortest way to a bridge. If no single one leads to a bridge, the
   * shortest is kept and the others are tried again. A refutation can't be undone, so each costs a new deducer.
   */
  private *compareProbes(): Task<Move[] | undefined> {
    const kept: Literal[] = [];
    let workLeft = WORK_TO_COMPARE_PROBES - this.deducer.reasoner.work;
    while (workLeft > 0) {
      const chains: Move[][] = [];
      const refuted: { literal: Literal; length: number }[] = [];
      let scout = this.deducerAfter(kept);
      for (let variable = 0; variable < this.solution.length && scout.reasoner.work < workLeft; variable++) {
        if (!scout.trail.isFree(variable)) continue;
        yield* this.budget.pause();
        const literal = not(literalOf(variable, this.solution[variable]));
        if (!scout.refute(literal)) continue;
        refuted.push({ literal, length: scout.trials?.get(not(literal))?.moves.length ?? 0 });
        scout.followUp();
        const chain = simplest(new Moves(scout), draws);
        if (chain) chains.push(chain);
        workLeft -= scout.reasoner.work;
        scout = this.deducerAfter(kept);
      }
      workLeft -= scout.reasoner.work;
      if (chains.length > 0 || refuted.length === 0) return shortestOf(chains);
      kept.push(refuted.reduce((a, b) => (b.length < a.length ? b : a)).literal);
    }
    return undefined;
  }

  private deducerAfter(refuted: readonly Literal[]): Deducer {
    const deducer = new Deducer(this.deducer.graph, this.position.marks.keys());
    for (const rung of RUNGS) deducer.apply(rung);
    for (const literal of refuted) {
      deducer.refute(literal);
      deducer.followUp();
    }
    return deducer;
  }

  /** Asks for a solution without each value in turn. Every one that is found clears other values too. */
  private *search(isWanted: (variable: number) => boolean): Task<Move[] | undefined> {
    const { deducer, solution, varies, moves } = this;
    for (let variable = 0; variable < solution.length; variable++) {
      if (varies[variable] || !deducer.trail.isFree(variable) || !isWanted(variable)) continue;
      const literal = literalOf(variable, solution[variable]);
      const other = yield* this.position.finish([not(literal)]);
      if (!other) {
        deducer.assert(literal, 'search');
        moves.read();
        return moves.list.slice(-1);
      }
      for (let v = 0; v < other.length; v++) varies[v] |= other[v] ^ solution[v];
    }
    return undefined;
  }
}

function draws(move: Move): boolean {
  return move.draws;
}

/** The shortest chain to one of the wanted moves from `first` on. */
function simplest(moves: Moves, isWanted: (move: Move) => boolean, first = 0): Move[] | undefined {
  moves.read();
  const chains: Move[][] = [];
  for (let index = first, tried = 0; index < moves.list.length && tried < MOST_CANDIDATES; index++) {
    if (!isWanted(moves.list[index])) continue;
    tried++;
    const chain = chainTo(moves, index);
    if (chain) chains.push(chain);
  }
  return shortestOf(chains);
}

/** The chain of the fewest moves, those within probes included, and of those the one with the simplest end. */
function shortestOf(chains: Move[][]): Move[] | undefined {
  const length = (chain: Move[]) => chain.reduce((sum, { trial }) => sum + 1 + (trial?.moves.length ?? 0), 0);
  const rank = (chain: Move[]) => {
    const place = SIMPLEST_FIRST.indexOf(chain[chain.length - 1].rule);
    return place < 0 ? SIMPLEST_FIRST.length : place;
  };
  return chains.sort((a, b) => length(a) - length(b) || rank(a) - rank(b)).at(0);
}

/** Undefined if the move needs a bridge that the player has not drawn yet. */
function chainTo(moves: Moves, last: number): Move[] | undefined {
  const needed = new Set([last]);
  for (const index of needed) {
    if (index !== last && moves.list[index].draws) return undefined;
    for (const premise of moves.premises(index)) needed.add(premise);
  }
  return [...needed].sort((a, b) => a - b).map((index) => moves.list[index]);
}
