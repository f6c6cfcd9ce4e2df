/** Tells a move to a player: why it holds, what to draw, and where to look. */
import { not } from '../../bnc/zero-one.js';
import { DOWN, NONE } from '../puzzle/graph.js';
import { describeCell, surplusOf, type Bridge, type Cell } from '../puzzle/puzzle.js';
import { Region, type Along } from '../puzzle/region.js';
import { placeOf } from '../puzzle/validate.js';
import { boundOf, type EdgeBound } from '../model/edge-bound.js';
import type { Deducer } from './deducer.js';
import { describeFailure, LARGEST_GROUP_SHOWN, type Failure } from './failure.js';
import type { Move, StepRule, Trial } from './moves.js';
import type { Facts, Remark } from './problems.js';
import { between, cellOf, counted, listed, nameIsland, sentence } from '../puzzle/words.js';

/** One deduction. In `bridges`, a count of k says "at least k here" and 0 says "cross this pair out". */
export interface Step extends Remark {
  rule: StepRule;
  /** Pairs that stay open, but can have at most this many bridges. */
  limits: Bridge[];
  facts: Facts;
  /** For `probing`: the opposite of this step, the moves that would follow, and how they end. None of it is to be drawn. */
  chain?: { supposition: Omit<Step, 'rule' | 'chain'>; steps: Step[]; deadEnd: Failure };
}

/** A rule's argument, the islands that it is about, and its numbers. */
type Argument = [text: string, islands: number[], facts?: Facts];

export class StepWriter {
  private readonly region: Region;

  constructor(private readonly deducer: Deducer) {
    this.region = new Region(deducer.graph);
  }

  write(move: Move): Step {
    const bounds = move.literals.map((literal) => boundOf(literal, this.deducer.variables));
    const argument = this.argueAtIsland(move, bounds) ?? this.argueAtEdge(move, bounds);
    const step = { rule: move.rule, ...this.tell(argument, bounds) };
    if (!move.trial) return step;
    const chain = this.writeChain(move, move.trial);
    const message = [chain.supposition, ...chain.steps, chain.deadEnd, step]
      .map(({ message }) => message)
      .join(' ');
    return { ...step, message, islands: withoutTwins([...step.islands, ...chain.deadEnd.islands]), chain };
  }

  private tell([text, islands, facts = {}]: Argument, bounds: EdgeBound[]): Omit<Step, 'rule'> {
    const { graph } = this.deducer;
    const isLimit = ({ relation, bridges }: EdgeBound) => relation === '<=' && bridges > 0;
    const marksOf = (some: EdgeBound[]) => some.map(({ edge, bridges }) => graph.bridge(edge, bridges));
    return {
      message: sentence(text),
      islands: withoutTwins(islands.map((island) => cellOf(graph.puzzle.islands[island]))),
      bridges: marksOf(bounds.filter((bound) => !isLimit(bound))),
      limits: marksOf(bounds.filter(isLimit)),
      facts,
    };
  }

  private writeChain({ literals }: Move, trial: Trial): NonNullable<Step['chain']> {
    const { graph, variables } = this.deducer;
    const bound = boundOf(not(literals[0]), variables);
    const text = `suppose that there ${bound.bridges > 1 ? 'are' : 'is'} ${amount(bound, 'probing')} ${between(graph.bridge(bound.edge, 0))}`;
    return {
      supposition: this.tell([text, this.endsOf(bound.edge)], [bound]),
      steps: trial.moves.map((move) => this.write(move)),
      deadEnd: describeFailure(graph, variables, this.region, trial),
    };
  }

  private argueAtIsland(
    { rule, place: island, known, draws }: Move,
    bounds: EdgeBound[],
  ): Argument | undefined {
    const { graph, variables } = this.deducer;
    const facts = (): Facts => {
      const { clue } = graph.puzzle.islands[island];
      return { ...(clue !== null && { clue }), built: total('lo'), neighbors: graph.degree(island) };
    };
    const say = (why: string, more?: Facts): Argument => {
      const shares = listed(
        bounds.map((bound) => `${amount(bound, rule)} ${this.wayFrom(island, bound.edge)}`),
      );
      return [
        `${nameIsland(graph.puzzle.islands[island])} ${why}, so it ${draws ? 'gets' : 'can have'} ${shares}`,
        [island],
        { ...facts(), ...more },
      ];
    };
    const total = (side: 'lo' | 'hi', except = NONE) =>
      graph.edgesOf(island).reduce((sum, e) => sum + (e === except ? 0 : variables[side](known, e)), 0);

    switch (rule) {
      case 'just-enough-neighbors':
        return say('needs every bridge that it has room for');
      case 'one-unsolved-neighbor':
        return say(`has only one neighbour${graph.edgesOf(island).length > 1 ? ' left to build to' : ''}`);
      case 'few-neighbors':
        return say('has too few neighbours to leave one out');
      case 'leftovers': {
        const others = total('hi', bounds[0].edge);
        return say(
          `can have ${others > 0 ? `at most ${counted(others, 'bridge')}` : 'no bridge'} in its other directions`,
          { room: others },
        );
      }
      case 'capacity': {
        const { clue } = graph.puzzle.islands[island];
        const wanted = (clue ?? 0) - total('lo');
        if (wanted > 0)
          return say(`needs only ${counted(wanted, wanted === clue ? 'bridge' : 'more bridge')}`);
        return [
          `${nameIsland(graph.puzzle.islands[island])} is full, so it takes no more bridges`,
          [island],
          facts(),
        ];
      }
      default:
        return undefined;
    }
  }

