/** `hashi-bnc`: read, solve, analyse, generate and draw Hashiwokakero puzzles. */
export * from './hashi/analysis/index.js';
export * from './compare/index.js';
export { InputError, type InputErrorCode } from './hashi/puzzle/errors.js';
export { exportModel, type ExportOptions } from './hashi/export/index.js';
export {
  parse,
  parseAll,
  ParseError,
  parsePosition,
  write,
  type InputFormat,
  type OutputFormat,
  type ParseOptions,
  type WriteOptions,
} from './hashi/formats/index.js';
export {
  generate,
  generateAsync,
  StoppedError,
  type Generated,
  type GenerateOptions,
  type RecipeName,
} from './hashi/generator/index.js';
export { applyMove, pairs, type Pair, type PlayerMove } from './hashi/puzzle/play.js';
export { renderSvg, type SvgOptions } from './hashi/render/svg.js';
export type { AsyncOptions, Settings, SolveOptions, Strategy } from './hashi/solver/options.js';
export type { Board } from './hashi/model/board.js';
export type { Bridge, Cell, Island, Position, Puzzle, Rules } from './hashi/puzzle/puzzle.js';
export type { Bounds, Result, Stats } from './hashi/solver/result.js';
export type { RuleName } from './hashi/rules/names.js';
export { findCuts, solve, solveAsync } from './hashi/solver/solve.js';
export { trace, type CutTerm, type EdgeBound, type ProofRow, type TraceEvent } from './trace/index.js';
