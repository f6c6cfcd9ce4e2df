/**
 * The trail lists the true literals in the order in which they were fixed. Each decision opens a level, and undoing
 * levels is how the search goes back. Every other literal has a reason: earlier literals that imply it. Most reasons
 * are never needed, so the trail keeps only the rule and the subject of each deduction, and asks later.
 */
import { grown, int32s, int8s } from '../../support/arrays.js';
import { IntList } from '../../support/int-list.js';
import type { Assignment, TrailView } from '../model/incremental.js';
import { not, one, valueOf, variableOf, type Literal } from '../model/literal.js';
import type { PluginStats, SearchStats } from '../model/statistics.js';

/** What the trail knows of a rule. */
export interface Source {
  readonly stats: PluginStats;
  /** The reason of a step that was made when the trail had the length `before`. */
  reason(literal: Literal | undefined, subject: number, before: number): readonly Literal[];
}

/** A dead end. If a rule ran into it by implying a false literal, that is `literal`. */
export interface Conflict {
  readonly source: Source;
  readonly subject: number;
  readonly literal: Literal | undefined;
}

const DECISION = -1;
const TRUE = 1;
export const FALSE = -1;
export const FREE = 0;
/** In the place of a continuous variable, and of those that are yet to be added. */
const ABSENT = 2;

export class Trail implements TrailView {
  length = 0;
  /** How many decisions are in force. Level 0 is the root, which is never undone. */
  level = 0;
  /** The conflict that waits to be resolved. */
  conflict: Conflict | undefined = undefined;
  /** True while a reason is fetched only for a listener, which must not count as a use of it. */
  isPeeking = false;
  /** Each is called just before the trail shrinks to a length, which is the end of a level. */
  readonly beforeUndo: ((length: number, level: number) => void)[] = [];
  readonly sources: Source[] = [];

  /** By variable: the value that it has, or had last. */
  values: Int8Array;
  private literals: Int32Array;
  /** By literal. */
  private truth: Int8Array;
  private levels: Int32Array;
  private positions: Int32Array;
  private sourceIds: Int32Array;
  private subjects: Int32Array;
  /** Where each level starts on the trail, and in `storedReasons`. */
  private readonly levelStarts = new IntList();
  private readonly storedReasons: (readonly Literal[])[] = [];

  constructor(
    public variables: number,
    readonly stats: SearchStats,
  ) {
    this.values = int8s(variables);
    this.literals = int32s(variables);
    this.truth = int8s(2 * variables);
    this.levels = int32s(variables);
    this.positions = int32s(variables);
    this.sourceIds = int32s(variables);
    this.subjects = int32s(variables);
  }

  /** Undefined for what is no literal. */
  truthOf(literal: Literal): number | undefined {
    return typeof literal === 'number' && this.truth[literal] !== ABSENT ? this.truth[literal] : undefined;
  }

  /** Makes a variable neither free nor fixed, for good. */
  leaveOut(variable: number): void {
    this.truth.fill(ABSENT, 2 * variable, 2 * variable + 2);
  }

  /** Returns the number of a new free variable. */
  addVariable(): number {
    const variable = this.variables++;
    if (variable === this.values.length) {
      const room = 2 * this.variables;
      this.values = grown(this.values, room);
      this.truth = grown(this.truth, 2 * room).fill(ABSENT, 2 * variable);
      this.literals = grown(this.literals, room);
      this.levels = grown(this.levels, room);
      this.positions = grown(this.positions, room);
      this.sourceIds = grown(this.sourceIds, room);
      this.subjects = grown(this.subjects, room);
    }
    this.truth.fill(FREE, 2 * variable, 2 * variable + 2);
    return variable;
  }

  isTrue(literal: Literal): boolean {
    return this.truth[literal] === TRUE;
  }

  isFalse(literal: Literal): boolean {
    return this.truth[literal] === FALSE;
  }

  isFree(variable: number): boolean {
    return this.truth[one(variable)] === FREE;
  }

  /** Whether the literal was true already when the trail had this length. */
  wasTrue(literal: Literal, before: number): boolean {
    return this.truth[literal] === TRUE && this.positions[variableOf(literal)] < before;
  }

  before(position: number): Assignment {
    return new Past(this, position);
  }

