/**
 * Writes a puzzle as a model for other solvers.
 *
 * The paper has a connectivity constraint for every set of islands, too many to write down. `flow` replaces them with
 * a small exact model. `cuts` writes only those it is given, such as the ones that a solve found. Found cuts alone
 * don't force connectivity: another solver may well return a disconnected answer that our search never met.
 */
import { ARRAY, BOOLEAN, oneOf } from '../../support/validation.js';
import { InputError, validator } from '../puzzle/errors.js';
import { Graph } from '../puzzle/graph.js';
import { describeCell, type Puzzle } from '../puzzle/puzzle.js';
import { validatePuzzle } from '../puzzle/validate.js';
import { IntegerProgram } from './integer-program.js';
import { lpLines } from './lp-file.js';
import { mpsLines } from './mps-file.js';
import { PaperModel } from './paper-model.js';

/** Which model to write, and how. */
export interface ExportOptions {
  /** CPLEX LP or free MPS. */
  format: 'lp' | 'mps';
  /** `flow` is exact. `cuts` is a relaxation, whose solutions may be disconnected. */
  connectivity: 'cuts' | 'flow';
  /** Sets of edges of which at least one must carry a bridge, as `findCuts` gives them. Default: none. */
  cuts?: readonly (readonly number[])[];
  /** Whether to write the row Σy ≥ n − 1 when the rules ask for connectivity. Default true. */
  weakConnectivity?: boolean;
}

const WRITERS = { lp: lpLines, mps: mpsLines };
const FORMAT = oneOf(Object.keys(WRITERS));
const CONNECTIVITY = oneOf(['cuts', 'flow']);

/** Writes the paper's integer program for a puzzle, in x and y, as the text of an LP or MPS file. */
export function exportModel(puzzle: Puzzle, options: ExportOptions): string {
  return `${[...modelLines(puzzle, options)].join('\n')}\n`;
}

/** The same, a line at a time. It checks its arguments at once. */
export function modelLines(puzzle: Puzzle, options: ExportOptions): Iterable<string> {
  validatePuzzle(puzzle);
  validator.fields('options', options, {
    format: FORMAT,
    connectivity: CONNECTIVITY,
    cuts: ARRAY,
    weakConnectivity: BOOLEAN,
  });
  validator.value('options.format', options.format, FORMAT);
  validator.value('options.connectivity', options.connectivity, CONNECTIVITY);
  const { format, connectivity, cuts = [], weakConnectivity = true } = options;
  const graph = new Graph(puzzle);
  validateCuts(graph, cuts);
  return WRITERS[format](buildProgram(graph, { connectivity, cuts, weakConnectivity }));
}

function buildProgram(graph: Graph, options: Required<Omit<ExportOptions, 'format'>>): IntegerProgram {
  const { rules } = graph.puzzle;
  const program = new IntegerProgram(() => commentsOn(graph.puzzle, options.connectivity));
  const model = new PaperModel(graph, program);
  if (rules.connected) {
    if (options.weakConnectivity) model.addWeakConnectivity();
    if (!rules.loops) model.addTreeSize();
    model.addCuts(options.cuts);
    if (options.connectivity === 'flow') model.addConnectingFlow();
  } else if (!rules.loops) {
    model.addForestFlow();
  }
  return program.finish();
}

/** They let a reader map a solver's answer back to the board. */
function* commentsOn(
  { rows, cols, islands, rules }: Puzzle,
  connectivity: ExportOptions['connectivity'],
): Generator<string> {
  yield `Hashiwokakero, height ${rows}, width ${cols}. Any feasible point will do.`;
  yield 'x_i_j is the number of bridges between islands i and j, and y_i_j is 1 if there are any.';
  if (rules.connected && connectivity === 'cuts')
    yield 'The cuts in this file do not force connectivity: check that an answer is connected.';
  yield '';
  for (const [k, island] of islands.entries())
    yield `Island ${k + 1}: ${describeCell(island)}, clue ${island.clue ?? '?'}`;
}

function validateCuts({ edgeCount, puzzle }: Graph, cuts: unknown): void {
  if (!Array.isArray(cuts)) validator.refuse('cuts', 'an array of arrays of edge numbers', cuts);
  if (cuts.length > 0 && !puzzle.rules.connected) {
    throw new InputError('Cuts ask for connectivity, but the rules of this puzzle do not.');
  }
  for (const [k, cut] of (cuts as unknown[]).entries()) {
    if (!Array.isArray(cut)) validator.refuse(`cuts[${k}]`, 'an array of edge numbers', cut);
    for (const edge of cut as number[]) {
      if (Number.isInteger(edge) && edge >= 0 && edge < edgeCount) continue;
      validator.refuse(`An edge of cuts[${k}]`, `a whole number below ${edgeCount}`, edge);
    }
    if (new Set(cut).size < cut.length) throw new InputError(`cuts[${k}] lists an edge twice.`);
  }
}
