/** The analyses as promises. Each gives what its namesake does, and lets the event loop run about every 5 ms. */
import { Deadline } from '../../support/clock.js';
import { OBJECT } from '../../support/validation.js';
import { validator } from '../puzzle/errors.js';
import type { Bridge, Puzzle } from '../puzzle/puzzle.js';
import { asyncOptionSpecs, type AsyncOptions } from '../solver/options.js';
import { nextTurn, runTaskInSlices, SLICE_MS } from '../../support/task.js';
import type { AnalysisOptions } from './budget.js';
import { checking, type CheckResult } from './check.js';
import { Enumeration, type CountOptions, type CountResult } from './count.js';
import { explaining, type ExplainResult } from './explain.js';
import { grading, type GradeResult } from './grade.js';
import { hinting, type HintResult } from './hint.js';

/** These options, and an `AbortSignal` that has the effect of a time limit. */
export type Abortable<Options> = Options & Pick<AsyncOptions, 'signal'>;

/** Like `count`, but it can be awaited and aborted. */
export async function countAsync(
  puzzle: Puzzle,
  options: Abortable<CountOptions> = {},
): Promise<CountResult> {
  return runTaskInSlices(new Enumeration(puzzle, withoutSignal(options)).count(), options.signal);
}

/** Like `solutions`, for `for await`. It can be aborted, and its time limit runs from the first request. */
export async function* solutionsAsync(
  puzzle: Puzzle,
  options: Abortable<CountOptions> = {},
): AsyncGenerator<Bridge[], CountResult, void> {
  const enumeration = new Enumeration(puzzle, withoutSignal(options));
  let turn = new Deadline(SLICE_MS);
  while (await runTaskInSlices(enumeration.advance(), options.signal)) {
    yield enumeration.solver.solution();
    // Solutions may come so fast that no search for one fills a slice.
    if (!turn.hasPassed()) continue;
    await nextTurn();
    turn = new Deadline(SLICE_MS);
  }
  return enumeration.result;
}

/** Like `check`, but it can be awaited and aborted. */
export async function checkAsync(
  puzzle: Puzzle,
  bridges: readonly Bridge[],
  options: Abortable<AnalysisOptions> = {},
): Promise<CheckResult> {
  return runTaskInSlices(checking(puzzle, bridges, withoutSignal(options)), options.signal);
}

/** Like `hint`, but it can be awaited and aborted. */
export async function hintAsync(
  puzzle: Puzzle,
  bridges: readonly Bridge[] = [],
  options: Abortable<AnalysisOptions> = {},
): Promise<HintResult> {
  return runTaskInSlices(hinting(puzzle, bridges, withoutSignal(options)), options.signal);
}

/** Like `explain`, but it can be awaited and aborted. */
export async function explainAsync(
  puzzle: Puzzle,
  options: Abortable<AnalysisOptions> = {},
): Promise<ExplainResult> {
  return runTaskInSlices(explaining(puzzle, withoutSignal(options)), options.signal);
}

/** Like `grade`, but it can be awaited and aborted. */
export async function gradeAsync(
  puzzle: Puzzle,
  options: Abortable<AnalysisOptions> = {},
): Promise<GradeResult> {
  return runTaskInSlices(grading(puzzle, withoutSignal(options)), options.signal);
}

/** Checks the signal. The analysis checks the rest. */
function withoutSignal(options: Abortable<CountOptions>): CountOptions {
  validator.value('options', options, OBJECT);
  const { signal, ...rest } = options;
  validator.fields('options', { signal }, asyncOptionSpecs());
  return rest;
}
