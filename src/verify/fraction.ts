/** Exact fractions, always in lowest terms and with a positive denominator. */
import { Rejection } from './rejection.js';

/** No honest proof comes near this, and sums beyond it would take minutes. */
const LARGEST_DENOMINATOR = 10n ** 2000n;

export class Fraction {
  private constructor(
    readonly top: bigint,
    readonly bottom: bigint,
  ) {}

  /** `bottom` must be positive. */
  static of(top: bigint, bottom = 1n): Fraction {
    if (bottom === 1n) return new Fraction(top, 1n);
    if (bottom > LARGEST_DENOMINATOR) throw new Rejection('A sum has a denominator of over 2,000 digits.');
    const divisor = gcd(top, bottom);
    return new Fraction(top / divisor, bottom / divisor);
  }

  get sign(): number {
    return this.top > 0n ? 1 : this.top < 0n ? -1 : 0;
  }

  get isWhole(): boolean {
    return this.bottom === 1n;
  }

  /** This plus the product of two others. */
  plusProduct(a: Fraction, b: Fraction): Fraction {
    if (b.top === 0n) return this;
    if (this.isWhole && a.isWhole && b.isWhole) return new Fraction(this.top + a.top * b.top, 1n);
    const bottom = a.bottom * b.bottom;
    return Fraction.of(this.top * bottom + a.top * b.top * this.bottom, this.bottom * bottom);
  }

  /** 1 if this is greater, −1 if it is less, and 0 if they are equal. */
  compare({ top, bottom }: Fraction): number {
    const left = bottom === this.bottom ? this.top : this.top * bottom;
    const right = bottom === this.bottom ? top : top * this.bottom;
    return left > right ? 1 : left < right ? -1 : 0;
  }

  /** Rounds up if `direction` is 1, and down if it is −1. */
  rounded(direction: number): Fraction {
    const towardZero = this.top / this.bottom;
    const isShort = !this.isWhole && this.sign === direction;
    return new Fraction(isShort ? towardZero + BigInt(direction) : towardZero, 1n);
  }

  toString(): string {
    return this.isWhole ? `${this.top}` : `${this.top}/${this.bottom}`;
  }
}

export const ZERO = Fraction.of(0n);
export const ONE = Fraction.of(1n);
export const MINUS_ONE = Fraction.of(-1n);

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return abs(a);
}

export function abs(number: bigint): bigint {
  return number < 0n ? -number : number;
}
