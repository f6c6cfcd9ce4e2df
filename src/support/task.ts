/**
 * Long work is written once, as a generator that yields between slices. It is run either straight through, or with
 * turns of the event loop in between, so that a page stays responsive and Ctrl-C is heard.
 */
import { Deadline } from './clock.js';

export type Task<Value> = Generator<void, Value, void>;

export const SLICE_MS = 5;

/** Thrown at a yield or a limit. A task catches it where it can say what it knows so far. */
export class Stopped extends Error {}

export function runTask<Value>(task: Task<Value>): Value {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Once the signal is aborted, the task is stopped at each yield. `onTurn` is called between slices. */
export async function runTaskInSlices<Value>(
  task: Task<Value>,
  signal?: { readonly aborted: boolean },
  onTurn?: () => void,
): Promise<Value> {
  let turn = new Deadline(SLICE_MS);
  let step = task.next();
  while (!step.done) {
    if (turn.hasPassed()) {
      onTurn?.();
      await nextTurn();
      turn = new Deadline(SLICE_MS);
    }
    step = signal?.aborted ? task.throw(new Stopped()) : task.next();
  }
  return step.value;
}

/** What a task returns, or undefined if it is stopped. */
export function* unlessStopped<Value>(task: Task<Value>): Task<Value | undefined> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof Stopped) return undefined;
    throw error;
  }
}

/** Lets timers and input run. Browsers delay nested timeouts, and a bare engine has no timers at all. */
export function nextTurn(): Promise<void> {
  const host = globalThis as {
    setImmediate?: (resume: () => void) => void;
    setTimeout?: (resume: () => void) => void;
  };
  return new Promise((resume) => {
    if (host.setImmediate) host.setImmediate(resume);
    else if (host.setTimeout) host.setTimeout(resume);
    else resume();
  });
}
