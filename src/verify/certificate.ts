/** Checks a VIPR certificate from top to bottom: that it states the right problem, and that it proves its claim. */
import { ANOTHER_SOLUTION, BoardStatement } from './board-statement.js';
import { areEqual, areWhole, Derivations, implies, isAbsurd } from './derivations.js';
import { Fraction } from './fraction.js';
import { Reader, type Row } from './reader.js';
import { demand, Rejection } from './rejection.js';
import { holdsAt, valueAt, type Constraint, type Statement } from './statement.js';

/** How we name and order the variables and rows. A certificate says it in a comment. */
export const LAYOUT = { name: 'hashi-bnc-certificate', version: 1 };
const MOST_FURTHER_TERMS = 10_000_000;

export type Finding =
  | { status: 'infeasible' }
  | { status: 'unique' | 'optimal'; values: bigint[] }
  | { status: 'rejected'; line: number; cause: string };

export function checkCertificate(statement: Statement, chunks: Iterable<string>): Finding {
  const iterator = chunks[Symbol.iterator]();
  const reader = new Reader(iterator);
  try {
    return new Certificate(statement, reader).check();
  } catch (error) {
    if (error instanceof Rejection) return { status: 'rejected', line: reader.line, cause: error.message };
    throw error;
  } finally {
    iterator.return?.();
  }
}

class Certificate {
  private readonly derivations: Derivations;
  private readonly board: BoardStatement | undefined;
  /** The solution that a stated row rules out, if one does. */
  private excluded: bigint[] | undefined;

  constructor(
    private readonly statement: Statement,
    private readonly reader: Reader,
  ) {
    this.derivations = new Derivations(reader);
    this.board = statement instanceof BoardStatement ? statement : undefined;
  }

  check(): Finding {
    const { reader } = this;
    this.readVersion();
    this.readVariables();
    reader.oneOf('OBJ');
    const maximize = reader.oneOf('min', 'max') === 'max';
    reader.objective = reader.pairs(reader.variableCount);
    this.readRows();
    reader.oneOf('RTP');
    const finding =
      reader.oneOf('infeas', 'range') === 'infeas' ? this.checkNone() : this.checkOptimum(maximize);
    demand(reader.isAtEnd(), 'The file goes on after its last step.');
    return finding;
  }

  private readVersion(): void {
    const { reader } = this;
    let word = reader.word().replace(/^\ufeff/, '');
    while (word.startsWith('%')) {
      for (const { line } = reader; reader.line === line; word = reader.word())
        if (word === LAYOUT.name)
          demand(reader.index() <= LAYOUT.version, 'A later version of hashi-bnc wrote this file.');
    }
    demand(word === 'VER', 'A VIPR file starts with "VER".');
    reader.oneOf('1.0', '1.1');
  }

  private readVariables(): void {
    const { reader } = this;
    const { variables } = this.statement;
    reader.oneOf('VAR');
    reader.variableCount = reader.index();
    const areSame =
      reader.variableCount === variables.length && variables.every((name) => reader.word() === name);
    demand(areSame, 'The file is about another problem: its variables are not those of the input.');
    reader.oneOf('INT');
    reader.index(variables.length, variables.length);
    for (let k = 0; k < variables.length; k++) reader.index(k, k);
  }

  private readRows(): void {
    const { reader, statement, derivations } = this;
    const fixed = statement.bounds.concat(statement.rows);
    reader.oneOf('CON');
    const count = reader.index();
    demand(count >= fixed.length, 'The file is about another problem: it has too few rows.');
    reader.index(statement.bounds.length, statement.bounds.length);
    for (let k = 0, further = 0; k < count; k++) {
      const name = reader.word();
      const row = reader.row();
      const wanted = k < fixed.length ? fixed[k] : this.furtherRow(name, row);
      if (!wanted || !isSame(row, wanted))
        throw new Rejection(
          `The file is about another problem: the input has no such row as "${name.slice(0, 60)}".`,
        );
      if (k >= fixed.length) further += 5 + row.terms.length;
      demand(further <= MOST_FURTHER_TERMS, 'The file is too large: its cuts have over 10,000,000 terms.');
      derivations.state(row);
    }
  }

  /** A board may have connectivity rows, and one row that rules out a solution. */
  private furtherRow(name: string, { terms }: Row): Constraint | undefined {
    const { board } = this;
    if (!board || name !== ANOTHER_SOLUTION) return board?.connectivityRow(name);
    demand(!this.excluded, 'The file rules out a second solution.');
    this.excluded = board.variables.map((_, k) => (terms[k]?.number.sign === -1 ? 1n : 0n));
    this.checkSolution(this.excluded);
    return board.anotherThan(this.excluded);
  }

  private checkNone(): Finding {
    const { reader, excluded } = this;
    for (const word of ['SOL', '0', 'DER']) reader.oneOf(word);
    demand(isAbsurd(this.derivations.conclude()), 'The last step is no contradiction.');
    return excluded ? { status: 'unique', values: excluded } : { status: 'infeasible' };
  }

  private checkOptimum(maximize: boolean): Finding {
    const { reader } = this;
    const { objective, variables } = this.statement;
    const terms = objective.variables.map((index, k) => ({
      index,
      number: Fraction.of(objective.coefficients[k], objective.scale),
    }));
    const isOurs = maximize === objective.maximize && areEqual(reader.objective, terms) && !this.excluded;
    demand(isOurs, 'The file is about another problem: it has another objective, or rules out a solution.');
    const range = [reader.number(), reader.number()];
    for (const word of ['SOL', '1']) reader.oneOf(word);
    reader.word();
    const given = reader.pairs(variables.length);
    demand(areWhole(given), 'The solution is not in whole numbers.');
    const values = variables.map(() => 0n);
    for (const { index, number } of given) values[index] = number.top;
    this.checkSolution(values);
    const side = Fraction.of(valueAt(objective, values), objective.scale);
    demand(
      range.every((end) => end.compare(side) === 0),
      'The claimed optimum is not the value of the solution.',
    );
    reader.oneOf('DER');
    const noneIsBetter = { sense: maximize ? -1 : 1, side, terms };
    demand(
      implies(this.derivations.conclude(), noneIsBetter),
      'The last step does not rule out a better solution.',
    );
    return { status: 'optimal', values };
  }

  private checkSolution(values: readonly bigint[]): void {
    const { bounds, rows } = this.statement;
    const broken = bounds.concat(rows).find((row) => !holdsAt(row, values));
    demand(!broken, `The file's solution breaks the row "${broken?.name}" of the input.`);
    demand(this.board?.isConnected(values) ?? true, "The file's solution does not join all islands.");
  }
}

/** The terms must come in the same order. */
function isSame({ sense, side, terms }: Row, wanted: Constraint): boolean {
  const equals = ({ isWhole, top }: Fraction, whole: bigint) => isWhole && top === whole;
  return (
    'LEG'[sense + 1] === wanted.sense &&
    equals(side, wanted.side) &&
    terms.length === wanted.variables.length &&
    terms.every(
      ({ index, number }, k) => index === wanted.variables[k] && equals(number, wanted.coefficients[k]),
    )
  );
}
