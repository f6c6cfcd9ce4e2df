/**
 * The state of a search at any step of its trace. A step is the moment just after an event. A deduction that tells
 * nothing new, such as x ≤ 1 after x = 0, is folded into the step before it, and backtracks in a row are one step.
 *
 * Each step points to the newest bound in force, and each bound to the one before it. So a state is rebuilt by
 * walking one chain, which is never longer than the board has bounds, however long the trace is.
 */
import type { EdgeBound } from '../../hashi/model/edge-bound.js';
import { InputError } from '../../hashi/puzzle/errors.js';
import { Graph, NONE } from '../../hashi/puzzle/graph.js';
import type { Detailed, DetailedEvent } from '../../hashi/trace/details.js';
import { TRACE_VERSION, type EventOf } from '../../hashi/trace/events.js';
import { Notation } from '../../hashi/trace/notation.js';
import { SearchTree, type TreeNode } from '../../hashi/trace/search-tree.js';
import { BoundHistory } from './bound-history.js';
import { holds, refutationOf, type Domain } from './rows.js';

export type StepType = DetailedEvent['type'];

/** A bound on the trail. */
export interface Link {
  readonly event: EventOf<'branch' | 'deduction'>;
  readonly level: number;
  readonly previous: Link | undefined;
  /** The edge's bound on the same side, before this one. */
  readonly was: number;
}

interface Step {
  readonly event: DetailedEvent;
  readonly node: TreeNode;
  /** The LP's point, for as long as it is within the bounds. */
  readonly point: Detailed<'lp'> | undefined;
  newest: Link | undefined;
}

export interface SearchState extends Readonly<Step>, Domain {
  readonly step: number;
}

export class Replay {
  readonly graph: Graph;
  readonly notation: Notation;
  /** In the order in which they were made. */
  readonly nodes: TreeNode[] = [];
  readonly tree: SearchTree;
  readonly bounds: BoundHistory;
  private readonly steps: Step[] = [];
  private readonly stepsByType = new Map<StepType, number[]>();
  /** The steps that enter a node for the first time. */
  private readonly entries = [0];
  /** The bounds after the last step. */
  private readonly domain: Domain;

  constructor(readonly start: EventOf<'start'>) {
    if (start.version !== TRACE_VERSION) {
      throw new InputError(`This trace has version ${start.version}, but only ${TRACE_VERSION} can be read.`);
    }
    this.graph = new Graph(start.puzzle);
    this.notation = new Notation(start);
    this.tree = new SearchTree(start, this.nodes);
    this.bounds = new BoundHistory(this.graph, this.tree);
    this.domain = this.domainOf(undefined);
    this.append(start);
  }

  get lastStep(): number {
    return this.steps.length - 1;
  }

  get minimizes(): boolean {
    return this.start.settings.minimize !== undefined;
  }

  append(event: DetailedEvent): void {
    const { tree, steps, domain } = this;
    let { newest, point }: Partial<Step> = steps.at(-1) ?? {};
    if (event.type === 'backtrack' && steps.at(-1)?.event.type === 'backtrack') {
      steps.pop();
      this.stepsOf('backtrack').pop();
    }
    const at = steps.length;
    tree.follow(event, at);
    if (event.type === 'branch' || event.type === 'deduction') {
      const { bound } = event;
      const isOld = holds(bound, domain);
      // On the way back to a node, its bound may have been deduced higher up. It is then on the trail already.
      if (!isOld || event.type === 'deduction')
        newest = {
          event,
          level: tree.current.level,
          previous: newest,
          was: sideOf(bound, domain)[bound.edge],
        };
      if (isOld && event.type === 'deduction') return void (steps[at - 1].newest = newest);
      tighten(domain, bound);
      if (event.type === 'branch' || (point && !agrees(point, bound))) point = undefined;
    } else if (event.type === 'backtrack') {
      for (; newest && newest.level > event.level; newest = newest.previous)
        sideOf(newest.event.bound, domain)[newest.event.bound.edge] = newest.was;
      point = undefined;
    } else if (event.type === 'lp') point = event;
    else if (event.type === 'conflict' || (event.type === 'split' && event.value === undefined))
      point = undefined;

    if (event.type === 'branch' && tree.current.enteredAt === at) this.entries.push(at);
    if (this.minimizes) {
      const proven = event.type === 'conflict' && event.proof && refutationOf(event, domain).leastLength;
      this.bounds.follow(event, at, proven || undefined);
    }
    steps.push({ event, node: tree.current, point, newest });
    this.stepsOf(event.type).push(at);
  }

  eventAt(step: number): DetailedEvent {
    return this.steps[step].event;
  }

  stateAt(step: number): SearchState {
    return { step, ...this.steps[step], ...this.domainOf(this.steps[step].newest) };
  }

  /** The steps whose events have this type, in order. */
  stepsOf(type: StepType): number[] {
    const steps = this.stepsByType.get(type) ?? [];
    this.stepsByType.set(type, steps);
    return steps;
  }

  /** The events of a type up to and including a step. */
  eventsOf<Type extends StepType>(type: Type, step: number): Detailed<Type>[] {
    const steps = this.stepsOf(type).slice(0, this.count(type, step));
    return steps.map((at) => this.eventAt(at) as Detailed<Type>);
  }

  /** How many events of a type there are up to and including a step. */
  count(type: StepType, step: number): number {
    return countUpTo(this.stepsOf(type), step);
  }

  /** How many nodes have been entered up to and including a step. */
  nodesEntered(step: number): number {
    return countUpTo(this.entries, step);
  }

  /** The nearest step after or before this one whose event has this type, or -1. */
  find(type: StepType, step: number, direction: 1 | -1): number {
    const place = direction > 0 ? this.count(type, step) : this.count(type, step - 1) - 1;
    return this.stepsOf(type)[place] ?? NONE;
  }

  /** The nodes that wait at a step, not yet searched. */
  openNodes(step: number): TreeNode[] {
    return this.nodes.filter((node) => node.madeAt <= step && statusOf(node, step) === 'open');
  }

  private domainOf(newest: Link | undefined): Domain {
    const lo = new Uint8Array(this.graph.edgeCount);
    const domain = { lo, hi: lo.map(() => this.start.puzzle.rules.maxBridges) };
    for (let link = newest; link; link = link.previous) tighten(domain, link.event.bound);
    return domain;
  }
}

export function statusOf({ closed, enteredAt = Infinity }: TreeNode, step: number) {
  if (closed && closed.at <= step) return closed.outcome;
  return enteredAt <= step ? 'entered' : 'open';
}

export function fractionalEdges({ x, y }: EventOf<'lp'>): number[] {
  return [...x.keys()].filter((edge) => !Number.isInteger(x[edge]) || !Number.isInteger(y[edge]));
}

function sideOf({ relation }: EdgeBound, { lo, hi }: Domain): Uint8Array {
  return relation === '>=' ? lo : hi;
}

function tighten(domain: Domain, bound: EdgeBound): void {
  if (!holds(bound, domain)) sideOf(bound, domain)[bound.edge] = bound.bridges;
}

function agrees({ x, values }: Detailed<'lp'>, { edge, relation, bridges }: EdgeBound): boolean {
  if (!values) return false;
  const first = (edge * values.length) / x.length;
  return relation === '>=' ? values[first + bridges - 1] === 1 : values[first + bridges] === 0;
}

function countUpTo(sorted: readonly number[], last: number): number {
  let [least, most] = [0, sorted.length];
  while (least < most) {
    const middle = (least + most) >> 1;
    if (sorted[middle] <= last) least = middle + 1;
    else most = middle;
  }
  return least;
}
