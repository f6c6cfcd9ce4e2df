/**
 * The engine's sink for proofs. It listens to a search that learns and ends with no solution, and proves each learned
 * clause by the same resolutions that found it. Only the reasons that a conflict uses are ever proved.
 */
import { Stopped } from '../../support/task.js';
import type { SearchEvent } from '../model/events.js';
import { not, type Literal } from '../model/literal.js';
import type { SearchOptions } from '../model/options.js';
import { Lemmas, type Subject } from './lemmas.js';
import { ABSURD, type Step } from './steps.js';

/** The search must have these options. They turn off the steps whose events don't say enough to prove them. */
export const PROVABLE = {
  learning: true,
  cuts: [],
  heuristics: [],
  reducedCostFixing: false,
} as const satisfies SearchOptions;

/** So many terms take up to a gigabyte. */
const MOST_TERMS = 10_000_000;

export class ProofTooLarge extends Stopped {}

interface Deduction {
  readonly time: number;
  readonly because: readonly Literal[];
  nogood?: Step;
}

export class Recorder {
  readonly lemmas: Lemmas;
  /** Learned clauses, and reasons that were proved before, by their literals. */
  private readonly nogoods = new Map<string, Step>();
  /** By literal: how it became true last. */
  private readonly deductions: Deduction[] = [];
  private conflict: Step | undefined = undefined;
  private level = 0;
  private time = 0;
  private terms = 0;

  constructor(private readonly subject: Subject) {
    this.lemmas = new Lemmas(subject);
  }

  readonly listener = (event: SearchEvent): void => {
    const { lemmas } = this;
    if (lemmas.contradiction) return;
    switch (event.type) {
      case 'literal':
        return lemmas.defineLiteral(event.literal, event);
      case 'decision':
      case 'backtrack':
        return void (this.level = event.level);
      case 'cut':
        return lemmas.addRow(this.subject.originOf(event.row).constraint);
      case 'deduction':
        return this.deduce(event);
      case 'conflict':
        return this.meetConflict(
          event.proof ? this.count(lemmas.refute(event.because, event.proof)) : this.nogoodOf(event.because),
        );
      case 'learned':
        return this.learn(event.clause.map(not));
    }
  };

  private deduce({ literal, source, because }: SearchEvent & { type: 'deduction' }): void {
    const { lemmas } = this;
    if (this.level > 0) return void (this.deductions[literal] = { time: ++this.time, because });
    if (lemmas.isProved(literal)) return;
    const literals = [...because, not(literal)];
    // A rule's reason at the root is needed only this once, so it is not kept.
    const nogood =
      source === 'clauses' ? this.resolve(this.nogoodOf(literals), [not(literal)]) : lemmas.refute(literals);
    lemmas.establish(literal, nogood);
  }

  private meetConflict(nogood: Step): void {
    const { lemmas } = this;
    this.conflict = nogood;
    if (nogood.assumed.every((literal) => lemmas.isProved(literal)))
      lemmas.contradiction = this.resolve(nogood, []);
  }

  private learn(literals: Literal[]): void {
    const nogood = this.resolve(this.conflict as Step, literals);
    this.nogoods.set(keyOf(literals), nogood);
    if (literals.length === 1) this.lemmas.establish(not(literals[0]), nogood);
  }

  /** Replaces each literal of a nogood by its reason, the latest first, until only those to keep are left. */
  private resolve(nogood: Step, keep: readonly Literal[]): Step {
    const { lemmas } = this;
    const kept = new Set(keep);
    const reached = new Set(nogood.assumed);
    const pivots: { literal: Literal; reason: Step; time: number }[] = [];
    for (const literal of reached) {
      if (kept.has(literal)) continue;
      const { time, reason } = this.reasonOf(literal);
      pivots.push({ literal, reason, time });
      for (const earlier of reason.assumed) if (earlier !== not(literal)) reached.add(earlier);
    }
    const left = keep.filter((literal) => reached.has(literal));
    for (const { literal, reason } of pivots.sort((a, b) => b.time - a.time)) {
      const cases = [nogood, lemmas.assumption(literal), reason, lemmas.assumption(not(literal))] as const;
      nogood = this.count(lemmas.steps.join(ABSURD, cases, left));
    }
    return nogood;
  }

  /** A literal that is proved for good counts as older than all others. */
  private reasonOf(literal: Literal): { time: number; reason: Step } {
    if (this.lemmas.isProved(literal)) return { time: 0, reason: this.lemmas.refute([not(literal)]) };
    const deduction = this.deductions[literal];
    deduction.nogood ??= this.nogoodOf([...deduction.because, not(literal)]);
    return { time: deduction.time, reason: deduction.nogood };
  }

  private nogoodOf(literals: readonly Literal[]): Step {
    const key = keyOf(literals);
    let nogood = this.nogoods.get(key);
    if (!nogood) this.nogoods.set(key, (nogood = this.count(this.lemmas.refute(literals))));
    return nogood;
  }

  private count(step: Step): Step {
    if ((this.terms += step.premises.length) > MOST_TERMS) throw new ProofTooLarge();
    return step;
  }
}

function keyOf(literals: readonly Literal[]): string {
  return Int32Array.from(literals).sort().join();
}
