/**
 * Checks the steps of a VIPR certificate (Cheung, Gleixner and Steffy). Every variable is an integer, and each step
 * gets a new row in one of four ways:
 *
 *     asm   assumes it
 *     lin   adds up earlier rows, each times a multiplier
 *     rnd   does the same, and rounds the side of a sum whose coefficients are whole
 *     uns   finds it under both a·x ≤ k and a·x ≥ k + 1, and so is rid of those two assumptions
 */
import { MINUS_ONE, ONE, ZERO, type Fraction } from './fraction.js';
import type { Reader, Row, Terms } from './reader.js';
import { demand } from './rejection.js';

/** The rows that later steps still need may be this long in all, in about the characters that it takes to write them. */
const MOST_HELD = 50_000_000;

/** A row that holds wherever the rows with these indices do. */
interface Known {
  readonly row: Row;
  readonly assumptions: readonly number[];
  /** The last step that uses it, or −1 if the file does not say. */
  readonly lastUse: number;
  readonly size: number;
}

export class Derivations {
  private readonly known = new Map<number, Known>();
  private next = 0;
  private held = 0;

  constructor(private readonly reader: Reader) {}

  state(row: Row): void {
    this.keep({ row, assumptions: [], lastUse: -1, size: 0 });
  }

  /** Checks all steps, and returns the row of the last. */
  conclude(): Row {
    let last: Known | undefined;
    for (let count = this.reader.index(); count > 0; count--) this.keep((last = this.step()));
    demand(last, 'The file has no steps.');
    demand(last.assumptions.length === 0, 'The last step still rests on an assumption.');
    return last.row;
  }

  private step(): Known {
    const { reader } = this;
    const start = reader.length;
    reader.word();
    const row = reader.row();
    const length = reader.length - start;
    reader.oneOf('{');
    const rule = reader.oneOf('asm', 'lin', 'rnd', 'uns');
    const assumptions =
      rule === 'asm'
        ? [this.next]
        : rule === 'uns'
          ? this.checkSplit(row)
          : this.checkSum(row, rule === 'rnd');
    reader.oneOf('}');
    return {
      row,
      assumptions,
      lastUse: reader.index(undefined, -1),
      size: 30 + length + 2 * assumptions.length,
    };
  }

  /** Returns the assumptions that the row rests on, as the next method does. */
  private checkSum(claimed: Row, rounds: boolean): readonly number[] {
    const sum = new Map<number, Fraction>();
    const assumptions: number[] = [];
    let sense = 0;
    let side = ZERO;
    for (const { index, number: multiplier } of this.reader.pairs(this.next)) {
      const { row, assumptions: own } = this.use(index);
      const direction = row.sense * multiplier.sign;
      demand(direction * sense >= 0, 'The sum mixes ≤ and ≥.');
      sense ||= direction;
      side = side.plusProduct(multiplier, row.side);
      addTo(sum, multiplier, row.terms);
      for (const assumption of own) assumptions.push(assumption);
    }
    const terms = termsOf(sum);
    if (rounds) demand(areWhole(terms), 'Only a sum with whole coefficients can be rounded.');
    if (rounds && sense !== 0) side = side.rounded(sense);
    demand(implies({ sense, side, terms }, claimed), 'The row does not follow from its sum.');
    return distinct(assumptions);
  }

  private checkSplit(claimed: Row): readonly number[] {
    const indices = [0, 1, 2, 3].map(() => this.reader.index(this.next - 1));
    // A row may be named twice in its last use.
    const [first, one, second, other] = indices.map((index) => this.find(index));
    for (const index of new Set(indices)) this.use(index);
    const [below, above] = one.row.sense < 0 ? [one.row, other.row] : [other.row, one.row];
    const coversAll =
      below.sense < 0 &&
      above.sense > 0 &&
      areEqual(below.terms, above.terms) &&
      areWhole(below.terms) &&
      below.side.isWhole &&
      below.side.plusProduct(ONE, ONE).compare(above.side) === 0;
    demand(coversAll, 'The two cases are not a·x ≤ k and a·x ≥ k + 1 in whole numbers.');
    demand(
      implies(first.row, claimed) && implies(second.row, claimed),
      'The row does not hold in both cases.',
    );
    return distinct([
      ...first.assumptions.filter((index) => index !== indices[1]),
      ...second.assumptions.filter((index) => index !== indices[3]),
    ]);
  }

  private find(index: number): Known {
    const known = this.known.get(index);
    demand(known, 'A row is used after the step that the file gives as its last.');
    return known;
  }

  /** Finds a row, and forgets it if this is its last use. */
  private use(index: number): Known {
    const known = this.find(index);
    if (known.lastUse >= 0 && known.lastUse <= this.next) {
      this.known.delete(index);
      this.held -= known.size;
    }
    return known;
  }

  private keep(known: Known): void {
    this.known.set(this.next, known);
    this.held += known.size;
    demand(this.held <= MOST_HELD, 'The file is too large: it keeps over 50 MB of rows in use at once.');
    this.use(this.next);
    this.next++;
  }
}

/** Whether a row says something like 0 ≥ 1. */
export function isAbsurd({ sense, side, terms }: Row): boolean {
  return terms.length === 0 && (sense === 0 ? side.sign !== 0 : side.sign === sense);
}

export function implies(row: Row, other: Row): boolean {
  if (isAbsurd(row)) return true;
  const excess = row.side.compare(other.side);
  const isAsStrong =
    (row.sense === 0 || row.sense === other.sense) && (excess === 0 || excess === other.sense);
  return isAsStrong && areEqual(row.terms, other.terms);
}

export function areEqual(terms: Terms, others: Terms): boolean {
  const areAlike =
    terms.length === others.length &&
    terms.every(
      ({ index, number }, k) => index === others[k].index && number.compare(others[k].number) === 0,
    );
  return areAlike || termsOf(addTo(addTo(new Map(), ONE, terms), MINUS_ONE, others)).length === 0;
}

export function areWhole(terms: Terms): boolean {
  return terms.every(({ number }) => number.isWhole);
}

function addTo(sum: Map<number, Fraction>, multiplier: Fraction, terms: Terms): Map<number, Fraction> {
  for (const { index, number } of terms)
    sum.set(index, (sum.get(index) ?? ZERO).plusProduct(multiplier, number));
  return sum;
}

function termsOf(sum: Map<number, Fraction>): Terms {
  const terms: Terms[number][] = [];
  sum.forEach((number, index) => number.sign !== 0 && terms.push({ index, number }));
  return terms;
}

function distinct(indices: number[]): number[] {
  return indices.length < 2 ? indices : [...new Set(indices)];
}
