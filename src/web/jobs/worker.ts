/** The worker. All that may take long runs here, so that the page stays responsive and can stop it at any time. */
import { check, explain, grade, hint, type Remark } from '../../hashi/analysis/index.js';
import { generate, type GenerateOptions } from '../../hashi/generator/index.js';
import type { Position, Puzzle } from '../../hashi/puzzle/puzzle.js';
import type { Problem, Setup } from '../../trace/lesson.js';
import { record } from '../../trace/recording.js';
import { streamOf } from './student-rule.js';

/** The most time for what was not asked for. */
const COURTESY_MS = 5000;

/** Each job gives a series of answers. */
const JOBS = {
  record: (problem: Problem, setup: Setup) => record(streamOf(problem, setup)),
  generate: (options: GenerateOptions) => [generate(options).puzzle],
  check: ({ puzzle, bridges }: Position) => [withReason(puzzle, check(puzzle, bridges))],
  hint: ({ puzzle, bridges }: Position) => [withReason(puzzle, hint(puzzle, bridges))],
  grade: (puzzle: Puzzle) => {
    const { status, message, difficulty } = grade(puzzle, { timeLimitMs: COURTESY_MS });
    return status === 'stopped'
      ? []
      : [difficulty ? `Difficulty: ${difficulty}.` : message.replace(/,.*/, '.')];
  },
};

/** Where the board itself has no solution, a player is told why, and which change of a clue would mend it. */
function withReason<Answer extends Remark & { status: string }>(puzzle: Puzzle, answer: Answer): Answer {
  if (answer.status !== 'infeasible') return answer;
  const { message, reason, suggestion } = explain(puzzle, { timeLimitMs: COURTESY_MS });
  return reason
    ? { ...answer, message, islands: [...reason.islands, ...(suggestion ? [suggestion.island] : [])] }
    : answer;
}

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
