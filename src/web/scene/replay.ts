/**
 * The state of a search at any step of its stream. A step is the moment just after an event. A deduction that tells
 * nothing new, such as x ≤ 1 after x = 0, is folded into the step before it. So are backtracks in a row, and the trials
 * of one dive.
 *
 * Each step points to the newest bound in force, and each bound to the one before it. So a state is rebuilt by
 * walking one chain, which is never longer than the trail, however long the search is.
 */
import type { Literal } from '../../bnc/zero-one.js';
import { BoardNotation } from '../../trace/board-notation.js';
import type { Choice } from '../../trace/lesson.js';
import { notationOf } from '../../trace/notation-of.js';
import { holds, type Bound, type Domain, type Notation } from '../../trace/notation.js';
import { SearchTree, type TreeNode } from '../../trace/search-tree.js';
import type { EventOf, StreamEvent } from '../../trace/stream.js';
import { BoundHistory } from './bound-history.js';
import { refutationOf } from './rows.js';

export type StepEvent = Exclude<StreamEvent, { type: 'literal' | 'tightened' | 'candidate' }>;
export type StepType = StepEvent['type'];

/** A bound on the trail. */
export interface Link {
  readonly event: Pick<EventOf<'decision'>, 'type' | 'literal'> | EventOf<'deduction'>;
  readonly level: number;
  readonly previous: Link | undefined;
  /** Whether the bounds before it had said as much. */
  readonly isOld: boolean;
  /** The quantity's bound on the same side, before this one. */
  readonly was: number;
}

interface Step {
  readonly event: StepEvent;
  /** Where the search stands, or the open node that it drops. */
  readonly node: TreeNode;
  /** The LP's point, for as long as it is within the bounds. */
  readonly lp: EventOf<'lp'> | undefined;
  newest: Link | undefined;
  /** At a `trial`, all of its dive. */
  readonly trials: readonly EventOf<'trial'>[];
  /** At a `split`, the variables that were scored for it. */
  readonly candidates: readonly EventOf<'candidate'>[];
}

export interface SearchState extends Readonly<Step>, Domain {
  readonly step: number;
}

const NONE: never[] = [];

export class Replay {
  readonly notation: Notation;
  /** In the order in which they were made. */
  readonly nodes: TreeNode[] = [];
  readonly tree: SearchTree;
  readonly bounds: BoundHistory;
  private readonly steps: Step[] = [];
  private readonly stepsByType = new Map<StepType, number[]>();
  /** The steps that enter a node for the first time. */
  private readonly entries = [0];
  /** The trail, the bounds and the LP's point after the last event. */
  private newest: Link | undefined;
  private readonly domain: Domain;
  private lp: EventOf<'lp'> | undefined;
  /** The trail at each node that was split. */
  private readonly splitAt = new Map<TreeNode | undefined, Link | undefined>();
  /** These wait for the event that they belong to. */
  private trials: EventOf<'trial'>[] = [];
  private candidates: EventOf<'candidate'>[] = [];

  constructor(
    readonly start: EventOf<'start'>,
    private readonly choices: readonly Choice[] = [],
  ) {
    this.notation = notationOf(start);
    this.tree = new SearchTree(start, this.notation.objective !== undefined, this.nodes);
    this.bounds = new BoundHistory(this.notation.objective?.sign ?? 1, this.tree);
    this.domain = this.notation.domain();
    this.append(start);
  }

  get lastStep(): number {
    return this.steps.length - 1;
  }

  /** The notation again, if the search is of a board. */
  get board(): BoardNotation | undefined {
    return this.notation instanceof BoardNotation ? this.notation : undefined;
  }

  append(event: StreamEvent): void {
    if (event.type === 'literal') this.notation.define(event);
    else if (event.type === 'trial') this.noteTrial(event);
    else if (event.type === 'candidate') this.noteCandidate(event);
    else if (event.type !== 'tightened') {
      const lastTrial = this.trials.at(-1);
      if (lastTrial) this.addStep(lastTrial);
      this.addStep(event);
    }
  }

  eventAt(step: number): StepEvent {
    return this.steps[step].event;
  }

  nodeAt(step: number): TreeNode {
    return this.steps[step].node;
  }

  stateAt(step: number): SearchState {
    const domain = this.notation.domain();
    for (let link = this.steps[step].newest; link; link = link.previous)
      tighten(domain, this.notation.boundOf(link.event.literal));
    return { step, ...this.steps[step], ...domain };
  }

  /** The steps whose events have this type, in order. */
  stepsOf(type: StepType): number[] {
    const steps = this.stepsByType.get(type) ?? [];
    this.stepsByType.set(type, steps);
    return steps;
  }

  /** The events of a type up to and including a step. */
  eventsOf<Type extends StepType>(type: Type, step: number): EventOf<Type>[] {
    const steps = this.stepsOf(type).slice(0, this.count(type, step));
    return steps.map((at) => this.eventAt(at) as EventOf<Type>);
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
    return this.stepsOf(type)[place] ?? -1;
  }

  /** The first step after this one that passes a test. */
  firstAfter(step: number, test: (found: Readonly<Step>) => unknown): number | undefined {
    for (let at = step + 1; at <= this.lastStep; at++) if (test(this.steps[at])) return at;
    return undefined;
  }

  /** The nodes that wait at a step, not yet searched. */
  openNodes(step: number): TreeNode[] {
    return this.nodes.filter((node) => node.madeAt <= step && statusOf(node, step) === 'open');
  }

