/** What puzzle makers wait for: proofs of uniqueness, and new boards. */
import { DIFFICULTIES, DIFFICULTY_OF } from '../src/hashi/analysis/difficulty.js';
import { mean } from '../src/compare/statistics.js';
import { Graph } from '../src/hashi/puzzle/graph.js';
import { lengthOf } from '../src/hashi/puzzle/puzzle.js';
import { parse, type Generated, type GradeResult, type StepRule } from '../src/index.js';
import type { Group } from './boards.js';
import { loadLibrary } from './built.js';
import { runNative, whyNoClingo } from './contenders/clingo.js';
import { figure, notice, printTable } from './report.js';
import { tathamGames } from './tatham.js';
import { median, medianTime, timeOnce } from './timing.js';

export async function benchCounting(groups: Group[]): Promise<void> {
  const obstacle = whyNoClingo(true);
  if (obstacle) return notice(`Skipping the counts, which are compared with clingo's: ${obstacle}.`);
  const { count, parse } = await loadLibrary();
  const rows = groups.map(({ name, boards }) => {
    const countTwo = (text: string) => count(parse(text), { limit: 2 }).count;
    const theirs = boards.map((board) => {
      const { Models, Time } = runNative(new Graph(parse(board.text)), ['-n2', '-q']).output;
      if (Models.Number !== countTwo(board.text)) throw new Error(`The counts of ${board.name} differ.`);
      return 1000 * Time.Total;
    });
    const ours = medianTime(() => boards.forEach(({ text }) => countTwo(text)), 9) / boards.length;
    return [name, String(boards.length), ...[ours, mean(theirs), mean(theirs) / ours].map(figure)];
  });
  printTable('Mean milliseconds to count up to two solutions.', [
    ['Boards', 'Run', 'Ours', 'clingo', 'Ratio'],
    ...rows,
  ]);
}

const SEEDS = Array.from({ length: 31 }, (_, seed) => seed + 1);
const SIDES = [7, 13, 25];

/** `published` are puzzles to hold ours against. */
export async function benchGenerating(published: Group[]): Promise<void> {
  const { generate, grade, solve } = await loadLibrary();
  const theirs = published.flatMap(({ name, boards }) => {
    const samples = boards.map(({ text }): Sample => {
      const puzzle = parse(text);
      return { puzzle, solution: solve(puzzle).bridges, grade: grade(puzzle) };
    });
    return DIFFICULTIES.flatMap((difficulty) => {
      const ofGrade = samples.filter(({ grade }) => grade.difficulty === difficulty);
      return ofGrade.length > 0 ? [[name, difficulty, ...describeLooks(ofGrade), '-', '-']] : [];
    });
  });
  const ours = SIDES.flatMap((side) =>
    DIFFICULTIES.map((difficulty) => {
      const runs = SEEDS.map((seed) =>
        timeOnce(() => generate({ rows: side, cols: side, difficulty, seed })),
      );
      const samples = runs.map(({ value }) => ({ ...value, grade: grade(value.puzzle) }));
      if (samples.some(({ grade }) => grade.difficulty !== difficulty)) {
        throw new Error(`A puzzle of ${side}×${side} is not ${difficulty}.`);
      }
      const times = runs.map(({ ms }) => ms);
      return [
        `${side}×${side}`,
        difficulty,
        ...describeLooks(samples),
        figure(median(times)),
        figure(Math.max(...times)),
      ];
    }),
  );
  const header = ['Boards', 'Grade', ...LOOKS, 'Median ms', 'Most ms'];
  printTable(
    `Puzzles with one solution. Ours are from ${SEEDS.length} seeds a row.`,
    [header, ...theirs, ...ours],
    2,
  );
  console.log();
  SIDES.forEach(timeTatham);
  const plain = medianTime(() => generate({ islands: 25_600, seed: 1 }), 3);
  console.log(`The paper's generator makes 25,600 islands in ${figure(plain)} ms.`);
}

interface Sample extends Generated {
  grade: GradeResult;
}

const LOOKS = ['Cells an island', '% long', '% double', '% empty border', 'Own steps'];

/** A bridge is long from 5 cells on. Own steps are those of the puzzle's grade, at the median. */
function describeLooks(samples: Sample[]): string[] {
  const percent = <Item>(items: Item[], counts: (item: Item) => boolean) =>
    ((100 * items.filter(counts).length) / items.length).toFixed(1);
  const bridges = samples.flatMap(({ solution }) => solution);
  const ownSteps = ({ grade: { steps, difficulty } }: Sample) =>
    Object.entries(steps).reduce(
      (sum, [rule, uses]) => sum + (DIFFICULTY_OF[rule as StepRule] === difficulty ? uses : 0),
      0,
    );
  return [
    mean(samples.map(({ puzzle }) => (puzzle.rows * puzzle.cols) / puzzle.islands.length)).toFixed(2),
    percent(bridges, (bridge) => lengthOf(bridge) >= 5),
    percent(bridges, ({ count }) => count > 1),
    percent(samples, hasEmptyBorder),
    String(median(samples.map(ownSteps))),
  ];
}

function hasEmptyBorder({ puzzle: { rows, cols, islands } }: Sample): boolean {
  const [usedRows, usedCols] = [islands.map(({ row }) => row), islands.map(({ col }) => col)];
  return !(
    usedRows.includes(0) &&
    usedRows.includes(rows - 1) &&
    usedCols.includes(0) &&
    usedCols.includes(cols - 1)
  );
}

function timeTatham(side: number): void {
  try {
    const { value, ms } = timeOnce(() => tathamGames(`${side}x${side}i30e10m2d2`, SEEDS.length));
    const cells = side ** 2 / mean(value.map((id) => parse(id).islands.length));
    console.log(
      `Tatham's hard ${side}×${side} takes ${figure(ms / SEEDS.length)} ms on average, at ${figure(cells)} cells an island.`,
    );
  } catch {
    notice("Skipping Tatham's generator: sgt-bridges did not run.");
  }
}
