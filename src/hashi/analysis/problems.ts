/** Judges a position by the rules alone. It puts the checker's findings into words, each with the places to look at. */
import { findViolations, type Violation } from '../puzzle/checker.js';
import { describeCell, type Bridge, type Cell, type Puzzle } from '../puzzle/puzzle.js';
import { marksByPair } from '../puzzle/play.js';
import { placeOf, validatePuzzle } from '../puzzle/validate.js';
import { between, counted, nameIsland, nameMark, sentence } from '../puzzle/words.js';

/** Something to tell a player, and what to highlight while telling it. */
export interface Remark {
  /** Plain sentences. Rows and columns count from 1 here, and from 0 in the data. */
  message: string;
  islands: Cell[];
  bridges: Bridge[];
}

/** The numbers in a message, by name, so that an app can word it in another language. */
export type Facts = Partial<
  Record<'clue' | 'built' | 'room' | 'neighbors' | 'total' | 'tree' | 'surplus' | 'groups', number>
>;

/** A rule that a position does not keep. */
export interface Problem extends Remark {
  rule: Violation['rule'];
  /** Whether drawing more bridges might mend it, as with an island that has too few. */
  unfinished: boolean;
  facts: Facts;
}

/** What the rules alone say of a position. */
export interface Review {
  solved: boolean;
  /** The rules that it breaks, and then those that it has yet to meet. */
  problems: Problem[];
}

/**
 * Judges a position with no search, so it can't tell whether an unfinished one can be finished: `check` does that.
 * Throws an `InputError` if an argument is malformed.
 */
export function review(puzzle: Puzzle, bridges: readonly Bridge[]): Review {
  validatePuzzle(puzzle);
  marksByPair(puzzle, bridges);
  const problems = findProblems(puzzle, bridges);
  return { solved: problems.length === 0, problems };
}

/** Lists the mistakes first, and then what is only unfinished. */
export function findProblems(puzzle: Puzzle, bridges: readonly Bridge[]): Problem[] {
  const violations = findViolations(puzzle, bridges);
  const wanting = new Set(puzzle.islands.filter(({ clue }) => clue === null).map(placeOf));
  for (const violation of violations)
    if (violation.rule === 'too-few') wanting.add(placeOf(violation.island));
  return violations
    .flatMap((violation) => describe(violation, puzzle, wanting))
    .sort((a, b) => Number(a.unfinished) - Number(b.unfinished));
}

function describe(violation: Violation, { rules }: Puzzle, wanting: Set<number>): Problem | Problem[] {
  const problem = (
    text: string,
    islands: Cell[],
    bridges: Bridge[],
    unfinished = false,
    facts: Facts = {},
  ): Problem => {
    return { rule: violation.rule, unfinished, message: sentence(text), islands, bridges, facts };
  };
  switch (violation.rule) {
    case 'misplaced': {
      const text = `no bridge can run ${between(violation.bridge)}: these are not two islands that see each other`;
      return problem(text, [], [violation.bridge]);
    }
    case 'pair-overfull': {
      const { bridge } = violation;
      const text = `there are ${bridge.count} bridges ${between(bridge)}, but a pair may have only ${rules.maxBridges}`;
      return problem(text, [], [bridge], false, { room: rules.maxBridges });
    }
    case 'crossing':
      return problem(
        `bridges cross at ${describeCell(violation.at)}: the one ${between(violation.other)}, and the one ${between(violation.bridge)}`,
        [],
        [violation.other, violation.bridge],
      );
    case 'loop':
      return problem(`a loop runs through ${nameMark(violation.bridge)}`, [], [violation.bridge]);
    case 'too-many':
    case 'too-few': {
      const { island, clue, bridges } = violation;
      const excess = `${Math.abs(bridges - clue)} too ${bridges > clue ? 'many' : 'few'}`;
      const text = `${nameIsland({ ...island, clue })} has ${counted(bridges, 'bridge')}, ${excess}`;
      return problem(text, [island], [], bridges < clue, { clue, built: bridges });
    }
    case 'separate-groups': {
      const { groups } = violation;
      const full = groups.filter((group) => !group.some((island) => wanting.has(placeOf(island))));
      if (full.length === 0) {
        const smallest = groups[groups.length - 1];
        const text = `the islands form ${groups.length} separate groups, the smallest at ${describeCell(smallest[0])}`;
        return problem(text, smallest, [], true, { groups: groups.length });
      }
      // Where all groups are full, the largest is "the rest".
      return full.slice(full.length === groups.length ? 1 : 0).map((group) => {
        const name = `the group of ${counted(group.length, 'island')} at ${describeCell(group[0])}`;
        return problem(`${name} can take no more bridges, and is separate from the rest`, group, []);
      });
    }
  }
}
