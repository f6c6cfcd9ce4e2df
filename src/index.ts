/** `hashi-bnc`: read, solve, analyse, generate and draw Hashiwokakero puzzles. */
export * from './hashi/analysis/index.js';
export * from './hashi/compare/index.js';
export { InputError } from './hashi/errors.js';
export { exportModel, type ExportOptions } from './hashi/export/index.js';
export { findCuts } from './hashi/find-cuts.js';
export {
  parse,
  ParseError,
  parsePosition,
  write,
  type InputFormat,
  type OutputFormat,
  type ParseOptions,
  type WriteOptions,
} from './hashi/formats/index.js';
export { generate, type Generated, type GenerateOptions, type RecipeName } from './hashi/generator/index.js';
export type { Settings, SolveOptions, Strategy } from './hashi/options.js';
export type { Board } from './hashi/plugins.js';
export type { Bridge, Cell, Island, Position, Puzzle, Rules } from './hashi/puzzle.js';
export type { Result, Stats } from './hashi/result.js';
export type { RuleName } from './hashi/rules/names.js';
export { solve } from './hashi/solve.js';
export { solveAsync, type AsyncOptions } from './hashi/solve-async.js';
export { trace, type CutTerm, type EdgeBound, type TraceEvent } from './hashi/trace/index.js';
