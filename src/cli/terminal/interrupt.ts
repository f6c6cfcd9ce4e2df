/** Turns Ctrl-C into an AbortSignal, so that a command can end with what it has. */

/** `npx` passes on the Ctrl-C that the terminal has already sent us, so a quick second one is only an echo. */
const ECHO_MS = 500;

/** From this call on, Ctrl-C aborts the signal. Pressed again, it ends the process in the usual way. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  process.on('SIGINT', function abort() {
    controller.abort();
    setTimeout(() => process.off('SIGINT', abort), ECHO_MS).unref();
  });
  return controller.signal;
}

/** For loops that never wait: Ctrl-C is heard only when the event loop gets a turn. */
export async function isInterrupted(signal: AbortSignal): Promise<boolean> {
  await new Promise((resume) => setImmediate(resume));
  return signal.aborted;
}
