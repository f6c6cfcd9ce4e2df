/**
 * Listens to each step of a user's plug-ins. The search's events would not do: they leave out what is deduced while
 * probing or while an integer point of the LP is tried, and an unsound step there loses solutions too.
 */
import { variableOf } from '../../bnc/zero-one.js';
import type {
  Assignment,
  Deductions,
  Explain,
  Follower,
  Literal,
  Plugins,
  Row,
  Rule,
  TrailView,
} from '../../bnc/zero-one.js';
import type { Step } from './steps.js';

type Reason = readonly Literal[];

/** The same plug-ins, which also tell `hear` of each step. */
export function overhear(plugins: Plugins, hear: (step: Step) => void): Plugins {
  const ear = new Ear(hear);
  return {
    ...plugins,
    propagators: plugins.propagators?.map((plugin) => ({
      name: plugin.name,
      propagate: (node) => ear.during(() => plugin.propagate(ear.node(node, plugin.name))),
    })),
    incrementalPropagators: plugins.incrementalPropagators?.map((plugin) => ({
      name: plugin.name,
      early: plugin.early,
      start(trail, rule) {
        let follower: Follower | undefined;
        const explain: Explain = (...args) => {
          if (follower?.explain) return follower.explain(...args);
          throw new RangeError(
            `The propagator "${plugin.name}" gave a number as a reason, but has no \`explain\``,
          );
        };
        ear.during(() => (follower = plugin.start(trail, ear.rule(trail, rule, plugin.name, explain))));
        return {
          propagate: (from, to) => ear.during(() => follower?.propagate(from, to)),
          undo: (from, to) => follower?.undo?.(from, to),
          explain: ear.heardExplain(plugin.name, explain),
        };
      },
    })),
    separators: plugins.separators?.map((plugin) => ({
      name: plugin.name,
      separate: (point, lp) => ear.cuts(plugin.name, plugin.separate(point, lp)),
    })),
    lazyConstraints: plugins.lazyConstraints?.map((plugin) => ({
      name: plugin.name,
      check: (values) => ear.cuts(plugin.name, plugin.check(values)),
    })),
  };
}

class Ear {
  /** The lazy reasons of the call under way, to be asked for. */
  private readonly owed: (() => void)[] = [];
  private isConsistent = true;

  constructor(private readonly hear: (step: Step) => void) {}

  /** Makes one call of a propagator. Its reasons are asked for once it has returned, as the engine would at the earliest. */
  during(call: () => unknown): void {
    this.isConsistent = true;
    call();
    for (const ask of this.owed.splice(0)) ask();
  }

  node(node: Deductions, name: string): Deductions {
    return {
      ...node,
      ...this.steps<Reason>(node, node, (literal, because) => this.tell(name, literal, because)),
    };
  }

  rule(trail: TrailView, rule: Rule, name: string, explain: Explain): Rule {
    const onStep = (literal: Literal | undefined, because: Reason | number, position: number) => {
      if (typeof because !== 'number') return this.tell(name, literal, because);
      this.owed.push(() => this.heardExplain(name, explain)(literal, because, trail.before(position)));
    };
    return {
      ...this.steps(trail, rule, onStep),
      spend: (work) => rule.spend(work),
      named: (further, own = explain) =>
        this.rule(trail, rule.named(further, this.heardExplain(further, own)), further, own),
    };
  }

  /** A reason may come out otherwise when the engine asks for it later, so every answer is a step. */
  heardExplain(name: string, explain: Explain): Explain {
    return (literal, subject, then) => {
      const because = explain(literal, subject, then);
      const untrue = [...because].find((cause) => !then.isTrue(cause));
      if (untrue !== undefined) {
        throw new RangeError(
          `The propagator "${name}" gave a reason with a literal of variable ${variableOf(untrue)} that is not true`,
        );
      }
      this.tell(name, literal, because);
      return because;
    };
  }

  /** The engine refuses what is no list of rows. A row is copied, since a plug-in may fill its arrays again. */
  cuts(plugin: string, rows: readonly Row[]): readonly Row[] {
    for (const row of Array.isArray(rows) ? (rows as Row[]) : []) {
      const copy = { ...row, variables: [...row.variables], coefficients: [...row.coefficients] };
      this.hear({ plugin, kind: 'cut', row: copy });
    }
    return rows;
  }

  /** The engine ignores a literal that is true already, and all that follows a conflict. So those are no steps. */
  private steps<Because>(
    node: Assignment & { length?: number },
    target: { imply(literal: Literal, because: Because): boolean; fail(because: Because): void },
    onStep: (literal: Literal | undefined, because: Because, position: number) => void,
  ): typeof target {
    return {
      imply: (literal, because) => {
        const { length = 0 } = node;
        const isStep = this.isConsistent && !node.isTrue(literal);
        this.isConsistent = target.imply(literal, because);
        if (isStep) onStep(literal, because, length);
        return this.isConsistent;
      },
      fail: (because) => {
        target.fail(because);
        if (this.isConsistent) onStep(undefined, because, node.length ?? 0);
        this.isConsistent = false;
      },
    };
  }

  private tell(plugin: string, literal: Literal | undefined, reason: Reason): void {
    const because = [...reason];
    this.hear(
      literal === undefined
        ? { plugin, kind: 'conflict', because }
        : { plugin, kind: 'deduction', literal, because },
    );
  }
}
