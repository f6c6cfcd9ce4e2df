/** What a user of the engine writes: a mixed-integer program, and the plug-ins that know its structure. */
import type { Assignment, IncrementalPropagator, TrailView } from './incremental.js';
import type { Literal } from './literal.js';
import type { Monitor } from './monitor.js';
import type { Row } from './rows.js';

/** A term of a sum of rows. A positive multiplier takes the row's lower side, and a negative one its upper side. */
export interface WeightedRow {
  readonly row: Row;
  readonly multiplier: number;
}

/** A variable of a model. A bound from ±1e20 on is infinite. */
export interface Variable {
  readonly name?: string;
  /** Default: 0. */
  readonly lower?: number;
  /** Default: Infinity. */
  readonly upper?: number;
  /** Default: false. */
  readonly integer?: boolean;
}

/** A value for each variable: a `Uint8Array` if all variables are 0-1, and else a `Float64Array`. */
export type Values = Uint8Array | Float64Array;

/** A mixed-integer program. Its variables are numbered from 0. */
export interface Model extends Plugins {
  /** A list of variables, or how many there are if all are 0-1. */
  readonly variables: number | readonly Variable[];
  readonly rows?: readonly Row[];
  /** The coefficient of each variable. With no objective, any solution will do. */
  readonly objective?: readonly number[];
  /** Default: false, which minimises. */
  readonly maximize?: boolean;
  /** Added to the objective. */
  readonly constant?: number;
  /**
   * Names the variable that this one only refines, or itself. The built-in branching rules take that one first, and
   * first try 0 for a refinement and 1 for any other variable.
   */
  readonly branchAfter?: (variable: number) => number;
  readonly sweep?: Sweep;
  /**
   * Whether a restart forgets the VSIDS scores. That suits a model whose `sweep` should stay in one piece, since scores
   * that last scatter the decisions. Default: false.
   */
  readonly forgetsActivity?: boolean;
  /** Rows that the propagators enforce already. They are for the LP alone, and are made only if one is ever wanted. */
  readonly relaxedRows?: () => Iterable<Row>;
}

/** Guides the built-in branching where neither an LP's point nor a recent conflict does. */
export interface Sweep {
  /**
   * All variables, or undefined to leave the order as it is. It is asked at the first branch, and again with a variable
   * at which a search that learns has stalled. A new order restarts that search.
   */
  order(trouble: number | undefined): ArrayLike<number> | undefined;
  /** The value to try first, 0 or 1. `last` is the one that the variable had last, or that an LP's point is nearest to. */
  guess(variable: number, last: number | undefined): number;
}

/** Each plug-in has a name, under which it gets a row of statistics. */
export interface Plugins {
  readonly propagators?: readonly Propagator[];
  /** Cheapest first. They run before the simple `propagators`. */
  readonly incrementalPropagators?: readonly IncrementalPropagator[];
  readonly separators?: readonly Separator[];
  readonly lazyConstraints?: readonly LazyConstraint[];
  readonly heuristics?: readonly Heuristic[];
  /** Asked first at every branch. */
  readonly branchingRule?: BranchingRule;
  /** Watches the plug-ins, and changes nothing in the search. */
  readonly monitor?: Monitor;
}

/** What a propagator may do. `because` lists true literals that are enough to justify the step. */
export interface Deductions extends Assignment {
  /** Makes a literal true. Returns false if that is a conflict, after which further calls do nothing. */
  imply(literal: Literal, because: readonly Literal[]): boolean;
  /** Reports that these literals can't all hold. */
  fail(because: readonly Literal[]): void;
}

/** Fixes variables by reasoning. It is called at each node until nobody has anything to add. */
export interface Propagator {
  readonly name: string;
  propagate(node: Deductions): void;
}

