/** Makes random solvable boards: as the paper does, or with one solution and a grade. */
import { Deadline } from '../../support/clock.js';
import type { Abortable } from '../analysis/async.js';
import { asyncOptionSpecs } from '../solver/options.js';
import { runTask, runTaskInSlices, unlessStopped, type Task } from '../../support/task.js';
import { resolveRequest, type GenerateOptions, type Request } from './options.js';
import type { Generated } from './steps.js';
import { Tries } from './tries.js';

export type { GenerateOptions } from './options.js';
export type { RecipeName } from './recipes.js';
export type { Generated } from './steps.js';

/** A time limit or a cancellation came before there was a board. */
export class StoppedError extends Error {
  override name = 'StoppedError';
  readonly code = 'stopped';
}

/**
 * Makes a solvable puzzle with exactly the islands asked for, and either the cycles asked for or one solution. The
 * same options give the same board in every runtime.
 * Throws an `InputError` that says what would fit when they don't, and a `StoppedError` at the time limit.
 */
export function generate(options: GenerateOptions): Generated {
  return runTask(generating(resolveRequest(options)));
}

/** Like `generate`, and with the same board, but it lets the event loop run. Aborting rejects with a `StoppedError`. */
export async function generateAsync(options: Abortable<GenerateOptions>): Promise<Generated> {
  const task = unlessStopped(generating(resolveRequest(options, { signal: asyncOptionSpecs().signal })));
  const generated = await runTaskInSlices(task, options.signal);
  if (!generated) throw new StoppedError('The generator was aborted before it had a board.');
  return generated;
}

export function* generating(request: Request): Task<Generated> {
  const deadline = new Deadline(request.timeLimitMs);
  const task = new Tries(request).run();
  for (;;) {
    yield;
    if (deadline.hasPassed()) {
      throw new StoppedError(`The generator had no board within timeLimitMs: ${request.timeLimitMs}.`);
    }
    const step = task.next();
    if (step.done) return step.value;
  }
}
