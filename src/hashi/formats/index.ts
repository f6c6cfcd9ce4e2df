/** Reading and writing puzzles. Readers and writers share no code that a bundler can't drop. */
export { INPUT_FORMATS, type InputFormat, type ParseOptions } from './input/finding.js';
export { ParseError } from './input/parse-error.js';
export { parse, parseAll, parsePosition } from './parse.js';
export { write, type OutputFormat, type WriteOptions } from './write.js';
