import { adviceOnRules } from '../../hashi/analysis/other-rules.js';
import type { Puzzle } from '../../hashi/puzzle/puzzle.js';
import { runTaskInSlices, unlessStopped } from '../../support/task.js';
import { withFlags } from '../terminal/flag-names.js';
import { advise } from '../terminal/messages.js';

/** For a puzzle with no solution: says on standard error which flags would give it one, and returns the same. */
export async function adviseOnRules(puzzle: Puzzle, name: string, signal?: AbortSignal): Promise<string[]> {
  const advice = ((await runTaskInSlices(unlessStopped(adviceOnRules(puzzle)), signal)) ?? []).map(withFlags);
  for (const sentence of advice) advise(sentence, name);
  return advice;
}
