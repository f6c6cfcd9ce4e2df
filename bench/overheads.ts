/** What surrounds the search: set-up on large boards, the start of the process, and how soon a limit takes effect. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { formatCount } from '../src/cli/terminal/table.js';
import { Graph } from '../src/hashi/puzzle/graph.js';
import { STRATEGIES } from '../src/hashi/solver/options.js';
import { write, type Strategy } from '../src/index.js';
import { generatedText, plantedLattice } from './boards.js';
import { loadLibrary } from './built.js';
import { figure, printTable } from './report.js';
import { median, medianTime, timeOnce } from './timing.js';

const pathTo = (relative: string) => fileURLToPath(new URL(`../${relative}`, import.meta.url));
const hardBoard = (islands: number) => generatedText({ islands, beta: 0.75, recipe: 'published', seed: 1 });

export async function benchSetUp(): Promise<void> {
  const { parse, solve } = await loadLibrary();
  // A lattice keeps its shape as it grows. The generator's boards get sparser, with more crossings for each island.
  const families = {
    lattice: (islands: number) => write(plantedLattice(Math.round(Math.sqrt(islands)), 0), 'has'),
    generated: hardBoard,
  };
  const rows = Object.entries(families).flatMap(([family, textOf]) => {
    const measures = [1000, 10_000, 100_000].map((islands) => {
      const text = textOf(islands);
      const graph = new Graph(parse(text));
      const job = () => solve(parse(text), { nodeLimit: 1 });
      medianTime(job, 500_000 / islands);
      return [graph.islandCount, graph.crossings.length / 2, medianTime(job, 11), liveMegabytes(text)];
    });
    return measures.map(([islands, crossings, ms, mb], k) => {
      const [time, memory] =
        k === 0 ? ['', ''] : [ms / measures[k - 1][2], mb / measures[k - 1][3]].map(figure);
      return [family, formatCount(islands), formatCount(crossings), figure(ms), time, figure(mb), memory];
    });
  });
  const header = ['Boards', 'Islands', 'Crossings', 'ms', 'Growth', 'MB', 'Growth'];
  printTable('Reading, building the model and root propagation.', [header, ...rows]);
}

/** What is alive at the first branch, measured in a new process from a branching rule. */
function liveMegabytes(text: string): number {
  const script = `
    const { parse, solve } = await import(${JSON.stringify(new URL('../dist/index.js', import.meta.url))});
    const text = (await import('node:fs')).readFileSync(0, 'utf8');
    const live = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    let used;
    const plugins = () => ({ branchingRule: { name: 'gauge', choose: () => void (used = live()) } });
    for (let k = 0; k < 3; k++) solve(parse(text), { nodeLimit: 2, plugins });
    console.log(used - live());`;
  const args = ['--expose-gc', '--input-type=module', '-e', script];
  return Number(execFileSync(process.execPath, args, { input: text, encoding: 'utf8' })) / 2 ** 20;
}

export function benchStartUp(): void {
  // Extra certificates slow every start of Node alike, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = (...args: string[]) => timeOnce(() => execFileSync(process.execPath, args, { env })).ms;
  const board = pathTo('examples/boards/harbour.txt');
  const script = `
    const times = [performance.now()];
    const lap = (value) => (times.push(performance.now()), value);
    const { parse, solve } = lap(await import(${JSON.stringify(new URL('../dist/index.js', import.meta.url))}));
    lap(solve(lap(parse(${JSON.stringify(readFileSync(board, 'utf8'))}))));
    console.log(times.slice(1).map((time, k) => time - times[k]).join());`;
  const args = ['--input-type=module', '-e', script];
  const runs = Array.from({ length: 41 }, () => [
    start('-e', '0'),
    start(pathTo('dist/cli/main.cjs'), 'solve', board),
    ...execFileSync(process.execPath, args, { env, encoding: 'utf8' }).split(',').map(Number),
  ]);
  const header = ['node -e 0', 'hashi solve', 'Import', 'First parse', 'First solve'];
  const medians = header.map((_, k) => figure(median(runs.map((run) => run[k]))));
  printTable(
    'Two whole processes, and the first steps of the library. Median milliseconds.',
    [header, medians],
    0,
  );
}

export async function benchLimits(): Promise<void> {
  const { parse, solve, solveAsync } = await loadLibrary();
  const puzzle = parse(hardBoard(6400));
  const moments = [0, 5, 10, 20, 40, 60, 80, 120, 160, 240, 400, 800];
  const rows: string[][] = [];
  for (const strategy of Object.keys(STRATEGIES) as Strategy[]) {
    const late = { limit: 0, abort: 0 };
    for (const moment of moments) {
      late.limit = Math.max(
        late.limit,
        timeOnce(() => solve(puzzle, { strategy, timeLimitMs: moment })).ms - moment,
      );
      const due = performance.now() + moment;
      await solveAsync(puzzle, { strategy, signal: AbortSignal.timeout(moment) });
      late.abort = Math.max(late.abort, performance.now() - due);
    }
    rows.push([strategy, figure(late.limit), figure(late.abort)]);
  }
  const title = `The longest delay in milliseconds, over ${moments.length} moments of a 6,400-island solve.`;
  printTable(title, [['Strategy', 'Time limit', 'Cancellation'], ...rows]);
}
