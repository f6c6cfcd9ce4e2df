/** Named sets of boards. The paper's benchmark has 48 groups, one for each size, β and α. */
import type { GenerateOptions } from './options.js';
import type { RecipeName } from './recipes.js';

/** The number of islands, and the side of the grid in the paper's text and in its files. */
const SIZES = [
  { islands: 100, paper: 16, published: 16 },
  { islands: 200, paper: 24, published: 24 },
  { islands: 300, paper: 28, published: 29 },
  { islands: 400, paper: 33, published: 34 },
];
const BETAS = [0.25, 0.5, 0.75];
const ALPHAS = [0, 0.05, 0.1, 0.15];

/** The paper has this many boards in each group. */
export const BOARDS_PER_GROUP = 30;

export interface NamedBoard<Options = GenerateOptions> {
  /** A file name, less its extension. In the paper's suite: `Hs_<side>_<islands>_<100β>_<100α>_<number>`. */
  name: string;
  options: Options;
}

/** What to pass to `generate` for each board of a suite. A larger `perGroup` adds boards and changes none. */
export function paperSuite(
  recipe: RecipeName,
  seed: number,
  perGroup = BOARDS_PER_GROUP,
): NamedBoard<GenerateOptions>[] {
  const groups = SIZES.flatMap((size) =>
    BETAS.flatMap((beta) =>
      ALPHAS.map((alpha) => ({ islands: size.islands, side: size[recipe], beta, alpha })),
    ),
  );
  // Spreading the seeds keeps the suites of seeds 1 and 2 from sharing boards.
  const firstSeed = Math.imul(seed, 0x9e3779b1);
  return groups.flatMap(({ islands, side, beta, alpha }, group) =>
    Array.from({ length: perGroup }, (_, k) => ({
      name: ['Hs', side, islands, padded(100 * beta, 2), padded(100 * alpha, 2), padded(k + 1, 3)].join('_'),
      options: {
        islands,
        rows: side,
        cols: side,
        alpha,
        beta,
        recipe,
        seed: (firstSeed + k * groups.length + group) >>> 0,
      },
    })),
  );
}

/** Boards that differ only in their seeds, which are consecutive. */
export function seededBoards(options: GenerateOptions, firstSeed: number, count: number): NamedBoard[] {
  const size = options.islands ?? `${options.rows}x${options.cols}`;
  return Array.from({ length: count }, (_, k) => {
    const seed = (firstSeed + k) >>> 0;
    return { name: `board_${size}_${seed}`, options: { ...options, seed } };
  });
}

function padded(value: number, digits: number): string {
  return value.toFixed(0).padStart(digits, '0');
}
