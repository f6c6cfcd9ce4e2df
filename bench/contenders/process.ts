import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Answer } from './contender.js';

/** How long past its limit a contender may run, beside a tenth of the limit, before its process is ended. */
const GRACE_MS = 2000;

/** A contender in a process of its own, which is started when it is needed. */
export class ContenderProcess {
  private child: ChildProcess | undefined;

  constructor(readonly name: string) {}

  async solve(text: string, timeLimitMs: number): Promise<Answer> {
    if (!this.child) {
      this.child = fork(new URL('./worker.ts', import.meta.url), [this.name], {
        // clingo-wasm greets on standard output, where the tables go.
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      });
      if ((await this.nextMessage(this.child)) === undefined) throw new Error(`${this.name} did not start.`);
    }
    const timer = setTimeout(() => this.child?.kill('SIGKILL'), 1.1 * timeLimitMs + GRACE_MS);
    this.child.send({ text, timeLimitMs });
    const answer = (await this.nextMessage(this.child)) as Answer | undefined;
    clearTimeout(timer);
    if (!answer) this.end();
    // An answer that comes late counts as none, and none counts as the limit.
    if (answer && answer.status !== 'stopped' && answer.ms <= timeLimitMs) return answer;
    return { status: 'stopped', bridges: [], ms: timeLimitMs, peakMb: answer?.peakMb };
  }

  end(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  /** Undefined if the process ends first. */
  private async nextMessage(child: ChildProcess): Promise<unknown> {
    const done = new AbortController();
    const message = once(child, 'message', done).then(([value]: unknown[]) => value);
    const exit = once(child, 'exit', done).then(() => undefined);
    return Promise.race([message, exit]).finally(() => done.abort());
  }
}
