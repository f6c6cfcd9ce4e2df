/** The flags of an audit of plug-ins. */
import type { Command } from 'commander';
import { DEFAULT_AUDIT_BUDGET, type AuditBudget } from '../../compare/audits.js';
import { CommandError } from '../terminal/messages.js';
import { seconds, wholeNumber } from './values.js';

export interface AuditFlags {
  audit?: boolean;
  auditNodeLimit?: number;
  auditTimeLimit?: number;
}

export function addAuditFlags(command: Command): void {
  const { nodeLimit, timeLimitMs } = DEFAULT_AUDIT_BUDGET;
  command
    .optionsGroup('Audit:')
    .option('--audit', 'check that no step of the plug-ins loses a solution')
    .option(
      '--audit-node-limit <n>',
      `the most nodes to check one step (default: ${nodeLimit})`,
      wholeNumber(1),
    )
    .option(
      '--audit-time-limit <seconds>',
      `the most time to audit one run (default: ${timeLimitMs / 1000})`,
      seconds,
    );
}

export function auditBudgetOf({
  audit,
  auditNodeLimit,
  auditTimeLimit,
}: AuditFlags): AuditBudget | undefined {
  if (audit) {
    const timeLimitMs =
      auditTimeLimit === undefined ? DEFAULT_AUDIT_BUDGET.timeLimitMs : 1000 * auditTimeLimit;
    return { nodeLimit: auditNodeLimit ?? DEFAULT_AUDIT_BUDGET.nodeLimit, timeLimitMs };
  }
  if ((auditNodeLimit ?? auditTimeLimit) === undefined) return undefined;
  throw new CommandError('--audit-node-limit and --audit-time-limit need --audit.');
}
