/**
 * What the literals and variables of a search mean, and how they are written for people. A literal bounds a quantity.
 * In a program that is a variable. On a board it is an edge's number of bridges, which has several 0-1 variables.
 */
import { valueOf, variableOf, type Literal, type Row } from '../bnc/zero-one.js';
import { shortened } from '../hashi/puzzle/words.js';
import type { EventOf } from './stream.js';
import type { Vocabulary } from './translate.js';

/** Longer lists are cut short, unless more are asked for. */
const MOST_ITEMS = 8;

export interface Bound {
  /** The quantity's number. */
  index: number;
  relation: '>=' | '<=';
  value: number;
}

/** The least and the most that each quantity can be. */
export interface Domain {
  readonly lo: Float64Array;
  readonly hi: Float64Array;
}

export type Sum = Pick<Row, 'variables' | 'coefficients'>;

export interface Objective {
  /** Such as "length". */
  readonly noun: string;
  /** Such as "shorter". */
  readonly better: string;
  /** 1 to minimise, and −1 to maximise. A value times this is a cost. */
  readonly sign: number;
  readonly coefficients: readonly number[];
  readonly constant: number;
  /** A better solution gains at least this, if the search counts on that. Otherwise 0. */
  readonly step: number;
}

export abstract class Notation {
  abstract readonly objective: Objective | undefined;
  /** By variable of the trail, for those that the search has added. */
  private readonly thresholds = new Map<number, { variable: number; least: number }>();

  /** The bounds that the model gives. */
  abstract domain(): Domain;
  abstract boundOf(literal: Literal): Bound;
  /** The least and the most that a variable of the model can be. */
  abstract rangeOf(variable: number, domain: Domain): [number, number];
  abstract isInteger(variable: number): boolean;
  abstract variable(variable: number): string;
  abstract quantity(index: number): string;
  abstract bound(literal: Literal): string;
  /** A bound as a clause of a sentence. */
  abstract claim(literal: Literal): string;
  /** A bound as the case of a branch. */
  abstract decision(literal: Literal): string;
  abstract value(value: number): string;
  abstract coefficient(value: number): string;
  abstract vocabulary(): Vocabulary;

  define({ literal, variable, lower }: EventOf<'literal'>): void {
    this.thresholds.set(variableOf(literal), { variable, least: lower });
  }

  /** The literal as a bound on a variable of the model. */
  meaningOf(literal: Literal): Bound {
    const { variable = variableOf(literal), least = 1 } = this.thresholds.get(variableOf(literal)) ?? {};
    return valueOf(literal) === 1
      ? { index: variable, relation: '>=', value: least }
      : { index: variable, relation: '<=', value: least - 1 };
  }

  bounds(literals: readonly Literal[], word: 'and' | 'or'): string {
    return this.list(
      literals.map((literal) => this.bound(literal)),
      ` ${word} `,
    );
  }

  decisions(literals: readonly Literal[], separator: string): string {
    return this.list(
      literals.map((literal) => this.decision(literal)),
      separator,
    );
  }

  row(row: Row, most?: number): string {
    const { lower = -Infinity, upper = Infinity } = row;
    const sum = this.sum(row, most);
    if (upper === Infinity) return `${sum} ≥ ${this.coefficient(lower)}`;
    if (lower === upper) return `${sum} = ${this.coefficient(upper)}`;
    return `${lower === -Infinity ? '' : `${this.coefficient(lower)} ≤ `}${sum} ≤ ${this.coefficient(upper)}`;
  }

  sum(sum: Sum, most?: number): string {
    return this.combination(this.termsOf(sum), most);
  }

  /** A sum of named things. */
  combination(
    terms: readonly (readonly [name: string, coefficient: number])[],
    most?: number,
    format = (size: number) => this.coefficient(size),
  ): string {
    const parts = terms.map(([name, coefficient]) => {
      const size = format(Math.abs(coefficient));
      return `${coefficient < 0 ? '−' : ''}${size === '1' ? '' : `${size} `}${name}`;
    });
    return this.list(parts, ' + ', most).replaceAll('+ −', '− ') || '0';
  }

  termsOf({ variables, coefficients }: Sum): [name: string, coefficient: number][] {
    return variables.map((variable, k) => [this.variable(variable), coefficients[k]]);
  }

  /** What a row is called in a table. */
  nameOf({ name = 'Row' }: Row): string {
    return name === 'cutoff' ? 'Beat the best' : name.replace(/^cut(?= \d+$)/, 'Cut');
  }

  private list(items: readonly string[], separator: string, most = MOST_ITEMS): string {
    return shortened(items, most).join(separator);
  }
}

export function holds({ index, relation, value }: Bound, { lo, hi }: Domain): boolean {
  return relation === '>=' ? lo[index] >= value : hi[index] <= value;
}
