/** The tables and the plot of a race. */
import { writeFileSync } from 'node:fs';
import { groupBy } from '../src/compare/runs.js';
import { fromLogScale, mean, toLogScale } from '../src/compare/statistics.js';
import { linePlot } from '../src/hashi/render/plots.js';
import { parse } from '../src/index.js';
import { isPeer, type Heat, type Lane, type Outcome } from './race.js';
import { figure, printTable } from './report.js';
import { median } from './timing.js';

const isUnsolved = ({ value }: Outcome) => value === undefined;
const timesOf = (outcomes: Outcome[]) => outcomes.map(({ ms }) => ms);
const allOf = ({ outcomes }: Lane) => [...outcomes.values()];

/** A row for each group and solver, and then each group's fastest peer. */
export function printMeans(title: string, heats: Heat[], withMemory = false): void {
  const header = [
    'Boards',
    'Solver',
    'Run',
    'Mean ms',
    'Median',
    'Worst',
    'Unsolved',
    ...(withMemory ? ['Peak MB'] : []),
    'Ratio',
  ];
  const rows = heats.flatMap(({ group, lanes }) =>
    lanes.map((lane) => {
      const { name, cold } = lane.entrant;
      const outcomes = allOf(lane);
      const times = timesOf(outcomes);
      const peaks = outcomes.flatMap(({ peakMb }) => peakMb ?? []);
      return [
        group.name,
        cold ? `${name}, cold, ${cold}` : name,
        String(times.length),
        ...[mean(times), median(times), Math.max(...times)].map(figure),
        String(outcomes.filter(isUnsolved).length),
        ...(withMemory ? [peaks.length > 0 ? Math.max(...peaks).toFixed(0) : '-'] : []),
        lane === lanes[0] ? '' : compare(lane, lanes[0]).text,
      ];
    }),
  );
  printTable(title, [header, ...rows], 2);
  if (heats.some(({ lanes }) => lanes.filter(({ entrant }) => isPeer(entrant)).length > 1))
    printFastestPeers(heats);
}

function printFastestPeers(heats: Heat[]): void {
  const rows = heats.flatMap(({ group, lanes }) => {
    const peers = lanes
      .filter(({ entrant }) => isPeer(entrant))
      .map((lane) => ({ lane, ...compare(lane, lanes[0]) }));
    peers.sort((a, b) => a.ratio - b.ratio);
    return peers
      .slice(0, 1)
      .map(({ lane, ours, theirs, text }) => [
        group.name,
        lane.entrant.name,
        String(lane.outcomes.size),
        figure(theirs),
        figure(ours),
        text,
      ]);
  });
  printTable(
    'The fastest of these peers.',
    [['Boards', 'Peer', 'Run', 'Its mean ms', 'Ours', 'Ratio'], ...rows],
    2,
  );
}

/** A lane's mean over ours, on the instances that it ran. An unsolved one makes a mean a lower bound. */
function compare(lane: Lane, ourLane: Lane) {
  const sides = [
    allOf(lane),
    [...lane.outcomes.keys()].flatMap((board) => ourLane.outcomes.get(board) ?? []),
  ];
  const [theirs, ours] = sides.map((outcomes) => mean(timesOf(outcomes)));
  const [theyStopped, weStopped] = sides.map((outcomes) => outcomes.some(isUnsolved));
  const ratio = theirs / ours;
  const sign = theyStopped ? '≥ ' : weStopped ? '≤ ' : '';
  return { theirs, ours, ratio, text: theyStopped && weStopped ? '?' : `${sign}${figure(ratio)}` };
}

/** A row for each instance and a column for each solver. */
export function printEach(title: string, { group, lanes }: Heat, shiftMs = 100): void {
  const cell = (outcome: Outcome | undefined) =>
    !outcome ? '' : isUnsolved(outcome) ? '-' : figure(outcome.ms);
  const rows = group.boards.map((instance) => {
    const outcomes = lanes.map(({ outcomes }) => outcomes.get(instance));
    const optimum = instance.known ?? outcomes.find((outcome) => outcome && !isUnsolved(outcome))?.value;
    return [instance.name, optimum === Infinity ? 'none' : String(optimum ?? '?'), ...outcomes.map(cell)];
  });
  const proved = lanes.map((lane) => String(allOf(lane).filter((outcome) => !isUnsolved(outcome)).length));
  const means = lanes.map((lane) =>
    fromLogScale(mean(timesOf(allOf(lane)).map((ms) => toLogScale(ms, shiftMs))), shiftMs),
  );
  printTable(title, [
    ['Name', 'Optimum', ...lanes.map(({ entrant }) => entrant.name)],
    ...rows,
    ['Proved', '', ...proved],
    [`Geometric mean, shifted by ${shiftMs}`, '', ...means.map(figure)],
  ]);
}

export function writePlot(file: string, heats: Heat[]): void {
  const points = heats.flatMap(({ group, lanes }) => {
    const x = mean(group.boards.map(({ text }) => parse(text).islands.length));
    return lanes.map((lane) => ({
      name: lane.entrant.name,
      x,
      y: mean(timesOf(allOf(lane))),
      atLimit: allOf(lane).some(isUnsolved),
    }));
  });
  const series = [...groupBy(points, ({ name }) => name)].map(([name, own]) => ({
    name,
    points: own.sort((a, b) => a.x - b.x),
  }));
  writeFileSync(file, linePlot(series, { title: 'Mean time by size', x: 'islands', y: 'milliseconds' }));
}
