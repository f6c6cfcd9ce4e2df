/** The plots of a comparison, each a standalone SVG. The report shows them, and the command can write them as files. */
import { cactusPlot, profilePlot, scatterPlot } from '../hashi/render/plots.js';
import { factorsOfBest } from './profile.js';
import { hasVerdict, isMeasured, pairsByBoard, type MeasuredRun } from './runs.js';
import type { Comparison } from './summary.js';

/** The axes are logarithmic, so conflicts, of which a run may have none, are counted from 1. */
const PLOTTED = [
  {
    noun: 'time',
    heading: 'Time',
    unit: 'ms',
    ofRun: 'time of a run (ms)',
    costOf: ({ stats }: MeasuredRun) => stats.timeMs,
  },
  {
    noun: 'nodes',
    heading: 'Nodes',
    unit: 'nodes',
    ofRun: 'nodes of a run',
    costOf: ({ stats }: MeasuredRun) => stats.nodes,
  },
  {
    noun: 'conflicts',
    heading: 'Conflicts',
    unit: 'conflicts + 1',
    ofRun: 'conflicts of a run + 1',
    costOf: ({ stats }: MeasuredRun) => stats.conflicts + 1,
  },
];

export interface Figures {
  heading: string;
  cactus: string;
  /** Only where there are two configurations or more. */
  profile: string | undefined;
  /** Each configuration after the first, against the first. */
  scatters: string[];
}

export function figuresOf({ configurations, baseline, runs }: Comparison): Figures[] {
  const names = configurations.map(({ name }) => name);
  const finished = runs.filter(isMeasured).filter(hasVerdict);
  return PLOTTED.map(({ noun, heading, unit, ofRun, costOf }) => {
    const costs = names.map((name) => ({
      name,
      values: finished.filter((run) => run.configuration === name).map(costOf),
    }));
    const factors = factorsOfBest(runs, names, costOf).map((values, k) => ({ name: names[k], values }));
    const scatters = names.slice(1).map((name) => {
      const points = pairsByBoard(runs, baseline, name)
        .flat()
        .map(([across, up]) => ({
          x: costOf(across),
          y: costOf(up),
          label: `${across.board}, seed ${across.seed}`,
          atLimit: !hasVerdict(across) || !hasVerdict(up),
        }));
      return scatterPlot(points, { title: name, x: `${baseline} (${unit})`, y: `${name} (${unit})` });
    });
    const cactus = cactusPlot(costs, { title: `${heading} to a verdict`, x: 'runs finished', y: ofRun });
    const labels = { title: `Performance profile of ${noun}`, x: 'factor of the best', y: 'runs (%)' };
    return {
      heading,
      cactus,
      profile: names.length > 1 ? profilePlot(factors, labels) : undefined,
      scatters,
    };
  });
}

/** The files' names, which depend only on how many configurations there are. In the order of `figureFiles`. */
export function figureNames(configurations: number): string[] {
  const scatters = Array.from({ length: configurations - 1 }, (_, k) => `scatter-${k + 1}`);
  const kinds = ['cactus', ...(configurations > 1 ? ['profile'] : []), ...scatters];
  return PLOTTED.flatMap(({ noun }) => kinds.map((kind) => `${noun}-${kind}.svg`));
}

export function figureFiles(comparison: Comparison): string[] {
  return figuresOf(comparison).flatMap(({ cactus, profile = [], scatters }) =>
    [cactus, profile, scatters].flat(),
  );
}
