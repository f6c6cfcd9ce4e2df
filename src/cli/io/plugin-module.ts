/** Loads a user's module of plug-ins, and keeps it from ending the process or leaving it waiting. */
import { existsSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Plugins } from '../../bnc/zero-one.js';
import { CommandError } from '../terminal/messages.js';

export const LOAD_LIMIT_MS = 10_000;

export class ExitRefused extends Error {
  override message = 'A plug-in called process.exit.';
}

/** From now on `process.exit` throws, however it was imported. Returns the real one. */
export function refuseExit(onAttempt?: (error: ExitRefused) => void): () => never {
  const exit = process.exit.bind(process);
  process.exit = () => {
    const error = new ExitRefused();
    onAttempt?.(error);
    throw error;
  };
  syncBuiltinESMExports();
  return exit;
}

export async function loadPlugins(path: string): Promise<(subject: object) => Plugins> {
  if (!existsSync(path)) throw new CommandError(`The plug-in ${path} does not exist.`);
  let module: { default?: unknown };
  try {
    module = (await unlessStuck(import(pathToFileURL(path).href))) as typeof module;
  } catch (error) {
    throw new CommandError(`The plug-in ${path} can't be loaded: ${String(error)}`);
  }
  // Node takes all the exports of a CommonJS module for its default, so `exports.default` lies one level further in.
  const exported =
    typeof module.default === 'function' ? module.default : (Object(module.default) as typeof module).default;
  if (typeof exported !== 'function') {
    throw new CommandError(
      `The default export of ${path} must be a function from a board or a program to its plug-ins.`,
    );
  }
  return (subject) => {
    const plugins = (exported as (subject: object) => Plugins | undefined)(subject);
    if (plugins instanceof Promise) throw new TypeError('The default export must not be async.');
    return plugins ?? {};
  };
}

/** With nothing left to wait for, Node would end without a word. With a timer of the module's, it would never end. */
function unlessStuck(loading: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const never = () => reject(new Error('A top-level await never settles.'));
    const late = () => reject(new Error(`A top-level await has not settled in ${LOAD_LIMIT_MS / 1000} s.`));
    const timer = setTimeout(late, LOAD_LIMIT_MS).unref();
    process.once('beforeExit', never);
    void loading.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      process.off('beforeExit', never);
    });
  });
}
