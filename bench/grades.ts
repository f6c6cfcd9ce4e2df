/** How `grade` orders the easy, medium and hard games of Simon Tatham's Bridges. */
import { DIFFICULTIES } from '../src/hashi/analysis/difficulty.js';
import { grade, parse } from '../src/index.js';
import { printTable } from './report.js';
import { tathamGames } from './tatham.js';

const SIZES = ['7x7', '15x15', '25x25'];
const LEVELS = ['easy', 'medium', 'hard'];
const GAMES = 100;

export function benchGrades(): void {
  const rows = SIZES.flatMap((size) =>
    LEVELS.map((name, level) => {
      const grades = tathamGames(`${size}i30e10m2d${level}`, GAMES).map((id) => grade(parse(id)).difficulty);
      const counts = DIFFICULTIES.map((difficulty) => grades.filter((other) => other === difficulty).length);
      const ungraded = counts.reduce((rest, count) => rest - count, GAMES);
      return [size, `${name} (d${level})`, ...[...counts, ungraded].map(String)];
    }),
  );
  printTable(
    `The grades of ${GAMES} games a row.`,
    [['Size', "Tatham's level", ...DIFFICULTIES, 'not graded'], ...rows],
    2,
  );
}
