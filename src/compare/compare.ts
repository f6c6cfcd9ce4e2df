/** A whole comparison on the caller's thread. The command line spreads the same runs over workers. */
import { BOOLEAN, FUNCTION, isRecord, type Specs } from '../support/validation.js';
import { InputError, validator } from '../hashi/puzzle/errors.js';
import type { Puzzle } from '../hashi/puzzle/puzzle.js';
import { validatePuzzle } from '../hashi/puzzle/validate.js';
import { asyncOptionSpecs, OPTIONS, resolveSettings } from '../hashi/solver/options.js';
import { nextTurn } from '../support/task.js';
import { clearestFindings, DEFAULT_AUDIT_BUDGET, type Audit } from './audits.js';
import { boardContender } from './contender.js';
import { Experiment } from './experiment.js';
import { doJob, warmUpJobs, type Performer } from './jobs.js';
import { provenanceOf } from './provenance.js';
import {
  DEFAULT_TIME_LIMIT_MS,
  DEFAULT_WARM_UP_MS,
  refuseRepeats,
  type Configuration,
  type NamedPuzzle,
  type Run,
} from './runs.js';
import { describeDisagreement, type Comparison } from './summary.js';

/** The options of `compare`. */
export interface CompareOptions {
  /** Every configuration runs on every board with each of these. Default: `[0]`. */
  seeds?: readonly number[];
  /** For each run, unless its configuration has its own. Default: 10,000. */
  timeLimitMs?: number;
  /** For each run, unless its configuration has its own. Unlike time, it gives the same counts on every machine. */
  nodeLimit?: number;
  /** How long each configuration solves before any is timed. Default: 250. */
  warmUpMs?: number;
  /** Whether to find each rule's share of the time, in a pass of its own. Default: true. */
  timeShares?: boolean;
  /**
   * Whether to check every step of the plug-ins, in a pass of its own, or the budget to do that with. Default: false.
   * The default budget is 10,000 nodes for a step and 60,000 ms for a run.
   */
  audit?: boolean | Partial<Audit['budget']>;
  /** An `AbortSignal`. Aborting ends the comparison after the current run, with the runs so far. */
  signal?: { readonly aborted: boolean };
  /** Hears each timed run as it finishes. */
  onRun?: (run: Run) => void;
}

/** Two runs gave opposite verdicts on one board, so some rule or plug-in is unsound. */
export class DisagreementError extends Error {
  override name = 'DisagreementError';
  readonly code = 'disagreement';

  /** `comparison` has all runs and figures, and lists the `disagreements`. */
  constructor(readonly comparison: Comparison) {
    super(describeDisagreement(comparison.disagreements[0]));
  }
}

/** The audit found a step of a plug-in that loses a solution. */
export class UnsoundError extends Error {
  override name = 'UnsoundError';
  readonly code = 'unsound';

  /** `comparison` has all runs and figures, and lists the steps in `audit.unsound`. */
  constructor(readonly comparison: Comparison) {
    super(clearestFindings(comparison.audit)[0].message);
  }
}

/**
 * Runs every configuration on every board, and sums up each against the first. A run that throws is recorded as
 * `crashed`, and the rest go on. Rejects with an `UnsoundError` if the audit finds an unsound step, or else with a
 * `DisagreementError` if verdicts differ.
 */
export async function compare(
  boards: readonly { name: string; puzzle: Puzzle }[],
  configurations: readonly Configuration[],
  options: CompareOptions = {},
): Promise<Comparison> {
  validateExperiment(boards, configurations, options);
  const { seeds = [0], timeLimitMs = DEFAULT_TIME_LIMIT_MS, nodeLimit, signal, onRun } = options;
  const limited = configurations.map(({ name, options: own }) => ({
    name,
    options: { ...own, timeLimitMs: own.timeLimitMs ?? timeLimitMs, nodeLimit: own.nodeLimit ?? nodeLimit },
  }));

  const perform: Performer = async (job) => {
    await nextTurn();
    return signal?.aborted ? undefined : doJob(job, boardContender(limited[job.configuration].options));
  };

  const provenance = provenanceOf(limited, seeds, options.warmUpMs ?? DEFAULT_WARM_UP_MS);
  const instances = boards.map(({ name, puzzle }) => ({ name, problem: puzzle }));
  for (const job of warmUpJobs(instances, limited.length, provenance.warmUpMs)) await perform(job);
  const plan = {
    boards: instances,
    provenance,
    timeShares: options.timeShares ?? true,
    audit: budgetOf(options),
  };
  const comparison = await new Experiment(plan, [perform], { onRun }).conduct();
  if (comparison.audit?.unsound.length) throw new UnsoundError(comparison);
  if (comparison.disagreements.length > 0) throw new DisagreementError(comparison);
  return comparison;
}

function budgetOf({ audit }: CompareOptions): Audit['budget'] | undefined {
  if (!audit) return undefined;
  const { nodeLimit = DEFAULT_AUDIT_BUDGET.nodeLimit, timeLimitMs = DEFAULT_AUDIT_BUDGET.timeLimitMs } =
    audit === true ? {} : audit;
  return { nodeLimit, timeLimitMs };
}

function validateExperiment(
  boards: readonly { name: string; puzzle: unknown }[],
  configurations: readonly Configuration[],
  options: CompareOptions,
): asserts boards is readonly NamedPuzzle[] {
  validator.fields('options', options, optionSpecs());
  const { nodeLimit, timeLimitMs } = OPTIONS;
  if (isRecord(options.audit)) validator.fields('options.audit', options.audit, { nodeLimit, timeLimitMs });
  refuseRepeats('seed', options.seeds ?? []);
  validateEach('board', boards, ({ puzzle }) => validatePuzzle(puzzle));
  validateEach('configuration', configurations, ({ options: own }) => {
    validator.fields('options', own, OPTIONS);
    resolveSettings(own);
    if ('seed' in own) throw new InputError('All configurations get the same seeds. Use the option seeds.');
  });
}

function validateEach<Item extends { name: string }>(
  what: string,
  items: readonly Item[],
  validate: (item: Item) => void,
): void {
  if (!isFilledList(items)) throw new InputError(`The ${what}s must be an array of at least one.`);
  const names = items.map((item, k) => {
    if (typeof item?.name !== 'string') validator.refuse(`${what}s[${k}].name`, 'a string', item?.name);
    try {
      validate(item);
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`The ${what} "${item.name}": ${error.message}`)
        : error;
    }
    return item.name;
  });
  refuseRepeats(what, names);
}

function optionSpecs(): Specs<CompareOptions> {
  const { timeLimitMs, nodeLimit } = OPTIONS;
  return {
    seeds: {
      expected: 'a list of at least one whole number',
      accepts: (value) => isFilledList(value) && value.every(Number.isSafeInteger),
    },
    timeLimitMs,
    nodeLimit,
    warmUpMs: { ...timeLimitMs, accepts: (value) => timeLimitMs.accepts(value) && value !== Infinity },
    timeShares: BOOLEAN,
    audit: {
      expected: 'true, false or a budget',
      accepts: (value) => BOOLEAN.accepts(value) || isRecord(value),
    },
    signal: asyncOptionSpecs().signal,
    onRun: FUNCTION,
  };
}

function isFilledList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && value.length > 0;
}
