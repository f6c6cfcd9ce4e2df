/**
 * What the counting rules make of each state of an island. A state is worked out when it is first met, and is looked up
 * ever after, so a rule costs the same however it is written. Each set of rules has one table, which all solves share.
 */
import { COUNTING_RULES, applyRule, type CountingRuleName } from './counting-rules.js';
import {
  CODE_COUNT,
  hasClue,
  isUntouched,
  spareIn,
  wantedIn,
  widthIn,
  type IslandCode,
} from './island-code.js';
import type { RuleName } from './names.js';

/** One deduction: the edge in a direction gets, or does not get, a certain bridge beyond those that it has. */
export interface Step {
  readonly direction: number;
  /** Which further bridge, from 0. */
  readonly rank: number;
  /** 1 if it is built, and 0 if it is ruled out. */
  readonly value: number;
  /** The place in `IslandTable.rules` of the rule to credit. */
  readonly rule: number;
}

/** The number of an entry. */
const UNKNOWN = 0;
export const NOTHING = 1;
export const CONFLICT = 2;

const NAMES = Object.keys(COUNTING_RULES) as CountingRuleName[];
const tables: IslandTable[] = [];

export function tableFor(rules: readonly RuleName[]): IslandTable {
  let subset = 0;
  for (const name of NAMES) subset = 2 * subset + +rules.includes(name);
  return (tables[subset] ??= new IslandTable(NAMES.filter((name) => rules.includes(name))));
}

export class IslandTable {
  /** By entry. */
  readonly steps: Step[][] = [[], [], []];
  private readonly entries = new Uint16Array(CODE_COUNT);

  constructor(readonly rules: readonly CountingRuleName[]) {}

  entryOf(code: IslandCode): number {
    const entry = this.entries[code];
    return entry === UNKNOWN ? (this.entries[code] = this.workOut(code)) : entry;
  }

  private workOut(code: IslandCode): number {
    if (!hasClue(code)) return NOTHING;
    const island = { wanted: wantedIn(code), spare: spareIn(code), isUntouched: isUntouched(code) };
    if (island.wanted < 0 || island.spare < 0) return CONFLICT;
    const steps: Step[] = [];
    for (let direction = 0; direction < 4; direction++) {
      const width = widthIn(code, direction);
      const built: Step[] = [];
      for (let rule = 0, lo = 0, hi = width; rule < this.rules.length && width > 0; rule++) {
        const { least = 0, most = width } = applyRule(this.rules[rule], island, width);
        // The strongest bound goes first, so that an edge changes only once.
        for (let rank = least - 1; rank >= lo; rank--) built.push({ direction, rank, value: 1, rule });
        for (let rank = most; rank < hi; rank++) steps.push({ direction, rank, value: 0, rule });
        lo = Math.max(lo, least);
        hi = Math.min(hi, most);
      }
      steps.unshift(...built);
    }
    return steps.length === 0 ? NOTHING : this.steps.push(steps) - 1;
  }
}
