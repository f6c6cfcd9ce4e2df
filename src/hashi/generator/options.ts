/** What a caller may ask of the generator, its defaults, and the checks that refuse a request that can't be met. */
import {
  AMOUNT,
  BOOLEAN,
  OBJECT,
  oneOf,
  wholeNumber,
  type Spec,
  type Specs,
} from '../../support/validation.js';
import { DIFFICULTIES, type Difficulty } from '../analysis/difficulty.js';
import { InputError, validator } from '../puzzle/errors.js';
import type { Rules } from '../puzzle/puzzle.js';
import { MAX_ISLANDS, MAX_SIDE, resolveRules } from '../puzzle/validate.js';
import type { Grid } from './layout.js';
import { RECIPES, type Recipe, type RecipeName } from './recipes.js';
import { STYLES } from './styles.js';

/** The board to generate. */
export interface GenerateOptions {
  /** At least 2. A `unique` puzzle with `rows` and `cols` may leave it out, and gets as many as published ones have. */
  islands?: number;
  /** The height of the grid. Left out, it is chosen so that the islands fit. */
  rows?: number;
  /** The width of the grid. Left out, it is chosen so that the islands fit. */
  cols?: number;
  /** From 0 to 1: the solution has ⌊alpha × islands⌋ cycles. Default 0.1, or 0 where loops are forbidden. */
  alpha?: number;
  /**
   * From 0 to 1: the chance of a double bridge in `paper`, the share of single ones in `published`. Default 0.5, or
   * with `unique` what suits the grade.
   */
  beta?: number;
  /** Default `paper`. */
  recipe?: RecipeName;
  /** A whole number from 0 to 2³² − 1. Default 1. */
  seed?: number;
  /** The variant of the game. Default: the standard rules. */
  rules?: Partial<Rules>;
  /** Whether the puzzle must have exactly one solution. `alpha` and `beta` then describe only the first draft. */
  unique?: boolean;
  /** What `grade` must say of the puzzle. It implies `unique`. */
  difficulty?: Difficulty;
  /** With `unique`: whether islands may stand side by side. Default false. Without `unique` they always may. */
  touching?: boolean;
  /** After this many milliseconds, a `StoppedError` is thrown. The limit never changes which board comes out. */
  timeLimitMs?: number;
}

/** A size is a number of islands, a whole grid, or both. */
type Size = (Partial<Grid> & { islands: number }) | (Grid & { islands?: undefined });

/** Checked options, with the defaults filled in. */
export interface Request {
  size: Size;
  difficulty: Difficulty | undefined;
  unique: boolean;
  touching: boolean;
  alpha: number;
  beta: number;
  recipe: Recipe;
  seed: number;
  rules: Rules;
  timeLimitMs: number;
}

export const MAX_SEED = 0xffffffff;

const FRACTION: Spec = {
  expected: 'a fraction from 0 to 1',
  accepts: (value) => typeof value === 'number' && value >= 0 && value <= 1,
};

export function resolveRequest(options: Partial<GenerateOptions>, moreOptions: Specs = {}): Request {
  validator.fields('options', options, {
    islands: wholeNumber(2, MAX_ISLANDS),
    rows: wholeNumber(1, MAX_SIDE),
    cols: wholeNumber(1, MAX_SIDE),
    alpha: FRACTION,
    beta: FRACTION,
    recipe: oneOf(Object.keys(RECIPES)),
    seed: wholeNumber(0, MAX_SEED),
    rules: OBJECT,
    unique: BOOLEAN,
    difficulty: oneOf(DIFFICULTIES),
    touching: BOOLEAN,
    timeLimitMs: AMOUNT,
    ...moreOptions,
  });
  const { seed = 1, timeLimitMs = Infinity, recipe: recipeName = 'paper' } = options;
  const recipe = RECIPES[recipeName];
  const rules = resolveRules(options.rules);
  const { unique, difficulty, touching } = resolveUniqueness(options, rules);
  const doubles = unique ? STYLES[difficulty ?? 'hard'].doubles : 0.5;
  const { alpha = rules.loops ? 0.1 : 0, beta = recipe.betaFor(rules.maxBridges > 1 ? doubles : 0) } =
    options;
  if (!rules.loops && alpha > 0) {
    throw new InputError(`alpha: ${alpha} asks for cycles, but the rules forbid loops. Leave it out.`);
  }
  if (rules.maxBridges === 1 && beta !== recipe.betaFor(0)) {
    throw new InputError(
      `beta: ${beta} asks for double bridges, but the rules allow one a pair. Leave it out.`,
    );
  }
  const size = resolveSize(options, unique);
  return { size, alpha, beta, recipe, seed, rules, unique, difficulty, touching, timeLimitMs };
}

function resolveSize({ islands, rows, cols }: Partial<GenerateOptions>, unique: boolean): Size {
  if (islands !== undefined) return { islands, rows, cols };
  if (unique && rows !== undefined && cols !== undefined) return { rows, cols };
  throw new InputError(
    'options.islands is missing. It may be left out only where options.rows and options.cols are given, ' +
      'with options.difficulty or options.unique.',
  );
}

function resolveUniqueness(options: Partial<GenerateOptions>, { maxBridges }: Rules) {
  const { difficulty, unique = difficulty !== undefined, touching = !unique } = options;
  if (!unique && difficulty)
    throw new InputError('Only a puzzle with one solution has a difficulty. Leave options.unique out.');
  if (!unique && !touching)
    throw new InputError('Only a unique puzzle keeps its islands apart. Add unique: true.');
  if (difficulty === 'medium' && maxBridges === 1) {
    throw new InputError(
      'With one bridge a pair no puzzle is medium: its rule adds nothing to the easy ones.',
    );
  }
  return { unique, difficulty, touching };
}
