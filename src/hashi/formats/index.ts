/** Reading and writing puzzles. Readers and writers share no code that a bundler can't drop. */
export { INPUT_FORMATS, parse, parsePosition } from './parse.js';
export type { InputFormat, ParseOptions } from './parse.js';
export { ParseError } from './parse-error.js';
export { write } from './write.js';
export type { OutputFormat, WriteOptions } from './write.js';
