/**
 * Runs the paper's four steps, and starts again when the first two run out of room. For a unique puzzle,
 * step 1 fills the grid evenly, and the board that comes out is a draft, which is then repaired.
 */
import { DIFFICULTIES } from '../analysis/difficulty.js';
import { InputError } from '../puzzle/errors.js';
import type { Task } from '../../support/task.js';
import { Draft } from './draft.js';
import type { Layout } from './layout.js';
import type { Request } from './options.js';
import { plansFor, type Plan } from './plans.js';
import { randomStreams, type Random } from './random.js';
import { shareOf } from './recipes.js';
import { repair } from './repair.js';
import { spreadIslands } from './spread.js';
import { countClues, createCycles, createDoubleEdges, placeIslands, type Generated } from './steps.js';
import { stepsWanted } from './styles.js';

/** Published puzzles have hardly any longer bridge. A sparse board may have them, in step with its spacing. */
const LONGEST_BRIDGE = 4;

export class Tries {
  /** How many drafts were repaired, and fell short. */
  private drafts = 0;
  /** The most that any try had room for. */
  private readonly most = { islands: 0, cycles: 0 };
  /** Of the drafts that reached the grade, the one with the most steps of it. */
  private best: { steps: number; generated?: Generated } = { steps: 0 };

  constructor(private readonly request: Request) {}

  /** Throws an `InputError` if no plan gives a board. */
  *run(): Task<Generated> {
    const { seed, unique, difficulty } = this.request;
    // Each grade has streams of its own, or one seed would give all four the same islands.
    const level = difficulty ? DIFFICULTIES.indexOf(difficulty) + 1 : 0;
    const plans = plansFor(this.request);
    for (const plan of plans) {
      const nextStream = randomStreams(seed ^ Math.imul(level, 0x9e3779b1));
      const mostDrafts = this.drafts + draftsFor(plan.islands);
      for (let tries = triesFor(plan.islands); tries > 0 && this.drafts < mostDrafts; tries--) {
        yield;
        const random = nextStream();
        const generated = yield* unique ? this.tryUnique(plan, random) : this.tryPaper(plan, random);
        if (generated) return generated;
      }
      if (this.best.generated) return this.best.generated;
    }
    throw new InputError(this.describeShortfall(plans[plans.length - 1]), 'does-not-fit');
  }

  private describeShortfall({ islands, rows, cols }: Plan): string {
    const { request, drafts, most } = this;
    if (drafts > 0) {
      const size = request.size.islands === undefined ? `${rows}×${cols}` : `${islands} islands`;
      return (
        `No ${request.difficulty ?? 'unique'} puzzle of ${size} came of ${drafts} drafts. ` +
        'Ask for more islands, a wider grid or another difficulty.'
      );
    }
    if (request.size.islands === undefined) return `A grid of ${rows}×${cols} is too small for a puzzle.`;
    if (most.islands < islands) {
      const [roomy] = plansFor({ ...request, size: { islands } });
      return (
        `${islands} islands don't fit on a grid of ${rows}×${cols}: the best try placed ${most.islands}. ` +
        `Ask for fewer, or for a grid of about ${roomy.rows}×${roomy.cols}, or leave out options.rows and options.cols.`
      );
    }
    const fittingAlpha = shareOf(1000, most.cycles / islands) / 1000;
    return (
      `alpha: ${request.alpha} asks for ${shareOf(islands, request.alpha)} cycles among ${islands} islands, but the ` +
      `best try had room for ${most.cycles}. An alpha of ${fittingAlpha} would fit.`
    );
  }

  private *tryPaper(plan: Plan, random: Random): Task<Generated | undefined> {
    const { most } = this;
    const { alpha, beta, recipe, rules } = this.request;
    const layout = yield* placeIslands(plan, plan.islands, recipe, random);
    if (!this.hasAllIslands(layout, plan)) return undefined;
    const cycles = createCycles(layout, shareOf(plan.islands, alpha), Infinity, random);
    most.cycles = Math.max(most.cycles, cycles);
    if (cycles < shareOf(plan.islands, alpha)) return undefined;
    createDoubleEdges(layout, beta, rules.maxBridges, recipe, random);
    return countClues(layout, rules);
  }

  private *tryUnique(plan: Plan, random: Random): Task<Generated | undefined> {
    const { alpha, beta, recipe, rules, touching, difficulty } = this.request;
    const layout = yield* spreadIslands(plan, plan.islands, touching, random);
    if (!this.hasAllIslands(layout, plan) || isNeedlesslyStraight(layout)) return undefined;
    const spacing = Math.sqrt((plan.rows * plan.cols) / plan.islands);
    const longest = Math.max(LONGEST_BRIDGE, Math.floor(2.2 * spacing));
    createCycles(layout, shareOf(plan.islands, alpha), longest, random);
    createDoubleEdges(layout, beta, rules.maxBridges, recipe, random);
    yield;

    const draft = new Draft(countClues(layout, rules), longest, random);
    const wanted = stepsWanted(plan.islands);
    const steps = yield* repair(draft, difficulty, wanted, random);
    if (steps >= wanted) return draft.finish();
    if (steps > this.best.steps) this.best = { steps, generated: draft.finish() };
    this.drafts++;
    return undefined;
  }

  private hasAllIslands({ islands }: Layout, plan: Plan): boolean {
    this.most.islands = Math.max(this.most.islands, islands.length);
    return islands.length === plan.islands;
  }
}

/** Islands in one line leave two borders empty. */
function isNeedlesslyStraight({ islands, rows, cols }: Layout): boolean {
  const [{ row, col }] = islands;
  const isStraight =
    islands.every((island) => island.row === row) || islands.every((island) => island.col === col);
  return isStraight && Math.min(islands.length, rows, cols) > 2;
}

/** Small boards vary much from try to try and cost little. Large ones are the opposite. */
function triesFor(islands: number): number {
  return Math.max(2, Math.min(200, Math.floor(100_000 / islands)));
}

/** A small draft often has no room for a difficulty. A large one that fails says that the request is at fault. */
function draftsFor(islands: number): number {
  return Math.max(2, Math.min(200, Math.floor(3000 / islands)));
}
