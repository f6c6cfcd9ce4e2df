/** The flags that `compare` and `paper` share: how runs are repeated and spread, and where they are written. */
import { Option, type Command } from 'commander';
import { DEFAULT_TIME_LIMIT_MS, DEFAULT_WARM_UP_MS } from '../../compare/runs.js';
import { MAX_SEED } from '../../hashi/generator/options.js';
import { RECIPES, type RecipeName } from '../../hashi/generator/recipes.js';
import { jsonOption } from './output.js';
import type { SearchFlags } from './search.js';
import { seconds, wholeNumber } from './values.js';

export interface ExperimentFlags extends SearchFlags {
  seeds: number;
  jobs: number;
  warmUp: number;
  json?: boolean;
  markdown?: boolean;
  csv?: string;
  jsonl?: string;
  force?: boolean;
}

export interface GeneratedBoardFlags {
  recipe?: RecipeName;
  boardSeed?: number;
  count?: number;
}

export const MAX_COUNT = 10_000;
const MAX_SEEDS = 1000;
const MAX_JOBS = 256;

export function addGeneratedBoardFlags(command: Command, defaultRecipe: RecipeName): void {
  const recipe = new Option('--recipe <name>', `how boards are generated (default: ${defaultRecipe})`);
  command
    .addOption(recipe.choices(Object.keys(RECIPES)))
    .option('--board-seed <k>', 'the seed of the generated boards (default: 1)', wholeNumber(0, MAX_SEED));
}

/** Call it after `addSearchFlags`, whose time limit it gives a default. */
export function addExperimentFlags(command: Command): void {
  const timeLimit = command.options.find((option) => option.long === '--time-limit');
  if (timeLimit)
    timeLimit.description = `stop each run after this long (default: ${DEFAULT_TIME_LIMIT_MS / 1000})`;
  command
    .setOptionValueWithSource('timeLimit', DEFAULT_TIME_LIMIT_MS / 1000, 'default')
    .optionsGroup('Runs:')
    .option(
      '--seeds <n>',
      'run each board with this many seeds, from --seed up',
      wholeNumber(1, MAX_SEEDS),
      1,
    )
    .option('-j, --jobs <n>', 'the number of worker processes', wholeNumber(1, MAX_JOBS), 1)
    .option(
      '--warm-up <seconds>',
      'untimed solving for each configuration',
      seconds,
      DEFAULT_WARM_UP_MS / 1000,
    )
    .optionsGroup('Output:')
    .addOption(jsonOption('print the results as one line of JSON'))
    .addOption(new Option('--markdown', 'print the tables as Markdown').conflicts('json'))
    .option('--csv <file>', 'write each run to this file as it finishes')
    .option('--jsonl <file>', "the same as lines of JSON, with each rule's statistics")
    .option('--force', 'overwrite files that exist');
}
