/** The root LP with all its rows, solved from nothing by each LP solver. */
import { evenlySpaced } from '../src/compare/runs.js';
import { mean } from '../src/compare/statistics.js';
import { Graph } from '../src/hashi/puzzle/graph.js';
import { buildModel } from '../src/hashi/solver/model.js';
import { STRATEGIES } from '../src/hashi/solver/options.js';
import { BridgeVariables } from '../src/hashi/model/variables.js';
import { parse } from '../src/index.js';
import type { Group } from './boards.js';
import { loadLp } from './built.js';
import { highsSolver, javascriptSolver, type ProgramSolver } from './contenders/mip.js';
import { paperProgram } from './contenders/modelled.js';
import type { PlainProgram } from './contenders/program-forms.js';
import { costOf } from './jobs.js';
import { figure, printTable } from './report.js';
import { timeOnce } from './timing.js';

/** javascript-lp-solver has a dense tableau and no time limit, and can take minutes on a larger LP. */
const MOST_ISLANDS_FOR_DENSE = 100;

const FORMS = { 'y and z': solversProgram, 'x and y': papersProgram };

export async function benchRootLps(groups: Group[], sample: number): Promise<void> {
  const [ours, highs, dense] = [await ourSolver(), await highsSolver(), javascriptSolver()];
  const rows = groups.flatMap(({ name, boards }) =>
    Object.entries(FORMS).map(([form, programOf]) => {
      const graphs = evenlySpaced(boards, sample).map(({ text }) => new Graph(parse(text)));
      const programs = graphs.map(programOf);
      const [own, other] = [ours, highs].map((solver) => {
        meanTime(solver, programs);
        return meanTime(solver, programs);
      });
      const fits = graphs.every(({ islandCount }) => islandCount <= MOST_ISLANDS_FOR_DENSE);
      const denseColumns = fits
        ? [meanTime(dense, programs)].flatMap((ms) => [ms, ms / own].map(figure))
        : ['-', '-'];
      return [name, form, String(programs.length), ...[own, other, other / own].map(figure), ...denseColumns];
    }),
  );
  const header = ['Boards', 'Variables', 'Run', 'Ours', 'highs', 'Ratio', 'javascript-lp-solver', 'Ratio'];
  printTable('Mean milliseconds for a root LP, from no basis.', [header, ...rows], 2);
}

/** The root LP as the solver writes it, in 0-1 variables. */
function solversProgram(graph: Graph): PlainProgram {
  const variables = new BridgeVariables(graph);
  const rows = buildModel(graph, variables, STRATEGIES.textbook, {}).relaxedRows?.() ?? [];
  return {
    variables: Array.from({ length: variables.count }, () => ({ lower: 0, upper: 1, integer: false })),
    objective: Array<number>(variables.count).fill(0),
    rows: Array.from(rows, (row) => ({ lower: -Infinity, upper: Infinity, ...row })),
  };
}

/** The same relaxation as the paper writes it, with twice as many link rows. */
function papersProgram(graph: Graph): PlainProgram {
  const program = paperProgram(graph);
  return { ...program, variables: program.variables.map((variable) => ({ ...variable, integer: false })) };
}

function meanTime(solver: ProgramSolver, programs: PlainProgram[]): number {
  return mean(
    programs.map((program) => {
      const { outcome, ms } = solver(program, 600_000);
      if (typeof outcome === 'string' || Number.isNaN(costOf(program, outcome)))
        throw new Error('No feasible point was found.');
      return ms;
    }),
  );
}

/** Our time includes loading the rows, which the others' does not. */
async function ourSolver(): Promise<ProgramSolver> {
  const { dualSimplex } = await loadLp();
  return (program) => {
    const columns = program.variables.map(({ lower, upper }) => ({ lower, upper, cost: 0 }));
    const rows = program.rows.map(({ variables, ...rest }) => ({ columns: variables, ...rest }));
    const { value, ms } = timeOnce(() => {
      const lp = dualSimplex(columns);
      for (const row of rows) lp.addRow(row);
      return lp.solve() === 'optimal' ? columns.map((_, column) => lp.value(column)) : 'stopped';
    });
    return { outcome: value, ms };
  };
}
