/** The flags of a search of a mixed-integer program. Their choices come from the engine's own tables. */
import { Option, type Command } from 'commander';
import {
  bestBound,
  BRANCHINGS,
  CUT_FAMILIES,
  depthFirst,
  HEURISTIC_NAMES,
  plunging,
} from '../../bnc/zero-one.js';
import type { OptimizeOptions } from '../../bnc/index.js';
import { SEARCH_GROUP } from './search.js';
import { fraction, listOf, oneOf, seconds, wholeNumber } from './values.js';

const NODE_SELECTORS = [depthFirst, bestBound, plunging];

export interface ProgramFlags extends Pick<
  OptimizeOptions,
  'nodeLimit' | 'gap' | 'seed' | 'branching' | 'cuts' | 'heuristics' | 'presolve' | 'learning'
> {
  timeLimit?: number;
  nodeSelection?: string;
}

export function addProgramFlags(command: Command): void {
  const list = (name: string, choices: readonly string[]) =>
    new Option(`--${name} <list>`, `none, or a comma list of ${choices.join(', ')}`).argParser((text) =>
      text === 'none' ? [] : listOf(oneOf(choices))(text),
    );
  command
    .optionsGroup(SEARCH_GROUP)
    .option('--time-limit <seconds>', 'stop after this long, for each file', seconds)
    .option('--node-limit <n>', 'stop after this many nodes', wholeNumber(1))
    .option('--gap <share>', 'end once no solution can be better by more than this share', fraction)
    .option('--seed <k>', 'vary the ties of the search', wholeNumber(0))
    .addOption(new Option('--branching <name>', 'which variable to branch on').choices(BRANCHINGS))
    .addOption(
      new Option('--node-selection <name>', 'which open node is next').choices(
        NODE_SELECTORS.map(({ name }) => name),
      ),
    )
    .addOption(list('cuts', CUT_FAMILIES))
    .addOption(list('heuristics', HEURISTIC_NAMES))
    .option('--no-presolve', 'search the program as it is written')
    .option('--learning', 'learn a clause from each conflict');
}

export function programOptionsOf(flags: ProgramFlags): OptimizeOptions {
  const { nodeLimit, gap, seed, branching, cuts, heuristics, presolve, learning, timeLimit } = flags;
  const nodeSelector = NODE_SELECTORS.find(({ name }) => name === flags.nodeSelection);
  const timeLimitMs = timeLimit === undefined ? undefined : 1000 * timeLimit;
  return { nodeLimit, gap, seed, branching, cuts, heuristics, presolve, learning, nodeSelector, timeLimitMs };
}
