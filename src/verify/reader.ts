/** Reads the words, numbers and constraints of a VIPR file. It holds one chunk of the text at a time. */
import { Fraction } from './fraction.js';
import { demand, Rejection } from './rejection.js';

/** The name of a cut lists up to half the islands of a board. */
const LONGEST_WORD = 2_000_000;
const LONGEST_NUMBER = 1000;
const NUMBER = /^([+-]?\d+)(?:\/(\d*[1-9]\d*)|\.(\d*))?$/;
/** Nearly all numbers of a proof about a board are among these. */
const SMALL = Array.from({ length: 33 }, (_, k) => Fraction.of(BigInt(k - 16)));
const HALVES = new Map([-1n, 1n].map((top) => [`${top}/2`, Fraction.of(top, 2n)]));
const NEW_LINE = 10;
const SPACE = 32;
const MINUS = 45;
const DIGIT_ZERO = 48;

/** Numbers with their indices. An index that comes twice counts with both. */
export type Terms = readonly { readonly index: number; readonly number: Fraction }[];

/** Σ terms ≥ side if `sense` is 1, ≤ if it is −1, and = if it is 0. No term is 0. */
export interface Row {
  readonly sense: number;
  readonly side: Fraction;
  readonly terms: Terms;
}

export class Reader {
  line = 1;
  /** How many characters the words so far have. */
  length = 0;
  variableCount = 0;
  /** What the word OBJ stands for in a constraint. */
  objective: Terms = [];
  private text = '';
  /** Where the current word lies in `text`. */
  private start = 0;
  private end = 0;
  /** Its value if it is a whole number, and else NaN. Most words are, and this spares making strings of them. */
  private value = NaN;

  constructor(private readonly chunks: Iterator<string>) {}

  isAtEnd(): boolean {
    this.scan();
    return this.start === this.end;
  }

  word(): string {
    this.advance();
    return this.current;
  }

  oneOf<Word extends string>(...words: Word[]): Word {
    const word = this.word() as Word;
    if (!words.includes(word)) throw this.unexpected(words.map((each) => `"${each}"`).join(' or '));
    return word;
  }

  /** A whole number from `least` to `most`. */
  index(most = Number.MAX_SAFE_INTEGER, least = 0): number {
    this.advance();
    return this.asIndex(most, least);
  }

  number(): Fraction {
    this.advance();
    if (Math.abs(this.value) <= 16) return SMALL[this.value + 16];
    const word = this.current;
    const half = HALVES.get(word);
    if (half) return half;
    const [, whole, bottom, decimals = ''] = (word.length <= LONGEST_NUMBER && NUMBER.exec(word)) || [];
    if (!whole) throw this.unexpected('a number of at most 1,000 characters');
    return Fraction.of(BigInt(whole + decimals), bottom ? BigInt(bottom) : 10n ** BigInt(decimals.length));
  }

  /** A count, and so many pairs of an index below `end` and a number. */
  pairs(end: number, count = this.index(end)): Terms {
    const pairs = [];
    while (count-- > 0) {
      const pair = { index: this.index(end - 1), number: this.number() };
      if (pair.number.sign !== 0) pairs.push(pair);
    }
    return pairs;
  }

  /** A constraint, after its name. */
  row(): Row {
    const sense = 'LEG'.indexOf(this.oneOf('L', 'E', 'G')) - 1;
    const side = this.number();
    this.advance();
    if (Number.isNaN(this.value) && this.current === 'OBJ') return { sense, side, terms: this.objective };
    return { sense, side, terms: this.pairs(this.variableCount, this.asIndex(this.variableCount, 0)) };
  }

  private get current(): string {
    return this.text.slice(this.start, this.end);
  }

  private asIndex(most: number, least: number): number {
    if (this.value >= least && this.value <= most) return this.value;
    throw this.unexpected(
      `a whole number from ${least} ${most < Number.MAX_SAFE_INTEGER ? `to ${most}` : 'up'}`,
    );
  }

  private advance(): void {
    demand(!this.isAtEnd(), 'The file ends too soon.');
  }

  /** Finds the next word. One that reaches the end of a chunk may go on in the next. */
  private scan(): void {
    for (;;) {
      const { text } = this;
      let at = this.end;
      for (; at < text.length && text.charCodeAt(at) <= SPACE; at++)
        if (text.charCodeAt(at) === NEW_LINE) this.line++;
      this.start = at;
      const sign = at < text.length && text.charCodeAt(at) === MINUS ? -1 : 1;
      let value = 0;
      let digits = 0;
      for (at += sign < 0 ? 1 : 0; at < text.length && text.charCodeAt(at) > SPACE; at++, digits++) {
        const digit = text.charCodeAt(at) - DIGIT_ZERO;
        value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
      }
      demand(digits <= LONGEST_WORD, 'A word has over 2,000,000 characters.');
      const next = at === text.length ? this.chunks.next() : undefined;
      if (!next || next.done) {
        this.end = at;
        this.length += at - this.start;
        this.value = digits > 0 ? sign * value + 0 : NaN;
        return;
      }
      this.text = text.slice(this.start) + next.value;
      this.end = 0;
    }
  }

  private unexpected(wanted: string): Rejection {
    return new Rejection(`Expected ${wanted}, but found "${this.current.slice(0, 40)}".`);
  }
}
