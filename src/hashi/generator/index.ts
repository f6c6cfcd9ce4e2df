/** Makes random solvable boards: runs the paper's four steps, and tries again when the first two run out of room. */
import { InputError } from '../errors.js';
import { gridsFor, type Grid } from './grids.js';
import { Layout } from './layout.js';
import { resolveRequest, type GenerateOptions, type Request } from './options.js';
import { randomStreams } from './random.js';
import { shareOf } from './recipes.js';
import { countClues, createCycles, createDoubleEdges, placeIslands, type Generated } from './steps.js';

export type { GenerateOptions } from './options.js';
export type { RecipeName } from './recipes.js';
export type { Generated } from './steps.js';

/** The most that any failed try on a grid had room for. */
interface Shortfall {
  islands: number;
  cycles: number;
}

/**
 * Makes a solvable puzzle with exactly the islands and cycles asked for. The same options give the same board in
 * every runtime. Throws an `InputError` that says what would fit when they don't.
 */
export function generate(options: GenerateOptions): Generated {
  const request = resolveRequest(options);
  const grids = gridsFor(request.islands, request);
  const best = { islands: 0, cycles: 0 };
  for (const grid of grids) {
    const generated = tryGrid(request, grid, best);
    if (generated) return generated;
  }
  throw new InputError(describeShortfall(request, grids[grids.length - 1], best));
}

function tryGrid(request: Request, grid: Grid, best: Shortfall): Generated | undefined {
  const { islands, alpha, beta, recipe, rules } = request;
  const nextStream = randomStreams(request.seed);
  for (let tries = triesFor(islands); tries > 0; tries--) {
    const random = nextStream();
    const layout = new Layout(grid.rows, grid.cols);
    placeIslands(layout, islands, recipe, random);
    best.islands = Math.max(best.islands, layout.islands.length);
    if (layout.islands.length < islands) continue;

    const cycles = createCycles(layout, shareOf(islands, alpha), random);
    best.cycles = Math.max(best.cycles, cycles);
    if (cycles < shareOf(islands, alpha)) continue;

    createDoubleEdges(layout, beta, rules.maxBridges, recipe, random);
    return countClues(layout, rules);
  }
  return undefined;
}

/** Small boards vary much from try to try and cost little. Large ones are the opposite. */
function triesFor(islands: number): number {
  return Math.max(2, Math.min(200, Math.floor(100_000 / islands)));
}

function describeShortfall({ islands, alpha }: Request, { rows, cols }: Grid, best: Shortfall): string {
  if (best.islands < islands) {
    const [roomy] = gridsFor(islands, {});
    return (
      `${islands} islands don't fit on a grid of ${rows}×${cols}: the best try placed ${best.islands}. ` +
      `Ask for fewer, or for a grid of about ${roomy.rows}×${roomy.cols}, or leave out rows and cols.`
    );
  }
  const fittingAlpha = shareOf(1000, best.cycles / islands) / 1000;
  return (
    `alpha ${alpha} asks for ${shareOf(islands, alpha)} cycles among ${islands} islands, but the best try ` +
    `had room for ${best.cycles}. An alpha of ${fittingAlpha} would fit.`
  );
}