  private argueAtEdge({ rule, place, known, draws }: Move, bounds: EdgeBound[]): Argument {
    const { graph, variables } = this.deducer;
    const [{ edge, bridges }] = bounds;
    const ends = this.endsOf(edge);
    const pair = between(graph.bridge(edge, 0));
    const fact = `${amount(bounds[0], rule)} ${pair}`;
    const so = `so there ${draws ? 'must' : 'can'} be ${amount(bounds[0], rule)} there`;
    const oneMore = bridges === 0 ? 'a bridge' : `${bridges + 1} bridges`;

    switch (rule) {
      case 'crossing': {
        const blocked = listed(bounds.map((bound) => between(graph.bridge(bound.edge, 0))));
        return [
          `the bridge ${between(graph.bridge(place, 1))} blocks the way ${blocked}`,
          this.endsOf(place),
        ];
      }
      case 'no-loops':
        return [`a bridge ${pair} would close a loop`, ends];
      case 'isolation': {
        const group = ends.flatMap((end) => this.groupOf(end, variables.bridged(known, edge)));
        return [
          `${oneMore} ${pair} would complete a group that is cut off from the rest, ${so}`,
          [...ends, ...group],
        ];
      }
      case 'only-exit': {
        const text = `the only way left to join two parts of the board is ${pair}, ${so}`;
        return [text, [...ends, ...this.groupOf(place, variables.open(known, edge))]];
      }
      case 'parity': {
        const group = `the unfinished islands around ${describeCell(graph.puzzle.islands[place])}`;
        const text = `${group} have one undecided way out, and whether their clues add up to odd or even calls for ${fact}`;
        return [text, [...ends, ...this.groupOf(place, variables.undecided(known, edge))]];
      }
      case 'surplus': {
        const [tree, surplus] = [graph.islandCount - 1, surplusOf(graph.puzzle)];
        const rest =
          surplus === 0
            ? 'none is left for a double or a loop'
            : `the doubles and loops so far use up the other ${surplus}`;
        const text = `the clues allow ${counted(tree + surplus, 'bridge')}, and it takes ${tree} to join all islands, so ${rest}: there can be ${fact}`;
        return [text, ends, { total: tree + surplus, tree, surplus }];
      }
      case 'probing':
        return [`so there ${draws ? 'must' : 'can'} be ${fact}`, ends];
      case 'choice':
        return [`the puzzle has several solutions: to follow one of them, choose ${fact}`, ends];
      default:
        return [`no rule shows it, but a search proves that every solution from here has ${fact}`, ends];
    }
  }

  private groupOf(island: number, along: Along): number[] {
    return this.region.start(island).spread(along, LARGEST_GROUP_SHOWN) ? this.region.islands.toArray() : [];
  }

  private endsOf(edge: number): number[] {
    return [this.deducer.graph.from[edge], this.deducer.graph.to[edge]];
  }

  private wayFrom(island: number, edge: number): string {
    const { from, direction } = this.deducer.graph;
    if (direction[edge] === DOWN) return from[edge] === island ? 'down' : 'up';
    return from[edge] === island ? 'to the right' : 'to the left';
  }
}

/** The last sentence of a step's message, after those of its chain. */
export function conclusionOf({ message, chain }: Step): string {
  return chain
    ? message.slice(message.lastIndexOf(chain.deadEnd.message) + chain.deadEnd.message.length).trim()
    : message;
}

function amount({ relation, bridges }: EdgeBound, rule: StepRule): string {
  if (bridges === 0) return 'no bridge';
  const isExact = rule === 'just-enough-neighbors' || rule === 'one-unsolved-neighbor';
  return `${isExact ? '' : relation === '>=' ? 'at least ' : 'at most '}${counted(bridges, 'bridge')}`;
}

function withoutTwins(cells: Cell[]): Cell[] {
  return [...new Map(cells.map((cell) => [placeOf(cell), cell])).values()];
}
