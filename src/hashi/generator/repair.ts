/**
 * Makes a draft's solution the only one. The deduction rules run on its clues, and the edges that they leave undecided
 * are the spots to repair. Once the rules decide every edge, that is the proof that no second solution exists.
 *
 * Two solutions differ along cycles on which bridges are added and taken away in turn. An edge that is full can't
 * gain a bridge and an empty one can't lose any, so a repair pushes an undecided edge to one of those ends. A puzzle
 * with too few steps of its grade is loosened by the opposite kind of edit and repaired again, and the result is kept
 * unless it has fewer still.
 */
import { Deducer, type Rung } from '../analysis/deducer.js';
import { DIFFICULTIES, DIFFICULTY_OF, type Difficulty } from '../analysis/difficulty.js';
import { walkThrough } from '../analysis/walkthrough.js';
import type { Task } from '../../support/task.js';
import type { Draft } from './draft.js';
import type { Random } from './random.js';

const LAST_RUNG: Readonly<Record<Difficulty, Rung>> = {
  easy: 'few-neighbors',
  medium: 'leftovers',
  hard: 'parity',
  expert: 'parity',
};

/** How long a draft may go without gaining a step. A small one that is slow to gain has islands that don't suit. */
const ROUNDS_PER_EDGE = 3;
const MOST_ROUNDS = 400;
/** One edit settles many edges, and each edit takes the board further from the α and β that were asked for. */
const UNDECIDED_PER_REPAIR = 16;
const EDGES_PER_LOOSENING = 16;
/** For each step wanted. Probing more is dear, so a large draft is first repaired as if it were to be `hard`. */
const UNDECIDED_PER_PROBE = 40;
const TRIES_PER_EDIT = 20;

/**
 * Edits the draft until it is unique and takes the `wanted` steps of this difficulty. Without a difficulty, any up to
 * `hard` will do. Returns how many such steps it takes in the end, and 0 if it never became such a puzzle.
 */
export function* repair(
  draft: Draft,
  difficulty: Difficulty | undefined,
  wanted: number,
  random: Random,
): Task<number> {
  const patience = Math.min(ROUNDS_PER_EDGE * draft.graph.edgeCount, MOST_ROUNDS);
  let best = { steps: 0, counts: draft.counts.slice() };
  for (let round = 0, lastRound = patience; round < lastRound; round++) {
    yield;
    const solution = draft.values();
    const deducer = new Deducer(draft.graph, [], { keepsTrials: false });
    const isOfGrade = yield* deduce(deducer, solution, difficulty, wanted);
    if (!deducer.isComplete()) {
      tighten(draft, undecidedEdges(deducer), random);
      continue;
    }
    if (!difficulty) return wanted;
    let steps = isOfGrade ? yield* countSteps(deducer, solution, difficulty) : 0;
    // `grade` lets the rules in one by one, which is dearer and can give another count.
    if (steps >= wanted) steps = yield* countSteps(new Deducer(draft.graph), solution, difficulty);
    if (steps >= wanted) return steps;
    if (steps > best.steps) lastRound = round + patience;
    if (steps >= best.steps) best = { steps, counts: draft.counts.slice() };
    else draft.restore(best.counts);
    loosen(draft, random);
  }
  draft.restore(best.counts);
  return best.steps;
}

/** Applies the rules of a difficulty. Returns false if those of the one below were enough. */
function* deduce(
  deducer: Deducer,
  solution: Uint8Array,
  difficulty: Difficulty | undefined,
  wanted: number,
): Task<boolean> {
  const easier = difficulty && (DIFFICULTIES[DIFFICULTIES.indexOf(difficulty) - 1] as Difficulty | undefined);
  if (easier) deducer.apply(LAST_RUNG[easier]);
  if (deducer.isComplete()) return false;
  deducer.apply(LAST_RUNG[difficulty ?? 'hard']);
  if (difficulty !== 'expert' || undecidedEdges(deducer).length > UNDECIDED_PER_PROBE * wanted) return true;
  while (yield* deducer.probe(solution, pause)) deducer.followUp();
  return true;
}

/** Takes a deducer to the solution, and counts its steps of this difficulty. */
function* countSteps(deducer: Deducer, solution: Uint8Array, difficulty: Difficulty): Task<number> {
  const moves = yield* walkThrough(deducer, solution, undefined, pause);
  return moves.filter(({ rule }) => DIFFICULTY_OF[rule] === difficulty).length;
}

function* pause(): Task<void> {
  yield;
}

function undecidedEdges({ graph, variables, trail }: Deducer): number[] {
  return Array.from({ length: graph.edgeCount }, (_, edge) => edge).filter(variables.undecided(trail));
}

function tighten(draft: Draft, undecided: number[], random: Random): void {
  const { maxBridges } = draft.graph.puzzle.rules;
  let repairs = Math.ceil(undecided.length / UNDECIDED_PER_REPAIR);
  while (repairs > 0 && undecided.length > 0) {
    const edge = random.take(undecided);
    const count = draft.counts[edge];
    // Edges that are at an end already are mostly left alone, but some spots have no others.
    const isAtEnd = count === 0 || count === maxBridges;
    if (isAtEnd && undecided.length > 0 && random.chance(0.8)) continue;
    const changed = isAtEnd
      ? draft.change(edge, random.between(0, maxBridges))
      : (random.chance(0.5) && draft.change(edge, 0)) || draft.change(edge, maxBridges);
    if (changed) repairs--;
  }
}

function loosen(draft: Draft, random: Random): void {
  const { edgeCount, puzzle } = draft.graph;
  const { maxBridges } = puzzle.rules;
  let edits = Math.ceil(edgeCount / EDGES_PER_LOOSENING);
  for (let tries = TRIES_PER_EDIT * edits; tries > 0 && edits > 0; tries--) {
    const count = random.between(
      random.chance(0.5) ? 1 : 0,
      random.chance(0.2) ? maxBridges : Math.max(maxBridges - 1, 1),
    );
    if (draft.change(random.between(0, edgeCount - 1), count)) edits--;
  }
}
