// Run by memory.test.ts, with --expose-gc: does one job on the built library, and prints the memory in use after each
// of its equal parts.
import { Search } from '../../dist/bnc/index.js';
import { generate, solutions, solve } from '../../dist/index.js';

const PARTS = 4;

/** Each job returns a function that does one more part. */
const JOBS = {
  /** One pigeon too many, with no LP to count them: learning takes exponential time. */
  search({ work, ...options }, holes = 11) {
    const range = (length, at) => Array.from({ length }, (_, k) => at(k));
    const sum = (variables, sides) => ({ variables, coefficients: variables.map(() => 1), ...sides });
    const pigeons = range(holes + 1, (pigeon) =>
      sum(
        range(holes, (hole) => pigeon * holes + hole),
        { lower: 1 },
      ),
    );
    const rooms = range(holes, (hole) =>
      sum(
        range(holes + 1, (pigeon) => pigeon * holes + hole),
        { upper: 1 },
      ),
    );
    const search = new Search({ variables: holes * (holes + 1), rows: [...pigeons, ...rooms] }, options);
    return () => {
      if (search.run({ work }) !== 'paused') throw new Error('The search was too short.');
    };
  },

  enumeration({ puzzle, each, ...options }) {
    const all = solutions(puzzle, options);
    return () => {
      for (let k = 0; k < each; k++) if (all.next().done) throw new Error('The enumeration was too short.');
    };
  },

  solves({ strategies }) {
    const puzzles = Array.from(
      { length: 49 },
      (_, seed) => generate({ islands: 20, beta: 0.2, seed }).puzzle,
    );
    return () => {
      for (let k = 0; k < 10_000 / PARTS; k++) {
        solve(puzzles[k % puzzles.length], { strategy: strategies[k % strategies.length] });
      }
    };
  },
};

const doPart = JOBS[process.argv[2]](JSON.parse(process.argv[3]));
const samples = Array.from({ length: PARTS }, () => {
  doPart();
  // The second collection waits for the buffers that the first one let go.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
});
console.log(JSON.stringify(samples));
