/** The course: lessons in order, with one idea each. The page opens on the first. */
import { parse } from '../hashi/formats/index.js';
import type { SolveOptions } from '../hashi/solver/options.js';
import { encodeLesson, type Lesson, type Setup } from '../trace/lesson.js';
import type { Panel } from './views/panels.js';

const TEXTBOOK: SolveOptions = { strategy: 'textbook' };
const SHORTEST: SolveOptions = { ...TEXTBOOK, minimize: 'length' };
const PROPAGATE: SolveOptions = { strategy: 'propagate' };
const LEARNING: SolveOptions = { ...PROPAGATE, learning: true };

/** That of examples/boards/tutorial.txt. */
const TUTORIAL = '2.2.2.2.1 ......... 5.3.1.... ......... ..2.3.... ......... 5.4.2.... ......... 3.....3.2';

/** The figures of these two are a textbook's. */
const WORKSHOP = `Maximize
 profit: 8 tables + 5 chairs
Subject To
 labour: tables + chairs <= 6
 wood: 9 tables + 5 chairs <= 45
General
 tables chairs
End
`;
const knapsackWith = (rows: string) => `Maximize
 value: 16 a + 22 b + 12 c + 8 d
Subject To
 weight: 5 a + 7 b + 4 c + 3 d <= 14
${rows}Binary
 a b c d
End
`;

interface Plan {
  name: string;
  /** Its rows, with spaces between them. */
  board?: string;
  /** In the place of a board: a program, and perhaps another for the second search. */
  programs?: string[];
  searches: Setup['options'][];
  panel: Panel;
  text: string;
  question: string;
  answer: string;
}

