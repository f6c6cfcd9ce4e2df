/**
 * A board as the paper's integer program, with a 0-1 variable for each possible bridge: y for a pair's first, z for its
 * second, then z3 and z4. It finds the pairs and crossings by itself, so that it shares no mistake with the solver.
 */
import { bound, type Constraint, type Statement } from './statement.js';

interface Island {
  readonly row: number;
  readonly col: number;
  readonly clue: number | null;
}

/** Two islands in sight of each other, by their places in `islands`. */
type Edge = readonly [from: number, to: number];

const LETTERS = ['y', 'z', 'z3', 'z4'];
const WEAK_CONNECTIVITY = 'weak_connectivity';
export const ANOTHER_SOLUTION = 'another_solution';

export class BoardStatement implements Statement {
  readonly variables: string[] = [];
  readonly bounds: Constraint[] = [];
  readonly rows: Constraint[] = [];
  /** By island in reading order, unless it has no clue. */
  readonly clueRows: (Constraint | undefined)[];
  private readonly islands: readonly Island[];
  private readonly edges: Edge[] = [];
  private readonly edgesAt: number[][];
  private readonly names: string[];
  private islandsByName: Map<string, number> | undefined;

  constructor(
    islands: readonly Island[],
    private readonly perEdge: number,
  ) {
    this.islands = inReadingOrder(islands);
    this.names = this.islands.map(({ row, col }) => `r${row + 1}c${col + 1}`);
    this.edgesAt = islands.map(() => []);
    this.findEdges();
    this.clueRows = this.islands.map(({ clue }, island) => {
      if (clue === null) return undefined;
      const variables: number[] = [];
      for (const edge of this.edgesAt[island])
        for (let k = 0; k < perEdge; k++) variables.push(this.y(edge) + k);
      return plainSum(`clue_${this.names[island]}`, variables, 'E', clue);
    });
    for (const row of this.clueRows) if (row) this.rows.push(row);
    this.variables.forEach((name, z) => {
      this.bounds.push(bound(z, 'G', 0n, `low_${name}`), bound(z, 'L', 1n, `high_${name}`));
      if (z % perEdge > 0)
        this.rows.push({
          name: `link_${name}`,
          sense: 'G',
          side: 0n,
          variables: [z - 1, z],
          coefficients: [1n, -1n],
        });
    });
    this.addCrossingRows();
  }

  /** The total length of the bridges. */
  get objective(): Statement['objective'] {
    const coefficients = this.variables.map((_, variable) => {
      const [from, to] = this.endsOf(Math.floor(variable / this.perEdge));
      return BigInt(to.row - from.row + to.col - from.col);
    });
    return { variables: [...coefficients.keys()], coefficients, scale: 1n, maximize: false };
  }

  /** Some bridge leaves these islands, which are some of the board's but not all. */
  cutAround(islands: readonly number[]): Constraint {
    const inside = new Set(islands);
    const exits = islands
      .flatMap((island) => this.edgesAt[island])
      .filter((edge) => !this.edges[edge].every((end) => inside.has(end)));
    const name = ['cut', ...islands.map((island) => this.names[island])].join('_');
    return plainSum(
      name,
      exits.map((edge) => this.y(edge)),
      'G',
      1,
    );
  }

  /** It takes n − 1 pairs to join n islands. */
  weakConnectivity(): Constraint {
    return plainSum(
      WEAK_CONNECTIVITY,
      this.edges.map((_, edge) => this.y(edge)),
      'G',
      this.islands.length - 1,
    );
  }

  /** Some variable differs from these values. */
  anotherThan(values: readonly bigint[]): Constraint {
    const ones = values.reduce((total, value) => total + value, 0n);
    const coefficients = values.map((value) => (value === 1n ? -1n : 1n));
    return {
      name: ANOTHER_SOLUTION,
      sense: 'G',
      side: 1n - ones,
      variables: [...values.keys()],
      coefficients,
    };
  }

  /** The connectivity row with this name, if there is one. */
  connectivityRow(name: string): Constraint | undefined {
    if (name === WEAK_CONNECTIVITY) return this.weakConnectivity();
    const byName = (this.islandsByName ??= new Map(this.names.map((each, island) => [each, island])));
    const [kind, ...members] = name.split('_');
    const islands = [...new Set(members.map((member) => byName.get(member) ?? -1))];
    const isProper = islands.length > 0 && islands.length < this.islands.length && !islands.includes(-1);
    return kind === 'cut' && isProper ? this.cutAround(islands) : undefined;
  }

  isConnected(values: readonly bigint[]): boolean {
    const reached = new Set([0]);
    for (const island of reached)
      for (const edge of this.edgesAt[island])
        if (values[this.y(edge)] === 1n) for (const end of this.edges[edge]) reached.add(end);
    return reached.size === this.islands.length;
  }

  bridgesOf(values: readonly bigint[]) {
    const cellOf = ({ row, col }: Island) => ({ row, col });
    return this.edges
      .map((_, edge) => {
        const [from, to] = this.endsOf(edge);
        let count = 0;
        for (let k = 0; k < this.perEdge; k++) if (values[this.y(edge) + k] === 1n) count++;
        return { from: cellOf(from), to: cellOf(to), count };
      })
      .filter(({ count }) => count > 0);
  }

  private y(edge: number): number {
    return edge * this.perEdge;
  }

  private endsOf(edge: number): Island[] {
    return this.edges[edge].map((island) => this.islands[island]);
  }

  /** Each island in turn is joined to the one at its left, and then to the one above it. */
  private findEdges(): void {
    const lastInColumn = new Map<number, number>();
    this.islands.forEach(({ row, col }, to) => {
      const left = to > 0 && this.islands[to - 1].row === row ? to - 1 : undefined;
      for (const from of [left, lastInColumn.get(col)]) {
        if (from === undefined) continue;
        const edge = this.edges.push([from, to]) - 1;
        this.edgesAt[from].push(edge);
        this.edgesAt[to].push(edge);
        for (let k = 0; k < this.perEdge; k++)
          this.variables.push(`${LETTERS[k]}_${this.names[from]}_${this.names[to]}`);
      }
      lastInColumn.set(col, to);
    });
  }

  /** An edge that goes down comes later in the list than those that it crosses. */
  private addCrossingRows(): void {
    const acrossAt: number[][] = [];
    this.edges.forEach((_, edge) => {
      const [from, to] = this.endsOf(edge);
      for (let col = from.col + 1; col < to.col; col++) (acrossAt[from.row] ??= [])[col] = edge;
      for (let row = from.row + 1; row < to.row; row++) {
        const other = acrossAt[row]?.[from.col];
        if (other !== undefined)
          this.rows.push(
            plainSum(`crossing_r${row + 1}c${from.col + 1}`, [this.y(other), this.y(edge)], 'L', 1),
          );
      }
    });
  }
}

export function inReadingOrder(islands: readonly Island[]): Island[] {
  return islands.toSorted((a, b) => a.row - b.row || a.col - b.col);
}

function plainSum(name: string, variables: number[], sense: Constraint['sense'], side: number): Constraint {
  return { name, sense, side: BigInt(side), variables, coefficients: variables.map(() => 1n) };
}
