/** What is timed is the built package, as users get it. The rest of the benchmark may use the source. */
import type { Model } from '../src/bnc/index.js';
import type { SolveOptions } from '../src/index.js';

const load = (path: string): Promise<unknown> => import(new URL(`../${path}`, import.meta.url).href);

export const loadLibrary = () => load('dist/index.js') as Promise<typeof import('../src/index.js')>;
export const loadEngine = () => load('dist/bnc/index.js') as Promise<typeof import('../src/bnc/index.js')>;
export const loadProof = () => load('dist/proof/index.js') as Promise<typeof import('../src/proof/index.js')>;
export const loadLp = () => load('dist/lp/index.js') as Promise<typeof import('../src/lp/index.js')>;

export const loadLeftovers = () =>
  load('examples/plugins/leftovers.js') as Promise<{ default: SolveOptions['plugins'] }>;

export const loadTsp = () =>
  load('examples/tsp.js') as Promise<{
    readCities: (text: string) => number[][];
    roadsBetween: (cities: number[][]) => object[];
    tspModel: (cities: number[][], roads: object[]) => Model;
    tourOf: (roads: object[], values: number[]) => number[];
  }>;
