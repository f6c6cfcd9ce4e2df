/** The main benchmark: our strategy beside the peers. */
import { writeFileSync } from 'node:fs';
import { evenlySpaced } from '../src/hashi/compare/runs.js';
import { mean } from '../src/hashi/compare/statistics.js';
import { linePlot, type LineSeries, type PlotPoint } from '../src/hashi/render/plots.js';
import { parse } from '../src/index.js';
import type { BoardText, Group } from './boards.js';
import { whyNoClingo } from './contenders/clingo.js';
import { Race, type Lane } from './race.js';
import { figure, notice, printTable } from './report.js';
import { median } from './timing.js';

export const PEERS = ['clingo', 'clingo-wasm', 'highs', 'javascript-lp-solver'];

export interface SolvingOptions {
  strategy: string;
  peers: string[];
  timeLimit: number;
  sample: number;
  cold: number;
  plot?: string;
}

export async function benchSolving(groups: Group[], options: SolvingOptions): Promise<void> {
  const { strategy, timeLimit } = options;
  const peers = options.peers.filter((peer) => {
    const obstacle = peer.startsWith('clingo') ? whyNoClingo(peer === 'clingo') : undefined;
    if (obstacle) notice(`Skipping ${peer}: ${obstacle}.`);
    return !obstacle;
  });
  const race = new Race(1000 * timeLimit);
  const rows = [['Boards', 'Solver', 'Run', 'Mean ms', 'Median', 'Worst', 'Unsolved', 'Peak MB', 'Ratio']];
  const curves = new Map<string, PlotPoint[]>([strategy, ...peers].map((name) => [name, []]));

  for (const { name, boards } of groups) {
    notice(`Running ${name}: ${boards.length} boards.`);
    const ours = await race.warm(strategy, boards);
    const islands = mean(boards.map(({ text }) => parse(text).islands.length));
    const add = (solver: string, lane: Lane) => {
      rows.push([name, solver, ...describe(lane, ours)]);
      const outcomes = [...lane.outcomes.values()];
      const atLimit = outcomes.some(({ solved }) => !solved);
      curves.get(solver)?.push({ x: islands, y: mean(outcomes.map(({ ms }) => ms)), atLimit });
    };
    add(strategy, ours);
    if (options.cold > 0)
      add(`${strategy}, cold`, await race.cold(strategy, evenlySpaced(boards, options.cold)));
    for (const peer of peers) {
      add(peer, await race.warm(peer, peer === 'clingo' ? boards : evenlySpaced(boards, options.sample)));
    }
  }

  printTable(
    `Ratio: the mean time over that of ${strategy}, warm, on the same boards. Unsolved boards count as ${timeLimit} s.`,
    rows,
    2,
  );
  if (options.plot) {
    const series: LineSeries[] = [...curves].map(([name, points]) => ({
      name,
      points: points.sort((a, b) => a.x - b.x),
    }));
    writeFileSync(
      options.plot,
      linePlot(series, { title: 'Mean time by size', x: 'islands', y: 'milliseconds' }),
    );
  }
}

function describe({ outcomes, peakMb }: Lane, ours: Lane): string[] {
  const times = [...outcomes.values()].map(({ ms }) => ms);
  const unsolved = [...outcomes.values()].filter(({ solved }) => !solved).length;
  const ourTimes = [...outcomes.keys()].flatMap((board) => ours.outcomes.get(board)?.ms ?? []);
  const ratio = figure(mean(times) / mean(ourTimes));
  return [
    String(times.length),
    ...[mean(times), median(times), Math.max(...times)].map(figure),
    String(unsolved),
    peakMb?.toFixed(0) ?? '-',
    outcomes === ours.outcomes ? '' : `${unsolved > 0 ? '≥ ' : ''}${ratio}`,
  ];
}

/** `auto` should never be far behind the better of its two parents. */
export async function benchStructured(boards: BoardText[]): Promise<void> {
  const race = new Race(1000);
  const strategies = ['auto', 'learn', 'branch-and-cut'];
  const lanes: Lane[] = [];
  for (const strategy of strategies) lanes.push(await race.warm(strategy, boards));
  const rows = boards.map((board) => {
    const outcomes = lanes.flatMap((lane) => lane.outcomes.get(board) ?? []);
    const [auto, learn, branchAndCut] = outcomes;
    const allowed = 3 * Math.min(learn.ms, branchAndCut.ms) + 10;
    const times = outcomes.map(({ ms, solved }) => (solved ? figure(ms) : 'limit'));
    return [board.name, ...times, auto.solved && auto.ms <= allowed ? 'yes' : 'NO'];
  });
  printTable('Milliseconds, with a limit of 1 s.', [['Board', ...strategies, 'Within 3× + 10 ms'], ...rows]);
}
