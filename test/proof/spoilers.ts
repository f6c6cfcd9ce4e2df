// Ways to change one line of a certificate so that it is false. Each takes the text and seeded dice.

const isSum = (line) => /\{ (lin|rnd) [1-9]/.test(line);
const isContradiction = (words) => words[3] === '0';

function changing(isCandidate, change) {
  return (certificate, dice) => {
    const lines = certificate.split('\n');
    const place = dice.pick([...lines.keys()].filter((k) => isCandidate(lines[k], k, lines)));
    const words = lines[place].split(' ');
    change(words, dice, lines);
    return lines.with(place, words.join(' ')).join('\n');
  };
}

/** The place of a premise's index among the words of a sum. Its multiplier follows. */
function somePremise(words, dice) {
  const count = words.indexOf('{') + 2;
  return count + 1 + 2 * dice.int(0, Number(words[count]) - 1);
}

const plus = (number, change) => {
  const [top, bottom = 1n] = number.split('/').map(BigInt);
  return bottom === 1n ? `${top + change}` : `${top + change * bottom}/${bottom}`;
};
const firstRowOf = (lines) => lines.findIndex((line) => line.startsWith('CON ')) + 1;
const isStated = (_, k, lines) =>
  k >= firstRowOf(lines) && k < lines.findIndex((line) => line.startsWith('RTP '));
/** A sum none of whose premises is the row 0 ≥ 1, so that each brings some variable into it. */
const isPlainSum = (line, _, lines) => {
  if (!isSum(line)) return false;
  const words = line.split(' ');
  const premises = words.slice(words.indexOf('{') + 3, -2).filter((_, k) => k % 2 === 0);
  return premises.every((index) => !isContradiction(rowAt(lines, Number(index))));
};

function rowAt(lines, index) {
  const stated = Number(lines[firstRowOf(lines) - 1].split(' ')[1]);
  const firstStep = lines.findIndex((line) => line.startsWith('DER ')) + 1;
  return lines[index < stated ? firstRowOf(lines) + index : firstStep + index - stated].split(' ');
}

export const SPOILERS = {
  'a wrong multiplier': changing(isPlainSum, (words, dice) => {
    const place = somePremise(words, dice) + 1;
    words[place] = plus(words[place], dice.pick([-1n, 1n, 3n]));
  }),
  'a side that claims too much': changing(
    (line) => isSum(line) && !isContradiction(line.split(' ')),
    (words) => (words[2] = plus(words[2], words[1] === 'G' ? 1n : -1n)),
  ),
  'a wrong index': changing(isPlainSum, (words, dice, lines) => {
    const place = somePremise(words, dice);
    const termsOf = (index) =>
      rowAt(lines, index)
        .join(' ')
        .replace(/^\S+ \S+ \S+| \{.*/g, '');
    const others = [...Array(Number(lines[firstRowOf(lines) - 1].split(' ')[1])).keys()];
    words[place] = dice.pick(others.filter((index) => termsOf(index) !== termsOf(Number(words[place]))));
  }),
  'a stated row with another side': changing(
    isStated,
    (words, dice) => (words[2] = plus(words[2], dice.pick([-1n, 1n]))),
  ),
  'a stated row with another coefficient': changing(isStated, (words, dice) => {
    const place = 5 + 2 * dice.int(0, Number(words[3]) - 1);
    words[place] = plus(words[place], 1n);
  }),
  'a stated row with another sense': changing(
    isStated,
    (words, dice) => (words[1] = dice.pick([...'GLE'.replace(words[1], '')])),
  ),
};
