/**
 * What Hashi's rules know beyond the clues, links and crossings. Each of their steps comes down to a set of islands:
 * one that no bridge can leave, or one whose clues and exits add up to an odd number of bridge ends.
 */
import type { Subject } from '../bnc/internals.js';
import type { Row } from '../bnc/zero-one.js';
import { BridgeVariables } from '../hashi/model/variables.js';
import type { Graph } from '../hashi/puzzle/graph.js';
import { Region, type Along } from '../hashi/puzzle/region.js';
import type { BoardStatement } from '../verify/board-statement.js';
import type { Constraint } from '../verify/statement.js';

type Bounds = Parameters<NonNullable<Subject['explain']>>[0];

const FIRST_REACH = 8;

export class BoardArguments {
  private readonly variables: BridgeVariables;
  private readonly region: Region;
  /** By their exits. */
  private readonly cuts = new Map<string, Constraint>();

  constructor(
    private readonly graph: Graph,
    private readonly statement: BoardStatement,
  ) {
    this.variables = new BridgeVariables(graph);
    this.region = new Region(graph);
  }

  /** The stated form of a subtour cut, which names its islands. */
  cutOf({ variables: ys }: Row): Constraint {
    const exits = new Set(ys.map((y) => this.variables.edgeOf(y)));
    const hasAllExits = () =>
      this.region.exits().length === exits.size ? this.cutAroundRegion() : undefined;
    return this.lookAround(ys, [(edge) => !exits.has(edge), hasAllExits]) as Constraint;
  }

  explain(bounds: Bounds, named: number[]): ReturnType<NonNullable<Subject['explain']>> {
    const { variables, region, statement } = this;
    const isOpen: Along = (edge) => bounds.upper(variables.y(edge)) > 0n;
    const isUndecided: Along = (edge) => variables.of([edge]).some((v) => bounds.lower(v) < bounds.upper(v));
    const cutOff = () => (region.isWholeBoard() ? undefined : { row: this.cutAroundRegion() });
    const odd = () => {
      const rows = region.islands.toArray().map((island) => statement.clueRows[island]);
      if (!rows.every((row) => row !== undefined)) return undefined;
      const leaving = variables.of(region.exits()).reduce((sum, v) => sum + bounds.lower(v), 0n);
      return rows.reduce((sum, { side }) => sum + side, leaving) % 2n === 1n ? { odd: rows } : undefined;
    };
    return this.lookAround<ReturnType<typeof cutOff | typeof odd>>(
      named,
      [isOpen, cutOff],
      [isUndecided, odd],
    );
  }

  /** Floods ever further from the edges of some variables, and at last from everywhere, until a sealed region gives an answer. */
  private lookAround<Answer>(
    named: readonly number[],
    ...ways: [Along, () => Answer | undefined][]
  ): Answer | undefined {
    const { graph, region } = this;
    const edges = named.map((variable) => this.variables.edgeOf(variable));
    const near = edges.flatMap((edge) => [graph.from[edge], graph.to[edge]]);
    for (let reach = FIRST_REACH; ; reach *= 4) {
      const isLast = reach >= graph.islandCount;
      for (const [along, judge] of ways) {
        region.forget();
        for (const island of isLast ? graph.puzzle.islands.keys() : near) {
          const answer = region.startAnother(island) && region.spread(along, reach) && judge();
          if (answer) return answer;
        }
      }
      if (isLast) return undefined;
    }
  }

  /** The smaller side makes the shorter name. */
  private cutAroundRegion(): Constraint {
    const { region, graph, cuts } = this;
    const key = Int32Array.from(region.exits()).sort().join();
    let cut = cuts.get(key);
    if (!cut) {
      const isSmaller = 2 * region.islands.length <= graph.islandCount;
      const islands = isSmaller
        ? region.islands.toArray().sort((a, b) => a - b)
        : [...graph.puzzle.islands.keys()].filter((island) => !region.has(island));
      cuts.set(key, (cut = this.statement.cutAround(islands)));
    }
    return cut;
  }
}
