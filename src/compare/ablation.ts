/** The configurations that show what each deduction rule is worth. */
import { oneOf } from '../support/validation.js';
import { validator } from '../hashi/puzzle/errors.js';
import { RULE_NAMES, type RuleName } from '../hashi/rules/names.js';
import { OPTIONS, resolveSettings } from '../hashi/solver/options.js';
import type { Configuration } from './runs.js';

export const ABLATIONS = ['leave-one-out', 'add-one', 'cumulative'] as const;

/**
 * `leave-one-out` takes away each rule that is on, and `add-one` adds each that is off. `cumulative` starts with no
 * rules, and brings back those that are on one after another.
 */
export type Ablation = (typeof ABLATIONS)[number];

/** Varies the rules of some options. The first configuration is the baseline. */
export function ablation(mode: Ablation, options: Configuration['options'] = {}): Configuration[] {
  validator.value('The mode', mode, oneOf(ABLATIONS));
  validator.fields('options', options, OPTIONS);
  const { rules } = resolveSettings(options);
  const on = RULE_NAMES.filter((rule) => rules.includes(rule));
  const off = RULE_NAMES.filter((rule) => !rules.includes(rule));
  const variant = (name: string, rules: RuleName[]) => ({ name, options: { ...options, rules } });

  if (mode === 'cumulative') {
    return [variant('no rules', []), ...on.map((rule, k) => variant(`then ${rule}`, on.slice(0, k + 1)))];
  }
  const without = (rule: RuleName) => on.filter((other) => other !== rule);
  const variants =
    mode === 'add-one'
      ? off.map((rule) => variant(`with ${rule}`, [...on, rule]))
      : on.map((rule) => variant(`without ${rule}`, without(rule)));
  return [variant(options.strategy ?? 'auto', on), ...variants];
}
