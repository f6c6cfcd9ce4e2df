/** Timing with tinybench, and the few statistics that the tables need. */
import { Bench } from 'tinybench';

/** Runs a job exactly once, and returns what it gave and how long it took. */
export function timeOnce<Value>(job: () => Value): { value: Value; ms: number } {
  const values: Value[] = [];
  const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true });
  const [{ result }] = bench.add('job', () => void values.push(job()), { async: false }).runSync();
  if (result.state !== 'completed' || values.length !== 1)
    throw new Error('The job did not run exactly once.');
  return { value: values[0], ms: result.latency.mean };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function medianTime(job: () => unknown, repeats: number): number {
  return median(Array.from({ length: repeats }, () => timeOnce(job).ms));
}
