/** The switches of one search. Their choices and help come from the solver's own table of options. */
import { RULE_NAMES, RULES } from '../../hashi/rules/names.js';
import { OPTION_HELP } from '../../hashi/solver/option-help.js';
import {
  OPTIONS,
  resolveSettings,
  SETTING_NAMES,
  type Settings,
  type SolveOptions,
} from '../../hashi/solver/options.js';
import type { Setup } from '../../hashi/trace/lesson.js';
import { titleOf } from '../scene/rule-words.js';
import { box, checkbox, field, make, numberInput, refill, select } from './dom.js';

const LABELS: Partial<Record<keyof SolveOptions, string>> = {
  strategy: 'Strategy',
  minimize: 'Minimise length',
  weakConnectivity: 'Weak constraint',
  learning: 'Learning',
  fractionalCuts: 'Fractional cuts',
  reducedCostFixing: 'Reduced-cost fixing',
  lpSchedule: 'LP',
  branching: 'Branching',
  nodeSelection: 'Node selection',
  cuts: 'General cuts',
  heuristics: 'Heuristics',
  rules: 'Rules',
};
const labelOf = (name: keyof SolveOptions) => LABELS[name] ?? name;

/** Such as "textbook · Weak constraint: off": the strategy, and what has been changed in it. */
export function describeSetup({ options }: Setup): string {
  const changes = SETTING_NAMES.flatMap((name) => {
    const value = options[name];
    if (value === undefined) return [];
    if (value === true || name === 'minimize') return labelOf(name);
    return `${labelOf(name)}: ${value === false ? 'off' : [value].flat().map(titleOf).join(', ') || 'none'}`;
  });
  return [options.strategy ?? 'auto', ...changes].join(' · ');
}

export class SetupView {
  readonly element = box('stack setup');
  /** The same menu as among the settings, to stand above the open nodes. */
  readonly nodeSelection = box('row');

  constructor(private readonly onChange: (setup: Setup) => void) {}

  show({ options, choices }: Setup): void {
    const settings = { strategy: options.strategy ?? 'auto', ...resolveSettings(options) };
    // Another search meets other turns, so the student's choices start afresh.
    const replace = (options: SolveOptions) => this.onChange({ options, choices: choices && [] });
    const change = (changes: SolveOptions) => replace(reconciled({ ...options, ...changes }, changes));
    const menu = (name: 'strategy' | 'lpSchedule' | 'branching' | 'nodeSelection', apply = change) =>
      field(
        labelOf(name),
        select(OPTIONS[name].choices ?? [], settings[name], (value) => apply({ [name]: value })),
      );
    const toggle = (name: keyof Settings, valueOf = (on: boolean): unknown => on) =>
      checkbox(
        labelOf(name),
        Boolean(settings[name]),
        (on) => change({ [name]: valueOf(on) }),
        OPTION_HELP[name],
      );
    const list = (
      name: 'rules' | 'cuts' | 'heuristics',
      all = OPTIONS[name].choices ?? [],
      help: Record<string, string> = {},
    ) => {
      const chosen: readonly string[] = settings[name] ?? [];
      const boxes = all.map((item) => {
        const set = (on: boolean) =>
          change({ [name]: all.filter((other) => (other === item ? on : chosen.includes(other))) });
        return checkbox(titleOf(item), chosen.includes(item), set, help[item]);
      });
      return make('fieldset', {}, make('legend', {}, labelOf(name)), box('checks', ...boxes));
    };
    const seed = numberInput(options.seed ?? 0, 0, Number.MAX_SAFE_INTEGER);
    seed.onchange = () => seed.reportValidity() && change({ seed: seed.valueAsNumber });

    refill(this.nodeSelection, menu('nodeSelection'));
    refill(
      this.element,
      box(
        'row',
        menu('strategy', ({ strategy }) => replace({ strategy, minimize: options.minimize })),
        field('Seed', seed),
      ),
      box(
        'checks',
        checkbox('I choose the branches', choices !== undefined, (on) =>
          this.onChange({ options, choices: on ? [] : undefined }),
        ),
        toggle('minimize', (on) => (on ? 'length' : undefined)),
        ...(['weakConnectivity', 'learning', 'fractionalCuts'] as const).map((name) => toggle(name)),
        ...(settings.minimize ? [toggle('reducedCostFixing')] : []),
      ),
      box('row', menu('lpSchedule'), menu('branching'), menu('nodeSelection')),
      // A cover needs coefficients of different sizes, and the model has none.
      list(
        'cuts',
        OPTIONS.cuts.choices?.filter((family) => family !== 'cover'),
      ),
      list('heuristics'),
      list('rules', RULE_NAMES, RULES),
    );
  }
}

/** Unless minimising, learning goes only with depth-first search. The switch that was not just touched gives way. */
function reconciled(options: SolveOptions, changes: SolveOptions): SolveOptions {
  const { minimize, nodeSelection = 'depth-first' } = options;
  if (minimize || nodeSelection === 'depth-first') return options;
  if (!resolveSettings({ ...options, nodeSelection: 'depth-first' }).learning) return options;
  return changes.nodeSelection ? { ...options, learning: false } : { ...options, nodeSelection: undefined };
}
