/** The switches of one search. Their choices and help come from the solvers' own tables of options. */
import { parseProgram } from '../../bnc/index.js';
import { RULES } from '../../hashi/rules/names.js';
import { OPTION_HELP } from '../../hashi/solver/option-help.js';
import { OPTIONS, resolveSettings, type SolveOptions } from '../../hashi/solver/options.js';
import type { Specs } from '../../support/validation.js';
import type { Problem, Setup } from '../../trace/lesson.js';
import { PROGRAM_OPTIONS, programSettings, type ProgramOptions } from '../../trace/program-options.js';
import { titleOf } from '../scene/rule-words.js';
import { box, checkbox, field, make, numberInput, refill, select } from './dom.js';

const LABELS = {
  strategy: 'Strategy',
  minimize: 'Minimise length',
  weakConnectivity: 'Weak constraint',
  propagation: 'Propagation',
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
type Name = keyof typeof LABELS;
type Values = Partial<Record<Name | 'seed', unknown>>;
const NAMES = (Object.keys(LABELS) as Name[]).filter((name) => name !== 'strategy');
const HELP: Partial<Record<string, string>> = { ...OPTION_HELP, ...RULES };

/** All that the strategy settles. */
function settingsOf(problem: Problem, { options, program }: Setup): Values {
  if (typeof problem !== 'string') return resolveSettings(options as SolveOptions);
  return programSettings(parseProgram(program ?? problem), options as ProgramOptions);
}

function describeValue(value: unknown): string {
  if (!value || value === true) return value ? 'on' : 'off';
  return [value as string].flat().map(titleOf).join(', ') || 'none';
}

/** Such as "textbook · Weak constraint: off": the strategy, and what has been changed in it. */
export function describeSetup({ options, program }: Setup): string {
  const changes = NAMES.flatMap((name) => {
    const value = (options as Values)[name];
    if (value === undefined) return [];
    return value === true || name === 'minimize' ? LABELS[name] : `${LABELS[name]}: ${describeValue(value)}`;
  });
  return [options.strategy ?? 'auto', ...changes, ...(program ? ['another formulation'] : [])].join(' · ');
}

/** One sentence on how the second search differs from the first. */
export function describeDifference(problem: Problem, setups: readonly Setup[]): string {
  const [first, second] = setups.map((setup) => ({
    ...settingsOf(problem, setup),
    seed: `${setup.options.seed ?? 0}`,
  }));
  const differences = [...NAMES, 'seed' as const].flatMap((name) => {
    const label = name === 'seed' ? 'Seed' : LABELS[name];
    const values = [first[name], second[name]];
    if (!values.some(Array.isArray)) {
      const [before, after] = values.map(describeValue);
      return before === after ? [] : `${label}: ${after.toLowerCase()}, not ${before.toLowerCase()}`;
    }
    const [before, after] = values.map((list) => (list ?? []) as string[]);
    const some = (word: string, items: string[]) =>
      items.length === 0
        ? []
        : `${items.length > 3 ? items.length : items.map(titleOf).join(', ').toLowerCase()} ${word}`;
    const changes = [
      some(
        'added',
        after.filter((item) => !before.includes(item)),
      ),
      some(
        'left out',
        before.filter((item) => !after.includes(item)),
      ),
    ].flat();
    return changes.length > 0 ? `${label}: ${changes.join(', ')}` : [];
  });
  if (setups[0].program !== setups[1].program) differences.unshift('Another formulation');
  if (
    String(setups[0].choices?.map(Object.values) ?? '') !==
    String(setups[1].choices?.map(Object.values) ?? '')
  )
    differences.push('Your branches');
  return differences.length > 0
    ? `What is new in the second search: ${differences.join('; ')}.`
    : 'The two searches have the same settings.';
}

export class SetupView {
  readonly element = box('stack setup');
  /** The same menu as among the settings, to stand above the open nodes. */
  readonly nodeSelection = box('row');
  private seed: number | undefined;
  /** All of the setup that is on show but its seed. */
  private shown = '';

  constructor(
    private readonly problem: Problem,
    private readonly onChange: (setup: Setup) => void,
  ) {}

  show(setup: Setup): void {
    const { options, choices } = setup as Setup & { options: SolveOptions };
    // A new seed arrives while the focus is moving on from its field, so nothing is replaced for it.
    const shown = JSON.stringify([{ ...options, seed: undefined }, choices !== undefined]);
    this.seed = options.seed;
    if (this.shown === shown) return;
    this.shown = shown;
    const isBoard = typeof this.problem !== 'string';
    const specs: Partial<Specs> = isBoard ? OPTIONS : PROGRAM_OPTIONS;
    const settings: Values = { strategy: options.strategy ?? 'auto', ...settingsOf(this.problem, setup) };
    // Another search meets other turns, so the student's choices start afresh.
    const replace = (options: SolveOptions, chooses = choices !== undefined) =>
      this.onChange({
        ...setup,
        options: { ...options, seed: this.seed },
        choices: chooses ? [] : undefined,
      });
    const change = (changes: SolveOptions) =>
      replace(isBoard ? reconciled({ ...options, ...changes }, changes) : { ...options, ...changes });
    const menu = (name: Name, apply = change) =>
      field(
        LABELS[name],
        select(specs[name]?.choices ?? [], String(settings[name]), (value) => apply({ [name]: value })),
      );
    const toggle = (name: Name) =>
      checkbox(
        LABELS[name],
        Boolean(settings[name]),
        (on) => change({ [name]: name === 'minimize' ? (on ? 'length' : undefined) : on }),
        HELP[name],
      );
    const list = (name: Name) => {
      // A cover needs coefficients of different sizes, and a board's model has none.
      const all = specs[name]?.choices?.filter((item) => !isBoard || item !== 'cover') ?? [];
      const chosen = (settings[name] ?? []) as string[];
      const boxes = all.map((item) => {
        const set = (on: boolean) =>
          change({ [name]: all.filter((other) => (other === item ? on : chosen.includes(other))) });
        return checkbox(titleOf(item), chosen.includes(item), set, HELP[item]);
      });
      return make('fieldset', {}, make('legend', {}, LABELS[name]), box('checks', ...boxes));
    };
    const seed = numberInput(options.seed ?? 0, 0, Number.MAX_SAFE_INTEGER);
    seed.onchange = () => {
      if (!seed.reportValidity()) return;
      this.seed = seed.valueAsNumber;
      replace(options);
    };
    const offered = (...names: Name[]) =>
      names.filter((name) => specs[name] && (name !== 'reducedCostFixing' || !isBoard || settings.minimize));

    refill(this.nodeSelection, menu('nodeSelection'));
    refill(
      this.element,
      box(
        'row',
        menu('strategy', ({ strategy }) =>
          replace({ strategy, ...(isBoard && { minimize: options.minimize }) }),
        ),
        field('Seed', seed),
      ),
      box(
        'checks',
        checkbox('I choose the branches', choices !== undefined, (on) => replace(options, on)),
        ...offered(
          'minimize',
          'weakConnectivity',
          'propagation',
          'learning',
          'fractionalCuts',
          'reducedCostFixing',
        ).map(toggle),
      ),
      box('row', menu('lpSchedule'), menu('branching'), menu('nodeSelection')),
      ...offered('cuts', 'heuristics', 'rules').map(list),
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
