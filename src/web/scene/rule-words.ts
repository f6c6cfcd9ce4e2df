/** The readable names of rules, cuts and heuristics, and what each rule says. */
import { RULES } from '../../hashi/rules/names.js';

const TITLES = new Map(
  Object.entries({
    'just-enough-neighbors': 'Just enough neighbours',
    'one-unsolved-neighbor': 'One unsolved neighbour',
    'few-neighbors': 'Few neighbours',
    'degree-row': 'Clue',
    'link-row': 'Link',
    'crossing-row': 'Crossing',
    clauses: 'Cut or clause',
    rows: 'Row',
    leaf: 'Infeasible LP',
    mir: 'Mixed-integer rounding',
    'gomory-mixed': 'Gomory, mixed',
    lp: 'Infeasible LP',
    'zero-half': 'Zero-half',
  }),
);

const SAYINGS = new Map<string, string>(
  Object.entries({
    ...RULES,
    'degree-row': "an island's bridges must add up to its clue",
    'link-row': "an edge's bridges are counted in order",
    clauses: 'every cut and every learned clause must hold',
    rows: 'every row must hold',
    'clue-sum': 'every bridge has two ends, so the clues must add up to an even number',
    'no-loops': 'no bridges may form a loop',
  }),
);

/** Such as "Only exit" for `only-exit`. */
export function titleOf(name: string): string {
  return TITLES.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
}

/** Such as "the rule that no bridges may form a loop". */
export function ruleCalled(name: string): string {
  const saying = SAYINGS.get(name);
  return `the rule “${titleOf(name)}”${saying ? ` (${saying})` : ''}`;
}