/** What each variable can still be. `one(v)` says that an integer variable is at least 1, and `atLeast` gives other bounds. */
export interface Domains {
  readonly count: number;
  readonly areAllBinary: boolean;
  readonly hasContinuous: boolean;
  isInteger(variable: number): boolean;
  /** Whether it is an integer that the model bounds by 0 and 1. */
  isBinary(variable: number): boolean;
  /** Its bounds now, or when the trail had this length. */
  lower(variable: number, length?: number): number;
  upper(variable: number, length?: number): number;
  /** The literal that an integer variable is at least this whole number. Its opposite says that it is less. */
  atLeast(variable: number, least: number): Literal;
  /** The bound that a literal stands for. */
  meaningOf(literal: Literal): { variable: number; lower?: number; upper?: number };
}

/** The LP of the current node, for the length of one call. Its rows leave out variables that are fixed at the root. */
export interface NodeLp {
  readonly domains: Domains;
  /** The trail's length at the root. The bounds of that time hold in every solution. */
  readonly rootLength: number;
  /** The cost of its point: the objective without its constant, and negated if the model maximises. */
  readonly objective: number;
  /** A solution that costs more than this is no better than the incumbent. */
  readonly cutoff: number;
  /** The integer variables that are not whole numbers at its point. */
  readonly fractional: readonly number[];
  /** The rows and cuts that it holds now. */
  rows(): readonly Row[];
  /** The model's rows, whether it holds them now or not. */
  modelRows(): readonly Row[];
  /** The sum of rows that is a basic variable's row of the simplex tableau. Empty if there is none. */
  tableauRow(variable: number): readonly WeightedRow[];
  /** Fixes a literal for the time being, and propagates. On a conflict it takes that back, and returns false. */
  suppose(literal: Literal): boolean;
  /** Takes back the last literal that was supposed. The engine takes back the rest after the call. */
  retract(): void;
  /**
   * Solves with what is supposed, for at most so many pivots. `objective` is an estimate, or Infinity if there is no
   * point. `point` must be called at once, and gives none unless the LP was finished.
   */
  solve(pivots: number): { readonly objective: number; point(): ArrayLike<number> | undefined };
}

/** Cuts off a fractional LP point with rows that every solution satisfies. It only helps, and may find nothing. */
export interface Separator {
  readonly name: string;
  /** The engine always passes `lp`. */
  separate(point: ArrayLike<number>, lp?: NodeLp): readonly Row[];
}

/** A family of rows that is too large to write down. Correctness depends on it: it sees every would-be solution. */
export interface LazyConstraint {
  readonly name: string;
  /** The rows that these values violate. Returning none accepts them. It is an error if all rows returned hold. */
  check(values: ArrayLike<number>): readonly Row[];
}

/** A primal heuristic guesses solutions. The engine checks each, so a wrong guess costs only time. */
export interface Heuristic {
  readonly name: string;
  /** A value for each variable, whole where it must be, or undefined. `point` and `lp` are there if the LP was solved at this node. */
  propose(
    point: ArrayLike<number> | undefined,
    node: TrailView,
    lp: NodeLp | undefined,
  ): ArrayLike<number> | undefined;
}

/** Chooses where to split a node. */
export interface BranchingRule {
  readonly name: string;
  /**
   * A literal of a free variable, which is tried first, or undefined to leave the choice to the built-in rule.
   * `point` is the LP's solution, if it was solved at this node.
   */
  choose(node: Assignment, point: ArrayLike<number> | undefined, lp?: NodeLp): Literal | undefined;
  /** Hears that branching on a literal, whose variable was `value` above a whole number, raised the LP's objective by `gain`. */
  observe?(literal: Literal, value: number, gain: number): void;
}

/** A node of the tree that waits to be searched. */
export interface OpenNode {
  /** Nodes are numbered as they are made. Of two siblings, the one to try first has the higher number. */
  readonly order: number;
  readonly depth: number;
  /** No solution below the node costs less than this. */
  readonly bound: number;
  /** How many variables were fractional in its parent's LP point, or 0 if there was none. */
  readonly fractional: number;
}

/** Chooses which open node is searched next. */
export interface NodeSelector {
  readonly name: string;
  /** Negative if `a` goes before `b`. */
  compare(a: OpenNode, b: OpenNode): number;
  /** Whether a child of the node that was split last goes before `best`, the first of the others by `compare`. */
  plunges?(child: OpenNode, best: OpenNode, cutoff: number): boolean;
}
