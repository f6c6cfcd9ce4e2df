/** A worker process of `hashi compare` and `hashi paper`. It answers one request at a time. */
import { AsyncLocalStorage } from 'node:async_hooks';
import { Worker as Thread } from 'node:worker_threads';
import { boardContender, type Contender } from '../../compare/contender.js';
import { doJob, type Job } from '../../compare/jobs.js';
import { programContender } from '../../compare/program-contender.js';
import { programOptionsOf } from '../flags/program-search.js';
import { searchOptionsOf } from '../flags/search.js';
import { ExitRefused, loadPlugins, refuseExit } from '../io/plugin-module.js';
import { describeError } from '../terminal/messages.js';
import type { Setup } from './setup.js';

/** The setups are loaded in their order, before any job. */
export type Request = Job | { kind: 'load'; setup: Setup };

/** A stray error comes from a timer or a promise that some plug-in left behind. It belongs to no run. */
export type Message = { result: object } | { strayError: string };

/** A busy process can't hear that the command was killed, so a thread of its own looks out for that. */
const END_WITH_PARENT = `setInterval(() => process.ppid === ${process.ppid} || process.kill(process.pid, 'SIGKILL'), 500)`;

const send = process.send?.bind(process) as (message: Message) => void;
delete process.send;

const contenders: Contender[] = [];
let hasPlugins = false;
let attemptedExit: ExitRefused | undefined;
/** The request that started the code that is running, which for a callback may be an earlier one than `current`. */
const owner = new AsyncLocalStorage<Request>();
let current: Request | null = null;

refuseExit((error) => {
  if (owner.getStore() === current) attemptedExit = error;
  else send({ strayError: String(error) });
});
process.on('uncaughtException', (error) => {
  if (!(error instanceof ExitRefused)) send({ strayError: String(error) });
});
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.on('message', (request: Request) => void owner.run(request, answer, request));

async function answer(request: Request): Promise<void> {
  current = request;
  attemptedExit = undefined;
  const result = request.kind === 'load' ? await load(request.setup) : await perform(request);
  current = null;
  send({ result });
}

async function load({ flags, plugin, isForPrograms }: Setup): Promise<object> {
  // The open channel would hide that a module waits for something that can't happen.
  process.channel?.unref();
  try {
    if (plugin !== undefined) new Thread(END_WITH_PARENT, { eval: true }).unref();
    const plugins = plugin === undefined ? undefined : await loadPlugins(plugin);
    hasPlugins ||= plugins !== undefined;
    contenders.push(
      isForPrograms
        ? programContender({ ...(await programOptionsOf(flags)), plugins })
        : boardContender({ ...(await searchOptionsOf(flags)), plugins }),
    );
    if (attemptedExit) send({ strayError: String(attemptedExit) });
    return {};
  } catch (error) {
    return { status: 'crashed', message: describeError(error) };
  } finally {
    process.channel?.ref();
  }
}

async function perform(job: Job): Promise<object> {
  const result = doJob(job, contenders[job.configuration]);
  // Callbacks that are due at once still belong to this job, and not to the next. All configurations wait alike, since
  // a pause cools the processor's caches for whichever run comes after it.
  if (hasPlugins) await new Promise((resume) => setTimeout(resume));
  return attemptedExit ? { status: 'crashed', message: String(attemptedExit) } : result;
}
