/** Runs as CSV, a line each. Names come from users, so no cell can break a line or become a spreadsheet's formula. */
import { printable } from '../support/validation.js';
import { isMeasured, type Run } from './runs.js';
import type { Comparison } from './summary.js';

const COUNTS = [
  'nodes',
  'conflicts',
  'cuts',
  'lpSolves',
  'lpPivots',
  'propagations',
  'restarts',
  'edges',
  'edgesDecidedAtRoot',
] as const;

/** The runs of a comparison as CSV, with a header. */
export function comparisonCsv({ runs }: Comparison): string {
  return csvHeader() + runs.map(csvLine).join('');
}

export function csvHeader(): string {
  return `board,configuration,seed,status,timeMs,${COUNTS.join(',')},message\n`;
}

export function csvLine(run: Run): string {
  const rest = isMeasured(run)
    ? [run.stats.timeMs.toFixed(3), ...COUNTS.map((name) => run.stats[name] ?? ''), '']
    : ['', ...COUNTS.map(() => ''), textCell(run.message)];
  return `${[textCell(run.board), textCell(run.configuration), run.seed, run.status, ...rest].join(',')}\n`;
}

/** A spreadsheet that splits at semicolons does not see our quotes, so a formula could also start after one. */
function textCell(text: string): string {
  const inert = printable(text).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
