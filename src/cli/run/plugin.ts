/**
 * `--plugin` for the commands that watch one search. The module runs in the command's own process, where its author's
 * debugger can reach it, so this keeps it from spoiling the output or holding the command up.
 */
import { Option, type Command } from 'commander';
import type { Watcher } from '../../bnc/index.js';
import { addAuditFlags, auditBudgetOf, type AuditFlags } from '../flags/audit.js';
import { loadPlugins, refuseExit } from '../io/plugin-module.js';
import { CommandError, reportError, warn } from '../terminal/messages.js';
import { PluginHost } from './plugin-host.js';

export interface PluginFlags extends AuditFlags {
  plugin?: string;
}

const LONGEST_CALL_S = 10;

/**
 * A call that never returns keeps even Ctrl-C from being heard. So a thread watches the count of entries and exits, and
 * if that stands still at an odd number, breaks in through the inspector.
 */
const WATCHDOG = `
const { workerData: crossings } = require('node:worker_threads');
let [last, seconds] = [0, 0];
setInterval(() => {
  const count = Atomics.load(crossings, 0);
  seconds = count === last && count % 2 ? seconds + 1 : 0;
  last = count;
  if (seconds !== ${LONGEST_CALL_S}) return;
  const session = new (require('node:inspector').Session)();
  session.connectToMainThread();
  session.post('Runtime.evaluate', { expression: 'process.emit("pluginStuck")' });
  session.post('Runtime.terminateExecution');
  session.disconnect();
}, 1000);`;

export function pluginOption(): Option {
  return new Option('--plugin <module>', "search with the plug-ins of this module's default export");
}

export function addPluginFlags(command: Command): void {
  addAuditFlags(command.addOption(pluginOption()));
}

/** Runs a command's work with the plug-ins of its flags, if it names any. */
export async function withPlugin(
  flags: PluginFlags,
  work: (host: PluginHost | undefined) => Promise<void>,
): Promise<void> {
  const [path, budget] = [flags.plugin, auditBudgetOf(flags)];
  if (path === undefined && budget) warn('There is no --plugin, so there is nothing to audit.');
  if (path === undefined) return work(undefined);
  const exit = refuseExit();
  // The module's timers would keep the process alive. By the next turn, any error has been reported.
  const end = () => setImmediate(() => process.stderr.write('', () => exit()));
  const fail = (message: string) => reportError(new CommandError(message));
  process.stdout.write = process.stderr.write.bind(process.stderr);
  process.on('uncaughtException', (error) => fail(`A plug-in threw outside the search: ${String(error)}`));
  try {
    const makePlugins = await loadPlugins(path);
    const guard = await watchCalls((name) => {
      fail(`A call of the plug-in "${name}" has not returned in ${LONGEST_CALL_S} s.`);
      end();
    });
    const host = new PluginHost((subject) => guard(path)(() => makePlugins(subject)), guard, budget);
    await work(host);
    host.finish();
  } finally {
    end();
  }
}

/** The guard names the plug-in in whatever it throws. */
async function watchCalls(onStuck: (name: string) => void): Promise<(name: string) => Watcher['around']> {
  const crossings = new Int32Array(new SharedArrayBuffer(4));
  let called = '';
  // Loaded late, so that other runs don't pay for them at start-up.
  const [{ Worker }, { url }] = await Promise.all([import('node:worker_threads'), import('node:inspector')]);
  const isDebugged = url() !== undefined;
  if (!isDebugged) new Worker(WATCHDOG, { eval: true, workerData: crossings }).unref();
  process.once('pluginStuck', () => onStuck(called));

  return (name) => (call) => {
    // The engine may call back into a plug-in, say for a reason, while that is still at work.
    if (crossings[0] % 2) return call();
    called = name;
    crossings[0]++;
    try {
      return call();
    } catch (error) {
      throw new CommandError(`The plug-in "${name}" failed: ${String(error)}`);
    } finally {
      crossings[0]++;
    }
  };
}
