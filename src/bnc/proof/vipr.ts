/** Writes a proof as a VIPR certificate. Steps and further rows that the conclusion does not rest on are left out. */
import { LAYOUT } from '../../verify/certificate.js';
import { Fraction } from '../../verify/fraction.js';
import { valueAt, type Statement, type Sum } from '../../verify/statement.js';
import type { Lemmas } from './lemmas.js';
import type { Step } from './steps.js';

/** `conclusion` is a contradiction. If a `best` solution is given, it says instead that no solution is better. */
export function writeVipr(
  statement: Statement,
  lemmas: Lemmas,
  conclusion: Step,
  best?: { values: readonly bigint[]; unit: bigint },
): string {
  const { variables } = statement;
  const needed = stepsBehind(conclusion);
  const rows = [...lemmas.rows.values()].filter(
    (step, k) => k < statement.rows.length || (step.rule === 'stated' && needed[step.number]),
  );
  const stated = lemmas.statedBounds.concat(rows);
  const derived = needed.filter((step) => step.rule !== 'stated');

  const indices = new Int32Array(needed.length);
  const lastUses = new Int32Array(needed.length).fill(-1);
  stated.concat(derived).forEach((step, index) => {
    indices[step.number] = index;
    for (const premise of step.premises) lastUses[premise.number] = index;
  });
  const reasonOf = ({ rule, premises, multipliers, divisor, claim }: Step) => {
    let text = rule === 'lin' || rule === 'rnd' ? `${rule} ${premises.length}` : rule;
    premises.forEach(({ number }, k) => {
      text += ` ${indices[number]}`;
      if (rule !== 'uns')
        text += ` ${ratio(claim.sense === 'L' ? -multipliers[k] : multipliers[k], divisor)}`;
    });
    return text;
  };
  const optimum = best && optimumOf(statement, best, indices[conclusion.number]);

  return [
    `% ${LAYOUT.name} ${LAYOUT.version}`,
    'VER 1.0',
    `VAR ${variables.length}`,
    variables.join(' '),
    `INT ${variables.length}`,
    variables.map((_, k) => k).join(' '),
    `OBJ ${optimum?.objective ?? 'min 0'}`,
    `CON ${stated.length} ${lemmas.statedBounds.length}`,
    ...stated.map((step) => `${step.claim.name} ${rowOf(step)}`),
    optimum?.claim ?? 'RTP infeas\nSOL 0',
    `DER ${derived.length + (optimum ? 1 : 0)}`,
    ...derived.map(
      (step) => `d${indices[step.number]} ${rowOf(step)} { ${reasonOf(step)} } ${lastUses[step.number]}`,
    ),
    optimum?.lastStep ?? '',
  ].join('\n');
}

/** By their numbers, with holes for the others. */
function stepsBehind(conclusion: Step): Step[] {
  const needed = new Array<Step>(conclusion.number + 1);
  const waiting = [(needed[conclusion.number] = conclusion)];
  for (let step = waiting.pop(); step; step = waiting.pop())
    for (const premise of step.premises)
      if (!needed[premise.number]) waiting.push((needed[premise.number] = premise));
  return needed;
}

/** The conclusion counts in `unit`s of the objective. One more step says the same of the objective itself. */
function optimumOf(
  { objective }: Statement,
  { values, unit }: { values: readonly bigint[]; unit: bigint },
  index: number,
) {
  const { scale, maximize } = objective;
  const value = ratio(valueAt(objective, values), scale);
  const variables = [...values.keys()].filter((variable) => values[variable] !== 0n);
  const solution = termsOf({ variables, coefficients: variables.map((variable) => values[variable]) });
  return {
    objective: `${maximize ? 'max' : 'min'} ${termsOf(objective, scale)}`,
    claim: `RTP range ${value} ${value}\nSOL 1\nbest ${solution}`,
    lastStep: `optimum ${maximize ? 'L' : 'G'} ${value} OBJ { lin 1 ${index} ${ratio(unit, scale)} } -1\n`,
  };
}

function rowOf({ claim }: Step): string {
  return `${claim.sense} ${ratio(claim.side)} ${termsOf(claim)}`;
}

function termsOf({ variables, coefficients }: Sum, divisor = 1n): string {
  let text = `${variables.length}`;
  variables.forEach((variable, k) => (text += ` ${variable} ${ratio(coefficients[k], divisor)}`));
  return text;
}

function ratio(top: bigint, bottom = 1n): string {
  // Nearly all numbers are these few, and a BigInt is slow to print.
  if (bottom === 2n && (top === 1n || top === -1n)) return top > 0n ? '1/2' : '-1/2';
  if (bottom !== 1n) return Fraction.of(top, bottom).toString();
  return top === 1n ? '1' : top === -1n ? '-1' : top === 0n ? '0' : `${top}`;
}
