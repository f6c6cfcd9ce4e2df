/** CPLEX's LP format: an objective, constraints as they are written on paper, bounds, and lists of the integers. */
import type { Builder, DraftVariable } from './builder.js';
import { Tokens, type Section } from './lp-tokens.js';

const OPENINGS =
  'Expected a program to start here: LP with Minimize or Maximize, MPS with NAME or ROWS, or JSON with {.';
const INFINITY = /^inf(inity)?$/i;

export function readLpFile(text: string, builder: Builder): void {
  new LpReader(new Tokens(text, builder), builder).read();
}

class LpReader {
  private readonly binaries = new Set<DraftVariable>();

  constructor(
    private readonly tokens: Tokens,
    private readonly builder: Builder,
  ) {}

  read(): void {
    const { tokens, builder } = this;
    const { kind, text: sense } = tokens.take();
    if (kind !== 'section' || (sense !== 'minimize' && sense !== 'maximize')) {
      const isLpSolve = /^m(ax|in)/i.test(sense) && tokens.next.kind === 'colon';
      builder.fail(
        isLpSolve
          ? "This reader takes CPLEX's LP format, not lp_solve's. Leave out the colon and the semicolons."
          : OPENINGS,
      );
    }
    builder.maximize = sense === 'maximize';
    if (/^multi$/i.test(tokens.next.text) && tokens.afterNext.text === '-')
      builder.refuse('Several objectives');
    this.label();
    builder.constant = this.sum(builder.costs);
    for (let section; (section = tokens.expect('section', '+, − or Subject To').text as Section) !== 'end';) {
      if (section === 'minimize' || section === 'maximize') builder.refuse('Several objectives');
      while (tokens.next.kind !== 'section') this.statement(section);
    }
    if (tokens.next.text !== 'end') tokens.unexpected('nothing after End');
    for (const variable of this.binaries)
      builder.setBounds(variable, Math.max(variable.lower, 0), Math.min(variable.upper, 1));
  }

  private statement(section: Section): void {
    if (section === 'constraints') return this.constraint();
    if (section === 'bounds') return this.bound();
    if (section !== 'general' && section !== 'binary') this.builder.refuse(section);
    const variable = this.variable();
    variable.integer = true;
    if (section === 'binary') this.binaries.add(variable);
  }

  /** `sum ≤ number`, `number ≤ sum ≤ number` or `number ≤ sum`, with any relations. */
  private constraint(): void {
    const { tokens, builder } = this;
    builder.line = tokens.next.line;
    const row = builder.addRow(this.label());
    if (tokens.afterNext.kind === 'colon') builder.refuse('SOS constraints');
    let constant = this.sum(row.terms);
    const limit = (relation: string, side: number) => {
      if (relation !== '<') row.lower = side - constant;
      if (relation !== '>') row.upper = side - constant;
    };
    const relation = this.relation();
    if (row.terms.size > 0) return limit(relation, this.side());
    const left = constant;
    constant = this.sum(row.terms, true);
    limit(reversed(relation), left);
    if (tokens.next.kind === 'relation') limit(this.relation(relation), this.side());
  }

  /** `x free`, `x ≤ number`, `number ≤ x` or `number ≤ x ≤ number`. */
  private bound(): void {
    const { tokens, builder } = this;
    const opensWithNumber = tokens.next.kind !== 'name' || INFINITY.test(tokens.next.text);
    const left = opensWithNumber ? { value: this.number(), relation: this.relation() } : undefined;
    const variable = this.variable();
    const limit = (relation: string, value: number) =>
      builder.setBounds(variable, relation === '<' ? undefined : value, relation === '>' ? undefined : value);
    if (left) limit(reversed(left.relation), left.value);
    if (!left && /^free$/i.test(tokens.next.text) && tokens.take())
      builder.setBounds(variable, -Infinity, Infinity);
    else if (!left || tokens.next.kind === 'relation') limit(this.relation(left?.relation), this.number());
  }

  /** Adds the terms of a sum, and returns its constant. A sum that may end its statement ends with its line. */
  private sum(terms: Map<number, number>, mayBeLast = false): number {
    const { tokens, builder } = this;
    let constant = 0;
    for (
      let isFirst = true;
      tokens.next.kind === 'sign' || (isFirst && /name|number/.test(tokens.next.kind));
      isFirst = false
    ) {
      if (mayBeLast && !isFirst && tokens.next.line !== builder.line) break;
      const sign = this.sign();
      const number = tokens.takeIf('number');
      const isName = tokens.next.kind === 'name' && tokens.afterNext.kind !== 'colon';
      if (number && !isName) constant += sign * Number(number.text);
      else if (!number && INFINITY.test(tokens.next.text) && tokens.take()) constant += sign * Infinity;
      else builder.addTerm(terms, this.variable(), sign * Number(number?.text ?? 1));
    }
    return constant;
  }

  /** A right side is one number. More on its line would be taken for the start of the next constraint. */
  private side(): number {
    const { tokens, builder } = this;
    const side = this.number();
    if (
      tokens.next.line === builder.line &&
      tokens.next.kind !== 'section' &&
      tokens.afterNext.kind !== 'colon'
    )
      tokens.unexpected('the constraint to end after the number on its right side');
    return side;
  }

  private label(): string | undefined {
    const { tokens } = this;
    if (tokens.afterNext.kind !== 'colon' || !/name|number/.test(tokens.next.kind)) return undefined;
    const { text } = tokens.take();
    tokens.take();
    return text;
  }

  private variable(): DraftVariable {
    const { tokens } = this;
    if (tokens.next.text.endsWith(';')) tokens.unexpected('a variable');
    return this.builder.variable(tokens.expect('name', 'a variable').text);
  }

  /** As <, > or =. The second of a range must point the way of the first. */
  private relation(first?: string): string {
    const { text } = this.tokens.expect('relation', '+, −, <=, >= or =');
    const relation = /[<>]/.exec(text)?.[0] ?? '=';
    if (first && (relation !== first || first === '='))
      this.builder.fail('Both relations of a range must be <=, or both >=.');
    return relation;
  }

  private number(): number {
    const { tokens } = this;
    const sign = this.sign();
    if (INFINITY.test(tokens.next.text) && tokens.take()) return sign * Infinity;
    return sign * Number(tokens.expect('number', 'a number').text) + 0;
  }

  private sign(): number {
    let sign = 1;
    for (let token; (token = this.tokens.takeIf('sign'));) if (token.text === '-') sign = -sign;
    return sign;
  }
}

function reversed(relation: string): string {
  return { '<': '>', '>': '<' }[relation] ?? relation;
}
