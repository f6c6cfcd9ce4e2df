/** The limits of one run. The search asks before each step, so a step must be short. */
import { Deadline } from '../../support/clock.js';
import type { Limits } from './options.js';
import type { Meter } from './meter.js';
import { LIMITS, validator } from './validation.js';

const WORK_BETWEEN_CLOCK_READINGS = 4000;

export class Budget {
  private readonly deadline: Deadline;
  private readonly lastNode: number;
  private readonly lastWork: number;
  private readClockAt = 0;

  constructor(
    private readonly meter: Meter,
    limits: Limits,
  ) {
    validator.fields('limits', limits, LIMITS);
    const { timeMs, nodes = Infinity, work = Infinity } = limits;
    this.deadline = new Deadline(timeMs);
    this.lastNode = meter.stats.nodes + nodes;
    this.lastWork = meter.work() + work;
  }

  /** The limit that stands in the way of the next step, if any does. */
  obstacle(stepAddsNode: boolean): keyof Limits | undefined {
    const work = this.meter.work();
    if (work >= this.lastWork) return 'work';
    if (work >= this.readClockAt) {
      if (this.deadline.hasPassed()) return 'timeMs';
      this.readClockAt = work + WORK_BETWEEN_CLOCK_READINGS;
    }
    return stepAddsNode && this.meter.stats.nodes >= this.lastNode ? 'nodes' : undefined;
  }
}
