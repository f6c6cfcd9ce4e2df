/**
 * The paper's findings, each put as ratios of arithmetic means, as the paper has them. A verdict follows from where the
 * ratio's 95% interval lies. Boards are resampled within their groups, and a board's two runs stay together.
 */
import { bootstrap, sum, type Estimate } from '../statistics.js';
import { ALPHAS, BETAS, paperFigure, SIZES, type Measure, type Selection } from './figures.js';
import { figureAt, isSelected, type Group } from './groups.js';

export type Verdict = 'holds' | 'holds, but smaller' | 'holds, and larger' | 'does not hold' | 'undecided';

export interface Finding {
  claim: string;
  measure: Measure;
  verdict: Verdict;
  evidence: Evidence[];
}

interface Evidence {
  ratio: string;
  /** The same ratio from the paper's figures, over the same groups. */
  paper: number;
  ours: Estimate | null;
  verdict: Verdict;
}

/** Two sets of groups whose means are divided. */
interface Contrast {
  ratio: string;
  above: Group[];
  below: Group[];
  /** The divisor always has the weak constraint. */
  weakAbove: boolean;
}

type Judge = (interval: [number, number], paper: number) => Verdict;

/** An effect is little within this factor. The paper's own averages for α differ by up to 1.74. */
export const LITTLE = 2;

const MEASURES: readonly Measure[] = ['seconds', 'cuts'];

const grows: Judge = ([low, high]) => (low > 1 ? 'holds' : high <= 1 ? 'does not hold' : 'undecided');

const isLittle: Judge = ([low, high]) => {
  if (low >= 1 / LITTLE && high <= LITTLE) return 'holds';
  return high < 1 / LITTLE || low > LITTLE ? 'does not hold' : 'undecided';
};

const risesAsInPaper: Judge = ([low, high], paper) => {
  if (low <= 1) return high < paper || high <= 1 ? 'does not hold' : 'undecided';
  return high < paper ? 'holds, but smaller' : low > paper ? 'holds, and larger' : 'holds';
};

export function judgeFindings(groups: Group[]): Finding[] {
  const steps = (factor: keyof Selection, levels: number[]) =>
    levels.slice(1).map((level, k) => between(groups, factor, level, levels[k]));
  const alphas = ALPHAS.slice(1).map((alpha) => between(groups, 'alpha', alpha, 0));
  const weak = { ratio: 'without / with', above: groups, below: groups, weakAbove: false };
  return [
    ...judgeClaim('grows with n', steps('n', SIZES), grows),
    ...judgeClaim('grows with β', steps('beta', BETAS), grows),
    ...judgeClaim('depends little on α', alphas, isLittle),
    ...judgeClaim('rises without the weak constraint', [weak], risesAsInPaper),
  ];
}

/** Two levels of one factor, over the groups that exist at both, so that the other factors can't tilt the ratio. */
function between(groups: Group[], factor: keyof Selection, upper: number, lower: number): Contrast {
  const matched = (level: number, other: number) =>
    groups.filter(
      (group) =>
        group[factor] === level && groups.some((twin) => isSelected(twin, { ...group, [factor]: other })),
    );
  const symbol = { n: 'n', beta: 'β', alpha: 'α' }[factor];
  const ratio = `${symbol} ${upper} / ${lower}`;
  return { ratio, above: matched(upper, lower), below: matched(lower, upper), weakAbove: true };
}

function judgeClaim(claim: string, contrasts: Contrast[], judge: Judge): Finding[] {
  const weighed = contrasts.filter(({ above }) => above.length > 0).map((contrast) => weigh(contrast, judge));
  return MEASURES.map((measure, k) => {
    const evidence = weighed.map((byMeasure) => byMeasure[k]);
    const verdicts = evidence.map(({ verdict }) => verdict);
    const worst = (['does not hold', 'undecided'] as const).find((verdict) => verdicts.includes(verdict));
    return { claim, measure, verdict: worst ?? verdicts[0] ?? 'undecided', evidence };
  });
}

/** The evidence on each measure. Both sides have as many groups, so the ratio of their sums is that of their means. */
function weigh({ ratio, above, below, weakAbove }: Contrast, judge: Judge): Evidence[] {
  const divide = (figureOf: (group: Group, weak: boolean) => number) =>
    sum(above.map((group) => figureOf(group, weakAbove))) / sum(below.map((group) => figureOf(group, true)));
  const groups = [...new Set([...above, ...below])];
  const estimates = bootstrap(
    groups.map(({ boards }) => boards),
    (means) =>
      MEASURES.map((measure) =>
        divide((group, weak) => means[groups.indexOf(group)][figureAt(weak, measure)]),
      ),
  );
  return estimates.map((ours, k) => {
    const paper = divide((group, weak) => paperFigure(weak, MEASURES[k], group));
    return { ratio, paper, ours, verdict: ours?.interval ? judge(ours.interval, paper) : 'undecided' };
  });
}
