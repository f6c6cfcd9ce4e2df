/** `hashi-bnc`: read, solve and draw Hashiwokakero puzzles. */
export { InputError } from './hashi/errors.js';
export { parse } from './hashi/formats/index.js';
export type { SolveOptions, Strategy } from './hashi/options.js';
export type { Board } from './hashi/plugins.js';
export type { Bridge, Cell, Island, Position, Puzzle, Rules } from './hashi/puzzle.js';
export type { Result, Stats } from './hashi/result.js';
export type { RuleName } from './hashi/rules/names.js';
export { solve } from './hashi/solve.js';
export { solveAsync, type AsyncOptions } from './hashi/solve-async.js';
