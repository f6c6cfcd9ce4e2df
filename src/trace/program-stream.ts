/** Runs a program's search a little at a time. There is no presolve, so that each event speaks of the program as written. */
import { Search, type Program, type SearchEvent, type SearchStatus } from '../bnc/index.js';
import { asOptimized } from '../bnc/internals.js';
import { Allowance } from '../support/allowance.js';
import { programSettings, searchOptionsOf, withPlugins, type ProgramOptions } from './program-options.js';
import { WORK_PER_SLICE, type StreamEvent } from './stream.js';

export function* programStream(
  program: Program,
  given: ProgramOptions,
  signal?: { readonly aborted: boolean },
): Generator<StreamEvent, void, void> {
  // Left to itself, a program with no integers would be solved as one leaf, with no LP to look at.
  const chosen = { ...given, lpSchedule: given.lpSchedule ?? 'every-node' };
  const { model, options } = asOptimized(withPlugins(program, chosen), searchOptionsOf(chosen));
  const heard: SearchEvent[] = [];
  const search = new Search(model, { ...options, listener: (event) => heard.push(event) });
  const allowance = new Allowance(chosen);
  const { objective } = model;
  yield {
    type: 'start',
    program: { ...program, objective },
    settings: programSettings(program, chosen),
    seed: chosen.seed ?? 0,
    branchingRule: model.branchingRule?.name,
  };

  let outcome: SearchStatus;
  let goesOn: boolean;
  do {
    outcome = allowance.run(search, { work: WORK_PER_SLICE });
    goesOn =
      outcome === 'paused' ? search.pausedBy === 'work' : outcome === 'solution' && objective !== undefined;
    yield* heard.splice(0);
  } while (goesOn && !signal?.aborted);

  const { values, stats, bound, gap } = search;
  if (outcome === 'unbounded') return yield { type: 'end', status: outcome, stats };
  const status = goesOn || outcome === 'paused' ? 'stopped' : values ? 'solved' : 'infeasible';
  const bounds = values ? { objective: search.objective, bound, gap } : Number.isFinite(bound) && { bound };
  yield { type: 'end', status, stats, ...(objective && bounds) };
}
