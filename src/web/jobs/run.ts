/** One search as the page knows it: the steps that have arrived from the worker, and how it stands. */
import { counted } from '../../hashi/puzzle/words.js';
import type { Problem, Setup } from '../../trace/lesson.js';
import { Replay } from '../scene/replay.js';
import { startJob } from './jobs.js';
import type { Report } from '../../trace/recording.js';

const VERDICTS = {
  solved: 'Solved',
  infeasible: 'No solution',
  unbounded: 'Unbounded',
  stopped: 'Stopped at a limit',
};

export class Run {
  replay: Replay | undefined;
  report: Report = { events: [], nodes: 1, isPartial: false };
  /** Why the search ended before its time. */
  private interruption: string | undefined;
  private readonly stopJob = () => {};

  /** With a `recorded` search, nothing is run. */
  constructor(problem: Problem, setup: Setup, onChange: () => void, recorded?: Report) {
    const receive = (report: Report) => {
      for (const event of report.events) {
        if (event.type === 'start') this.replay = new Replay(event, setup.choices);
        else this.replay?.append(event);
      }
      this.report = report;
      onChange();
    };
    if (recorded) queueMicrotask(() => receive(recorded));
    else
      this.stopJob = startJob('record', [problem, setup], receive, (message) => {
        this.interruption = message;
        onChange();
      });
  }

  get isSearching(): boolean {
    return !this.report.end && !this.interruption;
  }

  /** How the search stands. Its verdict is kept back until the last step is shown. */
  statusAt(step: number): string {
    const { end, nodes, isPartial } = this.report;
    if (end && !isPartial && step < (this.replay?.lastStep ?? 0)) return '';
    return `${this.interruption ?? (end ? VERDICTS[end.status] : 'Searching')} · ${counted(nodes, 'node')} searched`;
  }

  stop(): void {
    if (this.isSearching) this.interruption = 'Stopped';
    this.stopJob();
  }
}
