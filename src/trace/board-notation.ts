/** How islands, edges and their variables are written. An island is named as in a spreadsheet: C5. */
import { valueOf, variableOf, type Literal, type Row } from '../bnc/zero-one.js';
import { boundOf } from '../hashi/model/edge-bound.js';
import { BridgeVariables } from '../hashi/model/variables.js';
import { Graph } from '../hashi/puzzle/graph.js';
import { boundInWords, cellName } from '../hashi/puzzle/words.js';
import { lengthsOf } from '../hashi/solver/model.js';
import { gcd } from '../support/gcd.js';
import { Notation, type Bound, type Domain, type Objective, type Sum } from './notation.js';
import type { BoardStart } from './stream.js';
import { boardVocabulary, type Vocabulary } from './translate.js';

const FRACTIONS = { '½': 1 / 2, '⅓': 1 / 3, '⅔': 2 / 3, '¼': 1 / 4, '¾': 3 / 4 };
const ROW_NAMES = new Map(Object.entries({ link: 'Link', crossing: 'Crossing', weak: 'Weak constraint' }));

/** Such as 1½ or −0.2. */
export function formatValue(value: number): string {
  if (value <= -0.005) return `−${formatValue(-value)}`;
  if (value < 0) return '0';
  const whole = Math.floor(value);
  const glyph = Object.entries(FRACTIONS).find(([, part]) => Math.abs(value - whole - part) < 1e-4)?.[0];
  return glyph ? `${whole || ''}${glyph}` : String(Number(value.toFixed(2)));
}

export class BoardNotation extends Notation {
  readonly graph: Graph;
  readonly variables: BridgeVariables;
  readonly objective: Objective | undefined;
  readonly value = formatValue;
  readonly coefficient = formatValue;

  constructor({ puzzle, settings }: BoardStart) {
    super();
    this.graph = new Graph(puzzle);
    this.variables = new BridgeVariables(this.graph);
    if (!settings.minimize) return;
    const coefficients = lengthsOf(this.graph, this.variables);
    const step = coefficients.reduce((divisor, length) => gcd(divisor, length), 0);
    this.objective = { noun: 'length', better: 'shorter', sign: 1, coefficients, constant: 0, step };
  }

  domain(): Domain {
    const lo = new Float64Array(this.graph.edgeCount);
    return { lo, hi: lo.map(() => this.variables.perEdge) };
  }

  boundOf(literal: Literal): Bound {
    const { edge, relation, bridges } = boundOf(literal, this.variables);
    return { index: edge, relation, value: bridges };
  }

  rangeOf(variable: number, { lo, hi }: Domain): [number, number] {
    const [edge, rank] = [this.variables.edgeOf(variable), this.variables.rankOf(variable)];
    return [Number(lo[edge] > rank), Number(hi[edge] > rank)];
  }

  isInteger(): boolean {
    return true;
  }

  island(island: number): string {
    return cellName(this.graph.puzzle.islands[island]);
  }

  /** Such as "A1–A3". */
  quantity(edge: number): string {
    return `${this.island(this.graph.from[edge])}–${this.island(this.graph.to[edge])}`;
  }

  /** y is the first bridge of an edge and z the second. Where the rules allow more, they are z3 and z4. */
  letter(variable: number): string {
    const rank = this.variables.rankOf(variable);
    return ['y', 'z'][rank] ?? `z${rank + 1}`;
  }

  variable(variable: number): string {
    return `${this.letter(variable)}(${this.quantity(this.variables.edgeOf(variable))})`;
  }

  /** Such as "≥ 1". */
  relation(literal: Literal): string {
    const { relation, value } = this.boundOf(literal);
    return `${relation === '>=' ? '≥' : value === 0 ? '=' : '≤'} ${value}`;
  }

  bound(literal: Literal): string {
    return `x(${this.quantity(this.boundOf(literal).index)}) ${this.relation(literal)}`;
  }

  claim(literal: Literal): string {
    const bound = boundOf(literal, this.variables);
    return `${this.quantity(bound.edge)} has ${boundInWords(bound)}`;
  }

  /** Such as "y(A1–A3) = 1". A branch is written so, since x ≥ 1 can hold where y = ½. */
  decision(literal: Literal): string {
    return `${this.variable(variableOf(literal))} = ${valueOf(literal)}`;
  }

  /** A sum's terms, by edge. They are `whole` if they are a multiple of its x: all its variables, with one coefficient. */
  byEdge({ variables, coefficients }: Sum): { edge: number; terms: [number, number][]; isWhole: boolean }[] {
    const { perEdge } = this.variables;
    const groups = new Map<number, [variable: number, coefficient: number][]>();
    variables.forEach((variable, k) => {
      const edge = this.variables.edgeOf(variable);
      groups.set(edge, [...(groups.get(edge) ?? []), [variable, coefficients[k]]]);
    });
    return [...groups].map(([edge, terms]) => {
      const areAlike = terms.every(([, coefficient]) => Math.abs(coefficient - terms[0][1]) < 1e-9);
      return { edge, terms, isWhole: perEdge > 1 && terms.length === perEdge && areAlike };
    });
  }

  override termsOf(sum: Sum): [string, number][] {
    return this.byEdge(sum).flatMap(({ edge, terms, isWhole }): [string, number][] =>
      isWhole
        ? [[`x(${this.quantity(edge)})`, terms[0][1]]]
        : terms.map(([variable, coefficient]) => [this.variable(variable), coefficient]),
    );
  }

  /** The island whose clue a row is. */
  islandOf({ name = '' }: Row): number | undefined {
    const island = Number(/^clue (\d+)$/.exec(name)?.[1]);
    return island < this.graph.islandCount ? island : undefined;
  }

  override nameOf(row: Row): string {
    const island = this.islandOf(row);
    return island === undefined
      ? (ROW_NAMES.get(row.name ?? '') ?? super.nameOf(row))
      : `Clue of ${this.island(island)}`;
  }

  vocabulary(): Vocabulary {
    return boardVocabulary(this.graph.puzzle, this.objective !== undefined);
  }
}
