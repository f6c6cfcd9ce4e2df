/** The parts of the benchmark that are races: what each runs, against whom, and for how long. */
import { evenlySpaced } from '../src/compare/runs.js';
import { Graph } from '../src/hashi/puzzle/graph.js';
import { parse } from '../src/index.js';
import { readGroups, type Group } from './boards.js';
import { runNative } from './contenders/clingo.js';
import { requireProgram } from './contenders/contender.js';
import type { JobName } from './contenders/roster.js';
import { readPrograms, readTours } from './programs.js';
import { isPeer, race, type Entrant } from './race.js';
import { printEach, printMeans, writePlot } from './standings.js';

export interface Part {
  description: string;
  /** Default: `solve`. */
  job?: JobName;
  /** Where its instances are, in the folder of collections. */
  paths: string[];
  read?: (paths: string[], options: PartOptions) => Group[] | Promise<Group[]>;
  /** A strategy, unless the job is a program or a tour. Default: `auto`. */
  ours?: string;
  rivals: Entrant[];
  seconds: number;
  /** How many instances of each group are run. Default: all. */
  sample?: number;
  withMemory?: boolean;
  /** Keeps the quickest instances from deciding a geometric mean. Default: 100. */
  shiftMs?: number;
}

export interface PartOptions {
  sample?: number;
  peerSample?: number;
  peers?: string[];
  timeLimit?: number;
  strategy?: string;
  seed?: number;
  plot?: string;
}

const SAT = [{ name: 'minisat' }, { name: 'cadical' }];
const on = (sample: number, ...names: string[]) => names.map((name) => ({ name, sample }));
const byFamily = (paths: string[]) => readGroups(paths, true);

const ON_PROGRAMS: Omit<Part, 'description' | 'paths'> = {
  job: 'program',
  read: (paths, { seed = 1 }) => readPrograms(paths, seed),
  ours: 'optimize',
  rivals: ['glpsol', 'cbc', 'highs', 'yalps', 'javascript-lp-solver'].map((name) => ({ name })),
  seconds: 5,
};

export const PARTS: Record<string, Part> = {
  solve: {
    description: "the paper's sets and published puzzles",
    paths: ['puzzles/paper', 'puzzles/published.jsonl'],
    rivals: [...SAT, ...on(24, 'clingo'), ...on(12, 'clingo-wasm', 'logic-solver')],
    seconds: 5,
  },
  mip: {
    description: 'small boards, beside general MIP solvers',
    paths: ['puzzles/paper/100', 'puzzles/published.jsonl'],
    rivals: [...on(6, 'highs'), ...on(1, 'javascript-lp-solver')],
    seconds: 3,
  },
  hard: {
    description: 'each family of hard boards',
    paths: ['puzzles/hard'],
    read: byFamily,
    rivals: [...SAT, ...on(1, 'clingo')],
    seconds: 2,
  },
  structured: {
    description: 'lattices, boards of all 2s and boards with a typo',
    paths: ['puzzles/structured'],
    read: byFamily,
    rivals: [...SAT, ...on(1, 'clingo')],
    seconds: 1,
  },
  scale: {
    description: 'boards of 800 to 6,400 islands',
    paths: [800, 1600, 3200, 6400].map((islands) => `puzzles/scale/${islands}`),
    rivals: on(3, 'minisat', 'cadical'),
    seconds: 3,
  },
  largest: {
    description: 'boards of 12,800 and 25,600 islands, with memory',
    paths: ['puzzles/scale/12800', 'puzzles/scale/25600'],
    rivals: on(1, 'minisat'),
    seconds: 15,
    withMemory: true,
  },
  warming: {
    description: 'the first solves of a process, beside a warm one',
    paths: ['puzzles/paper/400'],
    rivals: [
      { name: 'auto', cold: 'one process' },
      { name: 'auto', cold: 'a process each', sample: 6 },
    ],
    seconds: 5,
    sample: 150,
  },
  enumerate: {
    description: 'counting all solutions of boards that have 1,000 to 50,000',
    job: 'count',
    paths: ['puzzles/paper/100'],
    read: (paths, { sample = 36 }) => readGroups(paths).map((group) => withManySolutions(group, sample)),
    rivals: [{ name: 'clingo' }],
    seconds: 5,
  },
  'branch-and-cut': {
    description: 'an LP at every node',
    paths: ['puzzles/paper/400'],
    ours: 'branch-and-cut',
    rivals: on(3, 'highs'),
    seconds: 5,
  },
  plugin: {
    description: 'examples/plugins/leftovers.js in place of the built-in rule',
    paths: ['puzzles/paper/400'],
    rivals: [{ name: 'leftovers.js' }],
    seconds: 5,
  },
  shortest: {
    description: 'the solution with the least length of bridge',
    job: 'shortest',
    paths: ['puzzles/paper/100', 'puzzles/paper/200'],
    rivals: [{ name: 'highs' }],
    seconds: 10,
    sample: 12,
  },
  programs: { ...ON_PROGRAMS, description: '0-1 programs with shuffled columns', paths: ['programs'] },
  mixed: { ...ON_PROGRAMS, description: 'mixed programs with shuffled columns', paths: ['models/mixed'] },
  linear: { ...ON_PROGRAMS, description: 'LPs with shuffled columns', paths: ['models/linear'], shiftMs: 10 },
  tours: {
    description: 'examples/tsp.js on TSPLIB files',
    job: 'tour',
    paths: ['programs'],
    read: readTours,
    ours: 'tsp.js',
    rivals: [],
    seconds: 20,
  },
};

export async function runPart(part: Part, groups: Group[], options: PartOptions): Promise<void> {
  const { job = 'solve' } = part;
  const {
    sample = part.sample ?? Infinity,
    timeLimit = part.seconds,
    strategy = part.ours ?? 'auto',
  } = options;
  const sampled = groups
    .map(({ name, boards }) => ({ name, boards: evenlySpaced(boards, sample) }))
    .filter(({ boards }) => boards.length > 0);
  if (sampled.length === 0) throw new Error(`Found nothing to run for ${part.description}.`);
  const heats = await race(job, sampled, [{ name: strategy }, ...rivalsOf(part, options)], 1000 * timeLimit);
  const title = `Milliseconds for ${part.description}. An unsolved one counts as the limit, ${timeLimit} s.`;
  if (job === 'program' || job === 'tour') heats.forEach((heat) => printEach(title, heat, part.shiftMs));
  else printMeans(title, heats, part.withMemory);
  if (options.plot) writePlot(options.plot, heats);
}

function rivalsOf({ rivals }: Part, { peers, peerSample }: PartOptions): Entrant[] {
  return rivals
    .filter((rival) => !isPeer(rival) || (peers?.includes(rival.name) ?? true))
    .map((rival) => (isPeer(rival) ? { ...rival, sample: peerSample ?? rival.sample } : rival));
}

/** clingo picks the boards from a sample, and its counts are the known ones. */
function withManySolutions({ name, boards }: Group, sample: number): Group {
  requireProgram('clingo');
  const counted = evenlySpaced(boards, sample).flatMap((board) => {
    const { Models } = runNative(new Graph(parse(board.text)), ['-n50001', '-q', '--time-limit=5']).output;
    return Models.More === 'no' && Models.Number >= 1000 ? { ...board, known: Models.Number } : [];
  });
  return { name, boards: counted };
}
