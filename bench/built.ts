/** What is timed is the built package, as users get it. The rest of the benchmark may use the source. */
const load = (path: string): Promise<unknown> => import(new URL(`../dist/${path}`, import.meta.url).href);

export const loadLibrary = () => load('index.js') as Promise<typeof import('../src/index.js')>;
export const loadLp = () => load('lp/index.js') as Promise<typeof import('../src/lp/index.js')>;
