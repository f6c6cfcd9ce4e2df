/**
 * Does jobs in a process of its own, and starts another when one is lost. A thread would not do: it shares the command's
 * standard output, takes the command with it when it aborts, and can't be ended inside a system call.
 */
import type { ChildProcess } from 'node:child_process';
import { isCrash, type Crash, type Job, type Performer, type ResultOf } from '../../compare/jobs.js';
import { LOAD_LIMIT_MS } from '../io/plugin-module.js';
import type { Message, Request } from './compare-worker.js';
import type { Setup } from './setup.js';

/** Limits are checked between the calls of a plug-in. A job that takes twice its limit and this much more is stuck in one. */
const GRACE_MS = 5000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const STDERR = 2;

export class Worker {
  /** Errors that belong to no job. */
  readonly faults = new Set<string>();
  /** What each new process does before its first job. */
  warmUp: readonly Job[] = [];
  private child: ChildProcess | undefined = undefined;
  private isWarm = false;
  private isClosed = false;
  private settle: ((result: object) => void) | undefined = undefined;

  constructor(private readonly setups: readonly Setup[]) {}

  /** Starts a process and loads the setups. Returns why that failed, if it did. */
  async start(): Promise<Crash | undefined> {
    // Loaded late, so that other commands don't pay for it at start-up.
    const { fork } = await import('node:child_process');
    if (this.isClosed) return undefined;
    // Whatever a plug-in prints, in whatever way, goes to standard error.
    const child = fork(new URL('./compare-worker.js', import.meta.url), {
      stdio: ['ignore', STDERR, STDERR, 'ipc'],
      serialization: 'advanced',
    });
    this.child = child;
    this.isWarm = false;
    child.on('message', (message: Message) => {
      if ('strayError' in message) this.faults.add(`A plug-in threw outside any run: ${message.strayError}`);
      else if (child === this.child) this.settle?.(message.result);
    });
    child.on('error', (error) => this.lose(child, `failed: ${error.message}`));
    child.on('exit', (status, signal) =>
      this.lose(child, signal ? `was ended by ${signal}.` : `exited with status ${status}.`),
    );

    for (const setup of this.setups) {
      const result = await this.ask({ kind: 'load', setup });
      if (this.isClosed) break;
      if (!isCrash(result)) continue;
      const culprit = this.child ? '' : `"${setup.name}" can't be loaded. `;
      this.kill();
      return { ...result, message: culprit + result.message };
    }
    return undefined;
  }

  readonly perform: Performer = async (job) => {
    const result = (await this.prepare()) ?? (await this.ask(job));
    return this.isClosed ? undefined : (result as ResultOf<typeof job>);
  };

  /** Abandons the job under way. */
  close(): void {
    this.isClosed = true;
    this.kill();
    this.settle?.({});
  }

  private async prepare(): Promise<Crash | undefined> {
    while (!this.isClosed && !(this.child && this.isWarm)) {
      const failure = this.child ? undefined : await this.start();
      if (failure) return failure;
      for (const job of this.warmUp) {
        const result = await this.ask(job);
        if (!isCrash(result)) continue;
        this.faults.add(`"${this.setups[job.configuration].name}" crashed in the warm-up: ${result.message}`);
        if (this.child) continue;
        // The next process is warmed up without this configuration, or it would be lost in the same way.
        this.warmUp = this.warmUp.filter(({ configuration }) => configuration !== job.configuration);
        break;
      }
      this.isWarm = true;
    }
    return undefined;
  }

  private async ask(request: Request): Promise<object> {
    const { child } = this;
    if (!child) return {};
    const ms = Math.min(this.patienceWith(request), LONGEST_TIMER_MS);
    const giveUp = () => this.lose(child, `was ended after ${Math.round(ms / 1000)} s with no answer.`);
    const timer = this.setups.some(({ plugin }) => plugin !== undefined) ? setTimeout(giveUp, ms) : undefined;
    const result = await new Promise<object>((resolve) => {
      this.settle = resolve;
      // A process that is gone can't be written to, and its exit says more than that error.
      child.send(request, () => {});
    });
    this.settle = undefined;
    clearTimeout(timer);
    return result;
  }

  private patienceWith(request: Request): number {
    if (request.kind === 'load') return LOAD_LIMIT_MS + GRACE_MS;
    if (request.kind === 'audit') return 2 * request.budget.timeLimitMs + GRACE_MS;
    const limitMs = 1000 * (this.setups[request.configuration].flags.timeLimit ?? Infinity);
    return 2 * (limitMs + (request.kind === 'warm-up' ? request.ms : 0)) + GRACE_MS;
  }

  private lose(child: ChildProcess, how: string): void {
    if (child !== this.child) return;
    this.kill();
    if (this.settle) this.settle({ status: 'crashed', message: `The worker ${how}` });
    else this.faults.add(`Between two runs, a worker ${how}`);
  }

  private kill(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }
}
