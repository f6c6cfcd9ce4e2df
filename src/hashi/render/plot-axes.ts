/** The axes of plots: a range that holds the data and ends on round numbers, and its ticks. */

export interface Axis {
  /** Where a value lies, from 0 at the start to 1 at the end. */
  share(value: number): number;
  ticks: { value: number; text: string }[];
}

const MOST_TICKS = 8;
const ROUND_DIGITS = [1, 2, 5];

/** A value of 0 has no logarithm, so it is put at the start. */
export function logAxis(values: readonly number[]): Axis {
  const positive = values.filter((value) => value > 0 && Number.isFinite(value));
  const least = positive.reduce((a, b) => Math.min(a, b), positive[0] ?? 1);
  const most = positive.reduce((a, b) => Math.max(a, b), least);
  const firstPower = Math.floor(Math.log10(least));
  const lastPower = Math.max(Math.ceil(Math.log10(most)), firstPower + 1);

  const powers = Array.from({ length: lastPower - firstPower + 1 }, (_, k) => firstPower + k);
  const round = powers.flatMap((power) => ROUND_DIGITS.map((digit) => Number(`${digit}e${power}`)));
  const first = round.filter((value) => value <= least).pop() ?? round[0];
  const last = round.find((value) => value >= most && value > first) ?? most;
  const fine = round.filter((value) => value >= first && value <= last);
  const stride = ROUND_DIGITS.length * Math.ceil(powers.length / MOST_TICKS);
  const coarse = round.filter((value, k) => k % stride === 0 && fine.includes(value));
  return {
    share: (value) => Math.log(Math.min(Math.max(value, first), last) / first) / Math.log(last / first),
    ticks: (fine.length <= MOST_TICKS ? fine : coarse).map(tick),
  };
}

/** From 0 to at least `most`, with ticks on whole numbers. */
export function linearAxis(most: number): Axis {
  let step = 1;
  for (let k = 1; most / step > MOST_TICKS; k++) {
    step = ROUND_DIGITS[k % ROUND_DIGITS.length] * 10 ** Math.floor(k / ROUND_DIGITS.length);
  }
  const steps = Math.max(1, Math.ceil(most / step));
  return {
    share: (value) => value / (steps * step),
    ticks: Array.from({ length: steps + 1 }, (_, k) => tick(k * step)),
  };
}

function tick(value: number): Axis['ticks'][number] {
  const isExtreme = value >= 1e6 || (value > 0 && value < 1e-3);
  return { value, text: isExtreme ? value.toExponential().replace('+', '') : value.toLocaleString('en-US') };
}
