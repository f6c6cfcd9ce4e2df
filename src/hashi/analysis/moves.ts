/**
 * Cuts a deducer's trail into moves. A move is what one rule says at one place, such as all the bridges of an island
 * that has just enough room. The reasons on the trail tell which earlier moves it rests on.
 */
import { literalOf, not, one, valueOf, variableOf, zero } from '../../bnc/zero-one.js';
import type { Assignment, Literal, Reasoner } from '../../bnc/zero-one.js';
import type { BridgeVariables } from '../model/variables.js';
import { NONE, type Graph } from '../puzzle/graph.js';
import type { RuleName } from '../rules/names.js';

/** What gave a step: a deduction rule, the ban on loops, a search, or a free choice among several solutions. */
export type StepRule =
  Exclude<RuleName, 'connectivity' | 'pockets' | 'late-probing'> | 'no-loops' | 'search' | 'choice';

export interface Move {
  rule: StepRule;
  /** The island that the rule argues from, or for `crossing` the edge that is in the way. NONE if there is none. */
  place: number;
  /** What was known before the move. */
  known: Assignment;
  /** Whether it draws bridges. If not, it closes or limits edges. */
  draws: boolean;
  /** The strongest bound on each of its edges. */
  literals: Literal[];
  /** For `probing`. */
  trial?: Trial;
}

/** How a probe failed. */
export interface Trial {
  /** Those that lead from the supposition to the conflict, and no others. */
  moves: Move[];
  /** The rule that objected, and the literals that it objected to. */
  source: string;
  conflict: readonly Literal[];
  /** What they rest on that was known before the probe. */
  givens: Literal[];
}

/** What moves are read from. */
interface Deductions {
  readonly graph: Graph;
  readonly variables: BridgeVariables;
  readonly reasoner: Reasoner;
  /** By the literal that each proved. */
  readonly trials: ReadonlyMap<Literal, Trial> | undefined;
  /** Where the position ends on the trail, and the deductions begin. */
  readonly start: number;
}

/** The rules whose one sentence can speak of several edges. */
const SWEEPING: readonly StepRule[] = ['just-enough-neighbors', 'few-neighbors', 'capacity', 'crossing'];

export class Moves {
  readonly list: Move[] = [];
  /** For each literal that has been read, the move that made it true, or NONE if it came before all moves. */
  private readonly moveOf = new Map<Literal, number>();

  /** Reading begins at `head`. What stands before `start` is no move. */
  constructor(
    private readonly deducer: Deductions,
    private head = 0,
    private readonly start = deducer.start,
  ) {}

  /** Records a probe that has just failed, while its deductions still stand on the trail. */
  static ofProbe(
    deducer: Deductions,
    supposed: Literal,
    source: string,
    conflict: readonly Literal[],
  ): Trial {
    const { trail } = deducer.reasoner;
    const start = trail.positionOf(variableOf(supposed));
    const root = trail.before(start);
    const moves = new Moves(deducer, start, start + 1);
    moves.read();
    const grounds = new Set(conflict);
    const needed = new Set<number>();
    for (const literal of grounds) {
      const index = root.isTrue(literal) ? NONE : (moves.moveOf.get(literal) ?? NONE);
      if (index === NONE || needed.has(index)) continue;
      needed.add(index);
      for (const ground of moves.groundsOf(moves.list[index])) grounds.add(ground);
    }
    // The trail is about to be undone, so each move is told what the moves before it have shown.
    const shown = new Map([...moves.moveOf].filter(([, index]) => index === NONE || needed.has(index)));
    const knownAt = (index: number) =>
      assignmentOf((literal) => root.isTrue(literal) || (shown.get(literal) ?? index) < index);
    return {
      moves: [...needed]
        .sort((a, b) => a - b)
        .map((index) => ({ ...moves.list[index], known: knownAt(index) })),
      source,
      conflict,
      givens: [...grounds].filter((literal) => root.isTrue(literal)),
    };
  }

  /** Catches up with the trail. */
  read(): void {
    const { trail } = this.deducer.reasoner;
    for (; this.head < trail.length; this.head++) {
      const literal = trail.literalAt(this.head);
      if (this.moveOf.has(literal)) continue;
      if (this.head >= this.start) this.add(literal);
      this.learn(literal, this.list.length - 1);
    }
  }

  /** The earlier moves that a move needs directly. */
  premises(index: number): number[] {
    const premises = this.groundsOf(this.list[index]).map((literal) => this.moveOf.get(literal) ?? NONE);
    return premises.filter((premise) => premise !== NONE && premise !== index);
  }

  private groundsOf(move: Move): Literal[] {
    const reasons =
      move.trial?.givens ?? move.literals.flatMap((literal) => this.deducer.reasoner.reasonOf(literal));
    return [...reasons, ...this.boundsSpokenOf(move)];
  }

  /** "It is full" or "it needs all its room" says more of an island than the deduction needs. That must be known too. */
  private boundsSpokenOf({ rule, place, known }: Move): Literal[] {
    const { graph, variables } = this.deducer;
    const speaksOfLo = rule === 'capacity' || rule === 'one-unsolved-neighbor';
    if (!speaksOfLo && rule !== 'just-enough-neighbors') return [];
    const bounds: Literal[] = [];
    for (const edge of graph.edgesOf(place)) variables[speaksOfLo ? 'listLo' : 'listHi'](known, edge, bounds);
    return bounds;
  }

  private add(literal: Literal): void {
    const { reasoner, variables, trials } = this.deducer;
    const draws = valueOf(literal) === 1;
    const step = reasoner.stepOf(literal);
    const rule = step?.rule === 'one-unsolved-neighbor' && !draws ? 'capacity' : (step?.rule as StepRule);
    const place =
      rule === 'crossing'
        ? variables.edgeOf(variableOf(reasoner.reasonOf(literal)[0]))
        : (step?.subject ?? NONE);
    const last = this.list.at(-1);
    if (last?.rule === rule && last.place === place && last.draws === draws && SWEEPING.includes(rule))
      last.literals.push(literal);
    else
      this.list.push({
        rule,
        place,
        known: reasoner.trail.before(this.head),
        draws,
        literals: [literal],
        trial: trials?.get(literal),
      });
  }

  /** A bound brings the weaker ones with it: two bridges are also one. */
  private learn(literal: Literal, move: number): void {
    const { variables } = this.deducer;
    const edge = variables.edgeOf(variableOf(literal));
    const step = valueOf(literal) === 1 ? -1 : 1;
    for (let v = variableOf(literal); v >= variables.y(edge) && v < variables.y(edge + 1); v += step) {
      const weaker = literalOf(v, valueOf(literal));
      if (!this.moveOf.has(weaker)) this.moveOf.set(weaker, move);
    }
  }
}

function assignmentOf(isTrue: (literal: Literal) => boolean): Assignment {
  return {
    isTrue,
    isFalse: (literal) => isTrue(not(literal)),
    isFree: (variable) => !isTrue(one(variable)) && !isTrue(zero(variable)),
  };
}
