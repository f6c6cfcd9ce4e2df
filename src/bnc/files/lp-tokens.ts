/** The words of an LP file. Line ends matter only in that a section's keyword must open its line. */
import type { Builder } from './builder.js';
import { quoted } from './program-error.js';

export interface Token {
  readonly kind: 'name' | 'number' | 'sign' | 'relation' | 'colon' | 'section' | 'other';
  readonly text: string;
  readonly line: number;
}

/** Each section, with the ways in which its keyword is written. */
const SECTIONS = {
  minimize: 'minimi[sz]e|minimum|min',
  maximize: 'maximi[sz]e|maximum|max',
  constraints: 'subject +to *:?|such +that *:?|s\\.t\\.|st\\.?',
  bounds: 'bounds?',
  general: 'generals?(?! +con)|gen|integers?',
  binary: 'binary|binaries|bin',
  'Semi-continuous variables': 'semi-continuous|semis?',
  'SOS constraints': 'sos',
  'Lazy constraints, user cuts, general constraints and piecewise objectives':
    'lazy +constraints|user +cuts|general +constraints|pwlobj',
  end: 'end',
};
export type Section = keyof typeof SECTIONS;

/** A word before a colon or a relation is a name. */
const KEYWORD = new RegExp(
  `(?:${Object.values(SECTIONS)
    .map((ways) => `(${ways})`)
    .join('|')})(?![^\\s\\\\])(?![ \\t]*(?:[:<>=]|free\\b))`,
  'iy',
);
const KINDS = ['number', 'other', 'sign', 'relation', 'colon', 'name', 'other'] as const;
const WORD =
  /((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(->|<->)|([+-])|([<>]=?|=[<>=]?)|(:)|([^\s\\+\-<>=:*^[.][^\s\\+\-<>=:*^]*)|(\S)/iy;
/** `\* … *\` is a comment that may span lines, as Pyomo and GLPK write it. */
const GAP = /\s+|\\\*[^\\]*\*\\|\\.*/y;

export class Tokens {
  next: Token;
  afterNext: Token;
  private at = 0;
  private line = 1;
  private last: Token | undefined = undefined;

  constructor(
    private readonly text: string,
    private readonly builder: Builder,
  ) {
    this.next = this.last = this.scan();
    this.afterNext = this.last = this.scan();
  }

  take(): Token {
    const token = this.next;
    this.builder.line = token.line;
    this.next = this.afterNext;
    this.afterNext = this.last = this.scan();
    return token;
  }

  /** Takes the next word if it is of this kind. */
  takeIf(kind: Token['kind']): Token | undefined {
    return this.next.kind === kind ? this.take() : undefined;
  }

  expect(kind: Token['kind'], expected: string): Token {
    return this.takeIf(kind) ?? this.unexpected(expected);
  }

  unexpected(expected: string): never {
    const { builder } = this;
    const { kind, text, line } = this.next;
    if (kind === 'section') builder.fail(`Expected ${expected}, but the section ends.`);
    builder.line = line;
    if (/^[[*^]/.test(text)) builder.refuse('Quadratic terms and products');
    if (text.endsWith('->')) builder.refuse('Indicator constraints');
    const hint =
      text.endsWith(';') || kind === 'colon' ? " This reader takes CPLEX's LP format, not lp_solve's." : '';
    return builder.fail(`Expected ${expected}, but found ${quoted(text)}.${hint}`);
  }

  private scan(): Token {
    for (let gap; (gap = this.match(GAP));)
      for (const character of gap[0]) if (character === '\n') this.line++;
    const { line, last } = this;
    if (this.at >= this.text.length) return { kind: 'section', text: 'end', line };
    const keyword = last?.line !== line && last?.kind !== 'sign' && this.match(KEYWORD);
    const groupOf = (match: RegExpExecArray) => match.indexOf(match[0], 1) - 1;
    if (keyword) return { kind: 'section', text: Object.keys(SECTIONS)[groupOf(keyword)], line };
    const word = this.match(WORD) as RegExpExecArray;
    return { kind: KINDS[groupOf(word)], text: word[0], line };
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }
}
