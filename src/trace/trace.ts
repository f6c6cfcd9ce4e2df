/** Runs a board's search a little at a time, only as fast as its events are read. */
import type { Model, SearchEvent, SearchStatus } from '../bnc/zero-one.js';
import type { Puzzle } from '../hashi/puzzle/puzzle.js';
import {
  asyncOptionSpecs,
  resolveSettings,
  validateCall,
  type AsyncOptions,
  type SolveOptions,
} from '../hashi/solver/options.js';
import { searching } from '../hashi/solver/searching.js';
import { Solver } from '../hashi/solver/solver.js';
import { runTask, unlessStopped } from '../support/task.js';
import type { TraceEvent } from './format.js';
import { WORK_PER_SLICE, type StreamEvent } from './stream.js';
import { boardVocabulary, translate } from './translate.js';

type TraceOptions = SolveOptions & Pick<AsyncOptions, 'signal'>;

/**
 * The events of the search that `solve` makes with these options, from `start` to `end`. The search goes on only
 * while they are read, and keeps none. Throws an `InputError` at once if the puzzle or the options are malformed.
 */
export function trace(puzzle: Puzzle, options: TraceOptions = {}): Generator<TraceEvent, void> {
  const stream = boardStream(puzzle, options);
  const vocabulary = boardVocabulary(puzzle, options.minimize !== undefined);
  return (function* () {
    for (const event of stream) {
      const stored = translate(event, vocabulary);
      if (stored) yield stored as TraceEvent;
    }
  })();
}

export function boardStream(puzzle: Puzzle, options: TraceOptions): Generator<StreamEvent, void> {
  validateCall(puzzle, options, { signal: asyncOptionSpecs().signal });
  const heard: SearchEvent[] = [];
  let branchingRule: string | undefined;
  const adaptModel = (model: Model) => {
    branchingRule = model.branchingRule?.name;
    return model;
  };
  const solver = new Solver(puzzle, { ...options, adaptModel }, (event) => heard.push(event));
  const settings = resolveSettings(options);
  return (function* () {
    yield {
      type: 'start',
      puzzle,
      settings: { ...settings, rules: [...settings.rules] },
      seed: options.seed ?? 0,
      branchingRule,
    };
    let outcome: SearchStatus | undefined = 'paused';
    while (outcome === 'paused' && !options.signal?.aborted) {
      outcome = runTask(unlessStopped(searching(solver, WORK_PER_SLICE)));
      // No solution is told before the independent checker has passed it.
      if (outcome === 'solution') solver.solution();
      yield* heard.splice(0);
    }
    const { status, stats } = solver.result(outcome ?? 'paused');
    Reflect.deleteProperty(stats, 'timeMs');
    yield { type: 'end', status, stats, ...solver.bounds() };
  })();
}
