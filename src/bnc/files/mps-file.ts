/**
 * MPS, which lists a program column by column. In the free form, spaces part the fields. In the fixed form each field has
 * its place in the line, so a name may hold spaces. Where solvers differ, this follows HiGHS.
 */
import type { Builder, DraftRow, DraftVariable } from './builder.js';
import { quoted } from './program-error.js';

const FIXED_FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
];
const FIXED_LINE = /^ .. .{8} {2}.{8} {2}.{12} {3}.{8} {2}.{12}\s*$/;
const SECTIONS = /^(NAME|OBJSENSE?|OBJNAME|ROWS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA)$/;
const UNSUPPORTED: [RegExp, string][] = [
  [/^(SOS|SETS)$/, 'SOS constraints'],
  [/^(QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION)$/, 'Quadratic terms and cones'],
  [/^INDICATORS$/, 'Indicator constraints'],
];
const NUMBER = /^[+-]?((\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?|inf(inity)?)$/i;

export const freeFields = (line: string) => line.trim().split(/\s+/);

export function fixedFields(line: string): string[] {
  if (!FIXED_LINE.test(line.padEnd(61))) return freeFields(line);
  return FIXED_FIELDS.map(([start, end]) => line.slice(start, end).trim()).filter(Boolean);
}

interface MpsRow {
  readonly type: string;
  /** Undefined for a free row other than the objective, which constrains nothing. */
  readonly terms: Map<number, number> | undefined;
  readonly draft?: DraftRow;
  side?: number;
  range?: number;
}

export class MpsReader {
  private readonly rows = new Map<string, MpsRow>();
  private objectiveName: string | undefined = undefined;
  private isAmongIntegers = false;
  /** Integers that are given no bound are 0-1. */
  private readonly unbounded = new Set<DraftVariable>();
  /** The variables whose lower bound is given, and for each negative upper bound, its line. */
  private readonly withLower = new Set<DraftVariable>();
  private readonly negativeUppers = new Map<DraftVariable, number | undefined>();
  /** By section: the name of its one set of numbers. */
  private readonly sets = new Map<string, string>();

  constructor(
    private readonly builder: Builder,
    private readonly fieldsOf: (line: string) => string[],
  ) {}

  read(text: string): void {
    const { builder } = this;
    let section = '';
    builder.line = 0;
    for (const [line] of text.matchAll(/[^\n]*\n|[^\n]+$/g)) {
      builder.line++;
      // PuLP keeps the sense in a comment.
      if (/^\*SENSE:Max/i.test(line)) builder.maximize = true;
      if (/^\s*(\*|$)/.test(line)) continue;
      const header = this.headerOf(line, section);
      if (header === 'ENDATA') return this.finish();
      section = header ?? section;
      const fields = header ? freeFields(line).slice(1) : this.fieldsOf(line.trimEnd());
      if (!header || (header.startsWith('OBJ') && fields.length > 0)) this.readLine(section, fields);
    }
    builder.fail('The file ends before ENDATA.');
  }

  private headerOf(line: string, section: string): string | undefined {
    if (/^\s/.test(line) && section !== '' && /\S\s+\S/.test(line)) return undefined;
    const [word, ...rest] = freeFields(line.toUpperCase());
    if (SECTIONS.test(word) && (rest.length === 0 || /^(NAME|OBJ)/.test(word))) return word;
    for (const [pattern, what] of UNSUPPORTED)
      if (pattern.test(word)) this.builder.refuse(`${what} (${word})`);
    if (rest.length > 0 || section.startsWith('OBJ') || /^\s/.test(line)) return undefined;
    return this.builder.fail(`The section ${quoted(word)} is not supported.`);
  }

  private readLine(section: string, fields: string[]): void {
    const { builder } = this;
    if (section === 'ROWS') this.readRow(fields);
    else if (section === 'COLUMNS') this.readColumn(fields);
    else if (section === 'RHS' || section === 'RANGES') this.readSides(section, fields);
    else if (section === 'BOUNDS') this.readBound(fields);
    else if (section === 'OBJNAME') this.objectiveName = fields[0];
    else if (!section.startsWith('OBJSENS')) builder.fail('Expected a section, such as ROWS.');
    else if (/^(max|min)(imi[sz]e)?$/i.test(fields.join(' '))) builder.maximize = /^max/i.test(fields[0]);
    else builder.fail(`Expected MAX or MIN, but found ${quoted(fields.join(' '))}.`);
  }

  private readRow(fields: string[]): void {
    const { builder, rows } = this;
    const [type, name] = [fields[0].toUpperCase(), fields[1]];
    if (fields.length !== 2 || !/^[NLGE]$/.test(type))
      builder.fail("Expected N, L, G or E, and a row's name.");
    if (rows.has(name)) builder.fail(`The row ${quoted(name)} is listed twice.`);
    const draft = type === 'N' ? undefined : builder.addRow(name);
    const isObjective = !draft && name === (this.objectiveName ??= name);
    rows.set(name, { type, draft, terms: isObjective ? builder.costs : draft?.terms });
  }

  private readColumn([name, ...pairs]: string[]): void {
    const { builder } = this;
    if (/^'MARKER'$/i.test(pairs[0] ?? '')) {
      if (!/^'INT(ORG|END)'$/i.test(pairs[1] ?? ''))
        builder.refuse("SOS constraints and markers other than 'INTORG' and 'INTEND'");
      this.isAmongIntegers = /ORG/i.test(pairs[1]);
      return;
    }
    const variable = builder.variable(name);
    if (this.isAmongIntegers) this.unbounded.add(Object.assign(variable, { integer: true }));
    for (const [{ terms }, value, row] of this.entriesOf(pairs)) {
      if (terms?.has(variable.index)) builder.fail(`${quoted(name)} has two coefficients in ${quoted(row)}.`);
      if (terms) builder.addTerm(terms, variable, value);
    }
  }

  private readSides(section: string, fields: string[]): void {
    const pairs = fields.length % 2 === 1 ? this.withoutSetName(section, fields) : fields;
    const key = section === 'RHS' ? 'side' : 'range';
    for (const [row, value, name] of this.entriesOf(pairs)) {
      if (row[key] !== undefined) this.builder.fail(`${quoted(name)} is listed twice in ${section}.`);
      row[key] = value;
    }
  }

  private readBound([word, ...fields]: string[]): void {
    const { builder } = this;
    const type = word.toUpperCase();
    if (type === 'SC' || type === 'SI') builder.refuse(`Semi-continuous variables (${type})`);
    if (!/^(UP|LO|FX|LI|UI|FR|MI|PL|BV)$/.test(type))
      builder.fail(`There is no bound of the type ${quoted(word)}.`);
    const hasValue = !/FR|MI|PL|BV/.test(type);
    const hasSet =
      fields.length === 3 || (fields.length === 2 && !hasValue && builder.variables.has(fields[1]));
    const [name = '', number, extra] = hasSet ? this.withoutSetName('BOUNDS', fields) : fields;
    if (extra !== undefined) builder.fail("Expected a bound's type, its set, a variable and a number.");
    const variable = builder.variables.get(name) ?? builder.fail(`There is no column ${quoted(name)}.`);
    const value = hasValue ? this.numberOf(number) : 0;
    const lower = { LO: value, LI: value, FX: value, FR: -Infinity, MI: -Infinity, BV: 0 }[type];
    const upper = { UP: value, UI: value, FX: value, FR: Infinity, PL: Infinity, BV: 1 }[type];
    builder.setBounds(variable, lower, upper);
    if (/LI|UI|BV/.test(type)) variable.integer = true;
    if (lower !== undefined) this.withLower.add(variable);
    else if (value < 0) this.negativeUppers.set(variable, builder.line);
    this.unbounded.delete(variable);
  }

  private withoutSetName(section: string, [set, ...rest]: string[]): string[] {
    if (set !== (this.sets.get(section) ?? set))
      this.builder.fail(`${section} has a second set, ${quoted(set)}. Keep only one.`);
    this.sets.set(section, set);
    return rest;
  }

  private entriesOf(pairs: string[]): [MpsRow, number, string][] {
    if (pairs.length !== 2 && pairs.length !== 4)
      this.builder.fail('Expected a name, and one or two pairs of a row and a number.');
    return (pairs.length === 2 ? [0] : [0, 2]).map((k) => [
      this.rows.get(pairs[k]) ?? this.builder.fail(`There is no row ${quoted(pairs[k])}.`),
      this.numberOf(pairs[k + 1]),
      pairs[k],
    ]);
  }

  private numberOf(text = ''): number {
    if (!NUMBER.test(text))
      this.builder.fail(`Expected a number, but found ${text ? quoted(text) : 'nothing'}.`);
    return Number(text.replace(/inf.*/i, 'Infinity').replace(/d/i, 'e'));
  }

  private finish(): void {
    const { builder, objectiveName } = this;
    if (objectiveName !== undefined && this.rows.get(objectiveName)?.terms !== builder.costs)
      builder.fail(`OBJNAME names ${quoted(objectiveName)}, which is no row of the type N.`);
    for (const { type, terms, draft, side = 0, range } of this.rows.values()) {
      if (terms === builder.costs) builder.constant = 0 - side;
      if (!draft) continue;
      const reach = range === undefined ? (type === 'E' ? 0 : Infinity) : Math.abs(range);
      const opensDown = type === 'L' || (type === 'E' && Number(range) < 0);
      [draft.lower, draft.upper] = opensDown
        ? [reach === Infinity ? -reach : side - reach, side]
        : [side, reach === Infinity ? reach : side + reach];
    }
    for (const variable of this.unbounded) variable.upper = 1;
    for (const [variable, line] of this.negativeUppers) {
      builder.line = line;
      if (!this.withLower.has(variable))
        builder.fail(
          `${quoted(variable.name)} has a negative upper bound and no lower one, which solvers read differently. Add MI or LO.`,
        );
    }
  }
}
