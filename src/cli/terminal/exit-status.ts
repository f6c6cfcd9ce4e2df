/** The exit statuses that all commands share, and which one wins when a run has several outcomes. */

export const EXIT = { done: 0, failed: 1, error: 2, stopped: 3 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export const EXIT_OF_VERDICT = {
  solved: EXIT.done,
  infeasible: EXIT.failed,
  unbounded: EXIT.failed,
  stopped: EXIT.stopped,
};

const BY_PRIORITY: readonly unknown[] = [EXIT.done, EXIT.failed, EXIT.stopped, EXIT.error];

/** Sets the status that the process will end with, unless a graver one is set already. */
export function raiseExitStatus(status: ExitStatus): void {
  if (BY_PRIORITY.indexOf(status) > BY_PRIORITY.indexOf(process.exitCode)) process.exitCode = status;
}