const PLANS: Plan[] = [
  {
    name: 'The puzzle, by deduction',
    board: '.....1..3 3..5...4. .....1..4 5.2....2. .1.6.7..5 ......... 4..4.4..3',
    searches: [PROPAGATE],
    panel: 'Counts',
    text: 'Two islands that see each other make an edge. The solver keeps the fewest and the most bridges that each edge can have, and simple rules narrow them. This board needs nothing more. Press Step to follow.',
    question: 'Before you step: which islands must have two bridges on each of their edges?',
    answer: 'H2 and A7',
  },
  {
    name: 'The LP relaxation',
    board: '2.4.....4 ......... ......1.. ......... ......2.3 ......... 2.4...4.2',
    searches: [TEXTBOOK],
    panel: 'Rows',
    text: "Now no rules. Write each clue as an equation, allow fractions of a bridge, and solve that linear program (LP). Every solution is a point of the LP, but the LP's point need not be a solution.",
    question:
      "At step 1, how many edges have a fraction of a bridge? Check that each island's values add up to its clue.",
    answer: '4',
  },
  {
    name: 'Branch and cut',
    board: TUTORIAL,
    searches: [TEXTBOOK],
    panel: 'Tree',
    text: 'A fractional variable is 0 or 1 in any solution, so we branch into two cases. The LP is not told that the islands must be connected: that takes too many rows. When a whole point falls apart, we add one row that it breaks, a cut.',
    question: 'In Settings, choose the branches yourself. Can you do without a cut?',
    answer: 'Yes',
  },
  {
    name: 'Why an LP is infeasible',
    board: '2.2.2 ..... 2.2.2 ..... 2.2.2',
    searches: [TEXTBOOK],
    panel: 'Why',
    text: "An LP with no point always has a proof, by Farkas' lemma: multiples of its rows that add up to something impossible. This board has no solution, and step 1 shows the multipliers on its islands.",
    question:
      'The multipliers colour the islands like a chessboard, so every edge cancels. By how much do the clues of the two colours differ?',
    answer: '2',
  },
  {
    name: 'A cut closes a node',
    board: '1.2.1.1 ....... 1.4.5.2 ....... 1...... ....... ....... ....... 2.3.3..',
    searches: [TEXTBOOK],
    panel: 'Why',
    text: 'A cut stays in the LP, so it can be part of a proof. Here the first branch goes the wrong way. The cut and two clues add up to a row that the branch makes impossible, and the search goes back to the open node.',
    question: 'Go to the conflict. On which edge does the branch hold the sum down?',
    answer: 'E1–G1',
  },
  {
    name: 'The weak constraint',
    board:
      '2.........2 ........... 2.2.3...2.. ........... 2.......... ........... 4.5.4.2...2 ........... 2.3.....3.2',
    searches: [TEXTBOOK, { ...TEXTBOOK, weakConnectivity: false }],
    panel: 'Tree',
    text: 'It takes n − 1 edges to connect n islands. That one row, Σy ≥ n − 1, removes many disconnected points at once, and so saves cuts. The first search has it.',
    question: 'Go to the first cut of the second search. How many edges does its point use?',
    answer: '12',
  },
  {
    name: 'Cutting a fractional point',
    board:
      '3.....2.... ........... ....2...... ........... ........... ........... 4...6.4...2 ........... 2.2.4.2.1.2',
    searches: [{ ...TEXTBOOK, fractionalCuts: true }],
    panel: 'Cuts',
    text: 'A cut need not wait for a whole point. Fractions of bridges may join a group to the rest and still add up to less than one bridge. Cutting such a point off can save a branch.',
    question: 'Add up the y on the marked edges of the first cut. How much is missing?',
    answer: '½',
  },
  {
    name: 'Odd sets',
    board: '3.2.2.3.3.2 ........... ........... ........... 2...2.3...2',
    searches: [{ ...TEXTBOOK, cuts: ['zero-half'] }],
    panel: 'Why',
    text: 'A bridge within a set of islands counts twice toward their clues. So if those add up to an odd number, an odd number of bridges leaves the set, and that is at least 1. Fractions can dodge this. A zero-half cut stops them: it halves a sum of rows, and rounds.',
    question: 'At the first cut, add up the ringed clues. How many bridges leave the set in the LP?',
    answer: '⅓',
  },
  {
    name: "Gomory's cut",
    board:
      '........2.1 ........... 1.......... ........... 3.....1.3.. ........... 3.......4.. ........... 2...3.3.2..',
    searches: [{ ...TEXTBOOK, cuts: ['gomory'] }],
    panel: 'Why',
    text: "Gomory's cut knows nothing of islands. The simplex tableau has a row for each fractional variable, which is a sum of the LP's rows. Whole numbers can't meet that sum as the LP does, and rounding it says so.",
    question: 'Read the first cut. How many bridges does it allow on its edge?',
    answer: 'Exactly 1',
  },
  {
    name: 'Bounds',
    board: '1.4...3.1 ......... 3.7.1.... ......... 3.7...2.2 ......... ..2.2...3 ......... 2.2.2...1',
    searches: [SHORTEST],
    panel: 'Tree',
    text: "Now find the shortest solution. A node's LP gives a bound: nothing below it is shorter. The best solution so far, the incumbent, prunes each node that can't beat it. The lowest bound left is the dual bound.",
    question:
      'The optimum is proved when the dual bound meets the incumbent. At which step does that gap reach 0?',
    answer: '31',
  },
  {
    name: 'Which node next?',
    board: '2...2.3.2 ......... 3.2...3.. ......... 4...1.... ......... ......2.3 ......... 3.......2',
    searches: [SHORTEST, { ...SHORTEST, nodeSelection: 'best-bound' }],
    panel: 'Queue',
    text: 'Depth-first search takes the newest open node. Best-bound search takes the one with the lowest bound, and so jumps about the tree. Plunging, which the menu offers too, mixes them: it takes the best node, and then keeps going down from it.',
    question: 'Go to step 5. Which case does each search take next?',
    answer: 'y(A1–A3) = 1, and y(A3–C3) = 0',
  },
  {
    name: 'Strong branching',
    board:
      '2.3.3...3.1 ........... 3.......4.1 ........... ......2.... ........... 3.....5.5.3 ........... 2.2.2.2.1.1',
    searches: [{ ...SHORTEST, branching: 'pseudocost' }],
    panel: 'Why',
    text: 'A good branch raises the bound in both children. Strong branching tries both for several candidates before it chooses. What it measures is kept as pseudocosts, which later stand in for the trials.',
    question: 'At which step does a pseudocost, marked ≈, first stand in for a trial?',
    answer: '18',
  },
  {
    name: 'Diving and reduced costs',
    board: '3.....3.2 ......... 3.3...... ......... ..5.2.... ......... 3.3...... ......... 1.2.....2',
    searches: [{ ...SHORTEST, heuristics: ['diving'], reducedCostFixing: true }],
    panel: 'Why',
    text: "Nothing is pruned by bound until there is an incumbent. A dive looks for one early: it fixes a variable, solves the LP, and repeats. With an incumbent, the LP's reduced costs rule out bridges that would cost too much.",
    question: 'Go to the first deduction. What is the reduced cost of the variable that it fixes?',
    answer: '5⅓',
  },
  {
    name: 'Learning from a conflict',
    board: TUTORIAL,
    searches: [LEARNING],
    panel: 'Why',
    text: 'Back to rules, with no LP. Each deduction has a reason, so a conflict can be traced back through an implication graph. A cut through that graph gives a clause, which keeps the search from making the same mistake again.',
    question: 'Go to the first conflict. Which branch had nothing to do with it?',
    answer: 'Branch 3',
  },
  {
    name: 'Learning against backtracking',
    board: TUTORIAL,
    searches: [LEARNING, PROPAGATE],
    panel: 'Tree',
    text: 'Both searches are the same up to the first conflict. Then the first jumps back to where its clause applies, and the second only takes back its last branch.',
    question: 'The second search meets one conflict twice. At which island?',
    answer: 'C3',
  },
  {
    name: 'Branch-and-bound in the plane',
    programs: [WORKSHOP],
    searches: [TEXTBOOK],
    panel: 'Tree',
    text: "The method works on any integer program. With two variables the LP is a polygon, the solutions are its whole points, and the objective's line is pushed out to a corner. A branch takes off a strip that has no whole point. Edit lets you type your own program.",
    question: "Round the first LP's point down. How much profit does that lose against the optimum?",
    answer: '6',
  },
  {
    name: 'Cutting planes',
    programs: [WORKSHOP],
    searches: [{ strategy: 'textbook', cuts: ['gomory-mixed'] }],
    panel: 'Tableau',
    text: "A cut takes the LP's corner off without losing a whole point. Gomory's comes from a row of the tableau whose right side is a fraction. At the corner both slacks are 0, but whole numbers need some slack to make up that fraction.",
    question: 'Go to the cut. Which solutions lie on its line?',
    answer: '(3, 3) and (5, 0)',
  },
  {
    name: 'A weak and a strong formulation',
    programs: [knapsackWith(''), knapsackWith(' abc: a + b + c <= 2\n abd: a + b + d <= 2\n')],
    searches: [TEXTBOOK, TEXTBOOK],
    panel: 'Tree',
    text: 'Both programs have the same solutions. The second also says that a and b do not fit together with c, nor with d. Whole numbers know that from the weights, but fractions do not, so its LP gives a stronger bound.',
    question: "Which of the two added rows does the first search's LP point at step 1 break?",
    answer: 'abc',
  },
];

export const COURSE = PLANS.map(({ board = '', programs = [], searches, ...plan }) => {
  const load = (): Lesson => ({
    name: plan.name,
    problem: programs[0] ?? parse(board.replaceAll(' ', '\n')),
    setups: searches.map((options, k) => ({
      options,
      ...(k > 0 && programs[k] && { program: programs[k] }),
    })),
  });
  return { ...plan, load };
});

/** The place in the course of the lesson with this name and problem, whatever has been done to its settings, or -1. */
export function numberInCourse(lesson: Lesson): number {
  const problemOf = (lesson: Lesson) => encodeLesson({ ...lesson, setups: [] });
  return COURSE.findIndex(
    ({ name, load }) => name === lesson.name && problemOf(load()) === problemOf(lesson),
  );
}
