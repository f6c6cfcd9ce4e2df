/** Runs a search a little at a time, only as fast as its events are read. */
import type { CloseListener, Detail, SearchEvent, SearchStatus } from '../../bnc/zero-one.js';
import { describeBoard } from '../model/board.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import {
  asyncOptionSpecs,
  resolveSettings,
  validateCall,
  type AsyncOptions,
  type SolveOptions,
} from '../solver/options.js';
import { searching } from '../solver/searching.js';
import { Solver } from '../solver/solver.js';
import { runTask, unlessStopped } from '../../support/task.js';
import { detailedTranslator, type DetailedEvent } from './details.js';
import { TRACE_VERSION, type TraceEvent } from './events.js';
import { translate } from './translate.js';

const WORK_PER_SLICE = 500;

type TraceOptions = SolveOptions & Pick<AsyncOptions, 'signal'>;

/**
 * The events of the search that `solve` makes with these options, from `start` to `end`. The search goes on only
 * while they are read, and keeps none. Throws an `InputError` at once if the puzzle or the options are malformed.
 */
export function trace(puzzle: Puzzle, options: TraceOptions = {}): Generator<TraceEvent, void> {
  validateCall(puzzle, options, { signal: asyncOptionSpecs().signal });
  const heard: SearchEvent[] = [];
  const solver = new Solver(puzzle, options, (event) => heard.push(event));
  return tell(solver, options, () => heard.splice(0).flatMap((event) => translate(event, solver) ?? []));
}

/** The same search, with the details that the playground shows. */
export function detailedTrace(puzzle: Puzzle, options: SolveOptions): Generator<DetailedEvent, void> {
  validateCall(puzzle, options);
  const heard: (SearchEvent | Detail)[] = [];
  const listener: CloseListener = (event) => heard.push(event);
  listener.detail = (detail) => heard.push(detail);
  const solver = new Solver(puzzle, options, listener);
  const translateInDetail = detailedTranslator(solver);
  return tell(solver, options, () => heard.splice(0).flatMap(translateInDetail));
}

/** `news` gives the events since it was last called. */
function* tell<Event>(
  solver: Solver,
  options: TraceOptions,
  news: () => Event[],
): Generator<TraceEvent | Event, void> {
  const { puzzle, edges } = describeBoard(solver.graph, solver.variables);
  const settings = resolveSettings(options);
  yield {
    type: 'start',
    version: TRACE_VERSION,
    puzzle,
    edges: [...edges],
    settings: { ...settings, rules: [...settings.rules] },
    seed: options.seed ?? 0,
  };

  let outcome: SearchStatus | undefined = 'paused';
  while (outcome === 'paused' && !options.signal?.aborted) {
    outcome = runTask(unlessStopped(searching(solver, WORK_PER_SLICE)));
    // No solution is told before the independent checker has passed it.
    if (outcome === 'solution') solver.solution();
    yield* news();
  }

  const { status, stats } = solver.result(outcome ?? 'paused');
  Reflect.deleteProperty(stats, 'timeMs');
  yield { type: 'end', status, stats, ...solver.bounds() };
}
