/** A player's position as assumptions of the search: k bridges say "at least k here", and a cross says "none". */
import type { Literal } from '../../bnc/zero-one.js';
import { InputError } from '../puzzle/errors.js';
import { edgesByKey, marksByPair } from '../puzzle/play.js';
import type { Bridge } from '../puzzle/puzzle.js';
import { nextSolution } from '../solver/searching.js';
import type { Solver } from '../solver/solver.js';
import { shrinkConflict, type NoConflict } from './shrink.js';
import type { Task } from '../../support/task.js';
import { between, cellOf } from '../puzzle/words.js';

/** Marks that can't all stay. With none, the puzzle itself has no solution. */
export interface DeadEnd {
  marks: Bridge[];
  irreducible: boolean;
}

export class PlayerPosition {
  /** The marks that the rules have room for, by what they say. */
  readonly marks = new Map<Literal, Bridge>();
  /** A bridge that joins no two neighbours, or is more than a pair may have. */
  private readonly illegal: Bridge | undefined;

  constructor(
    readonly solver: Solver,
    bridges: readonly Bridge[],
  ) {
    const { graph, variables } = solver;
    const edges = edgesByKey(graph);
    for (const [ends, { from, to, count }] of marksByPair(graph.puzzle, bridges)) {
      const mark = { from: cellOf(from), to: cellOf(to), count };
      const edge = edges.get(ends);
      if (edge !== undefined && count <= variables.perEdge) {
        this.marks.set(count > 0 ? variables.atLeast(edge, count) : variables.atMost(edge, 0), mark);
      } else if (count > 0) this.illegal ??= mark;
      else throw new InputError(`The cross ${between(mark)} is not between two islands that see each other.`);
    }
  }

  /** A solution that keeps every mark, and in which the literals `also` hold. */
  *finish(also: readonly Literal[] = []): Task<ArrayLike<number> | undefined> {
    if (this.illegal) return undefined;
    this.solver.search.assume([...this.marks.keys(), ...also]);
    return yield* nextSolution(this.solver);
  }

  /** Says why `finish` has just found nothing. */
  *blame(): Task<DeadEnd> {
    const { solver, illegal } = this;
    const { search } = solver;
    const literals = new Map([...this.marks].map(([literal, mark]) => [mark, literal]));
    const core = () => [...new Set(search.core)].flatMap((literal) => this.marks.get(literal) ?? []);
    function* test(marks: Bridge[]): Task<Bridge[] | NoConflict> {
      search.assume(marks.flatMap((mark) => literals.get(mark) ?? []));
      return (yield* nextSolution(solver)) ? 'possible' : core();
    }
    const { items, irreducible } = yield* shrinkConflict(illegal ? [illegal] : core(), test);
    return { marks: items, irreducible };
  }
}
