/** The worker. All that may take long runs here, so that the page stays responsive and can stop it at any time. */
import { check, hint } from '../../hashi/analysis/index.js';
import { generate, type GenerateOptions } from '../../hashi/generator/index.js';
import type { Position } from '../../hashi/puzzle/puzzle.js';
import type { Problem, Setup } from '../../trace/lesson.js';
import { record } from '../../trace/recording.js';
import { streamOf } from './student-rule.js';

/** Each job gives a series of answers. */
const JOBS = {
  record: (problem: Problem, setup: Setup) => record(streamOf(problem, setup)),
  generate: (options: GenerateOptions) => [generate(options).puzzle],
  check: ({ puzzle, bridges }: Position) => [check(puzzle, bridges)],
  hint: ({ puzzle, bridges }: Position) => [hint(puzzle, bridges)],
};

export type Jobs = typeof JOBS;
export type Message<Answer> = { answer: Answer } | { failure: string } | 'done';

onmessage = ({ data }: MessageEvent<{ name: keyof Jobs; args: never[] }>) => {
  const send = (message: Message<unknown>) => postMessage(message);
  const job: (...args: never[]) => Iterable<unknown> = JOBS[data.name];
  try {
    for (const answer of job(...data.args)) send({ answer });
    send('done');
  } catch (error) {
    send({ failure: error instanceof Error ? error.message : String(error) });
  }
};