  isComplete(): boolean {
    return this.length === this.variables;
  }

  literalAt(position: number): Literal {
    return this.literals[position];
  }

  positionOf(variable: number): number {
    return this.positions[variable];
  }

  levelOf(variable: number): number {
    return this.levels[variable];
  }

  endOfLevel(level: number): number {
    return level < this.level ? this.levelStarts.items[2 * level] : this.length;
  }

  isDecision(variable: number): boolean {
    return this.sourceIds[variable] === DECISION;
  }

  /** Who deduced a variable that is no decision. */
  sourceOf(variable: number): Source {
    return this.sources[this.sourceIds[variable]];
  }

  subjectOf(variable: number): number {
    return this.subjects[variable];
  }

  /** Points a variable's reason at data that has moved. */
  setSubject(variable: number, subject: number): void {
    this.subjects[variable] = subject;
  }

  openLevel(): void {
    this.levelStarts.push(this.length);
    this.levelStarts.push(this.storedReasons.length);
    this.level++;
  }

  /** Makes the literal of a free variable true, for no reason. */
  decide(literal: Literal): void {
    this.append(literal, DECISION, 0);
  }

  /** Makes the literal of a free variable true. `sourceId` is a place in `sources`. */
  append(literal: Literal, sourceId: number, subject: number): void {
    const variable = variableOf(literal);
    this.truth[literal] = TRUE;
    this.truth[not(literal)] = FALSE;
    this.values[variable] = valueOf(literal);
    this.levels[variable] = this.level;
    this.positions[variable] = this.length;
    this.sourceIds[variable] = sourceId;
    this.subjects[variable] = subject;
    this.literals[this.length++] = literal;
    this.stats.propagations++;
  }

  /** Keeps a reason until this level is undone. Returns a negative number to stand in the place of a subject. */
  store(because: readonly Literal[]): number {
    return -this.storedReasons.push(because);
  }

  /** The reason of a true literal that is no decision. */
  reasonOf(literal: Literal): readonly Literal[] {
    const variable = variableOf(literal);
    return this.fetch(this.sourceOf(variable), literal, this.subjects[variable], this.positions[variable]);
  }

  /** The true literals that make up a conflict. */
  literalsOf({ source, subject, literal }: Conflict): readonly Literal[] {
    const because = this.fetch(source, literal, subject, this.length);
    return literal === undefined ? because : [...because, not(literal)];
  }

  /** Replaces the literals above a level by their reasons, until only decisions and older literals are left. */
  traceBack(literals: readonly Literal[], level: number): Literal[] {
    const origins: Literal[] = [];
    const reached = new Set(literals);
    for (const literal of reached) {
      const variable = variableOf(literal);
      if (this.levels[variable] <= level || this.isDecision(variable)) origins.push(literal);
      else for (const earlier of this.reasonOf(literal)) reached.add(earlier);
    }
    return origins;
  }

  /** Undoes all levels above this one. */
  undoTo(level: number): void {
    if (level >= this.level) return;
    const { literals, truth, beforeUndo, storedReasons } = this;
    const length = this.endOfLevel(level);
    for (let k = 0; k < beforeUndo.length; k++) beforeUndo[k](length, level);
    for (let position = this.length - 1; position >= length; position--)
      truth[literals[position]] = truth[not(literals[position])] = FREE;
    while (storedReasons.length > this.levelStarts.items[2 * level + 1]) storedReasons.pop();
    this.levelStarts.length = 2 * level;
    this.length = length;
    this.level = level;
    this.conflict = undefined;
  }

  private fetch(source: Source, literal: Literal | undefined, subject: number, before: number) {
    return subject < 0 ? this.storedReasons[-subject - 1] : source.reason(literal, subject, before);
  }
}

class Past implements Assignment {
  constructor(
    private readonly trail: Trail,
    private readonly length: number,
  ) {}

  isTrue(literal: Literal): boolean {
    return this.trail.wasTrue(literal, this.length);
  }

  isFalse(literal: Literal): boolean {
    return this.isTrue(not(literal));
  }

  isFree(variable: number): boolean {
    return this.trail.isFree(variable) || this.trail.positionOf(variable) >= this.length;
  }
}
