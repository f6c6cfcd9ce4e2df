/** How an enumeration ended, for `count` and `solve --all`. */
import type { CountResult } from '../hashi/analysis/count.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { formatCount } from './terminal/table.js';

/** To reach `--limit` is to have done what was asked. */
export function exitStatusOf({ count, stopped }: CountResult): ExitStatus {
  return stopped ? EXIT.stopped : count > 0 ? EXIT.done : EXIT.failed;
}

export function describeTally({ count, complete, stopped }: CountResult): string {
  const solutions = `${formatCount(count)} ${count === 1 ? 'solution' : 'solutions'}`;
  if (stopped) return `Stopped after ${solutions}. There may be ${count > 0 ? 'more' : 'some'}.\n`;
  if (!complete) return `At least ${solutions}.\n`;
  return count > 0 ? `Exactly ${solutions}.\n` : 'No solution.\n';
}