  /** Whether the step is a split that the student chose. */
  isStudents(step: number): boolean {
    const event = this.steps[step]?.event;
    if (event?.type !== 'split') return false;
    const { index } = this.notation.boundOf(event.literal);
    return this.choices.some(
      (choice) => choice.turn === this.count('split', step) - 1 && choice.index === index,
    );
  }

  /** A trial is told again when rows have joined its LP. */
  private noteTrial(trial: EventOf<'trial'>): void {
    if (String(this.trials.at(-1)?.supposed) === String(trial.supposed)) this.trials.pop();
    this.trials.push(trial);
  }

  /** The last two trials were this candidate's. Any before them were a dive's. */
  private noteCandidate(candidate: EventOf<'candidate'>): void {
    const isOwn = ([only, ...others]: Literal[] = []) =>
      only !== undefined && others.length === 0 && this.notation.meaningOf(only).index === candidate.variable;
    for (let k = 0; k < 2 && candidate.isTried && isOwn(this.trials.at(-1)?.supposed); k++) this.trials.pop();
    this.candidates.push(candidate);
  }

  private addStep(event: StepEvent): void {
    const { tree, steps } = this;
    if (event.type === 'backtrack' && steps.at(-1)?.event.type === 'backtrack') {
      steps.pop();
      this.stepsOf('backtrack').pop();
    }
    const at = steps.length;
    tree.follow(event, at);
    this.move(event);
    if (event.type === 'deduction' && this.newest?.isOld) return void (steps[at - 1].newest = this.newest);
    if (event.type === 'decision' && tree.current.enteredAt === at) this.entries.push(at);
    if (this.notation.objective) {
      const proven =
        event.type === 'conflict' && event.proof
          ? refutationOf(this.notation, event, this.domain)
          : undefined;
      this.bounds.follow(event, at, proven?.bestValue);
    }
    const trials = event.type === 'trial' ? this.trials.splice(0) : NONE;
    const candidates = event.type === 'split' ? this.candidates.splice(0) : NONE;
    steps.push({ event, ...this.placeOf(event), trials, candidates });
    this.stepsOf(event.type).push(at);
  }

  /** Follows an event on the trail. */
  private move(event: StepEvent): void {
    const { notation, domain, tree } = this;
    if (event.type === 'decision' || event.type === 'deduction') {
      const bound = notation.boundOf(event.literal);
      const [isOld, was] = [holds(bound, domain), sideOf(bound, domain)[bound.index]];
      // On the way back to a node, its bound may have been deduced higher up. It is then on the trail already.
      if (!isOld || event.type === 'deduction')
        this.newest = { event, level: tree.current.level, previous: this.newest, isOld, was };
      tighten(domain, bound);
      if (event.type === 'decision' || !this.agrees(event.literal)) this.lp = undefined;
    } else if (event.type === 'backtrack') {
      for (; this.newest && this.newest.level > event.level; this.newest = this.newest.previous) {
        const bound = notation.boundOf(this.newest.event.literal);
        sideOf(bound, domain)[bound.index] = this.newest.was;
      }
      this.lp = undefined;
    } else if (event.type === 'lp') this.lp = event;
    else if (event.type === 'conflict' || (event.type === 'split' && event.value === undefined))
      this.lp = undefined;
    if (event.type === 'split') this.splitAt.set(tree.current, this.newest);
  }

  /** A pruned node is shown as it would have started, and not the node where the search happens to stand. */
  private placeOf(event: StepEvent): Pick<Step, 'node' | 'lp' | 'newest'> {
    if (event.type !== 'prune') return { node: this.tree.current, lp: this.lp, newest: this.newest };
    const node = this.tree.nodeWith(event.decisions);
    const decision = { type: 'decision', literal: event.decisions[node.level - 1] } as const;
    const newest = {
      event: decision,
      level: node.level,
      previous: this.splitAt.get(node.parent),
      isOld: false,
      was: NaN,
    };
    return { node, lp: undefined, newest };
  }

  private agrees(literal: Literal): boolean {
    const { index, relation, value } = this.notation.meaningOf(literal);
    const actual = this.lp?.point[index] ?? NaN;
    return relation === '>=' ? actual >= value : actual <= value;
  }
}

export function statusOf({ closed, enteredAt = Infinity }: TreeNode, step: number) {
  if (closed && closed.at <= step) return closed.outcome;
  return enteredAt <= step ? 'entered' : 'open';
}

/** The values to show at a step: a solution's, those that a cut cuts off, or the LP's. At the end, the last solution's. */
export function valuesAt(replay: Replay, { event, step, lp }: SearchState): readonly number[] | undefined {
  if (event.type === 'end') return replay.eventsOf('solution', step).at(-1)?.values;
  return event.type === 'solution' ? event.values : event.type === 'cut' ? event.point : lp?.point;
}

export function fractionalVariables(notation: Notation, point: readonly number[]): number[] {
  return [...point.keys()].filter(
    (variable) => notation.isInteger(variable) && !Number.isInteger(point[variable]),
  );
}

function sideOf({ relation }: Bound, { lo, hi }: Domain): Float64Array {
  return relation === '>=' ? lo : hi;
}

function tighten(domain: Domain, bound: Bound): void {
  if (!holds(bound, domain)) sideOf(bound, domain)[bound.index] = bound.value;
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
